import { kindOfId } from '../support/ids.ts';
import { isObject, isPlain, type Row, toArray } from '../support/objects.ts';
import { matchesNothing } from './emptiness.ts';
import { cellOf, isWithin, signOfDifference, toNumeric } from './evaluate.ts';
import type { Operator } from './filter.ts';
import { Condition, plainPartOf, type Test } from './operators.ts';

// Whether a row plainly fails a condition. Servers differ in case, accents, types and time zones, so a doubt counts
// for the row.

export type RowTest = (row: Row) => boolean;

const DAY = 86_400_000;
const MEANS_ANY = ['all', 'any', '*', ''];
const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d|$)/;
const HAS_ZONE = /[T ].*(Z|[+-]\d\d(:?\d\d)?)$/;

/** The test for the conditions on one field, or for the groups of `whereAny`. */
export function contradictsOperators(field: string, tests: readonly Test[]): RowTest {
  const each = tests.map(({ operator, value }): RowTest => {
    if (operator !== 'or') return onCell(field, (cell) => failsOperator(cell, operator, value));
    const groups = (value as Row[]).filter((group) => !matchesNothing(group)).map(contradictsGroup);
    return (row) => groups.every((contradicts) => contradicts(row));
  });
  return each.length === 1 ? (each[0] as RowTest) : (row) => each.some((contradicts) => contradicts(row));
}

function contradictsGroup(group: Row): RowTest {
  const each = Object.entries(group).flatMap(([field, value]) => [
    contradictsPlainValue(field, plainPartOf(value)),
    contradictsOperators(field, value instanceof Condition ? value.tests : []),
  ]);
  return (row) => each.some((contradicts) => contradicts(row));
}

/** A plain value may be a search, a list with commas, or a word for "any". */
export function contradictsPlainValue(field: string, value: unknown): RowTest {
  const given = toArray(value);
  const values = given.flatMap((item) =>
    typeof item === 'string' && item.includes(',') ? [item, ...item.split(',')] : [item],
  );
  const saysNoValue = (item: unknown): boolean =>
    item === null || item === undefined || MEANS_ANY.includes(String(item).toLowerCase());
  if (values.some((item) => isPlain(item) || saysNoValue(item))) return () => false;
  const mayMatch = (cell: unknown, item: unknown): boolean =>
    mayEqual(cell, item) || (typeof cell === 'string' && typeof item === 'string' && fold(cell).includes(fold(item)));
  return onCell(
    field,
    (cell) => !values.includes(cell) && !someItem(cell, (one) => values.some((item) => mayMatch(one, item))),
  );
}

/** A foreign key may also be a list, the embedded owner or its link, so only a key of the owner's own kind is judged. */
export function contradictsOwner(field: string, id: unknown): RowTest {
  const isOfAnotherKind = (key: unknown): boolean =>
    typeof key === 'object' || kindOfId(key) !== kindOfId(id) || String(key).includes('/');
  return onCell(field, (cell) => cell !== id && !someItem(cell, (key) => isOfAnotherKind(key) || mayEqual(key, id)));
}

function onCell(field: string, fails: (cell: unknown) => boolean): RowTest {
  return (row) => {
    const cell = cellOf(row, field);
    return cell !== undefined && !isObject(cell) && fails(cell);
  };
}

/** An array may hold the value, and one of objects tells nothing. */
function someItem(cell: unknown, passes: (item: unknown) => boolean): boolean {
  return Array.isArray(cell) ? cell.some((item) => isObject(item) || passes(item)) : passes(cell);
}

function failsOperator(cell: unknown, operator: Operator, value: unknown): boolean {
  switch (operator) {
    case 'eq':
      return cell !== value && !someItem(cell, (item) => mayEqual(item, value));
    case 'in':
      return (
        !(value as unknown[]).includes(cell) &&
        !someItem(cell, (item) => (value as unknown[]).some((one) => mayEqual(item, one)))
      );
    case 'ne':
      return cell === value;
    case 'notIn':
      return (value as unknown[]).includes(cell);
    case 'contains':
      if (typeof cell === 'string' && cell.includes(value as string)) return false;
      return !someItem(cell, (item) => item !== null && fold(item).includes(fold(value)));
    case 'startsWith':
      if (typeof cell === 'string' && cell.startsWith(value as string)) return false;
      return !someItem(cell, (item) => item !== null && fold(item).startsWith(fold(value)));
    case 'isNull':
      return cell !== null && String(cell) !== '';
    case 'notNull':
      return cell === null;
    default:
      return isOutOfRange(cell, operator, value);
  }
}

function isOutOfRange(cell: unknown, operator: 'gt' | 'gte' | 'lt' | 'lte', bound: unknown): boolean {
  if (typeof cell === 'number' && typeof bound === 'number') return !isWithin(operator, cell - bound);
  // Digits in two texts may be compared as text, as postcodes are.
  const areTexts = typeof cell === 'string' && typeof bound === 'string';
  const [a, b] = areTexts ? [] : [toNumeric(cell), toNumeric(bound)];
  if (a !== undefined && b !== undefined) return !isWithin(operator, signOfDifference(a, b));
  const order = compareDates(cell, bound);
  return Boolean(order) && !isWithin(operator, order as number);
}

/** 0 for two dates that may be the same, given their precision and time zones; `undefined` if one is no date. */
function compareDates(a: unknown, b: unknown): number | undefined {
  const isDate = (value: unknown): boolean =>
    value instanceof Date || (typeof value === 'string' && ISO_DATE.test(value));
  if (!isDate(a) || !isDate(b)) return undefined;
  const difference = +new Date(a as string) - +new Date(b as string);
  const areExact = [a, b].every((value) => value instanceof Date || HAS_ZONE.test(value as string));
  return Math.abs(difference) >= (areExact ? 1000 : 2 * DAY) ? Math.sign(difference) : 0;
}

function mayEqual(cell: unknown, value: unknown): boolean {
  if (cell === value) return true;
  if (cell === null || value === null) return cell === '' || value === '';
  const [a, b] = [toNumeric(cell), toNumeric(value)];
  if (a !== undefined && b !== undefined) return signOfDifference(a, b) === 0;
  // A date may stand in the row as a number of seconds, or in a local form.
  if (typeof value === 'object') return !compareDates(cell, value);
  if (typeof cell === 'boolean' || typeof value === 'boolean') return isTruthyWord(cell) === isTruthyWord(value);
  const isDateOnly = (text: unknown): boolean => String(text).length === 10;
  if (!(isDateOnly(cell) && isDateOnly(value)) && compareDates(cell, value) === 0) return true;
  return fold(cell) === fold(value);
}

function isTruthyWord(value: unknown): boolean {
  return /^(true|t|1|yes|y|on)$/i.test(String(value));
}

/** Without case, accents and outer spaces. */
function fold(value: unknown): string {
  return String(value).normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase().trim();
}
