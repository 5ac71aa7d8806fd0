import type { Param } from './params.ts';
import { getOwn, isRow, mapValues, type Row, setOwn, toArray } from './rows.ts';

/** A name such as `a[b]` or `a[b][0]`. */
const NESTED_NAME = /^[^[\]]+(\[[^[\]]+\])+$/;

/** Builds nested data from names such as `a[b]`, `a[]`, `a[0]` and a repeated `a`. */
export function nestParams(params: Iterable<Param>): Row {
  const root: Row = {};
  for (const param of params) {
    const [name] = param;
    const wasInserted = tryInsert(root, splitParamName(name), param);
    // In `a=1&a[b]=2`, `a` already holds text, so `a[b]` keeps its flat name.
    if (!wasInserted) tryInsert(root, [name], param);
  }
  return mapValues(root, convertIndexedRows);
}

/** `a[b][]` gives `['a', 'b']`. */
export function splitParamName(name: string): string[] {
  const withoutArrayMark = name.replace(/\[\]$/, '');
  if (!NESTED_NAME.test(withoutArrayMark)) return [withoutArrayMark];
  return withoutArrayMark.replaceAll(']', '').split('[');
}

/** Gives `false` if the path leads through something that is no object. */
function tryInsert(row: Row, [key = '', ...deeperKeys]: readonly string[], param: Param): boolean {
  const existing = getOwn(row, key);
  if (deeperKeys.length === 0) {
    setOwn(row, key, appendValue(existing, param));
    return true;
  }
  const child = existing ?? {};
  if (!isRow(child)) return false;
  setOwn(row, key, child);
  return tryInsert(child, deeperKeys, param);
}

function appendValue(existing: unknown, [name, value]: Param): unknown {
  if (existing !== undefined) return [...toArray(existing), ...toArray(value)];
  return name.endsWith('[]') ? [value] : value;
}

/** Turns each object whose keys are 0, 1, 2… into an array. */
function convertIndexedRows(value: unknown): unknown {
  if (!isRow(value)) return value;
  const row = mapValues(value, convertIndexedRows);
  const keys = Object.keys(row);
  const isIndexed = keys.length > 0 && keys.every((key, index) => key === String(index));
  return isIndexed ? Object.values(row) : row;
}
