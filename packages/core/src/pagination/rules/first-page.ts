// Habit: the server numbers its pages from 0, as Spring does, while the settings say 1. A walk would skip a page.

import { ClientError } from '../../support/errors.ts';
import type { Evidence, Received } from '../evidence.ts';
import { skippedPage } from '../faults.ts';
import type { Page } from '../page.ts';
import { isNumbered } from '../position.ts';
import type { Asking, Probe } from '../probe.ts';
import { keyOfRow } from '../rows.ts';
import { endOfList } from '../total.ts';

/** The request for the first page. It names a position only if the program has asked for one. */
export function firstPageProbe({ plan }: Evidence, size: number): Probe {
  return { start: 0, size, withoutPosition: !plan.positioned };
}

/** Keeps the first page, unless it gives itself a lower number than the settings do. */
export function withFirstPage(evidence: Evidence, page: Page): Evidence {
  const { paging, label } = evidence;
  const { position } = page.stated;
  if (position !== undefined && isNumbered(paging) && position < paging.firstPage) throw skippedPage(label, position);
  return { ...evidence, firstPage: page };
}

/** Asks for the first page anew. */
export function* loadFirstPage(evidence: Evidence): Asking<[Evidence, Page]> {
  const page = yield firstPageProbe(evidence, evidence.size);
  return [withFirstPage(evidence, page), page];
}

/** The first page, which is asked for only if the walk has not seen it. */
export function* getFirstPage(evidence: Evidence): Asking<[Evidence, Page]> {
  return evidence.firstPage ? [evidence, evidence.firstPage] : yield* loadFirstPage(evidence);
}

/** Where the server states neither a total nor its page, only a comparison shows how it counts. That is made once. */
export function* checkNumbering(evidence: Evidence, received: Received): Asking<Evidence> {
  const { paging, plan, total } = evidence;
  const { page, start, askedSize } = received;
  const assumesPageOne = isNumbered(paging) && paging.firstPage === 1;
  const statesNothing = endOfList(total, askedSize) === undefined && page.stated.position === undefined;
  const namedItsPage = start > 0 || plan.positioned;
  if (evidence.numberingIsChecked || !assumesPageOne || !statesNothing || !namedItsPage) return evidence;

  if (mayHaveSkippedPage(evidence, received) && (yield* countsFromZero(evidence, received))) {
    throw skippedPage(evidence.label, 0);
  }
  return { ...evidence, numberingIsChecked: true };
}

function mayHaveSkippedPage({ primaryKey, plan, firstPage }: Evidence, { page, start }: Received): boolean {
  const keysNumberTheRows = String(keyOfRow(page.rows[0], primaryKey)) === String(start + 1);
  const listFitsOnePage = page.rows.length === 0 && start > 0 && start < plan.size;
  const sample = page.rows[0] ?? firstPage?.rows[0];
  const rowsHaveNoKeys = sample !== undefined && keyOfRow(sample, primaryKey) === undefined;
  return !keysNumberTheRows && !listFitsOnePage && !rowsHaveNoKeys;
}

/** On a server that counts from 0, page 1 is not the page that it gives unasked. */
function* countsFromZero(evidence: Evidence, { page, start, askedSize: size }: Received): Asking<boolean> {
  const { primaryKey, plan, firstPage } = evidence;
  const pageOne = start === 0 ? page : yield { start: 0, size };
  const keys = new Set(pageOne.rows.map((row) => keyOfRow(row, primaryKey)));
  const sharesRows = ({ rows }: Page): boolean => rows.some((row) => keys.has(keyOfRow(row, primaryKey)));
  if (!plan.positioned && firstPage && sharesRows(firstPage)) return false;

  try {
    // Asked for anew, since the list may have changed while the first rows were used.
    const unasked = yield { start: 0, size, withoutPosition: true };
    return unasked.rows.length > 0 && !sharesRows(unasked);
  } catch (error) {
    // The server insists on a number.
    if (error instanceof ClientError) return false;
    throw error;
  }
}
