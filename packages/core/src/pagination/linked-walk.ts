import type { RequestScope } from '../http/request-scope.ts';
import { stringifyJson } from '../support/json.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { repeatedPage, tooManyPages } from './faults.ts';
import type { PagePosition } from './one-page.ts';
import { neighbourAddress, type Pager } from './page.ts';
import { sameRows } from './rows.ts';
import { type Paging, sizeParams } from './settings.ts';
import type { PageAddress } from './strategy.ts';
import type { Total } from './total.ts';
import { doubtEnd } from './unseen-next.ts';
import type { WalkedPage, WalkPlan } from './walk-plan.ts';

/** Walks a list by link or cursor, until a page names no next one. */
export async function* linkedSteps(
  pager: Pager,
  paging: Paging,
  plan: WalkPlan,
  total: Total,
  scope: RequestScope,
): AsyncGenerator<WalkedPage> {
  const limit = paging.limitEndsList && plan.ahead !== 'none' ? undefined : plan.size;
  const visited = new Set<string>();
  let address: PageAddress | undefined = { params: limit ? sizeParams(paging, limit) : EMPTY };
  let previous: readonly Row[] = [];
  let before: PagePosition | undefined;
  let offset = 0;
  for (let count = 1; address; count++) {
    if (count > pager.maxPages) throw tooManyPages(pager);
    const here = { address, offset, limit, number: count };
    const page = await pager.load(address, scope);
    const { rows, source } = page;
    total.note(page.stated);
    if (!total.grew && sameRows(rows, previous, pager.primaryKey)) throw repeatedPage(pager);
    if (count === 1) visited.add(stringifyJson({ url: source.response?.url }));

    address = source.single ? undefined : neighbourAddress(paging, page, 'next', offset, limit);
    if (!address && count === 1 && !source.single) {
      doubtEnd(pager, paging, page, rows.length === limit && total.rows === undefined);
    }
    if (address) {
      const place = stringifyJson(address);
      if (visited.has(place)) throw repeatedPage(pager, 'named a next link or cursor that it had named before');
      // A long walk keeps a sample, which bounds its memory and still meets a circle within one more round.
      if (count < 1024 || count % 64 === 0) visited.add(place);
    }
    yield {
      page,
      rows: rows.slice(Math.max(0, plan.start - offset)),
      offset: Math.max(offset, plan.start),
      next: address && { address, offset: offset + rows.length, limit, number: count + 1, before: here },
      previous: before,
    };
    before = here;
    offset += rows.length;
    previous = rows;
  }
  if (offset < (total.rows ?? 0)) total.mismatch(offset);
}
