import type { KeyContext } from '../formats/format.ts';
import type { Row } from '../support/objects.ts';

/** Where a page is: at a URL, or at the chain's own URL with more parameters. */
export type PageAddress = { readonly url: string } | { readonly params: Row };

/** For servers where the place of any page can be computed, so that pages load in parallel. */
export interface ComputedStrategy {
  /** The default `paginationKey`. */
  readonly key: string;
  /** The parameter's value for the page that holds the row after `offset` others. */
  position(offset: number, limit: number, firstPage: number): number;
  /** The inverse: how many rows lie before the page at `position`. */
  offset(position: number, limit: number, firstPage: number): number;
}

/** What a `LinkedStrategy` knows of the page that was just read. */
export interface LinkedPage extends KeyContext {
  /** The URL of the response. */
  readonly url: string;
  /** The value at `nextKey`, or at `previousKey` when going back. */
  readonly pointer: unknown;
  /** The name of the `paginationKey` parameter. */
  readonly parameter: string;
  /** The number of rows before this page. */
  readonly offset: number;
  /** The page size that was sent, if one was. */
  readonly limit: number | undefined;
}

/** For servers where each page says where its neighbours are. */
export interface LinkedStrategy {
  /** The default `paginationKey`. */
  readonly key: string;
  /** The neighbouring page, or `undefined` if there is none. */
  follow(page: LinkedPage, direction: 'next' | 'previous'): PageAddress | undefined;
}

/** How a server pages. The five built-in strategies implement this too. */
export type PaginationStrategy = ComputedStrategy | LinkedStrategy;
