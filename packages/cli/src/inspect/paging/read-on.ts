// Reads a few pages as a walk will: at the largest size, and up to the end if that is near.

import { sameItems } from '../../support/data.ts';
import { fieldsFor, type Page } from '../asking/page.ts';
import type { PlacedPage, RemoteList } from '../asking/remote-list.ts';
import type { SizedPage } from './size.ts';
import type { Way } from './way.ts';

const MOST_PAGES = 3;
/** The requests to leave for a record's URL. */
const RESERVE = 3;

export interface Reading {
  /** The length of the longest page that had another after it. */
  readonly fullLength: number | undefined;
  /** Whether the list ends with the known rows. */
  readonly hasEnded: boolean;
  /** Whether a page did not begin where the one before it ended. */
  readonly isBroken: boolean;
  /** Whether the server names a next page even on an empty one. */
  readonly pointsPastEnd: boolean;
}

export async function readOn(list: RemoteList, way: Way, top: SizedPage): Promise<Reading> {
  // Pages that are numbered must be asked for at the size that the server really uses.
  const size = way.at ? top.page.rows.length : top.size;
  const reading = {
    fullLength: undefined as number | undefined,
    hasEnded: false,
    isBroken: false,
    pointsPastEnd: false,
  };
  let here: PlacedPage = { page: top.page, skipped: 0 };
  for (let count = 0; count < MOST_PAGES && list.server.left > RESERVE; count++) {
    const skipped = here.skipped + here.page.rows.length;
    const isAtEdge = skipped >= list.rows.length;
    const url = saysLast(here.page) && isAtEdge && !way.at ? undefined : way.after(here, size);
    const page = url && (await list.read(url));
    if (!list.fits(page, skipped)) return { ...reading, ...howItStopped(list, way, page, skipped) };
    list.place(page, skipped);
    reading.fullLength = Math.max(reading.fullLength ?? 0, here.page.rows.length);
    here = { page, skipped };
    if (way.at && page.rows.length < size)
      return { ...reading, hasEnded: skipped + page.rows.length >= list.rows.length };
  }
  return reading;
}

function saysLast(page: Page): boolean {
  return fieldsFor(page, 'hasMore').some(({ value }) => value === false);
}

/** Past the end, servers give an empty page, refuse, or repeat the first or the last page. */
function howItStopped(list: RemoteList, way: Way, page: Page | undefined, skipped: number): Partial<Reading> {
  const isRepeat = (): boolean => list.placed.some((placed) => sameItems(placed.page.keys, page?.keys ?? []));
  if (skipped < list.rows.length || (page?.rows.length && !isRepeat())) return { isBroken: true };
  const pointsOn = page?.rows.length === 0 && !way.at && way.after({ page, skipped }, 1) !== undefined;
  return { hasEnded: true, pointsPastEnd: pointsOn };
}
