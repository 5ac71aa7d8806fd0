// Habits: past the end, the server gives an empty page, or refuses with 400 (WordPress), 404 (Django) or 416
// (PostgREST). Its total may promise rows that never come.

import type { HttpError } from '../../support/errors.ts';
import type { Warning } from '../../support/events.ts';
import type { Evidence, Received } from '../evidence.ts';
import { isNumbered } from '../position.ts';
import type { Asking } from '../probe.ts';
import { endOfList, hasRoomFor, noteTotal, promisesRowsAfter, promisesRowsAt, totalMismatch } from '../total.ts';
import { getFirstPage } from './first-page.ts';
import { repeatsAfterDoubt } from './more-than-stated.ts';
import { detectRestart, type Restart } from './starting-over.ts';

export function* detectEnd(evidence: Evidence, received: Received): Asking<[Evidence, Restart]> {
  const { page, start } = received;
  if (page.rows.length > 0) {
    return repeatsAfterDoubt(evidence, received)
      ? [evidence, { ended: true }]
      : yield* detectRestart(evidence, received);
  }
  const { filtersPages, total, size, paging } = evidence;
  const { hasMore } = page.stated;
  // By offset, an empty page tells how far to step only if the server is known to filter its pages.
  if (hasMore !== undefined) return [evidence, { ended: !hasMore || !(filtersPages || isNumbered(paging)) }];
  const wasFilteredAway = filtersPages && !page.refusal && promisesRowsAt(total, start, size);
  return [evidence, { ended: !wasFilteredAway }];
}

/** What there is to say where a walk cannot go on. */
export interface Ending {
  readonly warnings: readonly Warning[];
  /** Set if the list has not ended there. It is thrown after the warnings, which may explain it. */
  readonly error?: Error;
}

/** A list that ends before its total gets a warning, but a page that is missing from its middle is an error. */
export function* checkEnd(evidence: Evidence, { page: { refusal } }: Received): Asking<[Evidence, Ending]> {
  const { label, previous } = evidence;
  let { total } = evidence;
  let shrank: Warning | undefined;
  if (refusal && !previous) {
    const [, firstPage] = yield* getFirstPage(evidence);
    [total, shrank] = noteTotal(label, total, firstPage.stated);
  }
  const noted = { ...evidence, total };
  const ending = judgeEnd(noted, refusal);
  return [noted, shrank ? { ...ending, warnings: [shrank, ...ending.warnings] } : ending];
}

function judgeEnd({ label, paging, previous, offset, size, total }: Evidence, refusal: HttpError | undefined): Ending {
  // A 400 can mean anything, so it ends only a list that has ended by its total too.
  if (refusal?.status === 400 && offset < (endOfList(total, size) ?? Infinity)) return { warnings: [], error: refusal };
  // A count of pages says where a list by offset ends only to within a page.
  const endIsVague = total.rows === undefined && !isNumbered(paging);
  if (!promisesRowsAt(total, endIsVague ? offset + size : offset, size)) return { warnings: [] };
  if (refusal && !endIsVague && !previous?.short) return { warnings: [], error: refusal };
  return { warnings: [totalMismatch(label, total, offset)] };
}

/** Whether the page is shorter than the server's pages are known to be. */
export function isShortPage({ previous, size }: Evidence, { page, askedSize }: Received): boolean {
  const knownSize = page.stated.limit ?? (previous ? size : 0);
  return page.rows.length < Math.min(knownSize, askedSize);
}

/** Whether a page that covers `span` places is the last, so that no further request is needed. */
export function isLastPage(evidence: Evidence, received: Received, span: number): boolean {
  const { total, size } = evidence;
  const { page, start } = received;
  if (hasRoomFor(total, start, page.rows.length, size)) {
    return !total.shrank && !promisesRowsAfter(total, start, span, size);
  }
  return page.stated.limit !== undefined && isShortPage(evidence, received);
}

/** The page lies beyond the total, or is the last and falls short of it. */
export function contradictsTotal({ total, size }: Evidence, { page, start }: Received, isLast: boolean): boolean {
  const { length } = page.rows;
  if (hasRoomFor(total, start, length, size)) return isLast && start + length < (total.rows ?? 0);
  return endOfList(total, size) !== undefined;
}
