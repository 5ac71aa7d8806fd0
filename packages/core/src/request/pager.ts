import { matchesNothing } from '../conditions/emptiness.ts';
import { meetsFilter } from '../conditions/evaluate.ts';
import { withoutParams, withoutQuery } from '../endpoints/url.ts';
import { withoutCredentials } from '../http/options.ts';
import { emptyPage, type Pager } from '../pagination/page.ts';
import { isComputed, type Paging } from '../pagination/settings.ts';
import { link } from '../pagination/strategies/link.ts';
import { PaginationError } from '../support/errors.ts';
import { EMPTY, filterKeys, ownValue, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { RowChecker } from './check-rows.ts';
import { locateRead } from './locate.ts';
import type { Expected } from './payload.ts';
import type { QueryState } from './query-state.ts';
import { readPage } from './read-page.ts';
import { optionsInScope, type RequestDetails, sendRequest } from './send.ts';
import type { ServerModel } from './server-model.ts';
import { linkTarget, type RequestTarget } from './target.ts';

/** Loads the pages of a query. For conditions that match nothing, it sends no request. */
export function pagerOf(
  model: ServerModel,
  query: QueryState,
  expected: Expected = query.expanded ? 'links' : 'list',
): Pager {
  const { events, limits } = model.client.transport;
  const common = { events, primaryKey: model.idKey, maxPages: limits.pages };
  const first = matchesNothing(query.where) ? undefined : locateRead(model, query);
  if (!first || first.matchesNothing)
    return { ...common, paging: undefined, label: model.label, load: async () => emptyPage() };

  const paging = first.member ? undefined : pagingOf(model, query);
  const label = redact(withoutQuery(first.url));
  const { conditions, unsentFilter } = first;
  const sent = conditions && unsentFilter ? { ...conditions, translated: EMPTY } : conditions;
  const checker = sent && !query.skipsRowCheck ? new RowChecker(model, query, sent, label) : undefined;
  const load: Pager['load'] = async (address, scope) => {
    const [target, call] =
      'url' in address
        ? requestForLink(model, query, first, address.url)
        : requestForParams(paging, query, first, address.params);
    const page = readPage(model, target, await sendRequest(model, target, call, scope), expected);
    if (checker) {
      await checker.check(page, {
        mode: () => optionsInScope(target, call.options, scope).checkConditions,
        askWithout: (fields) => pagerOf(model, withoutFields(model, query, fields), expected).load(address, scope),
      });
    }
    return unsentFilter ? { ...page, rows: page.rows.filter((row) => meetsFilter(row, unsentFilter)) } : page;
  };
  return { ...common, paging, label, load };
}

function pagingOf({ paging }: ServerModel, { followsLinks }: QueryState): Paging | undefined {
  return paging && followsLinks ? { ...paging, strategy: link, limitEndsList: true } : paging;
}

function withoutFields({ mapping }: ServerModel, query: QueryState, fields: readonly string[]): QueryState {
  const where = filterKeys(query.where, (name) => !fields.includes(mapping.names.toWire(name)));
  return { ...query, where, skipsRowCheck: true };
}

function requestForLink(
  model: ServerModel,
  { options }: QueryState,
  first: RequestTarget,
  url: string,
): [RequestTarget, RequestDetails] {
  const next = new URL(url);
  const other = model.paging?.rebase || next.origin === first.origin ? undefined : linkTarget(model, url, undefined);
  // `linkTarget` corrects the scheme, after which the link may be on the first origin after all.
  if (other && other.origin !== first.origin) {
    return [
      { ...other, member: false },
      { options: withoutCredentials(options), asGiven: true },
    ];
  }
  return [
    { ...first, url: onto(first, next) },
    { options, asGiven: true },
  ];
}

function requestForParams(
  paging: Paging | undefined,
  { options, fresh }: QueryState,
  first: RequestTarget,
  params: Row,
): [RequestTarget, RequestDetails] {
  if (!paging || params === EMPTY) return [first, { options, params, fresh }];
  const positionKey = paging.paginationKey.parameter;
  if (!isComputed(paging)) {
    const cursorHasConditions = paging.cursorAlone && positionKey in params;
    return [cursorHasConditions ? { ...first, params: EMPTY } : first, { options, params, fresh }];
  }
  const isTaken = [first.params, first.options.params, options.params].some(
    (given) => ownValue(given, positionKey) !== undefined,
  );
  if (positionKey in params && isTaken) {
    throw new PaginationError(
      `The condition "${positionKey}" is also the paging parameter. Use page(n) or findEach({ start }), or set another paginationKey.`,
    );
  }
  return [
    { ...first, url: withoutParams(first.url, [positionKey]) },
    { options, params },
  ];
}

/** The path and query of `link`, at the origin of the first page and with its user name. */
function onto({ url }: RequestTarget, { pathname, search }: URL): string {
  return Object.assign(new URL(url), { pathname, search }).href;
}
