// Paging by a number: of rows to skip, of the first row, or of the page. What a parameter does decides, not its name.

import type { Paging } from '../../description/model.ts';
import { sameItems } from '../../support/data.ts';
import type { Page } from '../asking/page.ts';
import { allSetTo } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { positionHints, positionNames } from './hints.ts';
import { searchNames } from './search.ts';
import { findSizing, type Sizing } from './size.ts';
import { proveWay, sizeParams, startOf, type Way } from './way.ts';

/** It moves the page under each way of counting, and by another number of rows. */
const TRIAL_VALUE = 2;

const OFFSET: Paging = { strategy: 'offset' };
const START: Paging = { strategy: 'start' };
const PAGES_FROM_1: Paging = { strategy: 'page', firstPage: 1 };
const PAGES_FROM_0: Paging = { strategy: 'page', firstPage: 0 };

export function positionFor({ strategy, firstPage = 1 }: Paging, skipped: number, size: number): number {
  if (strategy === 'page') return Math.floor(skipped / size) + firstPage;
  return strategy === 'start' ? skipped + 1 : skipped;
}

export function findCounted(
  list: RemoteList,
  sizing: Sizing | undefined,
  names: 'hinted' | 'all',
): Promise<Way | undefined> {
  const { page, size } = startOf(list, sizing);
  const others = names === 'all' ? positionNames(sizing?.parameter) : [];
  return searchNames(list, {
    hinted: [...positionHints(list, page, sizing?.parameter), ...others.slice(0, 2)],
    others,
    reserve: 7,
    ignores: (group) => list.ignores({ ...sizeParams(sizing, size), ...allSetTo(group, TRIAL_VALUE) }, page),
    prove: (parameter) => proveCounted(list, sizing, parameter),
  });
}

export async function proveCounted(
  list: RemoteList,
  sizing: Sizing | undefined,
  parameter: string,
): Promise<Way | undefined> {
  const start = startOf(list, sizing);
  const urlFor = (position: number, size: number): URL =>
    list.urlWith({ ...sizeParams(sizing, size), [parameter]: position });
  const trial = await list.read(urlFor(TRIAL_VALUE, start.size));
  if (trial && sameItems(trial.keys, start.page.keys)) {
    const changedEnvelope = !sizing && !sameItems(trial.itemsPath, start.page.itemsPath);
    return changedEnvelope ? proveOnShortList(list, trial, parameter) : undefined;
  }

  for (const counting of await countingsFor(list, trial, start.size)) {
    const at = (skipped: number, size: number): URL => urlFor(positionFor(counting, skipped, size), size);
    const top = await list.read(at(0, start.size));
    if (!list.fits(top, 0)) continue;
    const after: Way['after'] = ({ page, skipped }, size) => at(skipped + page.rows.length, size);
    const way = await proveWay(
      list,
      { paging: { ...counting, positionParameter: parameter }, top, at, after },
      top.rows.length,
    );
    if (way) return way;
  }
  return undefined;
}

/**
 * The same rows came in another envelope, so the server heeds the parameter, and the list fits its one page. json-server 1
 * repeats that page past the end, and heeds a size only beside a position.
 */
async function proveOnShortList(list: RemoteList, page: Page, parameter: string): Promise<Way | undefined> {
  const sizing = await findSizing(list, { page, position: { [parameter]: 1 }, reserve: 10 });
  const way = sizing && (await proveCounted(list, sizing, parameter));
  return way && { ...way, sizing };
}

/** The ways of counting under which the trial value would give this page. */
async function countingsFor(list: RemoteList, trial: Page | undefined, size: number): Promise<Paging[]> {
  if (!trial || trial.rows.length === 0) {
    // The value may lie past the end of a short list. A strict server, though, gives no rows for any unknown name.
    const mayBePastEnd = list.rows.length <= 2 * size && !(await list.isStrict());
    return mayBePastEnd ? [PAGES_FROM_0] : [];
  }
  const index = list.indexOf(trial);
  if (index === 0) return [];
  const pages = [PAGES_FROM_1, PAGES_FROM_0];
  // With pages of one or two rows, a page number would pass the proof of an offset, but not the reverse.
  if (size <= TRIAL_VALUE) return [...pages, OFFSET, START];
  if (index === 1) return [START];
  return index === 2 ? [OFFSET] : pages;
}
