// Conditions are held as Feathers writes them, such as `{ year: { $gte: '2000' } }`, whichever server's spelling they came in.
import { ensure } from '../../support/checks.ts';
import { toText } from '../../support/params.ts';
import { getField, isNullish, isNumeric, isRow, toArray } from '../../support/rows.ts';
import { compareToText } from './compare.ts';
import { type PatternOptions, toLikePattern } from './patterns.ts';

type Operator = (value: unknown, operand: unknown) => boolean;

const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ['eq', matchesCondition],
  ['ne', (value, operand) => !matchesCondition(value, operand)],
  ['in', isInList],
  ['nin', (value, operand) => !matchesCondition(value, { $in: operand })],
  ['gt', createRangeOperator((order) => order > 0)],
  ['gte', createRangeOperator((order) => order >= 0)],
  ['lt', createRangeOperator((order) => order < 0)],
  ['lte', createRangeOperator((order) => order <= 0)],
  ['like', createLikeOperator({ ignoresCase: false })],
  ['ilike', createLikeOperator({ ignoresCase: true })],
]);

/** Whether a row, or a value in one, meets a condition. An array on either side means any of its items. */
export function matchesCondition(value: unknown, condition: unknown): boolean {
  if (Array.isArray(condition)) return condition.some((item) => matchesCondition(value, item));
  if (isRow(condition)) return Object.entries(condition).every(([key, operand]) => matchesKey(value, key, operand));
  if (Array.isArray(value)) return value.some((item) => matchesCondition(item, condition));
  // No number has a comma, so here it separates items whatever the model's `arrayFormat`.
  const alternatives = isNumeric(value) ? toArray(splitAtCommas(condition)) : [condition];
  return alternatives.some((alternative) => compareToText(value, toText(alternative)) === 0);
}

/** A key of a condition is `$or`, `$and`, the name of a nested field, or an operator with or without its `$`. */
function matchesKey(value: unknown, key: string, operand: unknown): boolean {
  if (key === '$or') return toArray(operand).some((condition) => matchesCondition(value, condition));
  if (key === '$and') return toArray(operand).every((condition) => matchesCondition(value, condition));

  const objects = toArray(value).filter(isRow);
  if (objects.length > 0) return objects.some((object) => matchesCondition(getField(object, key), operand));

  const operator = OPERATORS.get(key.replace(/^\$/, ''));
  if (operator) return operator(value, operand);
  ensure(
    !key.startsWith('$'),
    `The fake does not know the operator ${key}. Give its parameter a meaning in the filters option of stub.model.`,
  );
  // The key names a field of something that is no object, so that field is missing.
  return matchesCondition(undefined, operand);
}

/** Django sends the list as one text, `id__in=1,3`, but a single item may hold a comma too. */
function isInList(value: unknown, list: unknown): boolean {
  return matchesCondition(value, list) || matchesCondition(value, splitAtCommas(list));
}

function createRangeOperator(acceptsOrder: (order: number) => boolean): Operator {
  return (value, bound) => !isNullish(value) && acceptsOrder(compareToText(value, toText(bound)));
}

/** Feathers has these with an SQL database. */
function createLikeOperator(options: PatternOptions): Operator {
  return (value, like) => !isNullish(value) && toLikePattern(toText(like), options).test(toText(value));
}

function splitAtCommas(operand: unknown): unknown {
  return typeof operand === 'string' ? operand.split(',') : operand;
}
