import { LimitError } from './errors.ts';

const QUOTE = 34;
const BACKSLASH = 92;
// Every integer of up to 15 digits is exact as a number. Above the upper bound, making a bigint takes quadratic time.
const SAFE_DIGITS = 15;
const MOST_DIGITS = 4300;
const SMALL_TEXT = 4 * 2 ** 20;
const HEAD = 4096;

/** `JSON.parse`, except that nesting is bounded and an integer beyond 2^53 becomes a `bigint`. */
export function parseJson(text: string, maxDepth: number): unknown {
  // Looking through the result costs a tenth of scanning the text, and serves where little memory is at stake.
  if (text.length <= SMALL_TEXT) {
    if (text.length > HEAD) scan(text.slice(0, HEAD), maxDepth);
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
  if (Array.isArray(value)) return value.every((item) => isOrdinary(item, levels - 1));
  for (const key in value) if (!isOrdinary((value as Record<string, unknown>)[key], levels - 1)) return false;
  return true;
}

function parseScanned(text: string, maxDepth: number): unknown {
  const spans = scan(text, maxDepth).filter(([start, end]) => isLargeInteger(text, start, end));
  if (spans.length === 0) return JSON.parse(text);
  const mark = newMark();
  let marked = '';
  let copied = 0;
  for (const [start, end] of spans) {
    marked += `${text.slice(copied, start)}"${mark}${text.slice(start, end)}"`;
    copied = end;
  }
  return JSON.parse(marked + text.slice(copied), (key, value: unknown) => {
    if (key.startsWith(mark)) throw new SyntaxError('A number stands in place of a key');
    return typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value;
  });
}

/** `JSON.stringify`, except that a `bigint` is written as the integer that it is. */
export function stringifyJson(data: unknown): string {
  const mark = newMark();
  const text = JSON.stringify(data, (_, value: unknown) => (typeof value === 'bigint' ? mark + value : value));
  return text.includes(mark) ? text.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1') : text;
}

/** A prefix that the data cannot be made to hold. */
function newMark(): string {
  return `bigint${Math.random().toString(36).slice(2)}:`;
}

/** Checks the depth before any memory is spent, and gives the places of long numbers. */
function scan(text: string, maxDepth: number): [start: number, end: number][] {
  const spans: [number, number][] = [];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = endOfString(text, at);
    } else if (code === 123 || code === 91) {
      if (++depth > maxDepth) throw tooDeep(maxDepth);
    } else if (code === 125 || code === 93) {
      depth--;
    } else if ((code >= 48 && code <= 57) || code === 45) {
      const start = at;
      while (continuesNumber(text.charCodeAt(at + 1))) at++;
      if (at - start >= SAFE_DIGITS) spans.push([start, at + 1]);
    }
  }
  return spans;
}

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at > 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

/** A digit, or one of `.eE+-`. */
function continuesNumber(code: number): boolean {
  return (code >= 48 && code <= 57) || code === 46 || code === 101 || code === 69 || code === 43 || code === 45;
}

function isLargeInteger(text: string, start: number, end: number): boolean {
  const token = text.slice(start, end);
  if (!/^-?[1-9]\d*$/.test(token)) return false;
  if (token.length > MOST_DIGITS) {
    throw new LimitError(`A body holds an integer of more than ${MOST_DIGITS} digits. Read it with the parse option.`);
  }
  return !Number.isSafeInteger(Number(token));
}

export function tooDeep(maxDepth: number): LimitError {
  return new LimitError(`Data is nested more than ${maxDepth} levels deep. If that is expected, raise limits.depth.`);
}
