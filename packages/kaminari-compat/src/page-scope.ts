import { describeValue, readOptionalWholeNumber, readWholeNumber } from './checks.ts';

/**
 * What every helper takes: a Restchain `Collection` or the plain data of its `toPage()`, a paginated array, a `PageScope`
 * or `{ currentPage, totalPages }`.
 */
export interface PageSource {
  readonly currentPage: number;
  readonly totalPages?: number | null | undefined;
  /** With an unknown total, `false` here or a `nextPage` of `null` marks the last page. */
  readonly hasNext?: boolean | undefined;
  readonly nextPage?: number | null | undefined;
  /** The rows on this page, unless the source is itself their array. */
  readonly items?: unknown;
  /** These two are in `toPage()`, and are not needed. */
  readonly prevPage?: unknown;
  readonly nextToken?: unknown;
  readonly count?: number | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
  readonly totalCount?: number | undefined;
  readonly limitValue?: number | undefined;
  readonly offsetValue?: number | undefined;
}

/** Where a page stands among the others, under Kaminari's names. A number that is not known is `undefined`. */
export interface PageScope {
  /** Counts from 1. */
  readonly currentPage: number;
  /** 0 if there are no rows. */
  readonly totalPages: number | undefined;
  /** The number of rows on all pages. */
  readonly totalCount: number | undefined;
  /** The page size. */
  readonly limitValue: number | undefined;
  /** The number of rows before this page. */
  readonly offsetValue: number | undefined;
  /** `null` on the last page and beyond it. */
  readonly nextPage: number | null;
  /** `null` on the first page, and beyond `totalPages`. */
  readonly prevPage: number | null;
  readonly isFirstPage: boolean;
  readonly isLastPage: boolean;
  /** True beyond the last page, and so for page 1 of no rows. */
  readonly isOutOfRange: boolean;
}

type Position = Pick<PageScope, 'nextPage' | 'prevPage' | 'isFirstPage' | 'isLastPage' | 'isOutOfRange'>;

/** Gives Kaminari's page numbers for a collection. */
export function pageScope(source: PageSource): PageScope {
  checkSource(source);
  const currentPage = readWholeNumber('currentPage', source.currentPage, 1);
  const totalCount = readOptionalWholeNumber('The total count', source.totalCount ?? source.count, 0);
  const limitValue = readOptionalWholeNumber('The limit', source.limitValue ?? source.limit, 0);
  const statedOffset = readOptionalWholeNumber('The offset', source.offsetValue ?? source.offset, 0);
  const statedTotalPages = readOptionalWholeNumber('totalPages', source.totalPages, 0);

  const offsetValue = statedOffset ?? inferOffset(currentPage, limitValue, countRows(source));
  const totalPages = statedTotalPages ?? inferTotalPages(totalCount, limitValue);
  const position =
    totalPages === undefined ? getPositionWithoutTotal(currentPage, source) : getPosition(currentPage, totalPages);
  return Object.freeze({ currentPage, totalPages, totalCount, limitValue, offsetValue, ...position });
}

function inferOffset(page: number, limit: number | undefined, rowCount: number | undefined): number | undefined {
  if (limit !== undefined) return (page - 1) * limit;
  // The `toPage()` of an empty list may have no page size.
  return page === 1 && rowCount === 0 ? 0 : undefined;
}

function inferTotalPages(totalCount: number | undefined, limit: number | undefined): number | undefined {
  if (totalCount === undefined || limit === undefined || limit === 0) return undefined;
  return Math.ceil(totalCount / limit);
}

/** The position of a page among a known number of pages. */
export function getPosition(page: number, totalPages: number): Position {
  const isOutOfRange = page > totalPages;
  return {
    nextPage: page < totalPages ? page + 1 : null,
    prevPage: page > 1 && !isOutOfRange ? page - 1 : null,
    isFirstPage: page === 1,
    isLastPage: page === totalPages,
    isOutOfRange,
  };
}

/** The number of rows on the page, if the source holds them. */
export function countRows(source: PageSource): number | undefined {
  if (Array.isArray(source)) return source.length;
  if (Array.isArray(source.items)) return source.items.length;
  return undefined;
}

function getPositionWithoutTotal(page: number, source: PageSource): Position {
  const hasNext = source.hasNext ?? source.nextPage !== null;
  // A `PageScope` holds no rows, but it remembers that its source had none.
  const wasOutOfRange = 'isOutOfRange' in source && source.isOutOfRange === true;
  const isEmpty = countRows(source) === 0 || wasOutOfRange;
  return {
    nextPage: hasNext ? page + 1 : null,
    prevPage: page > 1 ? page - 1 : null,
    isFirstPage: page === 1,
    isLastPage: !hasNext && !isEmpty,
    isOutOfRange: !hasNext && isEmpty,
  };
}

function checkSource(source: unknown): void {
  if (hasProperty(source, 'currentPage')) return;
  throw new TypeError(`The scope is ${describeValue(source)}, which has no currentPage. ${suggestRemedy(source)}`);
}

function suggestRemedy(source: unknown): string {
  if (Array.isArray(source)) return 'Pass the collection itself, before map or filter, or use paginateArray(items).';
  if (hasProperty(source, 'then')) return 'Await the chain or promise first.';
  return 'Pass a collection, a paginated array or { currentPage, totalPages }.';
}

function hasProperty(value: unknown, name: string): boolean {
  return typeof value === 'object' && value !== null && name in value;
}
