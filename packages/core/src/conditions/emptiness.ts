import { isPlain, type Row } from '../support/objects.ts';
import { Condition, type Test } from './operators.ts';

/** Where an empty list excludes nothing: `$nin` and its like, and JSON:API's sparse fieldsets. */
const EMPTY_MEANS_NO_CONDITION = /(^|\[)(\$nin|nin)]?$|^fields\[/;

/** An empty array, at any depth, matches nothing. */
export function matchesNothing(value: unknown): boolean {
  if (value instanceof Condition) return matchesNothing(value.plain) || value.tests.some(passesNothing);
  if (Array.isArray(value)) return value.length === 0 || value.some(matchesNothing);
  if (!isPlain(value)) return false;
  const isNoCondition = (key: string, item: unknown): boolean =>
    EMPTY_MEANS_NO_CONDITION.test(key) || (key === 'fields' && isPlain(item));
  return Object.entries(value).some(([key, item]) => !isNoCondition(key, item) && matchesNothing(item));
}

function passesNothing({ operator, value }: Test): boolean {
  if (operator === 'or') return (value as Row[]).every(matchesNothing);
  return operator === 'in' && (value as unknown[]).length === 0;
}

/** Whether conditions let every row through, as `op.notIn([])` or an OR with an empty group does. */
export function excludesNothing(value: unknown): boolean {
  if (value instanceof Condition) return excludesNothing(value.plain) && value.tests.every(passesEverything);
  if (!isPlain(value)) return value === undefined;
  const isEmptyList = (item: unknown): boolean => Array.isArray(item) && item.length === 0;
  return Object.entries(value).every(
    ([key, item]) => excludesNothing(item) || (EMPTY_MEANS_NO_CONDITION.test(key) && isEmptyList(item)),
  );
}

export function passesEverything({ operator, value }: Test): boolean {
  if (operator === 'or') return (value as Row[]).some(excludesNothing);
  return operator === 'notIn' && (value as unknown[]).length === 0;
}

/** An object without a value in it, which adds no condition. */
export function saysNothing(value: unknown): boolean {
  return isPlain(value) && Object.values(value).every(saysNothing);
}
