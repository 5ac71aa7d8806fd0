import { type Definition, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, range, SERVICE } from './setup.ts';

const BY_CURSOR: Definition = { pagination: { strategy: 'cursor' } };
const BY_LINK: Definition = { pagination: { strategy: 'link' } };

test.each([
  { preset: 'jsonServer', query: '_page=2&_limit=1', body: [{ id: 2 }] },
  { preset: 'rails', query: '', body: [{ id: 1 }, { id: 2 }] },
  { preset: 'feathers', query: '$skip=1&$limit=1', body: { data: [{ id: 2 }], total: 2, skip: 1, limit: 1 } },
  { preset: 'stripe', query: 'limit=1', body: { data: [{ id: 1 }], has_more: true, limit: 1 } },
  { preset: 'odata', query: '$skip=1', body: { value: [{ id: 2 }], '@odata.count': 2 } },
  {
    preset: 'spring',
    query: 'page=1&size=1',
    body: { _embedded: { books: [{ id: 2 }] }, page: { number: 1, size: 1, totalElements: 2 } },
  },
] as const)('the body for $preset has the shape of that server', async ({ preset, query, body }) => {
  const { api } = fakeBooks(presets[preset], [{ id: 1 }, { id: 2 }]);
  expect((await api.request('GET', `${SERVICE}/books?${query}`)).data).toMatchObject(body);
});

describe('with 25 rows', () => {
  const pageSizes = { maxPerPage: 10, defaultPerPage: 4 };

  test('a page has its number and the totals', async () => {
    const { Book } = fakeBooks({}, books(25), pageSizes);
    expect(await Book.page(3).per(10)).toMatchObject({ length: 5, count: 25, totalPages: 3, currentPage: 3 });
  });

  test('a request without a size gets defaultPerPage rows', async () => {
    const { Book } = fakeBooks({}, books(25), pageSizes);
    expect(await ids(Book.fetch())).toEqual(range(4));
  });

  test('a page beyond the last is empty', async () => {
    const { Book } = fakeBooks({}, books(25), pageSizes);
    expect(await ids(Book.page(9).per(10))).toEqual([]);
  });
});

test.each([
  { server: 'cursors', definition: BY_CURSOR },
  { server: 'links', definition: BY_LINK },
  { server: "Stripe's ids", definition: presets.stripe },
])('a walk by $server survives the deletion of its rows', async ({ definition }) => {
  const { Book, fake } = fakeBooks(definition, books(7), { maxPerPage: 2 });
  for await (const book of Book.order('-year')) await book.destroy();
  expect(fake.rows).toEqual([]);
});

test.each(['limit=abc', 'limit=0', 'cursor=nowhere'])('%s is a bad request', async (query) => {
  const { api } = fakeBooks(BY_CURSOR, books(2));
  await expect(api.request('GET', `${SERVICE}/books?${query}`)).rejects.toMatchObject({ status: 400 });
});
