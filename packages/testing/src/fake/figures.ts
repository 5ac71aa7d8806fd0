import { type LinkedStrategy, type PaginationSettings, presets, type ResponseKey } from '@restchain/core';
import type { Paging } from '@restchain/core/tooling';
import { demand } from '../errors.ts';
import { own } from '../rows.ts';
import type { Fake } from './fake.ts';
import type { FakePage } from './options.ts';
import { type Draft, placeOf, write } from './places.ts';
import { isJsonApi } from './resources.ts';

const SAMPLE_COUNT = 7919;
const SAMPLE_POINTER = 'https://sample.invalid/pointer';

/** Writes what a page says about its list, where the model's keys will read it. */
export function writeFigures(fake: Fake, paging: Paging, page: FakePage, draft: Draft): void {
  const { strategy, paginationKey, limitKey, totalKey, totalPagesKey, firstPage } = paging;
  const { total, offset, limit } = page;
  const state = (name: string, key: ResponseKey | undefined, count: number): void => {
    if (key !== undefined) write(draft, placeOf(fake, name, key, SAMPLE_COUNT), count);
  };
  // A server whose totals are in headers has no envelope, unless the model asks for one.
  const enveloped =
    fake.definition.itemsKey !== undefined || !(own(totalKey, 'header') ?? own(totalPagesKey, 'header'));
  const echoes = enveloped && !isJsonApi(fake.model) && !paging.limitEndsList;
  const stateParameter = (name: string, { parameter, body }: Paging['limitKey'], count: number): void =>
    state(name, echoes || body !== parameter ? body : undefined, count);

  if ('position' in strategy) {
    stateParameter('paginationKey', paginationKey, strategy.position(offset, limit, firstPage));
  }
  stateParameter('limitKey', limitKey, limit);
  if (paging.nextKey === (presets.stripe.pagination as PaginationSettings).nextKey) {
    write(draft, ['has_more'], Boolean(page.next));
    return;
  }
  state('totalKey', enveloped || totalKey !== 'total' ? totalKey : undefined, total);
  state('totalPagesKey', totalPagesKey, Math.ceil(total / limit));
  if ('follow' in strategy) writePointers(fake, paging, pointerKind(strategy, paging), page, draft);
}

function writePointers(fake: Fake, paging: Paging, kind: 'url' | 'position', page: FakePage, draft: Draft): void {
  for (const direction of ['next', 'previous'] as const) {
    const pointer = page[direction]?.[kind];
    const name = `${direction}Key` as const;
    write(draft, placeOf(fake, name, paging[name], SAMPLE_POINTER), pointer ?? null);
    if (pointer && kind === 'url') draft.headers.append('link', `<${pointer}>; rel="${direction.slice(0, 4)}"`);
  }
}

/** Whether a strategy takes the value at `nextKey` for a URL or for a token. */
function pointerKind(strategy: LinkedStrategy, { paginationKey: { parameter } }: Paging): 'url' | 'position' {
  const page = { body: {}, headers: new Headers(), items: [], url: SAMPLE_POINTER, offset: 0, limit: undefined };
  let address: unknown;
  try {
    address = strategy.follow({ ...page, pointer: SAMPLE_POINTER, parameter }, 'next');
  } catch {
    // It reads something other than the pointer.
  }
  if (own(address, 'url') === SAMPLE_POINTER) return 'url';
  demand(
    own(own(address, 'params'), parameter) === SAMPLE_POINTER,
    "The fake cannot tell how the model's own strategy finds the next page. Give stub.model a renderList option.",
  );
  return 'position';
}
