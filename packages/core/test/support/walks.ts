import type { Habits } from './habits.ts';
import { list, makeRows, paginationFor, type RowShape } from './lists.ts';
import { shop } from './server.ts';

export interface Setup extends Habits {
  /** The number of rows in the list. */
  count: number;
  shape?: RowShape;
  /** The client's settings. It sends one request at a time unless told otherwise, so that their order is certain. */
  perPage?: number;
  concurrency?: number;
}

/** A list server with the given habits, and a model that uses its strategy. */
export function serveList({ count, shape, perPage = 10, concurrency = 1, ...habits }: Setup) {
  const pagination = { ...paginationFor(habits), perPage };
  return shop(list(makeRows(count, shape), habits), { pagination }, { concurrency });
}

/** What `all()` gives for such a server: the numbers of the rows, and the codes of the warnings. */
export async function walkAll(setup: Setup) {
  const { Book, warnings } = await serveList(setup);
  return { rows: numbersOf(await Book.all()), warnings };
}

/** The same for a walk that skips `start` rows. */
export async function walkFrom(start: number, setup: Setup) {
  const { Book, warnings } = await serveList(setup);
  const rows: number[] = [];
  for await (const { n } of Book.findEach({ start })) rows.push(n);
  return { rows, warnings };
}

/** The same for a reader who loads one page and then calls `next()` until it gives `null`. */
export async function turnPages(setup: Setup) {
  const { Book, warnings } = await serveList(setup);
  const rows: number[] = [];
  for (let page = await Book.page(1); page; page = await page.next()) {
    rows.push(...numbersOf(page));
    if (rows.length > 2 * setup.count) throw new Error(`next() does not come to an end: ${rows}`);
  }
  return { rows, warnings };
}

/** One numbered page of `perPage` rows: its rows, its figures and the warnings. */
export async function loadPage(number: number, setup: Setup) {
  const { Book, warnings } = await serveList(setup);
  const page = await Book.page(number);
  return { rows: numbersOf(page), ...figuresOf(page), warnings };
}

/** The numbers of rows that `makeRows` has made. */
export const numbersOf = (records) => [...records].map(({ n }) => n);

/** The numbers from `first` to `last`, less those in `except`. */
export function range(first: number, last: number, except: number[] = []) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter((n) => !except.includes(n));
}

/** The query strings that `all()` sends to such a server. */
export async function requestsOfWalk(setup: Setup) {
  const { Book, site } = await serveList(setup);
  await Book.all();
  return queriesOf(site);
}

export const queriesOf = (site) => site.calls.map(({ search }) => String(search));

/** Where a collection says that it lies. A matcher would compare the collection itself as an array. */
export function figuresOf({ count, limit, offset, currentPage, totalPages, hasNext, hasPrevious }) {
  return { count, limit, offset, currentPage, totalPages, hasNext, hasPrevious };
}
