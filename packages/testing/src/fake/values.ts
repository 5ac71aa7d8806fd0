import { textOf } from '../params.ts';

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d.*)?$/;

function sign<T>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Orders two values of rows. Missing ones come last. */
export function compareCells(left: unknown, right: unknown): number {
  const missing = sign(left === null || left === undefined, right === null || right === undefined);
  return missing || (typeof right === 'string' && compareToText(left, right)) || sign(left, right);
}

/** Orders a value of a row and the text of a parameter, read as the same type. `NaN` if they have no order. */
export function compareToText(cell: unknown, text: string): number {
  if (cell === null || cell === undefined) return text === '' ? 0 : Number.NaN;
  if (typeof cell === 'object') return Number.NaN;
  if (typeof cell === 'number' || typeof cell === 'bigint') {
    if (/^-?\d+$/.test(text)) return sign<number | bigint>(cell, BigInt(text));
    return text.trim() === '' ? Number.NaN : Math.sign(Number(cell) - Number(text));
  }
  const own = textOf(cell);
  const apart = ISO_DATE.test(own) && ISO_DATE.test(text) ? Date.parse(own) - Date.parse(text) : Number.NaN;
  return Number.isNaN(apart) ? sign(own, text) : Math.sign(apart);
}
