import { type JsonValue, query } from 'jsonpath-rfc9535';
import { isObject, isPlain, own, put, type Row, toArray } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import { check, FUNCTION, refusingCircles } from '../errors/check.ts';
import { ConfigurationError } from '../errors/errors.ts';
import { isRecord } from '../record/state.ts';
import { toPlain } from '../relations/to-json.ts';
import type { Untyped } from '../types/any.ts';
import { isId } from './lookup-store.ts';
import { checkRules, type EnrichRule } from './rule.ts';
import { loadValues } from './sources.ts';
import { fieldOf } from './stored-values.ts';

/**
 * Gives new data with what the rules look up; `data` is untouched. Rules apply in order, so a later one may use what
 * an earlier one has added. Records become plain data.
 */
export async function enrich<Result = Untyped>(data: unknown, rules: readonly EnrichRule[]): Promise<Result> {
  checkRules(rules);
  const result = plainCopy(data);
  for (const rule of rules) await apply(result, rule);
  return result as Result;
}

/** Wraps a function, so that its result is enriched. */
export function enriched<Args extends unknown[], Result = Untyped>(
  fn: (...args: Args) => unknown,
  rules: readonly EnrichRule[],
): (...args: Args) => Promise<Result> {
  check('The first argument of enriched', fn, FUNCTION);
  checkRules(rules);
  return async function (this: unknown, ...args: Args): Promise<Result> {
    return enrich<Result>(await fn.apply(this, args), rules);
  };
}

function plainCopy(data: unknown): unknown {
  return refusingCircles('The data for enrich', () =>
    copy(data, (object) => (isRecord(object) ? toPlain(object) : undefined)),
  );
}

async function apply(data: unknown, rule: EnrichRule): Promise<void> {
  const { using, populate, as: renames, dropKey } = rule;
  const holders = holdersIn(data, rule);
  const ids = new Map<string, unknown>();
  for (const holder of holders) for (const id of [holder[using]].flat(Infinity)) if (isId(id)) ids.set(String(id), id);
  const values = await loadValues(rule, [...ids.values()]);

  for (const holder of holders) {
    const key = holder[using];
    if (dropKey) delete holder[using];
    for (const name of toArray(populate)) {
      const pick = (id: unknown): unknown => {
        if (Array.isArray(id)) return id.map(pick);
        const value = isId(id) ? values.get(String(id)) : null;
        return plainCopy(typeof populate === 'string' ? value : fieldOf(value, name, `"${using}"`)) ?? null;
      };
      put(holder, (own(renames, name) as string | undefined) ?? name, pick(key));
    }
  }
}

/** The objects at a rule's path that have its key, each once. */
function holdersIn(data: unknown, { at = '$', using }: EnrichRule): Row[] {
  let matches: unknown[];
  try {
    matches = query(data as JsonValue, at);
  } catch (cause) {
    throw new ConfigurationError(
      `"${at}" is no JSONPath. Write it as in RFC 9535, such as $.table or $.teams[*].members.`,
      { cause },
    );
  }
  const holders = [...new Set(matches.flat(Infinity))].filter((item) => isObject(item) && using in item);
  if (holders.every(isPlain)) return holders;
  throw new ConfigurationError(
    `An object at "${at}" is an instance of a class, which enrich cannot copy. Give plain data, as from { ...object }.`,
  );
}
