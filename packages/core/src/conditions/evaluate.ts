import { ownValue, type Row, toArray, valueAt } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import type { Filter } from './filter.ts';

/** Whether a row meets a filter exactly, except that `7` equals `'7'`, a date its text, and an array each of its items. */
export function meetsFilter(row: Row, filter: Filter): boolean {
  if ('and' in filter) return filter.and.every((part) => meetsFilter(row, part));
  if ('or' in filter) return filter.or.some((part) => meetsFilter(row, part));
  const { field, operator, value } = filter;
  const cells = toArray(cellOf(row, field) ?? []);
  const isOneOf = (values: readonly unknown[]): boolean =>
    cells.some((cell) => values.some((item) => compare(cell, item) === 0));
  switch (operator) {
    case 'isNull':
      return cells.length === 0;
    case 'notNull':
      return cells.length > 0;
    case 'eq':
    case 'in':
      return isOneOf(toArray(value));
    case 'ne':
    case 'notIn':
      return !isOneOf(toArray(value));
    case 'contains':
      return cells.some((cell) => String(cell).includes(value));
    case 'startsWith':
      return cells.some((cell) => String(cell).startsWith(value));
    default:
      return cells.some((cell) => isWithin(operator, compare(cell, value)));
  }
}

/** The value under a key, or else at its dotted path. */
export function cellOf(row: Row, field: string): unknown {
  const cell = ownValue(row, field);
  return cell === undefined && field.includes('.') ? valueAt(row, field.split('.')) : cell;
}

/** `order` is the sign of the cell's difference from the bound. */
export function isWithin(operator: 'gt' | 'gte' | 'lt' | 'lte', order: number): boolean {
  if (order === 0) return operator === 'gte' || operator === 'lte';
  return operator === 'gt' || operator === 'gte' ? order > 0 : order < 0;
}

/** A number, or the digits of one. Integers stay exact. */
export function toNumeric(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value !== 'string' || !/^\s*-?\d+(\.\d+)?\s*$/.test(value)) return undefined;
  return value.includes('.') || value.length < 16 ? Number(value) : BigInt(value.trim());
}

export function signOfDifference(a: number | bigint | string, b: number | bigint | string): number {
  return Number(a > b) - Number(a < b);
}

/** `NaN` if the two cannot be compared. */
function compare(cell: unknown, value: unknown): number {
  if (value instanceof Date) return Math.sign(+new Date(cell as string) - +value);
  if (typeof cell === 'object' || typeof value === 'object') return deepEqual(cell, value) ? 0 : Number.NaN;
  if (typeof cell === typeof value) return signOfDifference(cell as string, value as string);
  const [a, b] = [toNumeric(cell), toNumeric(value)];
  if (a !== undefined && b !== undefined) return signOfDifference(a, b);
  return String(cell) === String(value) ? 0 : Number.NaN;
}
