import { isPlain, mapValues, ownValue, type Row } from './objects.ts';

/** For an object that is followed through its copies: the one that they all go back to. */
export const originals = new WeakMap<object, object>();

/**
 * Copies arrays, plain objects, dates, sets and maps; instances of other classes are kept.
 * `replace` sees every object first, and may give a stand-in for it.
 */
export function deepCopy<T>(value: T, replace?: (object: object) => unknown): T {
  if (typeof value !== 'object' || value === null) return value;
  const standIn = replace?.(value);
  if (standIn !== undefined) return standIn as T;
  if (Array.isArray(value)) return value.map((item) => deepCopy(item, replace)) as T;
  if (isPlain(value)) {
    const result = mapValues(value, (item) => deepCopy(item, replace));
    const original = originals.get(value);
    if (original) originals.set(result, original);
    return result as T;
  }
  if (value instanceof Date) return new Date(value) as T;
  if (value instanceof Set) return new Set(deepCopy([...value], replace)) as T;
  if (value instanceof Map) return new Map(deepCopy([...value], replace)) as T;
  return value;
}

/** Compares by value whatever `copy` copies. A key that holds `undefined` counts as absent. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, at) => deepEqual(item, b[at]));
  if (isPlain(a) && isPlain(b)) return differingKeys(a, b).length === 0;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if ((a instanceof Set && b instanceof Set) || (a instanceof Map && b instanceof Map))
    return deepEqual([...a], [...b]);
  return false;
}

export function differingKeys(a: Row, b: Row): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => !deepEqual(ownValue(a, key), ownValue(b, key)));
}

/** A copy whose arrays and plain objects are frozen. */
export function frozenCopy<T>(value: T): T {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as T;
  return isPlain(value) ? (Object.freeze(mapValues(value, frozenCopy)) as T) : deepCopy(value);
}
