import { parseJson, stringifyJson } from '@restchain/core/tooling';

export type Row = Record<string, unknown>;

/** Whether a value is an object of fields. It also holds across realms, as between Jest's sandbox and Node. */
export function isRow(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function own(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? (value as Row)[key] : undefined;
}

/** Sets a key, even one named `__proto__`. */
export function put(row: object, key: string | number, value: unknown): void {
  Object.defineProperty(row, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The value under a key, or at its dotted path. */
export function cellOf(row: unknown, key: string): unknown {
  const cell = own(row, key);
  return cell === undefined ? key.split('.').reduce(own, row) : cell;
}

export function omit(row: Row, keys: readonly string[]): Row {
  return Object.fromEntries(Object.entries(row).filter(([key]) => !keys.includes(key)));
}

export function toArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

export function fromJson(text: string): unknown {
  return parseJson(text, Infinity);
}

/** A copy, as it would arrive over the wire. */
export function wireCopy<T extends object>(data: T): T {
  return fromJson(stringifyJson(data)) as T;
}
