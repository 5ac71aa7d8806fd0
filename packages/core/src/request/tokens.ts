import { toCanonical } from '../conditions/canonical.ts';
import { meetsFilter } from '../conditions/evaluate.ts';
import { Condition } from '../conditions/operators.ts';
import { toFilter } from '../conditions/to-filter.ts';
import { nameOfPair, overlaps, pairsOf, valuesByName } from '../endpoints/query-pairs.ts';
import { parseUrl, withParams } from '../endpoints/url.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { isNumbered, type PagePosition, sizeParams } from '../pagination/position.ts';
import { isComputed, type Paging } from '../pagination/settings.ts';
import { cursor, isCursor } from '../pagination/strategies/cursor.ts';
import { link } from '../pagination/strategies/link.ts';
import type { PageAddress } from '../pagination/strategy.ts';
import { decodeToken, encodeToken, hashOf, type LinkDifference, type TokenContent } from '../pagination/token.ts';
import { EndpointError, PaginationError } from '../support/errors.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import { isSecret, withoutLogin } from '../support/redact.ts';
import { locateRead } from './locate.ts';
import type { QueryState } from './query-state.ts';
import { optionsInScope, planRequest } from './send.ts';
import type { ServerModel } from './server-model.ts';

// Positions as tokens, and back. A token comes from outside, so it may only add to the chain's own request.

/** The first request of a chain, without paging, which a token is measured against. */
interface OwnRequest {
  readonly url: URL;
  /** The parameters for its conditions and order, wherever they are sent. */
  readonly conditions: readonly string[];
  readonly list: string;
}

function ownRequestOf(model: ServerModel, query: QueryState, scope: RequestScope, isKeyset: boolean): OwnRequest {
  const target = locateRead(model, { ...query, afterKey: undefined });
  const options = optionsInScope(target, query.options, scope);
  const url = new URL(withoutLogin(planRequest(target, { options }, options).url));
  const { params: _, ...withoutDefaults } = options;
  const conditionsUrl = withParams(target.url, target.params, withoutDefaults);
  const conditions = [...valuesByName(new URL(conditionsUrl).search).keys()];
  const order = isKeyset && isOrderedByKey(model, query) ? [] : query.order;
  // A web page brings as text what a job has as a number.
  const asText = (_key: string, value: unknown): unknown =>
    typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
  return { url, conditions, list: hashOf(JSON.stringify([url.pathname, toCanonical(query.where), order], asText)) };
}

export function isOrderedByKey({ idName, idKey }: ServerModel, { order }: QueryState): boolean {
  return order.length === 0 || (order.length === 1 && (order[0] === idName || order[0] === idKey));
}

export function tokenFor(model: ServerModel, query: QueryState, position: PagePosition, scope: RequestScope): string {
  const { offset, limit: size, address, number: page, afterKey } = position;
  const own = ownRequestOf(model, query, scope, afterKey !== undefined);
  const content = { list: own.list, offset, size, page, key: afterKey as TokenContent['key'] };
  const sizeKey = model.paging?.limitKey.parameter;
  if (!address) return encodeToken(content);
  if ('params' in address)
    return encodeToken({ ...content, params: filterKeys(address.params, (name) => name !== sizeKey) });
  return encodeToken({ ...content, link: differenceOfLink(new URL(address.url), own, model.paging?.rebase) });
}

function differenceOfLink(next: URL, { url, conditions }: OwnRequest, rebase: boolean | undefined): LinkDifference {
  const [ownValues, linkValues] = [valuesByName(url.search), valuesByName(next.search)];
  // A credential is left out even if the server has given it a new value.
  const isOwn = (name: string): boolean =>
    ownValues.has(name) && (isSecret(name) || ownValues.get(name) === linkValues.get(name));
  // Behind a proxy, servers write http into their links.
  const origin = rebase || next.host === url.host ? undefined : next.origin;
  const isDropped = (name: string): boolean =>
    linkValues.has(name) ? !isOwn(name) : origin !== undefined || (conditions.includes(name) && !isSecret(name));
  const drops = [...ownValues.keys()].filter(isDropped);
  const isSamePath = next.pathname.replace(/\/$/, '') === url.pathname.replace(/\/$/, '');
  return {
    origin,
    path: isSamePath ? undefined : next.pathname,
    adds: pairsOf(next.search)
      .filter((pair) => !isOwn(nameOfPair(pair)))
      .join('&'),
    drops: drops.length > 0 ? drops : undefined,
  };
}

