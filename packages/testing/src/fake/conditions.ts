import { demand } from '../errors.ts';
import { textOf } from '../params.ts';
import { cellOf, isRow, toArray } from '../rows.ts';
import { compareToText } from './values.ts';

type Operator = (cell: unknown, wanted: unknown) => boolean;

function ordered(accepts: (order: number) => boolean): Operator {
  return (cell, wanted) => cell !== null && cell !== undefined && accepts(compareToText(cell, textOf(wanted)));
}

function listed(wanted: unknown): unknown {
  return typeof wanted === 'string' ? wanted.split(',') : wanted;
}

const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['eq', satisfies],
  ['ne', (cell, wanted) => !satisfies(cell, wanted)],
  ['in', (cell, wanted) => satisfies(cell, wanted) || satisfies(cell, listed(wanted))],
  ['nin', (cell, wanted) => !satisfies(cell, { $in: wanted })],
  ['gt', ordered((order) => order > 0)],
  ['gte', ordered((order) => order >= 0)],
  ['lt', ordered((order) => order < 0)],
  ['lte', ordered((order) => order <= 0)],
]);

/** Whether a value of a row meets a condition. An array on either side means any of its items. */
export function satisfies(cell: unknown, wanted: unknown): boolean {
  if (Array.isArray(wanted)) return wanted.some((item) => satisfies(cell, item));
  if (isRow(wanted)) return Object.entries(wanted).every(([key, item]) => satisfiesKey(cell, key, item));
  if (Array.isArray(cell)) return cell.some((item) => satisfies(item, wanted));
  // No number has a comma, so here it separates items whatever the model's `arrayFormat`.
  const texts = typeof cell === 'number' || typeof cell === 'bigint' ? toArray(listed(wanted)) : [wanted];
  return texts.some((text) => compareToText(cell, textOf(text)) === 0);
}

function satisfiesKey(cell: unknown, key: string, wanted: unknown): boolean {
  if (key === '$or') return satisfies(cell, toArray(wanted));
  if (key === '$and') return toArray(wanted).every((item) => satisfies(cell, item));
  const objects = toArray(cell).filter(isRow);
  if (objects.length > 0) return objects.some((object) => satisfies(cellOf(object, key), wanted));
  const operator = OPERATORS.get(key.replace(/^\$/, ''));
  demand(
    operator || !key.startsWith('$'),
    `The fake does not know the operator ${key}. Give its parameter a meaning in the filters option of stub.model.`,
  );
  return operator ? operator(cell, wanted) : satisfies(undefined, wanted);
}
