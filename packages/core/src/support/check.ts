import { ConfigurationError } from './errors.ts';
import { isObject } from './objects.ts';

/** What a setting must be: in words, and as a test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];
export type Rules<T> = { readonly [K in keyof T]-?: Rule };

export const ANYTHING: Rule = ['anything', () => true];
export const TEXT: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== ''];
export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Rule = ['an object', isObject];
export const COUNT: Rule = ['a whole number from 0 up', (value) => Number.isInteger(value) && (value as number) >= 0];
export const SIZE: Rule = ['a whole number from 1 up', (value) => Number.isInteger(value) && (value as number) >= 1];

export function oneOf(...values: unknown[]): Rule {
  const shown = values.map((value) => (typeof value === 'string' ? `'${value}'` : value));
  return [shown.join(' or '), (value) => values.includes(value)];
}

export function either(...rules: Rule[]): Rule {
  return [rules.map(([expected]) => expected).join(', or '), (value) => rules.some(([, accepts]) => accepts(value))];
}

export function listOf([expected, accepts]: Rule): Rule {
  return [`an array in which each is ${expected}`, (value) => Array.isArray(value) && value.every(accepts)];
}

export function mapOf([expected, accepts]: Rule): Rule {
  return [`an object in which each is ${expected}`, (value) => isObject(value) && Object.values(value).every(accepts)];
}

export function withMethods(...names: string[]): Rule {
  return [
    `an object with the methods ${names.join(', ')}`,
    (value) => isObject(value) && names.every((name) => typeof value[name] === 'function'),
  ];
}

/** The message leaves the value out, since it may be a credential. */
export function check(place: string, value: unknown, [expected, accepts]: Rule): void {
  if (!accepts(value)) throw new ConfigurationError(`${place} must be ${expected}.`);
}

/** Refuses unknown keys and values that break their rule; `undefined` counts as not given. */
export function checkKeys(place: string, settings: unknown, rules: Readonly<Record<string, Rule>>): void {
  check(place, settings, OBJECT);
  for (const [key, value] of Object.entries(settings as object)) {
    if (!Object.hasOwn(rules, key)) {
      throw new ConfigurationError(`Unknown key "${key}" in ${place}. Use one of: ${Object.keys(rules).join(', ')}.`);
    }
    if (value !== undefined) check(`"${key}" in ${place}`, value, rules[key] as Rule);
  }
}

/** Work that recurses through data overflows the stack if that data holds itself. */
export function rejectCircularData<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError
      ? new ConfigurationError(
          `${what} holds itself, or is nested too deeply. Cut the circle, or declare a relation for it.`,
        )
      : error;
  }
}
