import type { Comparison } from '@restchain/core';
import { meetsFilter } from '@restchain/core/tooling';
import { toText } from '../../support/params.ts';
import { getOwn, isRow, type Row, toArray } from '../../support/rows.ts';
import { castToTypeOf } from '../store/cast.ts';
import { isDateText } from './compare.ts';

export type RowTest = (row: Readonly<Row>) => boolean;

/** Core's `Filter` tree. A filter that was written by hand can say more, so it also has `not` and tests of any kind. */
export type RowFilter =
  | { readonly and: readonly RowFilter[] }
  | { readonly or: readonly RowFilter[] }
  | { readonly not: RowFilter }
  | Comparison
  | RowTest;

export function passesFilter(row: Readonly<Row>, filter: RowFilter): boolean {
  if (typeof filter === 'function') return filter(row);
  if ('and' in filter) return filter.and.every((part) => passesFilter(row, part));
  if ('or' in filter) return filter.or.some((part) => passesFilter(row, part));
  if ('not' in filter) return !passesFilter(row, filter.not);
  return passesComparison(row, filter);
}

function passesComparison(row: Readonly<Row>, { field, operator, value }: Comparison): boolean {
  const cells = readCells(row, field);
  const comparesText = operator === 'contains' || operator === 'startsWith';
  const operand = comparesText ? value : toTypeOfCell(cells[0], value);
  return meetsFilter({ cells }, { field: 'cells', operator, value: operand });
}

/** A request has a date, and often a number, as text. A server reads that by the type of the column. */
function toTypeOfCell(cell: unknown, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => toTypeOfCell(cell, item));
  if (isDateText(cell) && isDateText(value)) return new Date(value);
  return typeof value === 'string' && value !== '' ? castToTypeOf(cell, value) : value;
}

/** The values of a field, without nulls. A path such as `emails.value` leads through objects and arrays. */
export function readCells(parent: unknown, field: string): unknown[] {
  if (Array.isArray(parent)) return parent.flatMap((item) => readCells(item, field));
  if (!isRow(parent)) return [];
  if (Object.hasOwn(parent, field)) return toArray(getOwn(parent, field)).filter((cell) => cell !== null);
  // The attributes of a SCIM extension follow its URN after a colon.
  const key = Object.keys(parent).find((name) => field.startsWith(`${name}.`) || field.startsWith(`${name}:`));
  return key === undefined ? [] : readCells(parent[key], field.slice(key.length + 1));
}

/** An `eq` or `ne` with null asks whether there is a value at all. */
export function createComparison(field: string, operator: Comparison['operator'], value: unknown): Comparison {
  if (value === null && operator === 'eq') return { field, operator: 'isNull', value };
  if (value === null && operator === 'ne') return { field, operator: 'notNull', value };
  return { field, operator, value };
}

export function createPatternTest(field: string, pattern: RegExp): RowTest {
  return (row) => readCells(row, field).some((cell) => pattern.test(toText(cell)));
}
