// Completes a way that works with its page size, its total and its end.

import type { Paging } from '../../description/model.ts';
import { describePlace } from '../../guess/fields.ts';
import { sameItems } from '../../support/data.ts';
import { counted } from '../../support/words.ts';
import { countIn, fieldsFor, type Page } from '../asking/page.ts';
import { withoutParameters } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { doubt, type Finding, fact } from '../finding.ts';
import { positionFor } from './counted.ts';
import { findEndFlag, findTotalPages, misleadingFigures, namedTotals, type Total, unnamedTotals } from './figures.ts';
import { droppedByLinks } from './hints.ts';
import { type Reading, readOn } from './read-on.ts';
import { LARGEST_TRIED, type Sizing } from './size.ts';
import { sizeParams, type Way } from './way.ts';

export interface FoundPaging {
  readonly paging: Paging | false;
  readonly isProved: boolean;
  /** A first page, as the settings will get it. */
  readonly top: Page;
  readonly total?: Total;
  /** Whether the server has no size parameter, and refuses the `limit` that core would send. */
  readonly refusesLimit?: boolean;
  /** The position of the first page, if that page differs where it is asked for without one. */
  readonly firstPosition?: Readonly<Record<string, number>>;
  readonly findings: readonly Finding[];
}

export async function completeWay(list: RemoteList, way: Way, found: Sizing | undefined): Promise<FoundPaging> {
  const sizing = way.paging.limitEndsList ? undefined : found;
  const top = sizing?.largest ?? { page: way.top, size: way.top.rows.length };
  const reading = await readOn(list, way, top);
  const { perPage, finding: ofSize } = sizing ? largestSize(list, sizing, reading) : fixedSize(way);
  const total = await findTotal(list, way, reading, top.page.rows.length);
  const flag = findEndFlag(list, way.top);
  const paging: Paging = {
    ...way.paging,
    sizeParameter: found?.parameter,
    perPage,
    total: total?.place,
    totalPages: way.at && !total ? findTotalPages(list, way.top) : undefined,
    // Where a total or a pointer tells the end, a flag that needs code adds nothing.
    endFlag: flag?.meaning === 'hasMore' || !(total ?? way.paging.next) ? flag : undefined,
    endsWhenEmpty: reading.pointsPastEnd,
  };
  const refusesLimit = !found && way.at !== undefined && !(await list.ignores({ limit: top.size }, list.first));
  return {
    paging: { ...paging, misleading: misleadingFigures(list, paging) },
    isProved: true,
    top: way.top,
    total,
    refusesLimit,
    firstPosition: await neededPosition(list, way, sizing),
    findings: [
      describeWay(paging),
      ...doubtOfLinks(list, paging),
      ofSize,
      ...(total ? [describeTotal(list, total, reading)] : []),
    ],
  };
}

async function neededPosition(
  list: RemoteList,
  { paging, top, at }: Way,
  sizing: Sizing | undefined,
): Promise<Record<string, number> | undefined> {
  const { positionParameter = '' } = paging;
  if (!at) return undefined;
  const url = withoutParameters(list.urlWith(sizeParams(sizing, sizing?.small.size ?? 0)), [positionParameter]);
  const unpositioned = await list.read(url);
  const isAlike = unpositioned && sameItems(unpositioned.keys, top.keys);
  return isAlike || list.server.left === 0 ? undefined : { [positionParameter]: positionFor(paging, 0, 1) };
}

function doubtOfLinks(list: RemoteList, { strategy }: Paging): Finding[] {
  const dropped = strategy === 'link' ? droppedByLinks(list) : [];
  if (dropped.length === 0) return [];
  return [doubt(`The next links leave out ${dropped.join(' and ')}. It is unproved that later pages still heed that.`)];
}

function fixedSize({ top, at }: Way): { perPage: number | undefined; finding: Finding } {
  const { length } = top.rows;
  return { perPage: at && length, finding: fact(`Page size: ${length}, as the server chooses.`) };
}

function largestSize(
  list: RemoteList,
  sizing: Sizing,
  reading: Reading,
): { perPage: number | undefined; finding: Finding } {
  const { size, page } = sizing.largest;
  if (reading.isBroken) {
    const perPage = sizing.small.size;
    return {
      perPage,
      finding: doubt(
        `The largest page size is unproved: pages of ${size} did not join up, and those of ${perPage} did.`,
      ),
    };
  }
  const stated = fieldsFor(page, 'size').map(({ place }) => countIn(page, place) ?? 0);
  // A server that repeats the size shows its cap even on a list that is shorter.
  const statedCap = stated.find((each) => each > page.rows.length && each < size);
  const cap = (reading.hasEnded ? reading.fullLength : (reading.fullLength ?? page.rows.length)) ?? statedCap ?? size;
  if (cap < LARGEST_TRIED) return { perPage: cap, finding: fact(`Page size: at most ${cap}.`) };
  if (page.rows.length >= LARGEST_TRIED)
    return { perPage: size, finding: fact(`Page size: ${size}, the largest that was tried.`) };
  const rows = counted(page.rows.length, 'row');
  const fitsOnePage = list.first.rows.length === page.rows.length;
  return {
    perPage: undefined,
    finding: fitsOnePage
      ? doubt(`The largest page size is unproved: the list's ${rows} fit one page.`)
      : fact(`Page size: no cap showed within the list's ${rows}.`),
  };
}

async function findTotal(list: RemoteList, way: Way, { hasEnded }: Reading, size: number): Promise<Total | undefined> {
  const [named] = namedTotals(list, way.top);
  if (named) return named;
  // Where no name tells, a number is the total only if the list ends just there.
  for (const total of unnamedTotals(list, way.top).slice(0, 2)) {
    const skipped = Math.floor(total.count / size) * size;
    if (hasEnded && total.count === list.rows.length) return total;
    if (hasEnded || !way.at || skipped === total.count) continue;
    const last = await list.read(way.at(skipped, size));
    if (last?.rows.length === total.count - skipped) return total;
  }
  return undefined;
}

function describeWay(paging: Paging): Finding {
  const { strategy, positionParameter, sizeParameter, firstPage, next, lastRow, rebase } = paging;
  const place = next ? describePlace(next) : 'the Link header';
  const ways = {
    offset: `by "${positionParameter}", the number of rows to skip`,
    start: `by "${positionParameter}", the number of the first row`,
    page: `by "${positionParameter}", the number of the page from ${firstPage}`,
    link: `by the next link in ${place}${rebase ? ', which names another origin and is followed on this one' : ''}`,
    cursor: `by "${positionParameter}", which takes ${lastRow ? `the last row's ${lastRow.join('.')}` : `the cursor in ${place}`}`,
  };
  const size = sizeParameter ? `, with the size in "${sizeParameter}"` : '';
  return fact(`Paging: ${ways[strategy ?? 'offset']}${size}. Proved: its pages join up, with no gap and no overlap.`);
}

function describeTotal(list: RemoteList, total: Total, { hasEnded }: Reading): Finding {
  const text = `${counted(total.count, 'row')}, in ${describePlace(total.place)}`;
  if (!hasEnded || total.count === list.rows.length) return fact(`Total: ${text}.`);
  return doubt(
    `The total is unproved: it says ${text}, but the pages ended after ${list.rows.length}. A walk warns of that.`,
  );
}