/** The position that a chain's token names. `size` is the most rows that may be asked for. */
export function positionOfToken(
  model: ServerModel,
  query: QueryState,
  size: number,
  scope: RequestScope,
): PagePosition {
  const { paging } = model;
  const content = decodeToken(query.after?.token);
  const own = ownRequestOf(model, query, scope, content.key !== undefined);
  if (content.list !== own.list) {
    throw new PaginationError(
      'The token is from another list, other conditions or another order. Repeat those of its chain, or begin at the top.',
    );
  }
  const { offset, key, page: number = 2 } = content;
  const limit = typeof query.per === 'number' ? size : Math.min(content.size ?? size, size);
  if (key !== undefined) return { offset, limit, afterKey: checkedKey(model, query, key) };
  if (!paging || !fitsStrategy(content, paging))
    throw unusableToken('it was made under another pagination. Begin at the top');
  if (isComputed(paging)) {
    // A numbered page must be asked for at the size that the server is known to give.
    return { offset, limit: isNumbered(paging) ? Math.min(content.size ?? size, size) : limit };
  }
  const trust = { own, paging, size, isTrusted: query.after?.trusted === true };
  const address = content.link
    ? addressOfLink(content.link, trust)
    : addressOfCursor(content.params ?? EMPTY, content.size && limit, trust);
  return { offset, limit: content.size && limit, number, address };
}

/** Whether the strategy gives such positions. One of the user's may give any link or parameters. */
function fitsStrategy(content: TokenContent, paging: Paging): boolean {
  const { strategy, paginationKey } = paging;
  if (content.link) return !isComputed(paging) && strategy !== cursor;
  if (!content.params) return isComputed(paging);
  if (strategy === cursor) return isCursor(content.params, paginationKey.parameter);
  return !isComputed(paging) && strategy !== link;
}

/** The key takes the place of the chain's own `gt`, so it must not lie before that. */
function checkedKey(model: ServerModel, query: QueryState, key: unknown): unknown {
  const { mapping, idKey } = model;
  if (!canGoOnAfter(model, query, key)) throw unusableToken('this list cannot be walked by key. Begin at the top');
  const own = mapping.conditions(query.where)[idKey];
  const bounds = own instanceof Condition ? own.tests.filter(({ operator }) => operator === 'gt') : [];
  if (meetsFilter({ key }, toFilter({ key: new Condition(bounds) }))) return key;
  throw unusableToken('its key lies outside the conditions. Begin at the top');
}

function canGoOnAfter(model: ServerModel, query: QueryState, afterKey: unknown): boolean {
  try {
    locateRead(model, { ...query, afterKey });
  } catch (error) {
    if (error instanceof EndpointError) return false;
    throw error;
  }
  return isOrderedByKey(model, query);
}

interface Trust {
  readonly own: OwnRequest;
  readonly paging: Paging;
  readonly size: number;
  readonly isTrusted: boolean;
}

function addressOfCursor(params: Row, limit: number | undefined, { own, paging, isTrusted }: Trust): PageAddress {
  if (!isTrusted && paging.cursorAlone && own.conditions.length > 0)
    throw needsTrust('cursorAlone leaves the conditions out');
  const names = Object.keys(params);
  if (names.some((name) => overlaps(name, paging.limitKey.parameter)))
    throw unusableToken('it has a page size of its own. Begin at the top');
  if (!isTrusted) refuseOverrides(names, own, paging);
  return { params: limit ? { ...sizeParams(paging, limit), ...params } : params };
}

function addressOfLink(
  { origin, path, adds, drops = [] }: LinkDifference,
  { own, paging, size, isTrusted }: Trust,
): PageAddress {
  const sizeKey = paging.limitKey.parameter;
  const added = valuesByName(adds);
  if (!isTrusted) {
    if (origin || path) throw needsTrust("the server's next link leads to another path or origin");
    const isPaging = (name: string): boolean => name === sizeKey || name === paging.paginationKey.parameter;
    if (!drops.every(isPaging)) throw needsTrust("the server's next link drops a condition");
    refuseOverrides(
      [...added.keys()].filter((name) => name !== sizeKey),
      own,
      paging,
    );
    // The link may count pages, so its size cannot be changed.
    const sizes = [...added].filter(([name]) => overlaps(name, sizeKey)).map(([, value]) => value);
    if (!sizes.every((value) => /^[1-9]\d*$/.test(value) && Number(value) <= size)) {
      throw unusableToken(
        `its link asks for more than ${size} rows. Give the chain the per() that the token was made with`,
      );
    }
  }
  const url = parseUrl(origin ?? own.url.origin);
  if (!url) throw unusableToken('its link is no URL. Begin at the top');
  const kept = pairsOf(own.url.search).filter(
    (pair) => !drops.includes(nameOfPair(pair)) && !added.has(nameOfPair(pair)),
  );
  return {
    url: Object.assign(url, { pathname: path ?? own.url.pathname, search: [...kept, ...pairsOf(adds)].join('&') }).href,
  };
}

function refuseOverrides(names: readonly string[], { url, conditions }: OwnRequest, paging: Paging): void {
  const taken = [...conditions, ...valuesByName(url.search).keys()].filter(
    (name) => name !== paging.paginationKey.parameter,
  );
  if (names.some((name) => taken.some((other) => overlaps(name, other))))
    throw needsTrust('it would replace a parameter of the chain');
}

export function unusableToken(reason: string): PaginationError {
  return new PaginationError(`The token cannot be followed exactly, since ${reason}.`);
}

function needsTrust(reason: string): PaginationError {
  return unusableToken(`${reason}. If no outsider can alter the token, call after(token, { trusted: true })`);
}
