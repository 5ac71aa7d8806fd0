import { isPlain, type Row } from '../../support/objects.ts';
import type { ArrayFormat } from '../options.ts';

export type Pair = [name: string, value: unknown];

/**
 * Flattens nested data to the names of a query string or a form: `a[b]`, and arrays by `arrayFormat`.
 * Under `'comma'` an array of simple values stays one pair. `undefined` is left out.
 */
export function toPairs(data: Readonly<Row>, arrayFormat: ArrayFormat = 'brackets'): Pair[] {
  return Object.entries(data).flatMap(([name, value]) => pairsOf(name, value, arrayFormat));
}

function pairsOf(name: string, value: unknown, arrayFormat: ArrayFormat): Pair[] {
  if (isPlain(value)) {
    return Object.entries(value).flatMap(([key, item]) => pairsOf(`${name}[${key}]`, item, arrayFormat));
  }
  if (!Array.isArray(value)) return value === undefined ? [] : [[name, value]];
  // Only indices tell where one object ends and the next begins.
  const format = value.some((item) => isPlain(item) || Array.isArray(item)) ? 'indices' : arrayFormat;
  if (format === 'comma') return [[name, value]];
  const nameAt = (at: number): string => ({ repeat: name, brackets: `${name}[]`, indices: `${name}[${at}]` })[format];
  return value.flatMap((item, at) => pairsOf(nameAt(at), item, arrayFormat));
}

/** Whether two parameters would be read as one, as `a` and `a[b]` are. */
export function namesOverlap(a: string, b: string): boolean {
  return a === b || a.startsWith(`${b}[`) || b.startsWith(`${a}[`);
}
