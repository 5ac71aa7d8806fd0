import { toText } from '../../support/params.ts';
import { isNullish, isNumeric } from '../../support/rows.ts';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d.*)?$/;
const INTEGER = /^-?\d+$/;

/** Neither less, nor equal, nor greater: every comparison with it is false. */
const INCOMPARABLE = Number.NaN;

export function isDateText(value: unknown): value is string {
  return typeof value === 'string' && ISO_DATE.test(value) && !Number.isNaN(Date.parse(value));
}

/** Orders two values of rows, for sorting. Missing ones come last. */
export function compareValues(left: unknown, right: unknown): number {
  const byPresence = compareNatively(isNullish(left), isNullish(right));
  if (byPresence !== 0) return byPresence;
  if (typeof right === 'string') {
    const order = compareToText(left, right);
    const isDecided = order !== 0 && !Number.isNaN(order);
    if (isDecided) return order;
  }
  return compareNatively(left, right);
}

/** Orders a value of a row and the text of a parameter, read as the same type. `NaN` if they have no order. */
export function compareToText(value: unknown, text: string): number {
  // A query string has null as empty text.
  if (isNullish(value)) return text === '' ? 0 : INCOMPARABLE;
  if (typeof value === 'object') return INCOMPARABLE;
  if (isNumeric(value)) return compareNumberToText(value, text);
  return compareTexts(toText(value), text);
}

function compareNumberToText(value: number | bigint, text: string): number {
  // As a `bigint`, so that large ids keep every digit.
  if (INTEGER.test(text)) return compareNatively<number | bigint>(value, BigInt(text));
  if (text.trim() === '') return INCOMPARABLE;
  return Math.sign(Number(value) - Number(text));
}

/** Two dates compare by time, however they are spelled. */
function compareTexts(left: string, right: string): number {
  if (isDateText(left) && isDateText(right)) return Math.sign(Date.parse(left) - Date.parse(right));
  return compareNatively(left, right);
}

function compareNatively<T>(left: T, right: T): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return 0;
}
