import type { DialectDefinition } from '../conditions/dialect.ts';
import { type Filter, partsOfAnd } from '../conditions/filter.ts';
import { Condition, plainPartOf } from '../conditions/operators.ts';
import { cannotSay, checkedParameters } from '../conditions/refusals.ts';
import { toFilter } from '../conditions/to-filter.ts';
import { mergeOptions } from '../http/options.ts';
import { EMPTY, filterKeys, isPlain, ownValue, type Row, setOwn } from '../support/objects.ts';
import { isSecret } from '../support/redact.ts';
import { deepEqual } from '../support/values.ts';
import type { QueryState } from './query-state.ts';
import type { ServerModel } from './server-model.ts';
import type { RequestTarget } from './target.ts';

/** What a dialect has made of a filter. A test double learns a user's dialect from this. */
export interface Translation {
  readonly filter: Filter;
  readonly params: Readonly<Record<string, unknown>>;
}

/** Conditions under the server's names, parted by whether the dialect must say them. */
export interface PartedConditions {
  readonly written: Readonly<Row>;
  readonly translated: Readonly<Row>;
}

function partConditions(
  { dialect, mapping }: ServerModel,
  query: QueryState,
  conditions: Readonly<Row>,
): PartedConditions {
  if (conditions === EMPTY) return { written: EMPTY, translated: EMPTY };
  const batchParameter = query.batchParameter && mapping.names.toWire(query.batchParameter);
  const written: Row = {};
  const translated: Row = {};
  for (const [name, value] of Object.entries(conditions)) {
    const plain = plainPartOf(value);
    const mayStay = plain !== undefined && (name === batchParameter || dialect.leavesAlone?.(name, plain) === true);
    // Beside an operator, a simple value is translated too, since the two may need one parameter.
    if (!mayStay || (value instanceof Condition && !isPlain(plain))) {
      setOwn(translated, name, value);
      continue;
    }
    setOwn(written, name, plain);
    if (value instanceof Condition) setOwn(translated, name, new Condition(value.tests));
  }
  return { written, translated };
}

/** The target with its conditions as the server's parameters. */
export function translateConditions(model: ServerModel, query: QueryState, target: RequestTarget): RequestTarget {
  const { dialect, client } = model;
  const conditions = partConditions(model, query, target.params);
  const filter = toFilter(conditions.translated);
  const asWritten = { ...target, conditions, params: conditions.written };
  if (partsOfAnd(filter).length === 0) return asWritten;
  if (target.member && dialect.filtersListsOnly) return { ...asWritten, unsentFilter: filter };

  const { params: defaults, arrayFormat } = mergeOptions(target.options, query.options);
  const written = withStandingFilter(conditions.written, dialect.filterParameter, target.url, defaults);
  if (dialect.filterStandsAlone) refuseOtherConditions(dialect, filter, target.url, defaults);
  const params = dialect.translate(filter, written);
  if (params === null) return { ...asWritten, matchesNothing: true };
  const added = filterKeys(checkedParameters(params), (name, value) => !deepEqual(value, ownValue(written, name)));
  if (arrayFormat === 'comma' && Object.values(added).some(isListWithComma)) {
    throw cannotSay(filter, 'the server splits a list at every comma. Ask for the value with a comma by itself.');
  }
  for (const listener of client.translationListeners) listener({ filter, params: added });
  return { ...asWritten, params };
}

/** A filter in the endpoint or in the `params` option would be replaced by the translated one, so it is joined to it. */
export function withStandingFilter(
  written: Readonly<Row>,
  name: string | undefined,
  url: string,
  defaults: Row | undefined,
): Readonly<Row> {
  if (name === undefined || Object.hasOwn(written, name)) return written;
  const standing = new URL(url).searchParams.get(name) ?? ownValue(defaults, name);
  return standing === undefined ? written : { ...written, [name]: standing };
}

function refuseOtherConditions(dialect: DialectDefinition, filter: Filter, url: string, defaults: Row = EMPTY): void {
  const standing = [...new URL(url).searchParams, ...Object.entries(defaults)];
  const [name] = standing.find(([other, value]) => !isSecret(other) && !dialect.leavesAlone?.(other, value)) ?? [];
  if (name === undefined) return;
  throw cannotSay(
    filter,
    `the server would then pass over "${name}" of the endpoint or the params option. Give that in where instead.`,
  );
}

function isListWithComma(value: unknown): boolean {
  return Array.isArray(value) && value.some((item) => typeof item === 'string' && item.includes(','));
}
