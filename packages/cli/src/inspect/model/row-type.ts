// The type that all the rows that were seen have.

import { type Member, NULL, named, type Type, UNKNOWN, unionOf } from '../../description/types.ts';
import { isRow, type Row, unique } from '../../support/data.ts';

const DEEPEST = 8;
/** Keys that are data, such as ids and dates, and no names of attributes. */
const DATA_KEY = /^\d+$|^\d{4}-\d\d|^[\da-f]{8}-?[\da-f]{4}|^[^@\s]+@[^@\s]+\.[^@\s]+$|^\w{1,8}[_-]?\d{4,}$/i;

/** `record` is what a row's own URL gave. Attributes that only it has are optional. */
export function rowType(rows: readonly Row[], record: Row | undefined): Type {
  const listed = membersOf(rows, 0);
  const further = membersOf(record ? [record] : [], 0).filter(
    ({ name }) => !listed.some((member) => member.name === name),
  );
  return { kind: 'object', members: [...listed, ...further.map((member) => ({ ...member, optional: true }))] };
}

function membersOf(objects: readonly Row[], depth: number): Member[] {
  return unique(objects.flatMap((object) => Object.keys(object))).map((name) => {
    const values = objects.filter((object) => Object.hasOwn(object, name)).map((object) => object[name]);
    return { name, type: typeOf(values, depth + 1), optional: values.length < objects.length };
  });
}

function typeOf(values: readonly unknown[], depth: number): Type {
  const present = values.filter((value) => value !== null);
  // A value that was always null may be anything once it is set.
  if (present.length === 0 || depth > DEEPEST) return UNKNOWN;
  const arrays = present.filter((value) => Array.isArray(value));
  const objects = present.filter(isRow);
  const scalars = unique(present.map((value) => typeof value)).filter((kind) => kind !== 'object');
  // Core reads an integer as a bigint only where a number cannot hold it.
  const kinds = scalars.includes('bigint') ? unique(['number', ...scalars]) : scalars;
  return unionOf([
    ...kinds.sort().map(named),
    ...(arrays.length > 0 ? [{ kind: 'array', item: typeOf(arrays.flat(), depth + 1) } as const] : []),
    ...(objects.length > 0 ? [objectType(objects, depth)] : []),
    ...(present.length < values.length ? [NULL] : []),
  ]);
}

function objectType(objects: readonly Row[], depth: number): Type {
  const keys = objects.flatMap((object) => Object.keys(object));
  const names = unique(keys);
  const rarelyRepeat = objects.length >= 10 && names.length > 20 && keys.length < names.length * 2;
  if (!rarelyRepeat && !names.every((name) => DATA_KEY.test(name)))
    return { kind: 'object', members: membersOf(objects, depth) };
  return { kind: 'map', value: typeOf(objects.flatMap(Object.values), depth + 1) };
}
