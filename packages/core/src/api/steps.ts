import type { RequestOptions } from '../http/options.ts';
import type { AfterOptions, IncludeOptions, PageValue } from './arguments.ts';
import type { ConditionsOf, None, OrderField } from './typing.ts';

/** The steps that leave the type of a chain's result as it is. */
export interface Steps<A, Next, T = None> {
  /**
   * Adds conditions. They merge deeply, and an empty array matches nothing.
   *
   * @example
   * await Book.where({ genre: 'crime', year: op.gte(2000) });
   */
  where(params: ConditionsOf<A, T>): Next;
  /**
   * Adds one OR of these groups of conditions.
   *
   * @example
   * await Book.whereAny({ genre: 'crime' }, { title: op.contains('murder') });
   */
  whereAny(...groups: (ConditionsOf<A, T> | undefined)[]): Next;
  /**
   * Removes conditions.
   *
   * @example
   * await Book.where({ genre: 'crime', year: 2000 }).unwhere('year'); // GET /books?genre=crime
   */
  unwhere(...keys: string[]): Next;
  /**
   * Sorts by these fields; `'-year'` is descending. It replaces an earlier order.
   *
   * @example
   * await Book.order('-year', 'title'); // GET /books?sort=-year,title
   */
  order<const Field extends string = string>(...fields: (OrderField<Field, A, T> | null | undefined)[]): Next;
  /**
   * The page, from 1. Anything that is no such number is 1.
   *
   * @example
   * await Book.page(3).per(20); // GET /books?limit=20&offset=40
   */
  page(page: PageValue): Next;
  /**
   * The page size. Anything that is no number from 1 up is the default.
   *
   * @example
   * await Book.per(20); // GET /books?limit=20&offset=0
   */
  per(size: PageValue): Next;
  /**
   * The same as `per`.
   *
   * @example
   * await Book.order('-year').limit(5);
   */
  limit(size: PageValue): Next;
  /**
   * Reads on from a collection's `nextToken`. `null`, `undefined` and `''` start at the top.
   *
   * @example
   * const first = await Book.per(20);
   * const second = await Book.per(20).after(first.nextToken);
   */
  after(token: string | null | undefined, options?: AfterOptions): Next;
  /**
   * Loads every page, from `page(n)` on if that is given.
   *
   * @example
   * const everyCrimeBook = await Book.where({ genre: 'crime' }).all();
   */
  all(params?: ConditionsOf<A, T>): Next;
  /**
   * Gives options to included relations, by their dotted paths.
   *
   * @example
   * await Book.includes('author').references({ author: { ignore: [NotFound], timeout: 2000 } });
   */
  references(options: Record<string, IncludeOptions>): Next;
  /**
   * Loads each item of a list of links.
   *
   * @example
   * await Book.at('favourites').expanded(); // then one GET for each item's href
   */
  expanded(options?: IncludeOptions): Next;
  /**
   * Adds request options.
   *
   * @example
   * await Book.options({ headers: { 'Accept-Language': 'de' }, cache: true }).find(1);
   */
  options(options: RequestOptions): Next;
  /**
   * Reads from a path below the collection, from `/path`, or from an absolute URL.
   *
   * @example
   * await Book.at('popular'); // GET /books/popular
   */
  at(pathOrUrl: string | URL): Next;
}

/** What a handler may give in place of a result. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler that only logs returns nothing
export type StandIn = object | null | undefined | void;
