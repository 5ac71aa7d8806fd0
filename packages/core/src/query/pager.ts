import { NOTHING, own } from '../data/plain.ts';
import { withoutParams, withoutQuery } from '../endpoints/url.ts';
import { PaginationError } from '../errors/errors.ts';
import { withoutCredentials } from '../http/options.ts';
import { redact } from '../http/redact.ts';
import type { Position } from '../pagination/one-page.ts';
import { emptyPage, type Pager } from '../pagination/page.ts';
import { isComputed, type Paging } from '../pagination/settings.ts';
import type { WalkPlan } from '../pagination/walk-plan.ts';
import { matchesNothing } from './conditions.ts';
import { locateRead } from './locate.ts';
import type { Query } from './query.ts';
import { type Expected, readPage } from './read-page.ts';
import { type Call, send } from './send.ts';
import type { Spec } from './spec.ts';
import { linkTarget, type Target } from './target.ts';

/** The page that `page` and `per` name. */
export function positionOf({ paging, label }: Spec, { page, per, position }: Query): Position {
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

export function walkPlan(spec: Spec, query: Query, ahead: WalkPlan['ahead']): WalkPlan {
  const { offset, limit } = positionOf(spec, query);
  return { start: offset, size: limit ?? spec.paging?.perPage ?? 1, positioned: limit !== undefined, ahead };
}

/** Loads the pages of a query. For conditions that match nothing, it sends no request. */
export function pagerOf(spec: Spec, query: Query, expected: Expected = query.expanded ? 'links' : 'list'): Pager {
  const { events, limits } = spec.service.transport;
  const pager = (paging: Paging | undefined, label: string, load: Pager['load']): Pager => ({
    paging,
    label,
    load,
    events,
    primaryKey: spec.idKey,
    maxPages: limits.pages,
  });
  if (matchesNothing(query.where)) {
    return pager(undefined, spec.label, async () => emptyPage());
  }

  const first = locateRead(spec, query);
  const paging = first.member ? undefined : spec.paging;
  const { options, fresh } = query;
  const positionKey = paging && isComputed(paging) ? paging.paginationKey.parameter : undefined;

  const route = (address: Parameters<Pager['load']>[0]): [Target, Call] => {
    if ('url' in address) {
      const link = new URL(address.url);
      const other =
        paging?.rebase || link.origin === first.origin ? undefined : linkTarget(spec, address.url, undefined);
      // `linkTarget` corrects the scheme, after which the link may be on the first origin after all.
      if (other && other.origin !== first.origin) {
        return [
          { ...other, member: false },
          { options: withoutCredentials(options), asGiven: true },
        ];
      }
      return [
        { ...first, url: onto(first, link), params: NOTHING },
        { options, asGiven: true },
      ];
    }
    const { params } = address;
    if (!positionKey || params === NOTHING) return [first, { options, params, fresh }];
    if (
      positionKey in params &&
      [first.params, first.options.params, options.params].some((given) => own(given, positionKey) !== undefined)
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

  return pager(paging, redact(withoutQuery(first.url)), async (address, run) => {
    const [target, call] = route(address);
    return readPage(spec, target, await send(spec, target, call, run), expected);
  });
}

/** The path and query of `link`, at the origin of the first page and with its user name. */
function onto({ url }: Target, { pathname, search }: URL): string {
  return Object.assign(new URL(url), { pathname, search }).href;
}
