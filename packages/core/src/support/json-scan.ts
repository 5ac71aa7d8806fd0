import { LimitError } from './errors.ts';

/** A part of a text, as `slice` takes it. */
export type Span = [start: number, end: number];

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const OPENING_BRACKET = 0x5b;
const CLOSING_BRACKET = 0x5d;
const OPENING_BRACE = 0x7b;
const CLOSING_BRACE = 0x7d;
const MARKS_IN_NUMBERS = '.eE+-';

/** The numbers of at least `shortest` characters in a JSON text. It checks the depth before any memory is spent. */
export function findNumbers(text: string, maxDepth: number, shortest: number): Span[] {
  const spans: Span[] = [];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = endOfString(text, at);
    } else if (isDigit(code) || code === MINUS) {
      const end = endOfNumber(text, at);
      if (end - at >= shortest) spans.push([at, end]);
      at = end - 1;
    } else {
      depth += changeOfDepth(code);
      if (depth > maxDepth) throw tooDeep(maxDepth);
    }
  }
  return spans;
}

function changeOfDepth(code: number): number {
  if (code === OPENING_BRACE || code === OPENING_BRACKET) return 1;
  return code === CLOSING_BRACE || code === CLOSING_BRACKET ? -1 : 0;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function endOfNumber(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && (isDigit(text.charCodeAt(end)) || MARKS_IN_NUMBERS.includes(text.charAt(end)))) end++;
  return end;
}

/** The place of the closing quote: the next one that follows an even number of backslashes. */
function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at > 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

export function tooDeep(maxDepth: number): LimitError {
  return new LimitError(`Data is nested more than ${maxDepth} levels deep. If that is expected, raise limits.depth.`);
}
