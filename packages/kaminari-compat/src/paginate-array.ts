import { checkKeys, createTypeError, describeValue, readOptionalWholeNumber } from './checks.ts';
import { toInteger, toPageSize } from './coercion.ts';
import { getPosition, type PageScope } from './page-scope.ts';

/** The settings of `paginateArray`. */
export interface PaginateArrayOptions {
  /** The number of rows on all pages. If it is more than the array holds, the array is taken to be the current page. */
  readonly totalCount?: number | undefined;
  /** The page size until `per` sets one; default 25. */
  readonly defaultPerPage?: number | undefined;
  /** The largest size that `per` may set. */
  readonly maxPerPage?: number | undefined;
  /** The most that `totalPages` may be. */
  readonly maxPages?: number | undefined;
}

/** One page of an array. Each step gives a new value, and takes whatever a web request brings. */
export interface PaginatedArray<Item> extends PageScope {
  readonly totalPages: number;
  readonly totalCount: number;
  readonly limitValue: number;
  readonly offsetValue: number;
  /** The rows on this page. */
  readonly items: Item[];
  /** Goes to a page; junk, or less than 1, is page 1. */
  page(number?: unknown): PaginatedArray<Item>;
  /** Sets the page size; junk, or less than 0, changes nothing. After `per(0)`, page numbers throw `RangeError`. */
  per(size: unknown): PaginatedArray<Item>;
  /** Skips that many rows before page 1; less than 0 throws `RangeError`. */
  padding(rows: unknown): PaginatedArray<Item>;
}

interface State<Item> {
  readonly rows: readonly Item[];
  readonly totalCount: number;
  readonly maxPerPage: number;
  readonly maxPages: number;
  readonly page: number;
  readonly limit: number;
  /** The rows on earlier pages. It does not follow from `page` and `limit`, since `per(0)` leaves it as it was. */
  readonly skipped: number;
  readonly padding: number;
}

type PageNumbers = Omit<PageScope, 'totalPages' | 'totalCount' | 'limitValue' | 'offsetValue'> & { totalPages: number };

/** Paginates an array as `Kaminari.paginate_array` does, beginning at page 1. */
export function paginateArray<Item>(items: readonly Item[], options: PaginateArrayOptions = {}): PaginatedArray<Item> {
  if (!Array.isArray(items)) throw createTypeError('items', items, 'an array');
  checkKeys('options', options, ['totalCount', 'defaultPerPage', 'maxPerPage', 'maxPages']);
  return createPage({
    rows: items,
    totalCount: readOptionalWholeNumber('totalCount', options.totalCount, 0) ?? items.length,
    maxPerPage: readOptionalWholeNumber('maxPerPage', options.maxPerPage, 1) ?? Infinity,
    maxPages: readOptionalWholeNumber('maxPages', options.maxPages, 0) ?? Infinity,
    page: 1,
    limit: readOptionalWholeNumber('defaultPerPage', options.defaultPerPage, 1) ?? 25,
    skipped: 0,
    padding: 0,
  });
}

function createPage<Item>(state: State<Item>): PaginatedArray<Item> {
  const { totalCount, limit } = state;
  const offset = state.skipped + state.padding;
  const paginated: PaginatedArray<Item> = {
    ...getPageNumbers(state),
    totalCount,
    limitValue: limit,
    offsetValue: offset,
    items: sliceRows(state, offset),
    page: (number) => createPage(withPage(state, number)),
    per: (size) => createPage(withSize(state, size)),
    padding: (count) => createPage(withPadding(state, count)),
  };
  // So that spreading a page, or comparing two, sees only data.
  for (const step of ['page', 'per', 'padding']) Object.defineProperty(paginated, step, { enumerable: false });
  if (limit === 0) makePageNumbersThrow(paginated, state);
  return Object.freeze(paginated);
}

function sliceRows<Item>({ rows, totalCount, limit }: State<Item>, offset: number): Item[] {
  const isAlreadyOnePage = totalCount > rows.length;
  if (isAlreadyOnePage) return [...rows];
  return rows.slice(offset, Math.min(offset + limit, totalCount));
}

function getPageNumbers({ page, totalCount, padding, limit, maxPages }: State<unknown>): PageNumbers {
  const countAfterPadding = Math.max(totalCount - padding, 0);
  const totalPages = Math.min(Math.ceil(countAfterPadding / limit), maxPages);
  return { currentPage: page, totalPages, ...getPosition(page, totalPages) };
}

/** Kaminari accepts `per(0)`, and raises only when a page number is read. */
function makePageNumbersThrow(paginated: PaginatedArray<unknown>, state: State<unknown>): void {
  for (const name of Object.keys(getPageNumbers(state))) {
    Object.defineProperty(paginated, name, { enumerable: false, get: () => throwZeroSizeError(name) });
  }
}

function withPage<Item>(state: State<Item>, number: unknown): State<Item> {
  const page = Math.max(toInteger(number), 1);
  return { ...state, page, skipped: (page - 1) * state.limit };
}

function withSize<Item>(state: State<Item>, size: unknown): State<Item> {
  const requestedSize = toPageSize(size);
  if (requestedSize === undefined) return state;
  if (requestedSize === 0) return { ...state, limit: 0 };
  if (state.limit === 0) throwZeroSizeError('The offset');
  const limit = Math.min(requestedSize, state.maxPerPage);
  return { ...state, limit, skipped: (state.page - 1) * limit };
}

function withPadding<Item>(state: State<Item>, count: unknown): State<Item> {
  const padding = toInteger(count);
  if (padding < 0) throw new RangeError(`padding is ${describeValue(count)}. Pass a number of rows, 0 or more.`);
  return { ...state, padding };
}

function throwZeroSizeError(name: string): never {
  throw new RangeError(`${name} cannot be worked out after per(0). Pass per a page size of 1 or more.`);
}
