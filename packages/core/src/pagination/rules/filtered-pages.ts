// Habit: the server cuts a page, and then takes out the rows that the user may not see, as WordPress does.
// Such a page is short in the middle of the list, and covers more places than it has rows.

import type { Evidence, Received } from '../evidence.ts';
import { saysThereIsMore } from '../page.ts';
import { countPages, pageStart, startsAlikeAtAnySize } from '../position.ts';
import type { Asking } from '../probe.ts';
import { promisesRowsAfter } from '../total.ts';

/** How often a walk pays for finding out whether a short page was filtered. */
const MOST_CHECKS = 3;

/** Finds out whether this page was filtered, and if so, at which size it was cut. */
export function* checkFiltering(evidence: Evidence, received: Received): Asking<Evidence> {
  const claimed = claimedSize(received);
  const sizeIsUnchanged = claimed === undefined || claimed === received.askedSize;
  if (evidence.filtersPages && sizeIsUnchanged) return evidence;

  const unfiltered = { ...evidence, filtersPages: false };
  if (claimed === undefined || !mayBeFiltered(evidence, received, claimed)) return unfiltered;
  const checked = { ...unfiltered, filterChecks: evidence.filterChecks + 1 };
  const filtered = yield* wasFiltered(evidence, received, claimed);
  return filtered ? { ...checked, filtersPages: true, size: claimed } : checked;
}

/** The size that a page says it was cut at: its limit, or the one asked for if its two totals agree with that. */
function claimedSize({ page, askedSize }: Received): number | undefined {
  const { limit, total, totalPages } = page.stated;
  if (limit !== undefined) return Math.min(limit, askedSize);
  return total !== undefined && totalPages === countPages(total, askedSize) ? askedSize : undefined;
}

function mayBeFiltered(evidence: Evidence, { page, start, askedSize }: Received, claimed: number): boolean {
  const { paging, previous, total, filterChecks } = evidence;
  const { length } = page.rows;
  const startsWhereMeant = startsAlikeAtAnySize(paging, start) || (claimed === askedSize && previous !== undefined);
  const hasRowsAfter = promisesRowsAfter(total, start, length, claimed) || saysThereIsMore(page);
  const isShortInMidList = length > 0 && length < claimed && hasRowsAfter;
  return startsWhereMeant && isShortInMidList && filterChecks < MOST_CHECKS;
}

/**
 * The page was either filtered, or capped by a server that repeats the size it was asked for. Asked for just as many
 * rows as it gave, only a server that filters gives fewer.
 */
function* wasFiltered({ paging, total }: Evidence, { page, start }: Received, claimed: number): Asking<boolean> {
  const { length } = page.rows;
  const smallerPageStartsHere = pageStart(paging, start, length) === start;
  if (!smallerPageStartsHere) return false;
  const smaller = yield { start, size: length };
  const { hasMore, namesNext } = smaller.stated;
  // At the end of the list, any server gives fewer.
  const isInMidList = hasMore ?? (namesNext || promisesRowsAfter(total, start, length, claimed));
  if (smaller.rows.length >= length || !isInMidList) return false;
  // A server that has lowered its cap between the two requests gives fewer too. Then the first page comes shorter now.
  const again = yield { start, size: claimed };
  return again.rows.length === length;
}
