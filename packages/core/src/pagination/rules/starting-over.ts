// Habit: past its last page, the server gives its first page again, or its last. A server that gives the same page
// for every position ignores the parameter, which is an error.

import type { Warning } from '../../support/events.ts';
import type { Evidence, Received } from '../evidence.ts';
import { repeatedPage } from '../faults.ts';
import type { Page } from '../page.ts';
import type { Asking } from '../probe.ts';
import { beginAlike, keyOfRow, sameRows } from '../rows.ts';
import { hasRoomFor } from '../total.ts';
import { getFirstPage, loadFirstPage } from './first-page.ts';

export interface Restart {
  /** Whether the page is no new part of the list, which has therefore ended. */
  readonly ended: boolean;
  readonly warning?: Warning;
}

export function* detectRestart(before: Evidence, received: Received): Asking<[Evidence, Restart]> {
  const { page, start } = received;
  const { previous, total, primaryKey } = before;
  // Inserts push rows that were seen onto later pages.
  if (start === 0 || start === previous?.start || total.grew) return [before, { ended: false }];

  const needsNoProof =
    statesItsPosition(before, received) && (fitsTotal(before, received) || page.stated.total === undefined);
  const [evidence, firstPage] = needsNoProof ? [before, before.firstPage] : yield* getFirstPage(before);
  if (firstPage && beginAlike(page.rows, firstPage.rows, primaryKey)) {
    return yield* judgeFirstRowsAgain(evidence, received, firstPage);
  }
  return [evidence, { ended: yield* isLastPageAgain(evidence, received) }];
}

function statesItsPosition({ paging, size }: Evidence, { page, start }: Received): boolean {
  return page.stated.position === paging.strategy.position(start, size, paging.firstPage);
}

function fitsTotal({ total, size }: Evidence, { page, start }: Received): boolean {
  return hasRoomFor(total, start, page.rows.length, size);
}

function repeatsPrevious({ previous, primaryKey }: Evidence, { page }: Received): boolean {
  return previous !== undefined && sameRows(page.rows, previous.page.rows, primaryKey);
}

function* isLastPageAgain(evidence: Evidence, received: Received): Asking<boolean> {
  const { previous, total, size, primaryKey } = evidence;
  if (previous) {
    const repeats = repeatsPrevious(evidence, received);
    if (repeats && !previous.short) throw repeatedPage(evidence);
    return repeats;
  }
  // The walk began past the end, so it has not seen the last page yet.
  const end = total.rows ?? 0;
  if (received.start < end || end <= size) return false;
  const lastPage = yield { start: end - 1, size };
  return sameRows(received.page.rows, lastPage.rows, primaryKey);
}

/** The page begins as the first page does. */
function* judgeFirstRowsAgain(evidence: Evidence, received: Received, firstPage: Page): Asking<[Evidence, Restart]> {
  const { previous, primaryKey, label } = evidence;
  const { page, start } = received;
  const repeats = repeatsPrevious(evidence, received);
  if (repeats || !previous) {
    const hasMovedBefore = previous !== undefined && previous.start > 0;
    if (hasMovedBefore || !(yield* heedsPosition(evidence, firstPage, repeats))) throw repeatedPage(evidence);
    return [evidence, { ended: true }];
  }
  if (previous.short) return [evidence, { ended: true }];
  if (keyOfRow(page.rows[0], primaryKey) !== undefined) return yield* judgeInserts(evidence, firstPage);

  // One row without a key may be like the first by chance.
  const comparedOneRow = Math.min(page.rows.length, firstPage.rows.length) === 1;
  const placesItselfElsewhere = page.stated.position !== undefined && !statesItsPosition(evidence, received);
  if (comparedOneRow && fitsTotal(evidence, received) && !placesItselfElsewhere) return [evidence, { ended: false }];
  const message = `${label} gave its first rows again at row ${start}, which was taken for the end of the list.`;
  return [evidence, { ended: true, warning: { code: 'started-over', message } }];
}

/** Inserts may have pushed the first rows to a later page. The list then begins with others, and goes on. */
function* judgeInserts(before: Evidence, firstPage: Page): Asking<[Evidence, Restart]> {
  const [evidence, firstPageNow] = yield* loadFirstPage(before);
  if (beginAlike(firstPageNow.rows, firstPage.rows, evidence.primaryKey)) return [evidence, { ended: true }];
  const message = `${evidence.label} gave its first rows again after inserts, so some are delivered twice. Order by a stable key to avoid this.`;
  return [evidence, { ended: false, warning: { code: 'duplicate-rows', message } }];
}

/** Whether the server heeds the position at all: asked for the second row, it gives it. */
function* heedsPosition({ primaryKey, plan }: Evidence, firstPage: Page, repeated: boolean): Asking<boolean> {
  const [, secondRow] = firstPage.rows;
  if (firstPage.stated.total === 1 && !secondRow) return true;
  const { rows } = yield { start: 1, size: 1 };
  if (rows.length === 0 || beginAlike(rows, firstPage.rows, primaryKey)) return false;
  const ignoresSize = rows.length > 1 || firstPage.rows.length > plan.size;
  if (!secondRow || !repeated || ignoresSize) return true;
  // Inserts can push a whole page onto the next, and then the second row is a new one.
  return beginAlike(rows, [secondRow], primaryKey);
}
