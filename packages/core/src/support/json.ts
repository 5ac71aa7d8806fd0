import { LimitError } from './errors.ts';
import { findNumbers, type Span } from './json-scan.ts';

/** Every integer of up to this many digits is exact as a number. */
const SAFE_DIGITS = 15;
/** Beyond this, making a bigint takes quadratic time. */
const MOST_DIGITS = 4300;
const SMALL_TEXT = 4 * 2 ** 20;
const HEAD = 4096;

/** `JSON.parse`, except that nesting is bounded and an integer beyond 2^53 becomes a `bigint`. */
export function parseJson(text: string, maxDepth: number): unknown {
  // Looking through the result costs a tenth of scanning the text, and serves where little memory is at stake.
  if (text.length <= SMALL_TEXT) {
    if (text.length > HEAD) findNumbers(text.slice(0, HEAD), maxDepth, Infinity);
    try {
      const data: unknown = JSON.parse(text);
      if (isOrdinary(data, maxDepth)) return data;
    } catch {
      // The scan tells a text that is too deep from one that is no JSON.
    }
  }
  return parseScanned(text, maxDepth);
}

/** Whether parsed data is within the depth, and has no number that may have been rounded. */
function isOrdinary(value: unknown, levels: number): boolean {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object' || value === null) return true;
  if (levels === 0) return false;
  // Most values are strings, and passing them over without a call halves the time.
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item !== 'string' && !isOrdinary(item, levels - 1)) return false;
    return true;
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item !== 'string' && !isOrdinary(item, levels - 1)) return false;
  }
  return true;
}

function parseScanned(text: string, maxDepth: number): unknown {
  const spans = findNumbers(text, maxDepth, SAFE_DIGITS + 1).filter((span) => isLargeInteger(text.slice(...span)));
  return spans.length === 0 ? JSON.parse(text) : parseReplacing(text, spans, BigInt);
}

/** A number that is written exactly as it was read. */
export class NumberText {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  toString(): string {
    return this.#text;
  }
}

/** Parses with a `NumberText` for each number that JavaScript would spell otherwise; `undefined` if there is none. */
export function parseKeepingSpellings(text: string): unknown {
  const isOdd = (token: string): boolean => String(Number(token)) !== token;
  const odd = findNumbers(text, Infinity, 1).filter((span) => isOdd(text.slice(...span)));
  if (odd.length === 0) return undefined;
  return parseReplacing(text, odd, (token) => (isLargeInteger(token) ? BigInt(token) : new NumberText(token)));
}

/** Parses with what `read` makes of the number in each of the `spans`. */
function parseReplacing(text: string, spans: readonly Span[], read: (token: string) => unknown): unknown {
  const mark = newMark();
  let marked = '';
  let copied = 0;
  for (const [start, end] of spans) {
    marked += `${text.slice(copied, start)}"${mark}${text.slice(start, end)}"`;
    copied = end;
  }
  return JSON.parse(marked + text.slice(copied), (key, value: unknown) => {
    if (key.startsWith(mark)) throw new SyntaxError('A number stands in place of a key');
    return typeof value === 'string' && value.startsWith(mark) ? read(value.slice(mark.length)) : value;
  });
}

/** `JSON.stringify`, except that a `bigint` and a `NumberText` are written as the numbers that they are. */
export function stringifyJson(data: unknown): string {
  const mark = newMark();
  const isExact = (value: unknown): boolean => typeof value === 'bigint' || value instanceof NumberText;
  const text = JSON.stringify(data, (_, value: unknown) => (isExact(value) ? `${mark}${value}` : value));
  return text.includes(mark) ? text.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1') : text;
}

/** A prefix that the data cannot be made to hold. */
function newMark(): string {
  return `number${Math.random().toString(36).slice(2)}:`;
}

function isLargeInteger(token: string): boolean {
  if (!/^-?[1-9]\d*$/.test(token)) return false;
  if (token.length > MOST_DIGITS) {
    throw new LimitError(`A body holds an integer of more than ${MOST_DIGITS} digits. Read it with the parse option.`);
  }
  return !Number.isSafeInteger(Number(token));
}
