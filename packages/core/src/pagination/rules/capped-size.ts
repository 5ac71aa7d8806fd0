// Habit: the server caps the page size, as GitHub does at 100, and may change its cap during a walk.
// Page 3 means other rows at another size, so a numbered page that is not full may come from the wrong place.

import type { Row } from '../../support/objects.ts';
import type { DeliveredKeys, Evidence, Received } from '../evidence.ts';
import type { Page } from '../page.ts';
import { isNumbered, startsAlikeAtAnySize } from '../position.ts';
import type { Asking } from '../probe.ts';
import { keyOfRow } from '../rows.ts';
import { promisesRowsAfter } from '../total.ts';
import { loadFirstPage } from './first-page.ts';

/** Past this many rows a walk stops remembering keys, and pays one request instead when it is in doubt. */
const REMEMBERED_ROWS = 10_000;

/** Learns the size that the server really uses. `'misplaced'` means that the page must be asked for again. */
export function* checkPageSize(evidence: Evidence, received: Received): Asking<[Evidence, 'in-place' | 'misplaced']> {
  const { paging, previous, size, sizeIsProven } = evidence;
  const { page, start } = received;
  const { length } = page.rows;
  if (startsAlikeAtAnySize(paging, start)) {
    const isFirstOfWalk = start === 0 || !previous;
    return [isFirstOfWalk ? withSizeOf(evidence, page) : evidence, 'in-place'];
  }
  if (sizeIsProven && (length === size || isShortLastPage(evidence, received))) return [evidence, 'in-place'];
  if (showsLowerCap(evidence, received)) {
    return [{ ...evidence, size: length, sizeIsProven: false, loweredBy: { start, size } }, 'misplaced'];
  }

  // The page leaves it open. The first page begins at the same row whatever the size, so its length is the size.
  const [withFirst, firstPage] = yield* loadFirstPage(evidence);
  const measured = withSizeOf(withFirst, firstPage);
  // A short page from before the size was known may have come under another cap.
  const isTrustworthy = sizeIsProven || length === size || length === 0;
  return [measured, measured.size === size && isTrustworthy ? 'in-place' : 'misplaced'];
}

function withSizeOf(evidence: Evidence, { rows }: Page): Evidence {
  return { ...evidence, size: rows.length || evidence.size, sizeIsProven: true };
}

function isShortLastPage(evidence: Evidence, { page, start }: Received): boolean {
  const { total, size } = evidence;
  const { rows, stated } = page;
  if (rows.length >= size || promisesRowsAfter(total, start, rows.length, size)) return false;
  if (rows.length === 0) return true;
  const repeatsRows = beginsWithDeliveredRow(evidence, page);
  if (repeatsRows !== undefined) return !repeatsRows;
  const endsAtTotal = stated.total === undefined || stated.total === start + rows.length;
  return stated.limit === size && endsAtTotal;
}

/** We asked for 100 rows and got 20. Is this the last page, or has the server lowered its page size? */
function showsLowerCap(evidence: Evidence, { page, start }: Received): boolean {
  const { total, size, loweredBy } = evidence;
  const { length } = page.rows;
  const alreadyLowered = loweredBy?.start === start && loweredBy.size === size;
  // Inserts bring delivered rows back too, so after them only the first page can tell.
  if (length === 0 || length >= size || alreadyLowered || total.grew) return false;
  // At a smaller size, a page of the same number begins with a row that was delivered already.
  const repeatsRows = beginsWithDeliveredRow(evidence, page);
  if (repeatsRows !== undefined) return repeatsRows;
  return promisesRowsAfter(total, start, length, size) || page.stated.limit === length;
}

/** `undefined` if the keys of the delivered rows are not all known. */
function beginsWithDeliveredRow({ deliveredKeys, primaryKey }: Evidence, { rows }: Page): boolean | undefined {
  if (!deliveredKeys) return undefined;
  const key = keyOfRow(rows[0], primaryKey);
  for (let page: DeliveredKeys | undefined = deliveredKeys; page; page = page.earlier) {
    if (page.keys.includes(key)) return true;
  }
  return false;
}

/** The delivered keys with those of `rows`. Only numbered pages need them. */
export function rememberKeys(evidence: Evidence, rows: readonly Row[]): DeliveredKeys | undefined {
  const { deliveredKeys: earlier, paging, primaryKey } = evidence;
  if (!earlier || !isNumbered(paging)) return undefined;
  const keys = rows.map((row) => keyOfRow(row, primaryKey));
  const count = earlier.count + keys.length;
  return count > REMEMBERED_ROWS || keys.includes(undefined) ? undefined : { keys, count, earlier };
}
