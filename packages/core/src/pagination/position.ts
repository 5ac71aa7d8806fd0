// The arithmetic of pages, which one page, a batch and a walk share.

import { EMPTY, type Row } from '../support/objects.ts';
import type { Figures } from './collection.ts';
import type { ServerPageInfo } from './page.ts';
import { type ComputedPaging, isComputed, type Paging } from './settings.ts';
import type { PageAddress } from './strategy.ts';
import type { WalkedPage } from './walk-plan.ts';

/** The place of one page in its list. */
export interface PagePosition {
  readonly offset: number;
  /** The size to ask for. Without one, the server chooses. */
  readonly limit?: number;
  /** For link and cursor: where the page is, its number, and the page that it was reached from. */
  readonly address?: PageAddress;
  readonly number?: number;
  readonly before?: PagePosition;
  /** For a keyset walk: the primary key of the last row before the page. */
  readonly afterKey?: unknown;
  /** For `next()`: the rows of the page before, and whether a total promises this one. */
  readonly after?: { readonly rows: readonly Row[]; readonly promised: boolean };
}

/** The place of a page that is reached by link or cursor. */
export interface LinkedPosition extends PagePosition {
  readonly address: PageAddress;
  readonly number: number;
}

/** A page's figures, and where the pages beside it are. */
export interface Placement {
  readonly figures: Figures;
  readonly next?: PagePosition;
  readonly previous?: PagePosition;
}

export function addressOf(paging: Paging | undefined, { offset, limit, address }: PagePosition): PageAddress {
  if (address) return address;
  if (!paging || !limit) return { params: EMPTY };
  return { params: isComputed(paging) ? pageParams(paging, offset, limit) : sizeParams(paging, limit) };
}

export function countPages(rows: number, size: number): number {
  return Math.ceil(rows / size);
}

/** The figures of the page that has `offset` rows before it. A count of pages that the server states wins. */
export function figuresAt(offset: number, { limit, total, totalPages }: ServerPageInfo): Figures {
  const size = limit || 1;
  return {
    count: total,
    limit: limit || undefined,
    offset,
    currentPage: Math.floor(offset / size) + 1,
    totalPages: totalPages ?? (total === undefined ? undefined : countPages(total, size)),
  };
}

/** The figures of one page of a walk that asks for `size` rows at a time. */
export function placeWalkedPage({ page: { stated }, offset, next, previous }: WalkedPage, size: number): Placement {
  const { total, limit = size } = stated;
  const totalPages = total === undefined ? stated.totalPages : undefined;
  return { figures: figuresAt(offset, { limit, total, totalPages }), next, previous };
}

export function pageBefore(paging: ComputedPaging, offset: number, size: number): PagePosition | undefined {
  if (offset === 0) return undefined;
  return { offset: Math.max(0, offset - size), limit: isNumbered(paging) ? size : Math.min(size, offset) };
}

/** Whether the page at `start` begins with the same row even if the server uses another size than was asked for. */
export function startsAlikeAtAnySize(paging: ComputedPaging, start: number): boolean {
  return start === 0 || !isNumbered(paging);
}

/** Where the page that holds the row after `skipped` others begins. */
export function pageStart({ strategy, firstPage }: ComputedPaging, skipped: number, limit: number): number {
  return strategy.offset(strategy.position(skipped, limit, firstPage), limit, firstPage);
}

/** Whether a position counts pages, and so means other rows when the server uses another size. */
export function isNumbered(paging: ComputedPaging): boolean {
  return pageStart(paging, 1, 2) !== 1;
}

export function sizeParams(paging: Paging, limit: number): Row {
  return { [paging.limitKey.parameter]: limit };
}

export function pageParams(paging: ComputedPaging, skipped: number, limit: number): Row {
  const position = paging.strategy.position(skipped, limit, paging.firstPage);
  return { ...sizeParams(paging, limit), [paging.paginationKey.parameter]: position };
}
