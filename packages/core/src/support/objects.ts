/** A JSON object: a row of a server, a set of attributes, or parameters. */
export type Row = Record<string, unknown>;

export const EMPTY: Readonly<Record<string, never>> = Object.freeze({});

export function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object of no class, from any realm: test runners such as Jest have an `Object` of their own. */
export function isPlain(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Reads a key that came from outside, never finding what `Object.prototype` has. */
export function ownValue(object: unknown, key: string | number): unknown {
  return typeof object === 'object' && object !== null && Object.hasOwn(object, key) ? (object as Row)[key] : undefined;
}

/** Writes a key that came from outside, for which `__proto__` is a name like any other. */
export function setOwn(object: Row, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function valueAt(value: unknown, path: string | readonly (string | number)[]): unknown {
  return typeof path === 'string' ? ownValue(value, path) : path.reduce(ownValue, value);
}

/** Adds members that `Object.keys`, spread and logs pass over. */
export function defineHidden<T extends object, M extends object>(object: T, members: M): T & M {
  for (const name of Reflect.ownKeys(members)) {
    Object.defineProperty(object, name, { value: members[name as keyof M], writable: true, configurable: true });
  }
  return object as T & M;
}

export function mapValues(object: Row, change: (value: unknown, key: string) => unknown): Row {
  const result: Row = { ...object };
  for (const key of Object.keys(result)) result[key] = change(result[key], key);
  return result;
}

export function filterKeys<T extends object>(object: T, keep: (key: string, value: unknown) => boolean): T {
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => keep(key, value))) as T;
}

export function withoutUndefined<T extends object>(object: T): T {
  return filterKeys(object, (_, value) => value !== undefined);
}

export function toArray<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T];
}

/** Merges nested objects; anything else in `later` replaces, and `undefined` changes nothing. */
export function deepMerge(earlier: Readonly<Row>, later: Readonly<Row>): Row {
  const result: Row = { ...earlier };
  for (const [key, value] of Object.entries(later)) {
    const before = ownValue(result, key);
    if (value !== undefined) setOwn(result, key, isPlain(before) && isPlain(value) ? deepMerge(before, value) : value);
  }
  return result;
}

/** The entry of a map, made first if there is none. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
