import type { Paging } from '../../description/model.ts';
import type { Page } from '../asking/page.ts';
import type { Params } from '../asking/query.ts';
import type { PlacedPage, RemoteList } from '../asking/remote-list.ts';
import type { Sizing } from './size.ts';

/** A way to get from one page to the next. */
export interface Way {
  /** Set if the size parameter was found only along with this way. */
  readonly sizing?: Sizing;
  readonly paging: Paging;
  /** A first page from which it was shown to work. */
  readonly top: Page;
  /** The URL of the page after this one, in pages of `size`. `undefined` if the page names none. */
  after(placed: PlacedPage, size: number): URL | undefined;
  /** The URL of the page that has `skipped` rows before it, for a way that can jump. */
  readonly at?: (skipped: number, size: number) => URL;
}

export function sizeParams(sizing: Sizing | undefined, size: number): Params {
  return sizing ? { [sizing.parameter]: size } : {};
}

/** The first page to go on from, and its size. */
export function startOf(list: RemoteList, sizing: Sizing | undefined): { page: Page; size: number } {
  return sizing?.small ?? { page: list.first, size: list.first.rows.length };
}

/** The proof of a way: its second page begins where its first ends. */
export async function proveWay(list: RemoteList, way: Way, size: number): Promise<Way | undefined> {
  const skipped = way.top.rows.length;
  const url = way.after({ page: way.top, skipped: 0 }, size);
  const second = url && (await list.read(url));
  if (!list.fits(second, skipped)) return undefined;
  list.place(way.top, 0);
  list.place(second, skipped);
  return way;
}
