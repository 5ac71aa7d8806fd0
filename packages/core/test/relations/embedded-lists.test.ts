import { hasMany, presets, UntrustedOriginError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, numbered, shop } from '../support/server.ts';

const ALL = [1, 2, 3, 4, 5];
const rows = numbered(ALL.length);

/** The list's URL is not below its owner, as for the items of a subscription. */
async function stripe({ size = 2, url = '/items?owner=1' } = {}) {
  const page = (start) => ({ object: 'list', url, data: rows.slice(start, start + size), has_more: start + size < 5 });
  const routes = {
    'GET /owners/1': { id: 1, items: page(0) },
    'GET /items': ({ query }) => page(query.owner === '1' ? Number(query.starting_after ?? 0) : 5),
  };
  const made = await shop(routes, { path: 'owners', relations: { items: hasMany(() => Item) } }, presets.stripe);
  const Item = made.api.model({ path: 'items' });
  return { ...made, Owner: made.Book };
}

async function odata({ size = 2, url = 'owners(1)/items', preset = presets.odata, key = '@odata.nextLink' } = {}) {
  const next = (start) => (start + size < 5 ? `${url}?$skiptoken=${start + size}` : undefined);
  const context = { '@odata.context': '/$metadata#owners' };
  const routes = {
    'GET /owners/1': { ...context, id: 1, items: rows.slice(0, size), [`items${key}`]: next(0) },
    'GET /owners(1)/items': ({ query }) => {
      const start = Number(query.$skiptoken ?? 0);
      return { ...context, value: rows.slice(start, start + size), [key]: next(start) };
    },
  };
  const made = await shop(routes, { path: 'owners', relations: { items: hasMany(() => Item) } }, preset);
  const Item = made.api.model({ path: 'items' });
  return { ...made, Owner: made.Book };
}

describe.each([
  { sign: "Stripe's has_more", serve: stripe },
  { sign: "OData's next link", serve: odata },
  { sign: "OData's next link, under odata4", serve: (options) => odata({ ...options, preset: presets.odata4 }) },
  { sign: "OData 4.01's short next link", serve: (options) => odata({ ...options, key: '@nextLink' }) },
])('an embedded list with $sign', ({ serve }) => {
  test('is read to its end by includesAll', async () => {
    const { Owner } = await serve({});
    expect(idsOf((await Owner.includesAll('items').find(1)).items)).toEqual(ALL);
  });

  test('is read to its end by all()', async () => {
    const { Owner } = await serve({});
    expect(idsOf(await (await Owner.find(1)).items.all())).toEqual(ALL);
  });

  test('keeps its first part under includes, with no request', async () => {
    const { Owner, site } = await serve({});
    expect(idsOf((await Owner.includes('items').find(1)).items)).toEqual([1, 2]);
    expect(site.calls).toHaveLength(1);
  });

  test('needs no request if it has no more', async () => {
    const { Owner, site } = await serve({ size: 5 });
    expect(idsOf((await Owner.includesAll('items').find(1)).items)).toEqual(ALL);
    expect(site.calls).toHaveLength(1);
  });

  test('is not followed to an origin that the client does not trust', async () => {
    const other = await shop(() => []);
    const { Owner } = await serve({ url: `${other.site.url}/items` });
    expect(await failure(Owner.includesAll('items').find(1))).toBeInstanceOf(UntrustedOriginError);
    expect(other.site.calls).toEqual([]);
  });
});
