import { matchesNothing } from '../conditions/emptiness.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { type PagerAfter, walkKeyset } from '../pagination/keyset-walk.ts';
import { loadPage, type PlacedPage } from '../pagination/one-page.ts';
import type { Pager } from '../pagination/page.ts';
import { isNumbered, type PagePosition, pageStart, placeWalkedPage } from '../pagination/position.ts';
import { isComputed } from '../pagination/settings.ts';
import { walk, withProgress } from '../pagination/walk.ts';
import type { WalkedPage, WalkPlan } from '../pagination/walk-plan.ts';
import { ConfigurationError, PaginationError } from '../support/errors.ts';
import { pagerOf } from './pager.ts';
import type { QueryState } from './query-state.ts';
import type { ServerModel } from './server-model.ts';
import { isOrderedByKey, positionOfToken, unusableToken } from './tokens.ts';

// Where in its list a query begins, and the pages from there: one, or a walk.

export interface WalkOptions {
  readonly ahead: WalkPlan['ahead'];
  /** Further rows to skip. */
  readonly skip?: number;
  readonly size?: number;
  readonly keyset?: boolean;
}

/** The page that `next()`, `after`, or `page` and `per` name. */
export function positionOf(
  model: ServerModel,
  query: QueryState,
  scope: RequestScope,
  batchSize?: number,
): PagePosition {
  const { paging, label } = model;
  const { page, per, position, after } = query;
  if (position) return position;
  if (after && !matchesNothing(query.where))
    return positionOfToken(model, query, batchSize ?? per ?? paging?.perPage ?? 1, scope);
  if (page === undefined && per === undefined) return { offset: 0 };
  if (!paging) {
    throw new PaginationError(
      `${label} has pagination: false, so page and per mean nothing. Leave them out, or set its pagination.`,
    );
  }
  const limit = per ?? paging.perPage;
  if (!isComputed(paging) && (page ?? 1) > 1) {
    throw new PaginationError(
      `${label} pages by link or cursor, so it cannot jump to page ${page}. Use next() on a collection, all() or for await.`,
    );
  }
  return { offset: Math.min(((page ?? 1) - 1) * limit, Number.MAX_SAFE_INTEGER), limit };
}

export async function readOnePage(
  model: ServerModel,
  query: QueryState,
  scope: RequestScope,
  pager: Pager,
): Promise<PlacedPage> {
  const { paging, label, events } = pager;
  const position = positionOf(model, query, scope);
  const { offset, limit = paging?.perPage ?? 1 } = position;
  if (position.afterKey !== undefined) {
    for await (const walked of walkKeyset(keysetPagers(model, query), position, limit, scope)) {
      return { page: walked.page, ...placeWalkedPage(walked, limit) };
    }
  }
  if (query.after && !query.position && paging && isComputed(paging) && pageStart(paging, offset, limit) !== offset) {
    throw unusableToken(`no page of ${limit} rows begins there. Give the chain the per() that the token was made with`);
  }
  const placed = await loadPage(pager, position, scope);
  const { length } = placed.page.rows;
  if (typeof query.per === 'number' && length > query.per) {
    events.warn(
      'page-size-ignored',
      `${label} gave ${length} rows where per() asked for ${query.per}. Check limitKey, or leave per() out if the server has a fixed size.`,
    );
  }
  return placed;
}

/** A walk of a query that has not begun yet. */
export interface QueryWalk {
  readonly pages: AsyncGenerator<WalkedPage>;
  readonly size: number;
  /** Whether rows that come or go move others to pages that were already read. */
  readonly shifts: boolean;
}

export async function planWalk(
  model: ServerModel,
  query: QueryState,
  scope: RequestScope,
  pager: Pager,
  options: WalkOptions,
): Promise<QueryWalk> {
  const { paging } = pager;
  const { ahead, skip = 0 } = options;
  const position = positionOf(model, query, scope, options.size);
  const { offset, limit, address, number = 1 } = position;
  const size =
    options.size ?? (query.after ? (query.per ?? undefined) : undefined) ?? limit ?? model.paging?.perPage ?? 1;
  if (options.keyset || position.afterKey !== undefined) {
    if (query.after && position.afterKey === undefined)
      throw unusableToken('it is not from a keyset walk. Leave keyset out');
    const pages = walkKeyset(keysetPagers(model, query), position, size, scope, skip);
    return { pages: withProgress(pager, pages, offset + skip), size, shifts: false };
  }
  const from = address && { ...position, address, number };
  const plan = { start: offset + skip, size, positioned: limit !== undefined, ahead, from };
  const shifts = paging !== undefined && isComputed(paging);
  const countsServersPages = shifts && isNumbered(paging) && !query.after && !query.per && (query.page ?? 1) > 1;
  if (!countsServersPages) return { pages: walk(pager, plan, scope), size, shifts };
  // `page(3)` without `per` is the server's third page, whatever size that has.
  const start = ((query.page ?? 1) - 1) * (await measurePageSize(pager, paging.perPage, scope)) + skip;
  return { pages: walk(pager, { ...plan, start }, scope), size, shifts };
}

async function measurePageSize(pager: Pager, size: number, scope: RequestScope): Promise<number> {
  for await (const { next } of walk(pager, { start: 0, size, positioned: false, ahead: 'none' }, scope)) {
    return next?.limit ?? size;
  }
  return size;
}

function keysetPagers(model: ServerModel, query: QueryState): PagerAfter {
  if (!isOrderedByKey(model, query)) {
    throw new ConfigurationError(
      `A keyset walk orders by ${model.idName}, so it takes no other order. Leave out order, or keyset.`,
    );
  }
  const pagerAfter: PagerAfter = (afterKey) => pagerOf(model, { ...query, order: [model.idName], afterKey });
  // A dialect without "greater than" is refused now, and not after the first batch was worked on.
  pagerAfter(0);
  return pagerAfter;
}
