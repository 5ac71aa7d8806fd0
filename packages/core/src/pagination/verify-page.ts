import type { RequestScope } from '../http/request-scope.ts';
import type { Row } from '../support/objects.ts';
import type { Page, Pager } from './page.ts';
import { beginAlike, sameRows } from './rows.ts';
import { type ComputedPaging, isNumbered, pageParams } from './settings.ts';

/**
 * A page that does not fit its total, as it really is: empty if the server gave its first or last page in place of one
 * past the end, and with its limit if the server has a size of its own. Other pages cost no request.
 */
export async function verify(
  pager: Pager,
  paging: ComputedPaging,
  page: Page,
  { offset, limit }: { readonly offset: number; readonly limit?: number },
  scope: RequestScope,
): Promise<Page> {
  const { rows, stated } = page;
  const { total, position } = stated;
  if (rows.length === 0 || offset === 0 || !limit || total === undefined) return page;
  const load = async (start: number): Promise<readonly Row[]> =>
    (await pager.load({ params: pageParams(paging, start, limit) }, scope)).rows;
  const unsized = isNumbered(paging) && stated.limit === undefined;

  if (offset < total) {
    // A short page may be one of a smaller size, or the last of a larger one.
    const sizeIfLast = (total - rows.length) / Math.floor(offset / limit);
    const doubtful = Number.isInteger(sizeIfLast) && sizeIfLast > rows.length && sizeIfLast !== limit;
    return unsized && rows.length < limit && doubtful ? withLimit(page, await load(0)) : page;
  }

  // A response that places itself elsewhere in the list has the last word.
  const size = stated.limit ?? rows.length;
  const stands = position === undefined ? 0 : paging.strategy.offset(position, size, paging.firstPage);
  if (stands > 0 && stands < total && !unsized) return page;
  const head = await load(0);
  const empty = { ...page, rows: [], stated: { total } };
  if (beginAlike(rows, head, pager.primaryKey)) return empty;
  // The number of the page, at the size that the server uses, may well lie within the list.
  const number = Math.floor(offset / limit);
  const lastNumber = Math.ceil(total / (head.length || 1)) - 1;
  if (!isNumbered(paging) || number <= lastNumber) return unsized ? withLimit(page, head) : page;
  return total > head.length && sameRows(rows, await load(lastNumber * limit), pager.primaryKey) ? empty : page;
}

function withLimit(page: Page, head: readonly Row[]): Page {
  return head.length < page.rows.length ? page : { ...page, stated: { ...page.stated, limit: head.length } };
}
