import { type Condition, op } from '@restchain/core';
import { isRow, mapValues } from '../support/rows.ts';
import { formatValue, type MatcherContext } from './context.ts';

type Test = Condition['tests'][number];

/** Conditions for a diff, in which each operator is the text of the call that makes it, such as `op.gte(2000)`. */
export function describeOperators(context: MatcherContext, conditions: object): object {
  const isPlain = isRow(conditions) && !('asymmetricMatch' in conditions);
  if (!isPlain) return conditions;
  return mapValues(conditions, (value) => (isCondition(value) ? formatCondition(context, value) : value));
}

function isCondition(value: unknown): value is Condition {
  // Core exports the class only as a type, so that `op` is the one way to make one.
  return value instanceof op.isNull().constructor;
}

function formatCondition(context: MatcherContext, { plain, tests }: Condition): string {
  const plainPart = plain === undefined ? [] : [formatOperand(context, plain)];
  return [...plainPart, ...tests.map((test) => formatTest(context, test))].join(' and ');
}

function formatTest(context: MatcherContext, { operator, value }: Test): string {
  if (operator === 'or')
    return `whereAny(${(value as object[]).map((group) => formatGroup(context, group)).join(', ')})`;
  if (operator === 'isNull' || operator === 'notNull') return `op.${operator}()`;
  return `op.${operator}(${formatOperand(context, value)})`;
}

function formatGroup(context: MatcherContext, group: object): string {
  const members = Object.entries(group).map(
    ([field, value]) =>
      `${field}: ${isCondition(value) ? formatCondition(context, value) : formatOperand(context, value)}`,
  );
  return `{ ${members.join(', ')} }`;
}

/** Texts get single quotes, since a diff would escape double ones. */
function formatOperand(context: MatcherContext, value: unknown): string {
  if (Array.isArray(value)) return `[${value.map((item) => formatOperand(context, item)).join(', ')}]`;
  return typeof value === 'string' ? `'${value}'` : formatValue(context, value);
}
