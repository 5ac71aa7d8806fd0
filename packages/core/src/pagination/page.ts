import { parseUrl, resolveLink, withoutQuery } from '../endpoints/url.ts';
import type { KeyContext, ResourceInfo, ResponseKey } from '../formats/format.ts';
import { readKey } from '../formats/keys.ts';
import { type ResponseInfo, responseOf } from '../http/reply.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { PaginationError } from '../support/errors.ts';
import type { Events } from '../support/events.ts';
import { EMPTY, isObject, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { noWayOn } from './faults.ts';
import { linkFor } from './link-header.ts';
import { isComputed, type Paging } from './settings.ts';
import type { LinkedStrategy, PageAddress } from './strategy.ts';

/** Where rows came from. The records of one response share it. */
export interface Source {
  readonly response?: ResponseInfo;
  readonly meta: Row;
  /** The values that filled the URL, which its records keep. */
  readonly pathParams: Readonly<Row>;
  /** The URL that was asked, if the program made it from an endpoint. Links to its origin need no further trust. */
  readonly home?: URL;
  /** Whether the response was one record, and not a list. */
  readonly single?: boolean;
  readonly resources?: ReadonlyMap<Row, ResourceInfo>;
  /** The whole parsed body, and its row if it was one record. A save finds the spelling of numbers by them. */
  readonly body?: unknown;
  readonly soleRow?: Row;
}

/** What a response says about its list. */
export interface ServerPageInfo {
  readonly total?: number;
  readonly totalPages?: number;
  readonly limit?: number;
  readonly position?: number;
  /** The flag at `hasMoreKey`, which counts before everything else. */
  readonly hasMore?: boolean;
  /** For a list by offset, page or start: whether it also names a next page, at `nextKey` or in a `Link` header. */
  readonly namesNext?: boolean;
}

/** Rows of one response. */
export interface Rows {
  readonly rows: readonly Row[];
  readonly source: Source;
}

export interface Page extends Rows {
  readonly stated: ServerPageInfo;
  readonly context: KeyContext;
}

/** One list of one server, as far as paging needs to know it. */
export interface Pager {
  readonly paging: Paging | undefined;
  /** The list's URL, fit for a message. */
  readonly label: string;
  readonly primaryKey: string;
  readonly events: Events;
  readonly maxPages: number;
  load(address: PageAddress, scope: RequestScope): Promise<Page>;
}

/** A page without rows: for a list that needs no request, or in place of a refusal to go past the end. */
export function emptyPage(refusal?: ResponseInfo): Page {
  const source = { response: refusal && responseOf(refusal), meta: {}, pathParams: EMPTY };
  return { rows: [], source, stated: EMPTY, context: { body: [], headers: new Headers(), items: [] } };
}

export function readPageInfo(paging: Paging, context: KeyContext): ServerPageInfo {
  const read = (key: ResponseKey | undefined): number | undefined => toCount(readKey(key, context));
  return {
    total: toCount(withoutRange(readKey(paging.totalKey, context))),
    totalPages: read(paging.totalPagesKey),
    limit: read(paging.limitKey.body) || undefined,
    position: read(paging.paginationKey.body),
    hasMore: toFlag(readKey(paging.hasMoreKey, context)),
    namesNext: isComputed(paging) && namesNextPage(paging, context),
  };
}

/** A header has only text. */
function toFlag(value: unknown): boolean | undefined {
  if (/^(true|1)$/i.test(String(value))) return true;
  return /^(false|0)$/i.test(String(value)) ? false : undefined;
}

function namesNextPage({ nextKey }: Paging, context: KeyContext): boolean {
  const pointer = readKey(nextKey, context);
  if (isObject(pointer) ? pointer.href : pointer) return true;
  return linkFor(context.headers.get('link') ?? '', ['next']) !== undefined;
}

/** Whether a page says in so many words that another follows. */
export function saysThereIsMore({ stated, rows }: Page): boolean {
  // Some servers name a next page for ever, so that counts only beside rows.
  return stated.hasMore ?? (stated.namesNext === true && rows.length > 0);
}

/** `Content-Range` gives its total as in `items 0-24/319`. */
function withoutRange(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/^(\w+ )?(\d+-\d+|\*)\//, '') : value;
}

/** Numeric strings count as numbers, and junk as unknown. */
function toCount(value: unknown): number | undefined {
  const count = typeof value === 'string' && /^\s*\d+(\.0+)?\s*$/.test(value) ? Number(value) : value;
  return Number.isSafeInteger(count) && (count as number) >= 0 ? (count as number) : undefined;
}

/** Asks a linked strategy for the neighbour of a page that has `offset` rows before it. */
export function neighbourAddress(
  paging: Paging,
  page: Page,
  direction: 'next' | 'previous',
  offset: number,
  limit: number | undefined,
): PageAddress | undefined {
  const { context, source } = page;
  const hasMore = direction === 'next' ? page.stated.hasMore : undefined;
  if (hasMore === false) return undefined;
  const pointer = readKey(direction === 'next' ? paging.nextKey : paging.previousKey, context);
  const known = {
    ...context,
    url: source.response?.url ?? '',
    pointer,
    parameter: paging.paginationKey.parameter,
    offset,
    limit,
  };
  const address = (paging.strategy as LinkedStrategy).follow(known, direction);
  if (!address && hasMore)
    throw noWayOn(redact(withoutQuery(known.url)), 'names no next link or cursor. Check nextKey');
  if (!address) return undefined;
  if ('params' in address) {
    return { params: { ...(limit && { [paging.limitKey.parameter]: limit }), ...address.params } };
  }
  const url = resolveNextLink(paging, address.url, context, known.url);
  if (!url) throw new PaginationError(`The link to the ${direction} page is no valid URL. Check ${direction}Key.`);
  return { url: url.href };
}

/** A relative link is resolved against the URL at `baseKey` if there is one, unless it is only a query string. */
export function resolveNextLink(
  { baseKey }: Paging,
  link: string,
  context: KeyContext,
  responseUrl: string,
): URL | undefined {
  const base = link.startsWith('?') ? undefined : readKey(baseKey, context);
  return resolveLink(link, (typeof base === 'string' && parseUrl(base, responseUrl)?.href) || responseUrl);
}
