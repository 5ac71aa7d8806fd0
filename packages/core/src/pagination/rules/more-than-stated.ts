import type { Evidence, Received } from '../evidence.ts';
import { noWayOn } from '../faults.ts';
import { type Page, saysThereIsMore } from '../page.ts';
import { beginAlike, sameRows } from '../rows.ts';

// Habits: the server has a flag for "more", or names a next page, although its page is short or its total is reached.
// It stops counting at a round number, as Elasticsearch does at 10,000. Or it does not page at all.

const ROUND_TOTAL = 1000;

/** Why a walk goes on where its figures would end it. */
export type ReasonToGoOn = 'said' | 'round-total';

export function reasonToGoOn({ total }: Evidence, { page, start }: Received, span: number): ReasonToGoOn | undefined {
  if (saysThereIsMore(page)) return 'said';
  const { rows = 0 } = total;
  const reachesTotal = rows > 0 && start < rows && start + span >= rows;
  return page.stated.hasMore === undefined && reachesTotal && rows % ROUND_TOTAL === 0 ? 'round-total' : undefined;
}

/** Whether a page that was asked for in doubt only repeats an earlier one, so that the list has ended after all. */
export function repeatsAfterDoubt({ previous, firstPage, primaryKey, paging }: Evidence, { page }: Received): boolean {
  if (!previous || previous.page.stated.hasMore) return false;
  const isSameAgain = sameRows(page.rows, previous.page.rows, primaryKey);
  if (paging.optional && previous.start === 0 && showsNoPaging(previous.page)) return isSameAgain;
  // A server that names a next page on its first, and gives that first again, ignores the position.
  if (!previous.wentOnFor || (previous.wentOnFor === 'said' && previous.start === 0)) return false;
  return isSameAgain || beginAlike(page.rows, firstPage?.rows ?? [], primaryKey);
}

function showsNoPaging({ stated, rows }: Page): boolean {
  return !stated.namesNext && (stated.total ?? 0) <= rows.length && (stated.totalPages ?? 1) <= 1;
}

/** The list seems to have ended. Throws if a flag says that it has not. */
export function checkFlagAtEnd({ previous, label }: Evidence, { page }: Received): void {
  if (page.refusal && previous?.page.stated.hasMore) throw page.refusal;
  const wasPromised = page.rows.length > 0 && previous?.page.stated.hasMore;
  if (wasPromised || (page.rows.length === 0 && page.stated.hasMore)) {
    throw noWayOn(label, 'gives no further rows. Check paginationKey');
  }
}
