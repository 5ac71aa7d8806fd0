// The order in which the ways to page are tried.

import { fieldsFor } from '../asking/page.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { findCounted, positionFor, proveCounted } from './counted.ts';
import { namedTotals } from './figures.ts';
import { droppedByLinks } from './hints.ts';
import { findLastRow, findLinked, findToken, findTokenInLink } from './linked.ts';
import { completeWay, type FoundPaging } from './proved.ts';
import { findSizing, type Sizing } from './size.ts';
import { unprovedPaging } from './unproved.ts';
import type { Way } from './way.ts';

export async function findPaging(list: RemoteList): Promise<FoundPaging> {
  if (list.first.rows.length === 0) return unprovedPaging(list, undefined);
  const sizing = await findSizing(list, { page: list.first, position: {}, reserve: 27 });
  const way = await findWay(list, sizing);
  if (!way) return unprovedPaging(list, sizing);
  const { positionParameter = '' } = way.paging;
  if (sizing || way.sizing || !way.at) return completeWay(list, way, sizing ?? way.sizing);

  // Some servers heed the size only beside a position, and others name it after that.
  const position = { [positionParameter]: positionFor(way.paging, 0, 1) };
  const laterSizing = await findSizing(list, { page: way.top, position, reserve: 14 });
  const sizedWay = laterSizing && (await proveCounted(list, laterSizing, positionParameter));
  return sizedWay ? completeWay(list, sizedWay, laterSizing) : completeWay(list, way, undefined);
}

async function findWay(list: RemoteList, sizing: Sizing | undefined): Promise<Way | undefined> {
  // A link that leaves out a condition may lead on in another list, so it comes last.
  if (droppedByLinks(list).length > 0) {
    const other = (await findCounted(list, sizing, 'hinted')) ?? (await findToken(list, sizing));
    const way = other ?? (await findTokenInLink(list, sizing));
    if (way) return way;
  }
  const linked = await findLinked(list, sizing);
  if (linked) {
    // With a total, numbered pages load in parallel. Without one, only the link tells the end.
    const prefersCounted = namedTotals(list, linked.top).length > 0 || linked.paging.limitEndsList;
    return (prefersCounted && (await findCounted(list, sizing, 'hinted'))) || linked;
  }
  // A flag without a total is the mark of a cursor. On a strict server, the order decides what there are requests for.
  const suggestsCursor = fieldsFor(list.first, 'hasMore').length > 0 && fieldsFor(list.first, 'total').length === 0;
  const guesses = [() => findCounted(list, sizing, 'all'), () => findLastRow(list, sizing)];
  let way = (await findCounted(list, sizing, 'hinted')) ?? (await findToken(list, sizing));
  for (const guess of suggestsCursor ? guesses.toReversed() : guesses) way ??= await guess();
  return way;
}
