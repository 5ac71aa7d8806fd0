import { derive } from '../data/drafts.ts';
import { filterKeys, isPlain, mapValues, NOTHING, own } from '../data/plain.ts';
import { check, FUNCTION, listOf, OBJECT, type Rule, TEXT } from '../errors/check.ts';
import { ConfigurationError } from '../errors/errors.ts';
import { acceptOptions } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import { addConditions } from '../query/conditions.ts';
import type { ErrorClass, IncludeNode, Includes, Query, Reference } from '../query/query.ts';
import { PLAIN_REFERENCE } from '../query/query.ts';
import type { IncludeOptions } from '../types/arguments.ts';

const ERROR_CLASS: Rule = [
  'a class of errors, such as NotFound',
  (value) => typeof value === 'function' && 'prototype' in value,
];

/** A comma, unless it is inside a call such as `concat(a,b)` or before a direction. */
const BETWEEN_FIELDS = /,(?![^(]*\)|\s*(?:asc|desc)\s*(?:,|$))/i;

function next(query: Query, changes: Partial<Query>): Query {
  return derive(query, (draft) => Object.assign(draft, changes));
}

export function where(query: Query, params: unknown = NOTHING): Query {
  return next(query, addConditions(query, params));
}

/** The chain's options, with those that a call was given over them. */
export function optionsOf(query: Query, given: RequestOptions | undefined): RequestOptions {
  return mergeOptions(query.options, acceptOptions(given));
}

function per(query: Query, size: unknown): Query {
  return next(query, { per: toPositive(size) ?? null });
}

/** Each step, as a function from a chain's query and the step's arguments to the next query. */
export const STEPS = {
  where,
  per,
  limit: per,

  unwhere(query: Query, ...keys: string[]): Query {
    const unset = query.unset.filter((path) => !keys.some((key) => path === key || path.startsWith(`${key}.`)));
    return next(query, { where: filterKeys(query.where, (key) => !keys.includes(key)), unset });
  },

  order(query: Query, ...given: unknown[]): Query {
    const fields = given.flat().filter((field) => field !== undefined && field !== null && field !== '');
    check("The fields of order, such as 'title' or '-year',", fields, listOf(TEXT));
    // A `sort` parameter brings several in one text.
    const order = (fields as string[]).flatMap((text) => text.split(BETWEEN_FIELDS)).map((field) => field.trim());
    return next(query, { order: order.filter(Boolean) });
  },

  page: (query: Query, page: unknown): Query => next(query, { page: toPositive(page) ?? 1 }),

  all: (query: Query, params?: unknown): Query => next(where(query, params), { all: true }),

  includes: (query: Query, ...names: unknown[]): Query =>
    next(query, { includes: addIncludes(query.includes, names, false) }),

  includesAll: (query: Query, ...names: unknown[]): Query =>
    next(query, { includes: addIncludes(query.includes, names, true) }),

  references(query: Query, given: Record<string, IncludeOptions>): Query {
    check('The argument of references', given, OBJECT);
    const added = Object.entries(given).map(([path, options]) => [
      path,
      toReference(options, own(query.references, path) as Reference),
    ]);
    return next(query, { references: { ...query.references, ...Object.fromEntries(added) } });
  },

  expanded: (query: Query, options: IncludeOptions = NOTHING): Query =>
    next(query, { expanded: toReference(options, query.expanded) }),

  options: (query: Query, options?: RequestOptions): Query => next(query, { options: optionsOf(query, options) }),

  handle(query: Query, errorClass: ErrorClass, handle: (error: unknown) => unknown): Query {
    check('The first argument of handle', errorClass, ERROR_CLASS);
    check('The second argument of handle', handle, FUNCTION);
    return next(query, { handlers: [...query.handlers, { errors: [errorClass], handle }] });
  },

  ignore(query: Query, ...errors: ErrorClass[]): Query {
    check('The arguments of ignore', errors, listOf(ERROR_CLASS));
    return next(query, { handlers: [...query.handlers, { errors }] });
  },

  // A missing path must not fall back on the collection, so it is kept for the error that it gives.
  at: (query: Query, place: string | URL | undefined): Query =>
    next(query, { at: place instanceof URL ? place.href : (place ?? '') }),
};

function toPositive(value: unknown): number | undefined {
  const numeric = typeof value === 'bigint' || (typeof value === 'string' && /^\s*\+?\d+(\.\d+)?\s*$/.test(value));
  const number = numeric ? Number(value) : value;
  return typeof number === 'number' && number >= 1 && number <= Number.MAX_SAFE_INTEGER
    ? Math.floor(number)
    : undefined;
}

function toReference(given: IncludeOptions, earlier: Reference = PLAIN_REFERENCE): Reference {
  check('The options of an include', given, OBJECT);
  const { ignore = [], ...options } = given;
  check('ignore', ignore, listOf(ERROR_CLASS));
  const added = Object.keys(options).length > 0 ? acceptOptions(options) : NOTHING;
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
    const earlier = own(includes, name) as IncludeNode | undefined;
    return { whole: whole || Boolean(earlier?.whole), below: addIncludes(earlier?.below ?? NOTHING, nested, whole) };
  });
  return Object.keys(added).length > 0 ? { ...includes, ...(added as Includes) } : includes;
}
