import { namesOverlap } from '../http/body/pairs.ts';
import { deepMerge, isPlain, type Row } from '../support/objects.ts';
import type { DialectTable } from './dialect.ts';
import { meetsFilter } from './evaluate.ts';
import { type Comparison, type Filter, isComparison, type Operator, partsOfAnd } from './filter.ts';
import { cannotSay, checkedParameters } from './refusals.ts';

/** The parameters for a filter under a table, beside those that are `written`; `null` if no row can match. */
export function translateByTable(table: DialectTable, filter: Filter, written: Readonly<Row>): Row | null {
  const comparisons = combineComparisons(requireComparisons(filter));
  if (!comparisons) return null;
  let parameters: Row = written;
  for (const comparison of comparisons) {
    parameters = addParameters(parameters, parametersFor(table, comparison), comparison);
  }
  return parameters;
}

/** The parts of a filter for a server that has no OR. */
export function requireComparisons(filter: Filter): Comparison[] {
  return partsOfAnd(filter).map((part) => {
    if (isComparison(part)) return part;
    throw cannotSay(
      part,
      "this model's dialect has no OR. Make a query for each group, or set a dialect that has one.",
    );
  });
}

/** One comparison for all the values that a field may have, and one for those that it may not; `null` if none is left. */
export function combineComparisons(comparisons: readonly Comparison[]): Comparison[] | null {
  const combined = new Map<unknown, Comparison>();
  for (const comparison of comparisons) {
    const { field, operator } = comparison;
    const list = LIST_OF[operator];
    const key = list ? `${list} ${field}` : comparison;
    const earlier = combined.get(key);
    if (!list || !earlier) {
      combined.set(key, comparison);
      continue;
    }
    const [before, added] = [valuesOf(earlier), valuesOf(comparison)];
    const isAdded = (value: unknown): boolean =>
      meetsFilter({ value }, { field: 'value', operator: 'in', value: added });
    const value = list === 'in' ? before.filter(isAdded) : [...before, ...added];
    if (value.length === 0) return null;
    const isOneValue = list === 'in' && value.length === 1;
    combined.set(key, isOneValue ? { field, operator: 'eq', value: value[0] } : { field, operator: list, value });
  }
  return [...combined.values()];
}

const LIST_OF: Partial<Record<Operator, 'in' | 'notIn'>> = { eq: 'in', in: 'in', ne: 'notIn', notIn: 'notIn' };

function valuesOf({ operator, value }: Comparison): readonly unknown[] {
  return operator === 'in' || operator === 'notIn' ? value : [value];
}

function parametersFor(table: DialectTable, comparison: Comparison): Row {
  const { field, operator, value } = comparison;
  const entry = table[operator];
  if (typeof entry === 'function') return checkedParameters(entry(field, value));
  if (entry && isStructured(comparison)) {
    throw cannotSay(comparison, 'its value is an object or array, which the server could read as other conditions.');
  }
  if (entry) return { [entry.replaceAll('{field}', () => field)]: value ?? true };
  const single = operator === 'in' ? 'eq' : 'ne';
  const isListOfOne = (operator === 'in' || operator === 'notIn') && value.length === 1;
  if (isListOfOne && table[single]) return parametersFor(table, { field, operator: single, value: value[0] });
  throw cannotSay(
    comparison,
    `this model's dialect has no ${operator}. Set a dialect that has it, or give the server's own parameter.`,
  );
}

function isStructured(comparison: Comparison): boolean {
  return valuesOf(comparison).some((value) => isPlain(value) || Array.isArray(value));
}

/** Both sets of parameters. A second value for one of them would replace the first, or widen the query. */
export function addParameters(parameters: Readonly<Row>, added: Readonly<Row>, filter: Filter): Row {
  const taken = namesIn(parameters);

  const clash = namesIn(added).find((name) => taken.some((other) => namesOverlap(name, other)));
  if (clash === undefined) return deepMerge(parameters, added);
  throw cannotSay(filter, `another condition needs the parameter "${clash}" too. Keep one of the two.`);
}

function namesIn(parameters: Readonly<Row>, prefix?: string): string[] {
  return Object.entries(parameters).flatMap(([key, value]) => {
    const name = prefix === undefined ? key : `${prefix}[${key}]`;
    return isPlain(value) ? namesIn(value, name) : [name];
  });
}
