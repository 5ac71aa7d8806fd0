import { COUNT, either, FUNCTION, listOf, type Rule, TEXT } from '../support/check.ts';
import { isObject, valueAt } from '../support/objects.ts';
import type { KeyContext, ResponseKey } from './format.ts';

export const BODY_KEY: Rule = [
  'a key, a path as an array, or a function',
  either(TEXT, listOf(either(TEXT, COUNT)), FUNCTION)[1],
];
export const RESPONSE_KEY: Rule = either(BODY_KEY, [
  '{ header }',
  (key) => isObject(key) && typeof key.header === 'string',
]);

export function readKey(key: ResponseKey | undefined, response: KeyContext): unknown {
  if (key === undefined) return undefined;
  // A function is written for a body, and a 204 has none.
  if (typeof key === 'function')
    return response.body === undefined || response.body === null ? undefined : key(response);
  return typeof key === 'object' && 'header' in key ? response.headers.get(key.header) : valueAt(response.body, key);
}
