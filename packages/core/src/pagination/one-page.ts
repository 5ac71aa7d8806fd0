import type { RequestScope } from '../http/request-scope.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';
import { type Figures, wholeList } from './collection.ts';
import { repeatedPage } from './faults.ts';
import { emptyPage, neighbourAddress, type Page, type Pager } from './page.ts';
import { sameRows } from './rows.ts';
import { type ComputedPaging, isComputed, isNumbered, type Paging, pageParams, sizeParams } from './settings.ts';
import type { PageAddress } from './strategy.ts';
import { verify } from './verify-page.ts';

/** The place of one page in its list. */
export interface PagePosition {
  readonly offset: number;
  /** The size to ask for. Without one, the server chooses. */
  readonly limit?: number;
  /** For link and cursor: where the page is, its number, and the page that it was reached from. */
  readonly address?: PageAddress;
  readonly number?: number;
  readonly before?: PagePosition;
  /** For `next()`: the rows of the page before, and whether a total promises this one. */
  readonly after?: { readonly rows: readonly Row[]; readonly promised: boolean };
}

export interface Placed {
  readonly rows: readonly Row[];
  readonly figures: Figures;
  readonly next?: PagePosition;
  readonly previous?: PagePosition;
}

export function addressOf(paging: Paging | undefined, { offset, limit, address }: PagePosition): PageAddress {
  if (address || !paging || !limit) return address ?? { params: EMPTY };
  return { params: isComputed(paging) ? pageParams(paging, offset, limit) : sizeParams(paging, limit) };
}

/** Loads one page, and works out where in its list it lies. */
export async function loadPage(
  pager: Pager,
  asked: PagePosition,
  scope: RequestScope,
): Promise<Placed & { page: Page }> {
  const { paging } = pager;
  const { after } = asked;
  const page = await pager.load(addressOf(paging, asked), scope).catch((error: unknown) => {
    if (after && !after.promised && error instanceof NotFound) return emptyPage(error);
    throw error;
  });
  if (after && sameRows(page.rows, after.rows, pager.primaryKey)) throw repeatedPage(pager);
  if (!paging || page.source.single) return { page, rows: page.rows, figures: wholeList(page.rows.length) };
  if (!isComputed(paging)) return { page, ...placeLinked(paging, page, asked) };
  return { page, ...placeComputed(pager, paging, await verify(pager, paging, page, asked, scope), asked) };
}

/** Figures come from the response where it has them, else from what was asked. */
function placeComputed(pager: Pager, paging: ComputedPaging, page: Page, asked: PagePosition): Placed {
  const { strategy, firstPage } = paging;
  const { total, totalPages, position } = page.stated;
  const numbered = isNumbered(paging);
  const offsetAt = (size: number): number =>
    Math.max(
      0,
      strategy.offset(position ?? strategy.position(asked.offset, asked.limit ?? size, firstPage), size, firstPage),
    );
  const { rows } = page;
  const { length } = rows;

  const wanted = asked.limit ?? page.stated.limit ?? length;
  const offsetIfWanted = offsetAt(wanted || 1);
  const ends = total === undefined ? offsetIfWanted / wanted + 1 === totalPages : offsetIfWanted + length >= total;
  // A limit that only counts the rows of the last page is no size, unless the size that was asked for cannot be right.
  const overshoots = numbered && offsetIfWanted + length > (total ?? Infinity);
  const stated = ends && !overshoots && page.stated.limit === length ? undefined : page.stated.limit;
  const cut = length > 0 && length < (stated ?? wanted) && !ends && (total ?? totalPages) !== undefined;
  const limit = stated ?? ((cut && numbered) || length > wanted ? length : wanted);
  if (asked.limit && (limit < asked.limit || (cut && !stated))) {
    pager.events.warn(
      'page-size-capped',
      `${pager.label} gives ${stated ?? length} rows a page where ${asked.limit} were asked for, so numbered pages hold other rows than were meant. Lower per() or perPage to that, or use all().`,
    );
  }

  const size = limit || 1;
  const offset = offsetAt(size);
  const currentPage = Math.floor(offset / size) + 1;
  const count = total !== undefined && (length === 0 || total >= offset + length) ? total : undefined;
  const pages = totalPages ?? (count === undefined ? undefined : Math.ceil(count / size));
  const byTotal = count === undefined ? undefined : offset + (numbered ? size : length) < count;
  const hasNext = length > 0 && (byTotal ?? (pages === undefined ? length >= (stated ?? 0) : currentPage < pages));
  // Where nothing tells a short page from a capped one, the first page's length is a size that the server is known to give.
  const nextSize = numbered && offset === 0 && !stated ? length : size;
  return {
    rows,
    figures: { count, limit: limit || undefined, offset, currentPage, totalPages: pages },
    next: hasNext
      ? {
          offset: offset + (numbered ? nextSize : length),
          limit: nextSize,
          after: { rows, promised: pages !== undefined },
        }
      : undefined,
    previous: pageBefore(paging, offset, size),
  };
}

export function pageBefore(paging: ComputedPaging, offset: number, size: number): PagePosition | undefined {
  if (offset === 0) return undefined;
  return { offset: Math.max(0, offset - size), limit: isNumbered(paging) ? size : Math.min(size, offset) };
}

function placeLinked(paging: Paging, page: Page, asked: PagePosition): Placed {
  const { rows, stated } = page;
  const { offset, number = 1 } = asked;
  const next = neighbourAddress(paging, page, 'next', offset, asked.limit);
  const back = asked.before ? undefined : neighbourAddress(paging, page, 'previous', offset, asked.limit);
  const limit =
    (next || stated.limit !== rows.length ? stated.limit : undefined) ?? asked.limit ?? (rows.length || undefined);
  const totalPages =
    stated.totalPages ?? (stated.total === undefined ? undefined : Math.ceil(stated.total / (limit ?? 1)));
  return {
    rows,
    figures: { count: stated.total, limit, offset, currentPage: number, totalPages },
    next: next && { ...asked, address: next, offset: offset + rows.length, number: number + 1, before: asked },
    previous:
      asked.before ??
      (back && {
        ...asked,
        address: back,
        offset: Math.max(0, offset - (limit ?? 0)),
        number: Math.max(1, number - 1),
      }),
  };
}
