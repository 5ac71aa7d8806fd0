import { isAbort } from '../http/aborts.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { EMPTY } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';
import { type Page, type Pager, type Rows, saysThereIsMore } from './page.ts';
import { sizeParams } from './position.ts';
import { isComputed } from './settings.ts';
import { walk } from './walk.ts';
import type { WalkPlan } from './walk-plan.ts';

/** The first row of a list, asking for just one. */
export async function firstRow(pager: Pager, scope: RequestScope): Promise<Rows | undefined> {
  let promised = false;
  for (const size of [1, wholeWalk(pager).size]) {
    for await (const { rows, page } of walk(pager, { start: 0, size, positioned: false, ahead: 'none' }, scope)) {
      if (rows.length > 0) return { rows: rows.slice(0, 1), source: page.source };
      promised = Boolean(page.stated.total);
    }
    // The server may have filtered just that row out of its page.
    if (!promised) break;
  }
  return undefined;
}

/** The server's total, or else the rows of a walk. */
export async function countRows(pager: Pager, scope: RequestScope): Promise<number> {
  const [, total] = await peek(pager, scope);
  if (total !== undefined) return total;
  let counted = 0;
  for await (const { rows } of walk(pager, wholeWalk(pager), scope)) counted += rows.length;
  return counted;
}

/** The first page at its smallest, and the number of rows if that page tells it. */
async function peek(pager: Pager, scope: RequestScope): Promise<[firstPage: Page, total: number | undefined]> {
  const { paging } = pager;
  const firstPage = await pager.load({ params: paging ? sizeParams(paging, 1) : EMPTY }, scope);
  const { rows, stated, source } = firstPage;
  if (!paging || source.single || (rows.length === 0 && !stated.total && !stated.hasMore && isComputed(paging))) {
    return [firstPage, rows.length];
  }
  const fewest = rows.length + Number(stated.hasMore === true);
  return [firstPage, stated.total !== undefined && stated.total >= fewest ? stated.total : undefined];
}

function wholeWalk({ paging }: Pager): WalkPlan {
  return { start: 0, size: paging?.perPage ?? 1, positioned: false, ahead: 'stream' };
}

/** The last row of a list: at the place that its total names, or else at the end of a walk. */
export async function lastRow(pager: Pager, scope: RequestScope): Promise<Rows | undefined> {
  const lastOf = async (plan: WalkPlan): Promise<Rows | undefined> => {
    let last: Rows | undefined;
    for await (const { rows, page } of walk(pager, plan, scope)) {
      if (rows.length > 0) last = { rows: rows.slice(-1), source: page.source };
    }
    return last;
  };
  const { paging } = pager;
  if (!paging || !isComputed(paging)) return lastOf(wholeWalk(pager));
  const [firstPage, total] = await peek(pager, scope);
  if (total === firstPage.rows.length && !saysThereIsMore(firstPage))
    return { rows: firstPage.rows.slice(-1), source: firstPage.source };
  if (total === undefined || firstPage.rows.length === 0) return lastOf(wholeWalk(pager));
  // A total that is too high points past the end, where there is no row, or a 404.
  const jumpToEnd = async (): Promise<Rows | undefined> => {
    const plan = { start: total - 1, size: firstPage.rows.length, positioned: true, ahead: 'none', firstPage } as const;
    for await (const { rows, page, next } of walk(pager, plan, scope)) {
      const last = rows.length > 0 ? { rows: rows.slice(-1), source: page.source } : undefined;
      // The list may go on beyond its total, and is then read in pages of the usual size.
      return (next && (await lastOf({ ...wholeWalk(pager), start: next.offset, positioned: true }))) ?? last;
    }
    return undefined;
  };
  const jump = jumpToEnd();
  const last = await jump.catch((error: unknown) =>
    error instanceof NotFound && !isAbort(error) ? undefined : Promise.reject(error),
  );
  return last ?? lastOf(wholeWalk(pager));
}
