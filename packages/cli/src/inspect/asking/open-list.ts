// From the URL that the user gave, which may be that of any page, to the top of its list.

import { nameOf } from '../../guess/fields.ts';
import { CURSOR_NAMES, isAmbiguous, isAmong, OFFSET_NAMES, PAGE_NAMES, SIZE_NAMES } from '../../guess/parameters.ts';
import { asCount, sameItems, startsWith } from '../../support/data.ts';
import { squash } from '../../support/words.ts';
import { findItemsPath, findLayout, itemsAt } from './layout.ts';
import { countIn, fieldsFor, nextLinksOf, numbersInBody, type Page, readPage, valueIn } from './page.ts';
import { allSetTo, type Params, parametersOf, withoutParameters, withParameters } from './query.ts';
import { noListFailure } from './refusals.ts';
import { RemoteList } from './remote-list.ts';
import { isSecretParameter } from './secrets.ts';
import type { Answer, Server } from './server.ts';

/** What to ask for where a server does not take `application/json`. */
const OTHER_MEDIA_TYPES = ['application/vnd.api+json', '*/*'];

/** The requests that the URL's own parameters may cost. */
const MOST_OPENING_REQUESTS = 6;

export interface OpenedList {
  readonly list: RemoteList;
  /** The paging parameters without which the server refuses the list. */
  readonly required: Params;
}

export async function openList(server: Server): Promise<OpenedList> {
  const given = server.call.url;
  const paging = parametersOf(given).filter(([name, value]) => isPagingParameter(name, value));
  const bare = withoutParameters(given, Object.keys(Object.fromEntries(paging)));
  const answer = await getNegotiated(server, bare);
  const list = toList(server, bare, answer);
  if (list) return { list: await withoutHiddenPaging(list), required: {} };

  for (const required of answer.status === 401 ? [] : firstPagesOf(paging)) {
    const url = withParameters(bare, required);
    const paged = toList(server, url, await server.probe(url));
    if (paged?.rows.length) return { list: paged, required };
  }
  throw noListFailure(answer, server.call);
}

/** A parameter that was kept for a condition may prove to be the size, and the server may demand it. */
export async function requiredSize(list: RemoteList, parameter: string | undefined): Promise<Params> {
  const value = list.url.searchParams.get(parameter ?? '');
  if (parameter === undefined || value === null) return {};
  return (await list.read(withoutParameters(list.url, [parameter]))) ? {} : { [parameter]: value };
}

function isPagingParameter(name: string, value: string): boolean {
  if (name === 'p') return asCount(value) !== undefined;
  if (name === '_end' || /^(start(ing)?after|endingbefore|afterid|lastid)$/.test(squash(name))) return true;
  return (
    !isAmbiguous(name) && [SIZE_NAMES, OFFSET_NAMES, PAGE_NAMES, CURSOR_NAMES].some((table) => isAmong(table, name))
  );
}

/** The ways to ask for the top with the user's parameters: by the size alone, and by a position of 0 or 1. */
function firstPagesOf(paging: readonly [string, string][]): Params[] {
  const numeric = paging.filter(([, value]) => asCount(value) !== undefined);
  const sizes = numeric.filter(([name]) => isAmong(SIZE_NAMES, name));
  const positions = numeric.filter((pair) => !sizes.includes(pair)).map(([name]) => name);
  const size = Object.fromEntries(sizes);
  const withPosition = positions.length > 0 ? [0, 1].map((first) => ({ ...size, ...allSetTo(positions, first) })) : [];
  return sizes.length > 0 ? [size, ...withPosition] : withPosition;
}

async function getNegotiated(server: Server, url: URL): Promise<Answer> {
  let answer = await server.get(url);
  for (const mediaType of OTHER_MEDIA_TYPES) {
    if (answer.status !== 406 && answer.status !== 415) break;
    server.mediaType = mediaType;
    answer = await server.get(url);
  }
  return answer;
}

function toList(server: Server, asked: URL, answer: Answer | undefined): RemoteList | undefined {
  const itemsPath = answer && findItemsPath(answer.body, answer.url);
  if (!itemsPath) return undefined;
  const layout = findLayout(itemsAt(answer.body, itemsPath) ?? [], answer);
  const page = readPage(answer, itemsPath, layout);
  // Going straight to where a redirect leads, as from /books to /books/, saves half of the requests.
  const { pathname } = server.call.secrets.appearIn(answer.url.pathname) ? asked : answer.url;
  return page && new RemoteList(server, Object.assign(new URL(asked), { pathname }), layout, page);
}

/** Drops the parameters that turn out to page although their names do not say so, such as `start=40`. */
async function withoutHiddenPaging(opened: RemoteList): Promise<RemoteList> {
  let list = opened;
  for (const [name, value] of parametersOf(opened.url)) {
    const isPosition =
      changesInNextLink(list, name, value) ||
      (await skipsRows(list, name, value)) ||
      (await isEchoedPosition(list, name));
    const mayBeSize = isAmong(SIZE_NAMES, name) && asCount(value) === list.rows.length;
    if (!isPosition && !mayBeSize) continue;
    const url = withoutParameters(list.url, [name]);
    const without = toList(list.server, url, await list.server.probe(url));
    if (without && (isPosition || beginAlike(without.first, list.first))) list = without;
  }
  return list;
}

function changesInNextLink({ first }: RemoteList, name: string, value: string): boolean {
  return nextLinksOf(first).some(({ url }) => {
    const values = url.searchParams.getAll(name);
    return values.length === 1 && first.answer.url.searchParams.getAll(name).length === 1 && values[0] !== value;
  });
}

/** Whether a value that is higher by one moves the page by one row, and unlike a condition leaves the total alone. */
async function skipsRows(list: RemoteList, name: string, value: string): Promise<boolean> {
  const skipped = asCount(value);
  const { first } = list;
  // Without a total, only its name tells an offset from a lower bound on ids.
  const canTell = isAmong(OFFSET_NAMES, name) || fieldsFor(first, 'total').length > 0;
  if (skipped === undefined || !canTell || isSecretParameter(name) || list.server.sent >= MOST_OPENING_REQUESTS)
    return false;
  const moved = await list.ask({ [name]: skipped + 1 });
  if (!moved || first.keys.length < 2 || !startsWith(moved.keys, first.keys.slice(1))) return false;
  const totals = (page: Page): unknown[] => fieldsFor(first, 'total').map(({ place }) => countIn(page, place));
  return sameItems(totals(moved), totals(first));
}

/**
 * Whether the body repeats a number of the URL as the place of its page. Without the parameter it then has other rows, and
 * 0 or 1 there. Unlike under a condition its other numbers stay, among them one that can be the total.
 */
async function isEchoedPosition(list: RemoteList, name: string): Promise<boolean> {
  const { first, url, server } = list;
  const numbers = numbersInBody(first);
  const echo = numbers.find((field) => nameOf(field) === name && String(field.value) === url.searchParams.get(name));
  if (!echo || isSecretParameter(name) || server.sent >= MOST_OPENING_REQUESTS) return false;
  const without = await list.read(withoutParameters(url, [name]));
  if (!without || beginAlike(without, first)) return false;
  if ((countIn(without, echo.place) ?? Infinity) > 1) return false;
  const others = numbers.filter((field) => field !== echo);
  const stay = others.every(({ place, value }) => valueIn(without, place) === value);
  return stay && others.some(({ value }) => Number(value) > first.rows.length);
}

function beginAlike(one: Page, other: Page): boolean {
  return startsWith(one.keys, other.keys) || startsWith(other.keys, one.keys);
}
