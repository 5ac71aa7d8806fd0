import { EndpointError, op, presets } from '@restchain/core';
import { expect, test } from 'vitest';
import { failure, shop } from '../support/server.ts';

test.each([
  { kind: 'an $or of an empty group', settings: presets.feathers, where: { $or: [{}] } },
  { kind: "LoopBack's filter without a where", settings: presets.loopback, where: { filter: { limit: 1 } } },
  { kind: 'a dialect that gives nothing', settings: { dialect: () => ({}) }, where: { genre: 'spam' } },
])('destroyAll refuses $kind, which would not reach the server', async ({ settings, where }) => {
  const { Book, site } = await shop(() => [], {}, { ...settings, params: { version: 2 } });
  expect(await failure(Book.where(where).destroyAll())).toBeInstanceOf(EndpointError);
  expect(site.calls).toEqual([]);
});

test('a group of a plain $or that matches nothing leaves the others standing', async () => {
  const { Book } = await shop(() => [], {}, presets.feathers);
  const { search } = new URL(Book.where({ $or: [{ id: [] }, { year: 2000 }] }).toUrl());
  expect(decodeURIComponent(search)).toBe('?$or[0][year]=2000');
});

test('an array that op.eq is given stays one value', async () => {
  const { Book } = await shop(() => [], {}, { dialect: (filter) => ({ q: JSON.stringify(filter) }) });
  const sent = new URL(Book.where({ tags: op.eq([null]) }).toUrl()).searchParams.get('q') as string;
  expect(JSON.parse(sent)).toEqual({ and: [{ field: 'tags', operator: 'eq', value: [null] }] });
});

test('toJSON hides a credential in a group too, and still tells two apart', async () => {
  const { Book } = await shop(() => []);
  const [one, other] = ['hush-1', 'hush-2'].map((api_key) => JSON.stringify(Book.whereAny({ api_key }, { id: 1 })));
  expect(one).not.toContain('hush');
  expect(one).not.toBe(other);
});
