import type { RequestScope } from '../http/request-scope.ts';
import { NotFound } from '../support/status-errors.ts';
import { wholeList } from './collection.ts';
import { repeatedPage } from './faults.ts';
import { emptyPage, neighbourAddress, type Page, type Pager } from './page.ts';
import { placeComputedPage } from './place-computed-page.ts';
import { addressOf, figuresAt, type PagePosition, type Placement } from './position.ts';
import { answerProbes, probeAddress } from './probe.ts';
import { sameRows } from './rows.ts';
import { verifyPage } from './rules/verify-page.ts';
import { isComputed, type Paging } from './settings.ts';

/** One page, with its place in its list. */
export interface PlacedPage extends Placement {
  readonly page: Page;
}

/** Loads one page, and works out where in its list it lies. */
export async function loadPage(pager: Pager, asked: PagePosition, scope: RequestScope): Promise<PlacedPage> {
  const { paging, primaryKey, label, events } = pager;
  const page = await fetchPage(pager, asked, scope);
  if (asked.after && sameRows(page.rows, asked.after.rows, primaryKey)) throw repeatedPage(pager);
  if (!paging || page.source.single) return { page, figures: wholeList(page.rows.length) };
  if (!isComputed(paging)) return { page, ...placeLinkedPage(paging, page, asked) };

  const verified = await answerProbes(verifyPage(paging, primaryKey, page, asked), (probe) =>
    pager.load(probeAddress(paging, probe), scope),
  );
  const { cappedAt, ...placement } = placeComputedPage(paging, verified, asked);
  if (cappedAt !== undefined) {
    events.warn(
      'page-size-capped',
      `${label} gives ${cappedAt} rows a page where ${asked.limit} were asked for, so numbered pages hold other rows than were meant. Lower per() or perPage to that, or use all().`,
    );
  }
  return { page: verified, ...placement };
}

async function fetchPage(pager: Pager, asked: PagePosition, scope: RequestScope): Promise<Page> {
  try {
    return await pager.load(addressOf(pager.paging, asked), scope);
  } catch (error) {
    // Without a total, `next()` can only try, and Django answers a page past the end with 404.
    const wasOnlyTried = asked.after !== undefined && !asked.after.promised;
    if (wasOnlyTried && error instanceof NotFound) return emptyPage(error);
    throw error;
  }
}

function placeLinkedPage(paging: Paging, page: Page, asked: PagePosition): Placement {
  const { rows, stated } = page;
  const { offset, number = 1 } = asked;
  const nextAddress = neighbourAddress(paging, page, 'next', offset, asked.limit);
  // On the last page, some servers state the number of its rows as the limit.
  const limitOnlyCountsRows = !nextAddress && stated.limit === rows.length;
  const limit = (limitOnlyCountsRows ? undefined : stated.limit) ?? asked.limit ?? rows.length;
  const figures = { ...figuresAt(offset, { ...stated, limit }), currentPage: number };
  const next = nextAddress && {
    ...asked,
    address: nextAddress,
    offset: offset + rows.length,
    number: number + 1,
    before: asked,
  };
  if (asked.before) return { figures, next, previous: asked.before };

  const address = neighbourAddress(paging, page, 'previous', offset, asked.limit);
  const previous = address && {
    ...asked,
    address,
    offset: Math.max(0, offset - limit),
    number: Math.max(1, number - 1),
  };
  return { figures, next, previous };
}
