import { matchesNothing } from '../conditions/where.ts';
import { withoutParams, withoutQuery } from '../endpoints/url.ts';
import { withoutCredentials } from '../http/options.ts';
import { emptyPage, type Pager } from '../pagination/page.ts';
import type { PagePosition } from '../pagination/position.ts';
import { isComputed, type Paging } from '../pagination/settings.ts';
import type { WalkPlan } from '../pagination/walk-plan.ts';
import { PaginationError } from '../support/errors.ts';
import { EMPTY, ownValue } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { locateRead } from './locate.ts';
import type { QueryState } from './query-state.ts';
import { type Expected, readPage } from './read-page.ts';
import { type RequestDetails, sendRequest } from './send.ts';
import type { ServerModel } from './server-model.ts';
import { linkTarget, type RequestTarget } from './target.ts';

/** The page that `page` and `per` name. */
export function positionOf({ paging, label }: ServerModel, { page, per, position }: QueryState): PagePosition {
  if (position || (page === undefined && per === undefined)) return position ?? { offset: 0 };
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

export function walkPlan(model: ServerModel, query: QueryState, ahead: WalkPlan['ahead']): WalkPlan {
  const { offset, limit } = positionOf(model, query);
  return { start: offset, size: limit ?? model.paging?.perPage ?? 1, positioned: limit !== undefined, ahead };
}

/** Loads the pages of a query. For conditions that match nothing, it sends no request. */
export function pagerOf(
  model: ServerModel,
  query: QueryState,
  expected: Expected = query.expanded ? 'links' : 'list',
): Pager {
  const { events, limits } = model.client.transport;
  const pager = (paging: Paging | undefined, label: string, load: Pager['load']): Pager => ({
    paging,
    label,
    load,
    events,
    primaryKey: model.idKey,
    maxPages: limits.pages,
  });
  if (matchesNothing(query.where)) {
    return pager(undefined, model.label, async () => emptyPage());
  }

  const first = locateRead(model, query);
  const paging = first.member ? undefined : model.paging;
  const { options, fresh } = query;
  const positionKey = paging && isComputed(paging) ? paging.paginationKey.parameter : undefined;

  const route = (address: Parameters<Pager['load']>[0]): [RequestTarget, RequestDetails] => {
    if ('url' in address) {
      const link = new URL(address.url);
      const other =
        paging?.rebase || link.origin === first.origin ? undefined : linkTarget(model, address.url, undefined);
      // `linkTarget` corrects the scheme, after which the link may be on the first origin after all.
      if (other && other.origin !== first.origin) {
        return [
          { ...other, member: false },
          { options: withoutCredentials(options), asGiven: true },
        ];
      }
      return [
        { ...first, url: onto(first, link), params: EMPTY },
        { options, asGiven: true },
      ];
    }
    const { params } = address;
    if (!positionKey || params === EMPTY) return [first, { options, params, fresh }];
    if (
      positionKey in params &&
      [first.params, first.options.params, options.params].some((given) => ownValue(given, positionKey) !== undefined)
    ) {
      throw new PaginationError(
        `The condition "${positionKey}" is also the paging parameter. Use page(n) or findEach({ start }), or set another paginationKey.`,
      );
    }
    return [
      { ...first, url: withoutParams(first.url, [positionKey]) },
      { options, params },
    ];
  };

  return pager(paging, redact(withoutQuery(first.url)), async (address, scope) => {
    const [target, call] = route(address);
    return readPage(model, target, await sendRequest(model, target, call, scope), expected);
  });
}

/** The path and query of `link`, at the origin of the first page and with its user name. */
function onto({ url }: RequestTarget, { pathname, search }: URL): string {
  return Object.assign(new URL(url), { pathname, search }).href;
}
