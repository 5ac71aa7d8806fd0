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
function hasEnvelope({ definition }: Fake, { totalKey, totalPagesKey }: Paging): boolean {
  if (definition.itemsKey !== undefined) return true;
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

function writeTotals(fake: Fake, paging: Paging, { total, limit }: FakePage, draft: ResponseDraft): void {
  // The default `totalKey` alone is no reason to wrap a bare array.
  const hasOwnTotalKey = paging.totalKey !== 'total';
  if (hasOwnTotalKey || hasEnvelope(fake, paging)) writeNumber(fake, 'totalKey', paging.totalKey, total, draft);
  writeNumber(fake, 'totalPagesKey', paging.totalPagesKey, Math.ceil(total / limit), draft);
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
