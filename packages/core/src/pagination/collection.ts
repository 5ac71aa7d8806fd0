import type { ResponseInfo } from '../http/reply.ts';
import { withCallerStack } from '../support/caller-stack.ts';
import { defineHidden, type Row } from '../support/objects.ts';
import type { Untyped } from '../support/untyped.ts';

/** Where a collection lies in its list. */
export interface Figures {
  /** The server's total, or `undefined` if it gives none. After `all()`, the length. */
  readonly count: number | undefined;
  /** The page size; `undefined` only for an empty list whose size nobody named. */
  readonly limit: number | undefined;
  /** The number of rows before this page. */
  readonly offset: number;
  /** Counted from 1, however the server counts. */
  readonly currentPage: number;
  readonly totalPages: number | undefined;
}

/** A real array of records that knows its page. None of its members is enumerable. */
export interface Collection<T> extends Array<T>, Figures {
  readonly nextPage: number | null;
  readonly prevPage: number | null;
  /** True unless the response shows that this page is the last. */
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  /** Loads the page after this one; `null` at the end. */
  next(): Promise<Collection<T> | null>;
  /** Loads the page before this one; `null` at the start. */
  previous(): Promise<Collection<T> | null>;
  /** Where the next page is, for `after`: a short URL-safe text, or `null` at the end. */
  readonly nextToken: string | null;
  /** Plain data with the figures, for `res.json`, a query cache or a worker. */
  toPage(): PlainPage<PlainOf<T>>;
  /** The body without its items. */
  readonly meta: Record<string, Untyped>;
  /** Of the first page; `undefined` if no request was needed. */
  readonly response: ResponseInfo | undefined;
}

/** One page as plain data. */
export interface PlainPage<Item> extends Omit<Figures, 'offset'> {
  readonly items: Item[];
  readonly nextPage: number | null;
  readonly prevPage: number | null;
  readonly nextToken: string | null;
}

/** What `toJSON()` gives for a record. */
export type PlainOf<T> = T extends { toJSON(): infer Plain } ? Plain : T;

export type Turn<T> = (() => Promise<Collection<T>>) | undefined;

export interface CollectionDetails<T> {
  readonly figures?: Figures;
  readonly meta?: Row;
  readonly response?: ResponseInfo;
  readonly next?: Turn<T>;
  readonly previous?: Turn<T>;
  readonly nextToken?: () => string;
}

/** The figures of a list that is all there. */
export function wholeList(length: number): Figures {
  return { count: length, limit: length || undefined, offset: 0, currentPage: 1, totalPages: length > 0 ? 1 : 0 };
}

/** Makes `items` itself a collection. */
export function toCollection<T>(items: T[], details: CollectionDetails<T> = {}): Collection<T> {
  const { figures = wholeList(items.length), meta = {}, response, next, previous, nextToken } = details;
  const { currentPage } = figures;
  const collection = defineHidden(items, {
    ...figures,
    nextPage: next ? currentPage + 1 : null,
    prevPage: previous && currentPage > 1 ? currentPage - 1 : null,
    hasNext: Boolean(next),
    hasPrevious: Boolean(previous),
    next: async (): Promise<Collection<T> | null> => {
      const page = next && (await withCallerStack(next()));
      return page && (page.length > 0 || page.hasNext) ? page : null;
    },
    previous: async (): Promise<Collection<T> | null> => (previous ? withCallerStack(previous()) : null),
    meta,
    response,
    toPage: (): PlainPage<PlainOf<T>> => toPage(collection),
    [MAKE_TOKEN]: nextToken,
  }) as unknown as Collection<T>;
  return Object.defineProperty(collection, 'nextToken', NEXT_TOKEN);
}

const MAKE_TOKEN = Symbol('restchain.makeToken');

// Most collections are never asked for their token. The getter is shared, since V8 keeps accessors in the old
// generation, where a closure would keep every record alive until a full collection.
const NEXT_TOKEN: PropertyDescriptor = {
  configurable: true,
  get(this: { [MAKE_TOKEN]?: () => string }): string | null {
    return this[MAKE_TOKEN]?.() ?? null;
  },
};

function toPage<T>(collection: Collection<T>): PlainPage<PlainOf<T>> {
  const { count, limit, currentPage, totalPages, nextPage, prevPage, nextToken } = collection;
  const items = Array.from(collection, (item) => (item as { toJSON?(): unknown }).toJSON?.() ?? item) as PlainOf<T>[];
  return { items, count, limit, currentPage, totalPages, nextPage, prevPage, nextToken };
}
