import type { IncludeOptions } from '../api/arguments.ts';
import { acceptOptions } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import {
  DEFAULT_INCLUDE_SETTINGS,
  type IncludeNode,
  type IncludeSettings,
  type Includes,
  type QueryState,
} from '../request/query-state.ts';
import { check, listOf, OBJECT, type Rule, TEXT } from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, filterKeys, isPlain, mapValues, ownValue } from '../support/objects.ts';

// What the steps of a chain are given, checked and brought into the form that a query holds.

export const ERROR_CLASS: Rule = [
  'a class of errors, such as NotFound',
  (value) => typeof value === 'function' && 'prototype' in value,
];

/** A comma, unless it is inside a call such as `concat(a,b)` or before a direction. */
const BETWEEN_FIELDS = /,(?![^(]*\)|\s*(?:asc|desc)\s*(?:,|$))/i;

/** The chain's options, with those that a call was given over them. */
export function optionsOf(query: QueryState, given: RequestOptions | undefined): RequestOptions {
  return mergeOptions(query.options, acceptOptions(given));
}

export function toOrder(given: readonly unknown[]): string[] {
  const fields = given.flat().filter((field) => field !== undefined && field !== null && field !== '');
  check("The fields of order, such as 'title' or '-year',", fields, listOf(TEXT));
  // A `sort` parameter brings several in one text.
  const order = (fields as string[]).flatMap((text) => text.split(BETWEEN_FIELDS)).map((field) => field.trim());
  return order.filter(Boolean);
}

export function addReferences(
  references: QueryState['references'],
  given: Record<string, IncludeOptions>,
): QueryState['references'] {
  check('The argument of references', given, OBJECT);
  const added = Object.entries(given).map(([path, options]) => [
    path,
    toIncludeSettings(options, ownValue(references, path) as IncludeSettings),
  ]);
  return { ...references, ...Object.fromEntries(added) };
}

export function toPositive(value: unknown): number | undefined {
  const numeric = typeof value === 'bigint' || (typeof value === 'string' && /^\s*\+?\d+(\.\d+)?\s*$/.test(value));
  const number = numeric ? Number(value) : value;
  return typeof number === 'number' && number >= 1 && number <= Number.MAX_SAFE_INTEGER
    ? Math.floor(number)
    : undefined;
}

export function toIncludeSettings(
  given: IncludeOptions,
  earlier: IncludeSettings = DEFAULT_INCLUDE_SETTINGS,
): IncludeSettings {
  check('The options of an include', given, OBJECT);
  const { ignore = [], ...options } = given;
  check('ignore', ignore, listOf(ERROR_CLASS));
  const added = Object.keys(options).length > 0 ? acceptOptions(options) : EMPTY;
  return { options: mergeOptions(earlier.options, added), ignore: [...earlier.ignore, ...ignore] };
}

export function addIncludes(includes: Includes, given: unknown, whole: boolean): Includes {
  if (Array.isArray(given)) return given.reduce((tree, item) => addIncludes(tree, item, whole), includes);
  const named: unknown = typeof given === 'string' && given !== '' ? { [given]: [] } : given;
  if (!isPlain(named)) {
    throw new ConfigurationError(
      "includes takes names, arrays and objects, such as includes('author', { reviews: 'user' }).",
    );
  }
  const added = mapValues(named, (nested, name): IncludeNode => {
    const earlier = ownValue(includes, name) as IncludeNode | undefined;
    return { whole: whole || Boolean(earlier?.whole), below: addIncludes(earlier?.below ?? EMPTY, nested, whole) };
  });
  return Object.keys(added).length > 0 ? { ...includes, ...(added as Includes) } : includes;
}

/** Like `optionsOf`, for a write, which does not take the verb of a search in a body. */
export function writeOptionsOf(query: QueryState, given: RequestOptions | undefined): RequestOptions {
  const { options } = query;
  const own =
    options.paramsIn === 'body' ? filterKeys(options, (name) => name !== 'method' && name !== 'paramsIn') : options;
  return mergeOptions(own, acceptOptions(given));
}
