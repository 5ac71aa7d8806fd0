import { EMPTY } from '../support/objects.ts';
import { tooManyPages } from './faults.ts';
import { neighbourAddress, type Page } from './page.ts';
import { type LinkedPosition, sizeParams } from './position.ts';
import { VisitedPages } from './rules/going-in-circles.ts';
import { missedNextLink } from './rules/missed-next-link.ts';
import type { Paging } from './settings.ts';
import { noteTotal, totalMismatch, UNKNOWN_TOTAL } from './total.ts';
import type { Walk, WalkedPage } from './walk-plan.ts';

/** Walks a list by link or cursor, until a page names no next one. */
export async function* walkLinked(walk: Walk, paging: Paging): AsyncGenerator<WalkedPage> {
  const { pager, plan, scope, warn } = walk;
  const limit = paging.limitEndsList && plan.ahead !== 'none' ? undefined : plan.size;
  const visited = new VisitedPages(pager);
  let here: LinkedPosition | undefined = plan.from ?? {
    address: { params: limit ? sizeParams(paging, limit) : EMPTY },
    offset: 0,
    limit,
    number: 1,
  };
  let before: LinkedPosition | undefined;
  let total = UNKNOWN_TOTAL;
  const firstNumber = here.number;
  while (here) {
    if (here.number - firstNumber >= pager.maxPages) throw tooManyPages(pager);
    const page = await pager.load(here.address, scope);
    const [noted, shrank] = noteTotal(pager.label, total, page.stated);
    total = noted;
    warn(shrank);

    visited.checkRows(page, here, total);
    const next = nextLinkedPosition(paging, page, here);
    if (next) visited.checkAddress(next);
    else warn(missedNextLink(pager.label, paging, page, here));
    yield {
      page,
      rows: page.rows.slice(Math.max(0, plan.start - here.offset)),
      offset: Math.max(here.offset, plan.start),
      total: total.rows,
      next: next && { ...next, before: here },
      previous: before,
    };
    const rowsRead = here.offset + page.rows.length;
    if (!next && rowsRead < (total.rows ?? 0)) warn(totalMismatch(pager.label, total, rowsRead));
    before = here;
    here = next;
  }
}

function nextLinkedPosition(paging: Paging, page: Page, here: LinkedPosition): LinkedPosition | undefined {
  const { offset, limit, number } = here;
  const address = page.source.single ? undefined : neighbourAddress(paging, page, 'next', offset, limit);
  return address && { address, offset: offset + page.rows.length, limit, number: number + 1 };
}
