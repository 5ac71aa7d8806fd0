import { type KeyContext, type PaginationSettings, presets, type ResponseKey } from '@restchain/core';
import { demand } from '../errors.ts';
import { own, put, type Row } from '../rows.ts';
import type { Fake } from './fake.ts';

/** A place in a response that can be written. */
export type Place = readonly (string | number)[] | { readonly header: string };

/** A response that is being put together. */
export interface Draft {
  readonly body: Row;
  readonly headers: Headers;
}

type FunctionKey = (response: KeyContext) => unknown;

export function write({ body, headers }: Draft, place: Place, value: unknown): void {
  if ('header' in place) {
    if (value !== null) headers.set(place.header, String(value));
    return;
  }
  let holder: object = body;
  for (const [at, key] of place.entries()) {
    const held = own(holder, key);
    const container = typeof held === 'object' && held ? held : typeof place[at + 1] === 'number' ? [] : {};
    put(holder, key, at === place.length - 1 ? value : container);
    holder = container;
  }
}

/** Where to write a value like `sample`, so that the key of the setting `name` reads it. */
export function placeOf(fake: Fake, name: string, key: ResponseKey, sample: unknown): Place {
  if (typeof key !== 'function') return typeof key === 'string' ? [key] : key;
  const place = knownPlaces(fake).get(key) ?? trace(key, sample);
  const option = /^item(Created)?Key$/.test(name) ? 'renderRecord' : 'renderList';
  demand(
    place,
    `The fake cannot tell what the function at ${name} reads. Write it as a key, a path or { header }, or give stub.model a ${option} option.`,
  );
  return place;
}

/** The functions that Restchain's own presets and formats have for keys. */
function knownPlaces({ model }: Fake): Map<unknown, Place> {
  const laravel = presets.laravel.pagination as PaginationSettings;
  const odata = presets.odata.pagination as PaginationSettings;
  const ofFormat = own(own(model.format.settings, 'pagination'), 'totalKey');
  return new Map<unknown, Place>([
    [presets.scim.itemsKey, ['Resources']],
    [presets.spring.itemsKey, ['_embedded', model.noun || 'items']],
    [own(laravel.paginationKey, 'body'), ['current_page']],
    [own(laravel.limitKey, 'body'), ['per_page']],
    [presets.laravel.itemKey, ['data']],
    [laravel.totalKey, ['total']],
    [laravel.totalPagesKey, ['last_page']],
    [odata.nextKey, ['@odata.nextLink']],
    [odata.totalKey, ['@odata.count']],
    [model.format.relationships && ofFormat, ['meta', 'total']],
  ]);
}

/** Watches what a function reads, and gives the first place from which it hands back the sample unchanged. */
function trace(key: FunctionKey, sample: unknown): Place | undefined {
  const seen: Place[] = [];
  const spy = (path: readonly string[]): object =>
    new Proxy(
      {},
      {
        get(_, name): unknown {
          if (typeof name === 'symbol') return name === Symbol.toPrimitive ? String : undefined;
          seen.push([...path, name]);
          return spy([...path, name]);
        },
      },
    );
  const headers = { get: (header: string): string => String(seen.push({ header })) } as unknown as Headers;
  attempt(key, { body: spy([]), headers });
  return seen.find((place) => {
    const draft = { body: {}, headers: new Headers() };
    write(draft, place, sample);
    const read = attempt(key, draft);
    return read === sample || (typeof sample === 'number' && read === String(sample));
  });
}

function attempt(key: FunctionKey, response: Omit<KeyContext, 'items'>): unknown {
  try {
    return key({ ...response, items: [] });
  } catch {
    // It expects another shape, so this place is not the one.
    return undefined;
  }
}
