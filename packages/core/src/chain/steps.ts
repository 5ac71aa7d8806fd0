import type { IncludeOptions } from '../api/arguments.ts';
import { addConditions } from '../conditions/where.ts';
import { acceptOptions } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import {
  DEFAULT_INCLUDE_SETTINGS,
  type ErrorClass,
  type IncludeNode,
  type IncludeSettings,
  type Includes,
  type QueryState,
} from '../request/query-state.ts';
import { check, FUNCTION, listOf, OBJECT, type Rule, TEXT } from '../support/check.ts';
import { derive } from '../support/drafts.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, filterKeys, isPlain, mapValues, ownValue } from '../support/objects.ts';

const ERROR_CLASS: Rule = [
  'a class of errors, such as NotFound',
  (value) => typeof value === 'function' && 'prototype' in value,
];

/** A comma, unless it is inside a call such as `concat(a,b)` or before a direction. */
const BETWEEN_FIELDS = /,(?![^(]*\)|\s*(?:asc|desc)\s*(?:,|$))/i;

function next(query: QueryState, changes: Partial<QueryState>): QueryState {
  return derive(query, (draft) => Object.assign(draft, changes));
}

export function where(query: QueryState, params: unknown = EMPTY): QueryState {
  return next(query, addConditions(query, params));
}

/** The chain's options, with those that a call was given over them. */
export function optionsOf(query: QueryState, given: RequestOptions | undefined): RequestOptions {
  return mergeOptions(query.options, acceptOptions(given));
}

function per(query: QueryState, size: unknown): QueryState {
  return next(query, { per: toPositive(size) ?? null });
}

/** Each step, as a function from a chain's query and the step's arguments to the next query. */
export const STEPS = {
  where,
  per,
  limit: per,

  unwhere(query: QueryState, ...keys: string[]): QueryState {
    const unset = query.unset.filter((path) => !keys.some((key) => path === key || path.startsWith(`${key}.`)));
    return next(query, { where: filterKeys(query.where, (key) => !keys.includes(key)), unset });
  },

  order(query: QueryState, ...given: unknown[]): QueryState {
    const fields = given.flat().filter((field) => field !== undefined && field !== null && field !== '');
    check("The fields of order, such as 'title' or '-year',", fields, listOf(TEXT));
    // A `sort` parameter brings several in one text.
    const order = (fields as string[]).flatMap((text) => text.split(BETWEEN_FIELDS)).map((field) => field.trim());
    return next(query, { order: order.filter(Boolean) });
  },

  page: (query: QueryState, page: unknown): QueryState => next(query, { page: toPositive(page) ?? 1 }),

  all: (query: QueryState, params?: unknown): QueryState => next(where(query, params), { all: true }),

  includes: (query: QueryState, ...names: unknown[]): QueryState =>
    next(query, { includes: addIncludes(query.includes, names, false) }),

  includesAll: (query: QueryState, ...names: unknown[]): QueryState =>
    next(query, { includes: addIncludes(query.includes, names, true) }),

  references(query: QueryState, given: Record<string, IncludeOptions>): QueryState {
    check('The argument of references', given, OBJECT);
    const added = Object.entries(given).map(([path, options]) => [
      path,
      toReference(options, ownValue(query.references, path) as IncludeSettings),
    ]);
    return next(query, { references: { ...query.references, ...Object.fromEntries(added) } });
  },

  expanded: (query: QueryState, options: IncludeOptions = EMPTY): QueryState =>
    next(query, { expanded: toReference(options, query.expanded) }),

  options: (query: QueryState, options?: RequestOptions): QueryState =>
    next(query, { options: optionsOf(query, options) }),

  handle(query: QueryState, errorClass: ErrorClass, handle: (error: unknown) => unknown): QueryState {
    check('The first argument of handle', errorClass, ERROR_CLASS);
    check('The second argument of handle', handle, FUNCTION);
    return next(query, { handlers: [...query.handlers, { errors: [errorClass], handle }] });
  },

  ignore(query: QueryState, ...errors: ErrorClass[]): QueryState {
    check('The arguments of ignore', errors, listOf(ERROR_CLASS));
    return next(query, { handlers: [...query.handlers, { errors }] });
  },

  // A missing path must not fall back on the collection, so it is kept for the error that it gives.
  at: (query: QueryState, place: string | URL | undefined): QueryState =>
    next(query, { at: place instanceof URL ? place.href : (place ?? '') }),
};

function toPositive(value: unknown): number | undefined {
  const numeric = typeof value === 'bigint' || (typeof value === 'string' && /^\s*\+?\d+(\.\d+)?\s*$/.test(value));
  const number = numeric ? Number(value) : value;
  return typeof number === 'number' && number >= 1 && number <= Number.MAX_SAFE_INTEGER
    ? Math.floor(number)
    : undefined;
}

function toReference(given: IncludeOptions, earlier: IncludeSettings = DEFAULT_INCLUDE_SETTINGS): IncludeSettings {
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
