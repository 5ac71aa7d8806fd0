import { type Comparison, comparisonsIn, type Filter } from '../conditions/filter.ts';
import { cannotSay } from '../conditions/refusals.ts';
import { toText } from '../http/body/form-text.ts';
import { isObject, isPlain, mapValues, type Row, toArray } from '../support/objects.ts';

// What the built-in dialects ask of fields and values before they write them.

/** The name of a field, which must not read as an expression or as one of the server's own parameters. */
export function fieldOfComparison(comparison: Comparison, isName: RegExp): string {
  if (isName.test(comparison.field)) return comparison.field;
  throw cannotSay(comparison, 'this server would not read that as the name of a field. Check the name.');
}

/** A value as JSON has it: a date is its text. */
export function toSimpleValue(comparison: Comparison, value: unknown): string | number | bigint | boolean | null {
  if (value instanceof Date && !Number.isNaN(+value)) return value.toISOString();
  const isSimple =
    typeof value === 'number' ? Number.isFinite(value) : ['string', 'bigint', 'boolean'].includes(typeof value);
  if (isSimple || value === null) return value as string;
  // Such as a MongoDB ObjectId, or a decimal.
  if (!(value instanceof Date) && !isPlain(value) && isObject(value)) return toText(comparison.field, value);
  throw cannotSay(comparison, 'its value is no text, number, boolean or date. For a comparison, use op.');
}

/** The same for a value or a list of them. */
export function toSimpleValues(comparison: Comparison): unknown {
  const { operator, value } = comparison;
  const isList = operator === 'in' || operator === 'notIn';
  return isList ? value.map((item: unknown) => toSimpleValue(comparison, item)) : toSimpleValue(comparison, value);
}

/** Checks every field and value of a filter, for a dialect that is a table. */
export function checkComparisons(filter: Filter, isName: RegExp): void {
  for (const comparison of comparisonsIn(filter)) {
    fieldOfComparison(comparison, isName);
    toSimpleValues(comparison);
  }
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Lists as texts with commas, for the parameters that take no other form. */
export function joinLists(parameters: Readonly<Row>, names: readonly string[]): Row {
  return mapValues(parameters, (value, name) => (names.includes(name) && Array.isArray(value) ? value.join() : value));
}

/** A written filter, of which there may be several, and a translated one, each in parentheses where it needs them. */
export function andWritten(written: unknown, filter: Filter, write: (filter: Filter) => string): string {
  const given = toArray(written ?? [])
    .map(String)
    .filter((text) => text.trim() !== '');
  const unbalanced = given.find((text) => !isBalanced(text));
  if (unbalanced !== undefined)
    throw cannotSay(filter, 'the filter that is written beside it has unbalanced parentheses or quotes.');
  const own = write(filter);
  if (given.length === 0) return own;
  return [...given.map((text) => `(${text})`), / or /.test(own) ? `(${own})` : own].join(' and ');
}

/** A text such as `a) or (b` would reach out of the parentheses that it is put in. */
function isBalanced(text: string): boolean {
  let depth = 0;
  for (const mark of text.replace(/'[^']*'|"(\\.|[^"\\])*"/g, '')) {
    depth += Number(mark === '(') - Number(mark === ')');
    if (depth < 0 || mark === "'" || mark === '"') return false;
  }
  return depth === 0;
}
