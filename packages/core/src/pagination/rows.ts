import { ownValue, type Row } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';

/** A primary key in a form that a `Map` can match, or `undefined` if the row has none. */
export function keyOfRow(row: Row | undefined, primaryKey: string): unknown {
  const id = ownValue(row, primaryKey);
  return typeof id === 'object' ? undefined : id;
}

/** Whether two pages begin with the same rows, for as long as the shorter one goes. */
export function beginAlike(a: readonly Row[], b: readonly Row[], primaryKey: string): boolean {
  const rows = a.length > b.length ? b : a;
  const other = rows === a ? b : a;
  const sameId = (row: Row, at: number): boolean => keyOfRow(row, primaryKey) === keyOfRow(other[at], primaryKey);
  if (rows.length === 0 || !rows.every(sameId)) return false;
  // Several distinct keys are proof enough, even if a field such as a view counter has changed meanwhile.
  const ids = new Set(rows.map((row) => keyOfRow(row, primaryKey)));
  return (ids.size > 1 && ids.size === rows.length) || rows.every((row, at) => deepEqual(row, other[at]));
}

export function sameRows(a: readonly Row[], b: readonly Row[], primaryKey: string): boolean {
  return a.length === b.length && beginAlike(a, b, primaryKey);
}

/** The rows that have no identical twin, with a primary key, in `previous`. */
export function withoutRepeats(rows: readonly Row[], previous: readonly Row[], primaryKey: string): readonly Row[] {
  if (previous.length === 0) return rows;
  const before = new Map<unknown, Row>();
  for (const row of previous) before.set(keyOfRow(row, primaryKey), row);
  before.delete(undefined);
  return rows.filter((row) => {
    const twin = before.get(keyOfRow(row, primaryKey));
    return !twin || !deepEqual(row, twin);
  });
}
