import type { Figures } from './collection.ts';
import { type Page, saysThereIsMore } from './page.ts';
import { figuresAt, isNumbered, type PagePosition, type Placement, pageBefore } from './position.ts';
import type { ComputedPaging } from './settings.ts';

interface SizeOfPage {
  /** The size at which the page was cut; 0 for an empty page whose size nobody named. */
  readonly size: number;
  /** The same, if the server says so itself. */
  readonly statedSize: number | undefined;
  /** The server's size, if it is below the one that the program asked for. */
  readonly cappedAt: number | undefined;
}

/** Places one page by offset, page or start. Figures come from the response where it has them, else from the request. */
export function placeComputedPage(
  paging: ComputedPaging,
  page: Page,
  asked: PagePosition,
): Placement & Pick<SizeOfPage, 'cappedAt'> {
  const { rows, stated } = page;
  const { size: limit, statedSize, cappedAt } = sizeOfPage(paging, page, asked);
  const size = limit || 1;
  const offset = offsetOfPage(paging, page, asked, size);
  const totalIsTooLow = rows.length > 0 && offset + rows.length > (stated.total ?? Infinity);
  const figures = figuresAt(offset, { ...stated, limit, total: totalIsTooLow ? undefined : stated.total });
  const next = pageAfter(paging, page, figures, statedSize);
  return { figures, cappedAt, previous: pageBefore(paging, offset, size), next };
}

function pageAfter(
  paging: ComputedPaging,
  page: Page,
  figures: Figures,
  statedSize: number | undefined,
): PagePosition | undefined {
  const { rows, stated } = page;
  const { offset, limit: size = 1 } = figures;
  const numbered = isNumbered(paging);
  const length = rows.length || size;
  const followsByFigures =
    rows.length > 0 && hasNextPage(figures, numbered ? size : length, length >= (statedSize ?? 0));
  if (!(stated.hasMore ?? (followsByFigures || saysThereIsMore(page)))) return undefined;
  // Where nothing tells a short page from a capped one, the first page's length is a size that the server is known to give.
  const limit = numbered && offset === 0 && !statedSize ? length : size;
  const promised = stated.hasMore ?? (followsByFigures && figures.totalPages !== undefined);
  return { offset: offset + (numbered ? limit : length), limit, after: { rows, promised } };
}

function hasNextPage({ count, totalPages, offset, currentPage }: Figures, span: number, isFull: boolean): boolean {
  if (count !== undefined) return offset + span < count;
  if (totalPages !== undefined) return currentPage < totalPages;
  return isFull;
}

/** The number of rows before the page, if it was cut at `size`. */
function offsetOfPage({ strategy, firstPage }: ComputedPaging, page: Page, asked: PagePosition, size: number): number {
  const position = page.stated.position ?? strategy.position(asked.offset, asked.limit ?? size, firstPage);
  return Math.max(0, strategy.offset(position, size, firstPage));
}

function sizeOfPage(paging: ComputedPaging, page: Page, asked: PagePosition): SizeOfPage {
  const { total, limit } = page.stated;
  const { length } = page.rows;
  const wanted = asked.limit ?? limit ?? length;
  const offset = offsetOfPage(paging, page, asked, wanted || 1);
  const isLast = isLastByTotal(page, offset, wanted);

  // SCIM's limit only counts the rows of the last page. That is no size, unless the wanted one cannot be right.
  const wantedCannotBeRight = isNumbered(paging) && offset + length > (total ?? Infinity);
  const limitOnlyCountsRows = isLast && limit === length && !wantedCannotBeRight;
  if (limit !== undefined && !limitOnlyCountsRows) {
    return { size: limit, statedSize: limit, cappedAt: limit < (asked.limit ?? 0) ? limit : undefined };
  }

  return sizeByLength(paging, page, asked, { wanted, isLast });
}

/** For a page that states no size. */
function sizeByLength(
  paging: ComputedPaging,
  page: Page,
  asked: PagePosition,
  { wanted, isLast }: { wanted: number; isLast: boolean },
): SizeOfPage {
  const { total, totalPages } = page.stated;
  const { length } = page.rows;
  const hasTotal = total !== undefined || totalPages !== undefined;
  const isShortInMidList = length > 0 && length < wanted && hasTotal && !isLast;
  const lengthIsTheSize = length > wanted || (isShortInMidList && isNumbered(paging));
  return {
    size: lengthIsTheSize ? length : wanted,
    statedSize: undefined,
    cappedAt: isShortInMidList && asked.limit ? length : undefined,
  };
}

function isLastByTotal({ rows, stated: { total, totalPages } }: Page, offset: number, size: number): boolean {
  return total === undefined ? offset / size + 1 === totalPages : offset + rows.length >= total;
}
