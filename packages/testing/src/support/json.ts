import { parseJson, stringifyJson } from '@restchain/core/tooling';

/** Parses JSON as the client does, so that a large integer becomes a `bigint`. */
export function readJson(text: string): unknown {
  return parseJson(text, Infinity);
}

/** A deep copy, as it would arrive over the wire: dates become text, and `undefined` is left out. */
export function cloneAsJson<T extends object>(data: T): T {
  return readJson(stringifyJson(data)) as T;
}
