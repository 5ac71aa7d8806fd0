import type { RequestOptions } from '../http/options.ts';
import type { AfterOptions, IncludeOptions, PageValue } from './arguments.ts';
import type { ConditionsOf, None, OrderField } from './typing.ts';

/** The steps that leave the type of a chain's result as it is. */
export interface Steps<A, Next, T = None> {
  /** Adds conditions. They merge deeply, and an empty array matches nothing. */
  where(params: ConditionsOf<A, T>): Next;
  /** Adds one OR of these groups of conditions. */
  whereAny(...groups: (ConditionsOf<A, T> | undefined)[]): Next;
  /** Removes conditions. */
  unwhere(...keys: string[]): Next;
  /** Sorts by these fields; `'-year'` is descending. It replaces an earlier order. */
  order<const Field extends string = string>(...fields: (OrderField<Field, A, T> | null | undefined)[]): Next;
  /** The page, from 1. Anything that is no such number is 1. */
  page(page: PageValue): Next;
  /** The page size. Anything that is no number from 1 up is the default. */
  per(size: PageValue): Next;
  /** The same as `per`. */
  limit(size: PageValue): Next;
  /** Reads on from a collection's `nextToken`. `null`, `undefined` and `''` start at the top. */
  after(token: string | null | undefined, options?: AfterOptions): Next;
  /** Loads every page, from `page(n)` on if that is given. */
  all(params?: ConditionsOf<A, T>): Next;
  /** Gives options to included relations, by their dotted paths. */
  references(options: Record<string, IncludeOptions>): Next;
  /** Loads each item of a list of links. */
  expanded(options?: IncludeOptions): Next;
  /** Adds request options. */
  options(options: RequestOptions): Next;
  /** Reads from a path below the collection, from `/path`, or from an absolute URL. */
  at(pathOrUrl: string | URL): Next;
}

/** What a handler may give in place of a result. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that only logs returns nothing
export type StandIn = object | null | undefined | void;
