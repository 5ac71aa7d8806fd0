import { describe, optionalWholeNumber, wholeNumber } from './checks.ts';

/** What every helper takes: a Restchain `Collection`, a paginated array, a `PageScope` or `{ currentPage, totalPages }`. */
export interface PageSource {
  readonly currentPage: number;
  readonly totalPages?: number | null | undefined;
  /** With an unknown total, `false` here or a `nextPage` of `null` marks the last page. */
  readonly hasNext?: boolean | undefined;
  readonly nextPage?: number | null | undefined;
  readonly count?: number | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
  readonly totalCount?: number | undefined;
  readonly limitValue?: number | undefined;
  readonly offsetValue?: number | undefined;
}

/** Where a page stands among the others, under Kaminari's names. A figure that is not known is `undefined`. */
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

/** Gives Kaminari's page figures for a collection. */
export function pageScope(source: PageSource): PageScope {
  checkSource(source);
  const currentPage = wholeNumber('currentPage', source.currentPage, 1);
  const totalCount = optionalWholeNumber('The total count', source.totalCount ?? source.count, 0);
  const limitValue = optionalWholeNumber('The limit', source.limitValue ?? source.limit, 0);
  const offsetValue =
    optionalWholeNumber('The offset', source.offsetValue ?? source.offset, 0) ??
    (limitValue === undefined ? undefined : (currentPage - 1) * limitValue);
  const totalPages =
    optionalWholeNumber('totalPages', source.totalPages, 0) ??
    (totalCount !== undefined && limitValue ? Math.ceil(totalCount / limitValue) : undefined);
  const position = totalPages === undefined ? openPosition(currentPage, source) : positionIn(currentPage, totalPages);
  return Object.freeze({ currentPage, totalPages, totalCount, limitValue, offsetValue, ...position });
}

/** The position of a page among a known number of pages. */
export function positionIn(page: number, totalPages: number): Position {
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
export function rowsOn(source: PageSource): number | undefined {
  const rows: unknown = 'items' in source && !Array.isArray(source) ? source.items : source;
  return Array.isArray(rows) ? rows.length : undefined;
}

function openPosition(page: number, source: PageSource): Position {
  const hasNext = source.hasNext ?? source.nextPage !== null;
  const isEmpty = rowsOn(source) === 0 || ('isOutOfRange' in source && source.isOutOfRange === true);
  return {
    nextPage: hasNext ? page + 1 : null,
    prevPage: page > 1 ? page - 1 : null,
    isFirstPage: page === 1,
    isLastPage: !hasNext && !isEmpty,
    isOutOfRange: !hasNext && isEmpty,
  };
}

function checkSource(source: unknown): void {
  const isObject = typeof source === 'object' && source !== null;
  if (isObject && 'currentPage' in source) return;
  let remedy = 'Pass a collection, a paginated array or { currentPage, totalPages }.';
  if (isObject && 'then' in source) remedy = 'Await the chain or promise first.';
  if (Array.isArray(source)) remedy = 'Pass the collection itself, before map or filter, or use paginateArray(items).';
  throw new TypeError(`The scope is ${describe(source)}, which has no currentPage. ${remedy}`);
}
