import { type LinkedStrategy, type PaginationSettings, presets, type ResponseKey } from '@restchain/core';
import type { Paging } from '@restchain/core/tooling';
import { ensure } from '../../support/checks.ts';
import { getOwn, getPath } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import { isJsonApi } from '../json-api/resources.ts';
import type { FakePage } from '../options.ts';
import { type ResponseDraft, writeToDraft } from './draft.ts';
import { resolveKeyPath } from './key-paths.ts';

/** Values that a key function would not come up with by itself, for finding out where it reads. */
const SAMPLE_NUMBER = 7919;
const SAMPLE_POINTER = 'https://sample.invalid/pointer';

const NEIGHBOURS = [
  { direction: 'next', setting: 'nextKey', rel: 'next' },
  { direction: 'previous', setting: 'previousKey', rel: 'prev' },
] as const;

/** Writes a page's position, size, totals and links where the model's keys will read them. */
export function writePageInfo(fake: Fake, paging: Paging, page: FakePage, draft: ResponseDraft): void {
  const { strategy } = paging;
  if ('position' in strategy) {
    const position = strategy.position(page.offset, page.limit, paging.firstPage);
    echoParam(fake, paging, 'paginationKey', position, draft);
  }
  echoParam(fake, paging, 'limitKey', page.limit, draft);
  if (paging.hasMoreKey !== undefined) {
    writeToDraft(draft, resolveKeyPath(fake, 'hasMoreKey', paging.hasMoreKey, true), Boolean(page.next));
  }

  // Stripe gives no total and no link, and only says whether more rows follow.
  const isStripe = paging.nextKey === (presets.stripe.pagination as PaginationSettings).nextKey;
  if (isStripe) {
    writeToDraft(draft, ['has_more'], Boolean(page.next));
    return;
  }
  writeTotals(fake, paging, page, draft);
  if ('follow' in strategy) writePointers(fake, paging, detectPointerKind(strategy, paging), page, draft);
}

/** A server whose totals are in headers, such as json-server, sends a bare array, unless the model has an `itemsKey`. */
function hasEnvelope({ definition, model }: Fake, { totalKey, totalPagesKey }: Paging): boolean {
  if (definition.itemsKey !== undefined) return true;
  // LoopBack's lists have no total, which is why it has a URL for counting.
  if (model.format.countPath !== undefined) return false;
  const totalHeader = getOwn(totalKey, 'header') ?? getOwn(totalPagesKey, 'header');
  return !totalHeader;
}

/** Repeats the position or the page size in the body, as Feathers does with `skip` and `limit`. */
function echoParam(
  fake: Fake,
  paging: Paging,
  setting: 'paginationKey' | 'limitKey',
  value: number,
  draft: ResponseDraft,
): void {
  const { parameter, body: bodyKey } = paging[setting];
  const hasOwnBodyKey = bodyKey !== parameter;
  // JSON:API allows no such members in a document, and OData's `$top` is no page size.
  const echoesByDefault = hasEnvelope(fake, paging) && !isJsonApi(fake.model) && !paging.limitEndsList;
  if (hasOwnBodyKey || echoesByDefault) writeNumber(fake, setting, bodyKey, value, draft);
}

function writeTotals(fake: Fake, paging: Paging, page: FakePage, draft: ResponseDraft): void {
  const { total, limit } = page;
  // The default `totalKey` alone is no reason to wrap a bare array.
  const hasOwnTotalKey = paging.totalKey !== 'total';
  const isRange = /^content-range$/i.test(String(getOwn(paging.totalKey, 'header')));
  if (isRange) draft.headers.set('content-range', formatRange(page));
  else if (hasOwnTotalKey || hasEnvelope(fake, paging)) writeNumber(fake, 'totalKey', paging.totalKey, total, draft);
  writeNumber(fake, 'totalPagesKey', paging.totalPagesKey, Math.ceil(total / limit), draft);
}

/** As PostgREST has it: `0-24/3573`, with a star in place of the range if there are no rows. */
function formatRange({ rows, offset, total }: FakePage): string {
  const range = rows.length > 0 ? `${offset}-${offset + rows.length - 1}` : '*';
  return `${range}/${total}`;
}

function writeNumber(
  fake: Fake,
  setting: string,
  key: ResponseKey | undefined,
  value: number,
  draft: ResponseDraft,
): void {
  if (key === undefined) return;
  writeToDraft(draft, resolveKeyPath(fake, setting, key, SAMPLE_NUMBER), value);
}

/** A pointer leads to the next or the previous page. It is a URL, or a position such as a cursor. */
type PointerKind = 'url' | 'position';

function writePointers(fake: Fake, paging: Paging, kind: PointerKind, page: FakePage, draft: ResponseDraft): void {
  for (const { direction, setting, rel } of NEIGHBOURS) {
    const pointer = page[direction]?.[kind];
    writeToDraft(draft, resolveKeyPath(fake, setting, paging[setting], SAMPLE_POINTER), pointer ?? null);
    // GitHub and others have their URLs in a `Link` header.
    if (pointer && kind === 'url') draft.headers.append('link', `<${pointer}>; rel="${rel}"`);
  }
}

/** Gives the strategy a sample pointer, and sees what it makes of it. */
function detectPointerKind(strategy: LinkedStrategy, { paginationKey: { parameter } }: Paging): PointerKind {
  const nextRequest = tryFollowSample(strategy, parameter);
  if (getOwn(nextRequest, 'url') === SAMPLE_POINTER) return 'url';
  ensure(
    getPath(nextRequest, ['params', parameter]) === SAMPLE_POINTER,
    "The fake cannot tell how the model's own strategy finds the next page. Give stub.model a renderList option.",
  );
  return 'position';
}

function tryFollowSample(strategy: LinkedStrategy, parameter: string): unknown {
  const emptyPage = { body: {}, headers: new Headers(), items: [], url: SAMPLE_POINTER, offset: 0, limit: undefined };
  try {
    return strategy.follow({ ...emptyPage, pointer: SAMPLE_POINTER, parameter }, 'next');
  } catch {
    // It reads something other than the pointer.
    return undefined;
  }
}
