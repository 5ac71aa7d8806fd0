// The parameter for the size of a page, and the largest size that the server takes.

import { SIZE_NAMES } from '../../guess/parameters.ts';
import type { Page } from '../asking/page.ts';
import { allSetTo, type Params } from '../asking/query.ts';
import { reasonsIn } from '../asking/refusals.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { sizeHints } from './hints.ts';
import { searchNames } from './search.ts';

/** Larger pages save little, and take long. */
export const LARGEST_TRIED = 1000;
const COMMON_CAPS = [10, 20, 25, 30, 40, 50, 100, 200, 250, 500];

/** The first page, and the size that it was asked for with. */
export interface SizedPage {
  readonly size: number;
  readonly page: Page;
}

export interface Sizing {
  readonly parameter: string;
  /** A page that is shorter than the known rows, so that the one after it can be compared with them. */
  readonly small: SizedPage;
  readonly largest: SizedPage;
}

/** The first page without a size, and the position that it was asked for with, if any. */
export interface UsualPage {
  readonly page: Page;
  readonly position: Params;
  /** The number of requests to leave for later work. */
  readonly reserve: number;
}

export async function findSizing(list: RemoteList, usual: UsualPage): Promise<Sizing | undefined> {
  const { page, position, reserve } = usual;
  const [positionParameter] = Object.keys(position);
  const size = smallSize(page.rows.length);
  const found = await searchNames(list, {
    hinted: [...sizeHints(list, page, positionParameter), 'limit'],
    others: SIZE_NAMES.filter((name) => name !== positionParameter),
    reserve,
    ignores: (names) => list.ignores({ ...position, ...allSetTo(names, size) }, page),
    prove: (parameter) => proveSize(list, parameter, usual),
  });
  if (!found) return undefined;
  list.place(found.small.page, 0);
  const largest = (await findLargest(list, found.parameter, usual)) ?? found.small;
  list.place(largest.page, 0);
  return { ...found, largest };
}

/**
 * A size that gives another page than the usual. Some servers refuse one below 5, and at a size of 1 or 2
 * a page number cannot be told from an offset.
 */
function smallSize(usualLength: number): number {
  return usualLength === 4 || usualLength === 5 ? 3 : 5;
}

async function proveSize(
  list: RemoteList,
  parameter: string,
  usual: UsualPage,
): Promise<Omit<Sizing, 'largest'> | undefined> {
  const { length } = usual.page.rows;
  let size = smallSize(length);
  let page = await list.ask({ ...usual.position, [parameter]: size });
  // A server that refuses this parameter alone knows it, and takes only certain sizes.
  if (!page && !(await list.isStrict())) {
    size = length > 10 ? 10 : 50;
    page = await list.ask({ ...usual.position, [parameter]: size });
  }
  if (!list.fits(page, 0) || page.rows.length === length) return undefined;
  return { parameter, small: { size: Math.max(size, page.rows.length), page } };
}

async function findLargest(list: RemoteList, parameter: string, usual: UsualPage): Promise<SizedPage | undefined> {
  const { length } = usual.page.rows;
  const urlFor = (size: number): URL => list.urlWith({ ...usual.position, [parameter]: size });
  const ask = async (size: number): Promise<SizedPage | undefined> => {
    const page = await list.read(urlFor(size));
    return list.fits(page, 0) ? { size, page } : undefined;
  };
  const isLonger = (asked: SizedPage | undefined): boolean => (asked?.page.rows.length ?? 0) > length;

  const huge = await ask(LARGEST_TRIED);
  // For a size that is too large, some servers use their default, and not their cap.
  const fellBack = huge?.page.rows.length === length && length < LARGEST_TRIED && isLonger(await ask(length + 1));
  if (huge && !fellBack) return huge;

  const works = async (size: number): Promise<SizedPage | undefined> => {
    const asked = await ask(size);
    return !fellBack || size <= length || isLonger(asked) ? asked : undefined;
  };
  const named = fellBack ? undefined : sizeNamedIn((await list.server.probe(urlFor(LARGEST_TRIED)))?.body);
  return (named && (await works(named))) || largestThatWorks(COMMON_CAPS, works);
}

/** A refusal often names the cap, as in "limit must be between 1 and 200". */
function sizeNamedIn(refusal: unknown): number | undefined {
  const numbers = reasonsIn(refusal).flatMap((reason) => reason.match(/\d+/g) ?? []);
  const sizes = numbers.map(Number).filter((size) => size > 1 && size < LARGEST_TRIED);
  return sizes.length > 0 ? Math.max(...sizes) : undefined;
}

/** A binary search among rising sizes. */
async function largestThatWorks(
  sizes: readonly number[],
  works: (size: number) => Promise<SizedPage | undefined>,
): Promise<SizedPage | undefined> {
  const middle = Math.floor(sizes.length / 2);
  const size = sizes[middle];
  if (size === undefined) return undefined;
  const asked = await works(size);
  if (!asked) return largestThatWorks(sizes.slice(0, middle), works);
  return (await largestThatWorks(sizes.slice(middle + 1), works)) ?? asked;
}
