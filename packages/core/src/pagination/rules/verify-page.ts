// The habits of `capped-size.ts` and `starting-over.ts`, for one page that was read without the pages before it.

import type { Page } from '../page.ts';
import { countPages, isNumbered, type PagePosition } from '../position.ts';
import type { Asking } from '../probe.ts';
import { beginAlike, sameRows } from '../rows.ts';
import type { ComputedPaging } from '../settings.ts';

/** One page that was asked for at `offset` with the size `limit`, and has rows and a total. */
interface LonePage {
  readonly paging: ComputedPaging;
  readonly primaryKey: string;
  readonly page: Page;
  readonly offset: number;
  readonly limit: number;
  readonly total: number;
  /** Whether the page has a number, and does not say at which size that was counted. */
  readonly sizeIsUnknown: boolean;
}

/**
 * A page that does not fit its total, as it really is: empty if the server gave its first or last page in place of one
 * past the end, and with its limit if the server has a size of its own. Other pages cost no request.
 */
export function* verifyPage(paging: ComputedPaging, primaryKey: string, page: Page, asked: PagePosition): Asking<Page> {
  const { offset, limit } = asked;
  const { total } = page.stated;
  if (page.rows.length === 0 || offset === 0 || !limit || total === undefined) return page;
  const sizeIsUnknown = isNumbered(paging) && page.stated.limit === undefined;
  const lone = { paging, primaryKey, page, offset, limit, total, sizeIsUnknown };
  if (offset >= total) return yield* verifyPastEnd(lone);
  return mayBeLastOfOtherSize(lone) ? withSizeOfFirst(page, yield { start: 0, size: limit }) : page;
}

/** A short page may be one of a smaller size, or the last of a larger one. */
function mayBeLastOfOtherSize({ page: { rows }, offset, limit, total, sizeIsUnknown }: LonePage): boolean {
  if (!sizeIsUnknown || rows.length >= limit) return false;
  const sizeIfLast = (total - rows.length) / Math.floor(offset / limit);
  return Number.isInteger(sizeIfLast) && sizeIfLast > rows.length && sizeIfLast !== limit;
}

function* verifyPastEnd(lone: LonePage): Asking<Page> {
  const { paging, primaryKey, page, offset, limit, total, sizeIsUnknown } = lone;
  if (placesItselfInList(lone)) return page;
  const firstPage = yield { start: 0, size: limit };
  const empty = { ...page, rows: [], stated: { total } };
  if (beginAlike(page.rows, firstPage.rows, primaryKey)) return empty;

  // The number of the page, at the size that the server uses, may well lie within the list.
  const pages = countPages(total, firstPage.rows.length || 1);
  const liesInList = Math.floor(offset / limit) < pages;
  if (!isNumbered(paging) || liesInList) return sizeIsUnknown ? withSizeOfFirst(page, firstPage) : page;
  if (total <= firstPage.rows.length) return page;
  const lastPage = yield { start: (pages - 1) * limit, size: limit };
  return sameRows(page.rows, lastPage.rows, primaryKey) ? empty : page;
}

/** A response that places itself elsewhere in the list has the last word. */
function placesItselfInList({ paging, page: { rows, stated }, total, sizeIsUnknown }: LonePage): boolean {
  if (stated.position === undefined || sizeIsUnknown) return false;
  const offset = paging.strategy.offset(stated.position, stated.limit ?? rows.length, paging.firstPage);
  return offset > 0 && offset < total;
}

function withSizeOfFirst(page: Page, firstPage: Page): Page {
  const limit = firstPage.rows.length;
  return limit < page.rows.length ? page : { ...page, stated: { ...page.stated, limit } };
}
