import { ConfigurationError, type Definition, plainJson, presets } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, range, SERVICE } from './setup.ts';

const OWN: Record<string, Definition> = {
  offset: {},
  page: { pagination: { strategy: 'page' } },
  'page from 0': { pagination: { strategy: 'page', firstPage: 0 } },
  start: { pagination: { strategy: 'start' } },
  link: { pagination: { strategy: 'link' } },
  'link at a path': { pagination: { strategy: 'link', nextKey: ['_links', 'next', 'href'], rebase: true } },
  'link in a header': {
    pagination: { strategy: 'link', totalKey: { header: 'X-Total' }, nextKey: { header: 'X-Next' } },
  },
  cursor: { pagination: { strategy: 'cursor' } },
  'cursor in a header': { pagination: { strategy: 'cursor', paginationKey: 'after', nextKey: { header: 'X-Cursor' } } },
  'own computed strategy': {
    pagination: { strategy: { key: 'from', position: (offset) => -offset - 5, offset: (position) => -position - 5 } },
  },
  'own linked strategy': {
    pagination: {
      strategy: { key: 'token', follow: ({ pointer }) => (pointer ? { params: { token: pointer } } : undefined) },
    },
  },
  'keys as paths': {
    itemsKey: ['result', 'rows'],
    pagination: {
      strategy: 'page',
      paginationKey: { parameter: 'p[n]', body: ['meta', 'page'] },
      limitKey: { parameter: 'p[size]', body: ['meta', 'size'] },
      totalKey: ['meta', 'counts', 0],
    },
  },
  'a total below the name of a parameter': { pagination: { strategy: 'page', totalKey: ['page', 'total'] } },
  'keys with dots': { itemsKey: 'a.b', pagination: { totalKey: 'a.total' } },
  'only a count of pages': { pagination: { strategy: 'page', totalPagesKey: { header: 'X-Pages' } } },
  'keys as functions': {
    itemsKey: ({ body }) => body.payload.rows ?? [],
    itemKey: ({ body }) => body?.payload?.row,
    pagination: { totalKey: ({ headers }) => Number(headers.get('x-count')) },
  },
  'JSON:API': { format: jsonApi({ type: 'books' }) },
  'JSON:API by page': {
    format: jsonApi(),
    pagination: { strategy: 'page', paginationKey: 'page[number]', limitKey: 'page[size]' },
  },
  'JSON:API by link': { format: jsonApi(), pagination: { strategy: 'link' } },
  unpaged: { pagination: false },
};
const BY_ONE_FIELD = ['scim', 'github', 'gitlab', 'wordpress'];
const numbers = async (records: unknown): Promise<number[]> => (await ids(records)).map(Number);

describe.each(Object.entries({ ...OWN, ...presets }))('%s', (name, definition) => {
  test('a walk gives every row once, whatever the sizes', async () => {
    const walks = async (count: number, maxPerPage: number, batchSize: number): Promise<void> => {
      const { Book, warnings } = fakeBooks(definition, books(count), { maxPerPage });
      expect(await numbers(Book.all())).toEqual(range(count));
      expect(await numbers(Array.fromAsync(Book.findEach({ batchSize })))).toEqual(range(count));
      expect(await Book.count()).toBe(count);
      expect(warnings).toEqual([]);
    };
    const sizes = [fc.nat(12), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 8 })] as const;
    await fc.assert(fc.asyncProperty(...sizes, walks), {
      seed: 7,
      numRuns: 6,
      examples: [
        [0, 3, 3],
        [6, 3, 3],
      ],
    });
  });

  test('conditions and order hold across pages', async () => {
    const { Book } = fakeBooks(definition, books(12), { maxPerPage: 2 });
    expect(await numbers(Book.where({ genre: 'crime' }).order('-year').all())).toEqual([9, 3, 7, 1, 11, 5]);
    expect(
      await numbers(
        Book.where({ id: [4, 2, 11] })
          .order('title')
          .all(),
      ),
    ).toEqual([11, 2, 4]);
    if (BY_ONE_FIELD.includes(name)) return;
    expect(await numbers(Book.order('year', '-id').all())).toEqual([10, 5, 11, 6, 1, 12, 7, 2, 8, 3, 9, 4]);
    expect(await numbers(Book.order('-genre', 'year', '-title').all())).toEqual([
      10, 6, 2, 12, 8, 4, 5, 11, 1, 7, 3, 9,
    ]);
  });

  test('writes are remembered', async () => {
    const { Book, fake } = fakeBooks(definition, books(2));
    const created = await Book.createOrThrow({ title: 'Dune', year: 1965 });
    await (await Book.find(1)).updateOrThrow({ year: 1999 });
    await Book.update(created.id, { genre: 'sf' });
    await Book.destroy(2);
    expect(fake.rows).toEqual([
      { id: 1, title: 'Book 1', genre: 'crime', year: 1999 },
      { id: 3, title: 'Dune', genre: 'sf', year: 1965 },
    ]);
  });

  if (definition.pagination === false) return;
  test('a page leads to the next and back', async () => {
    const { Book } = fakeBooks(definition, books(5));
    const second = await (await Book.per(2)).next();
    expect([await numbers(second), await numbers(second.previous())]).toEqual([
      [3, 4],
      [1, 2],
    ]);
    expect(await (await second.next()).next()).toBeNull();
  });
});

test.each([
  ['jsonServer', '_page=2&_limit=1', [{ id: 2 }]],
  ['rails', '', [{ id: 1 }, { id: 2 }]],
  ['feathers', '$skip=1&$limit=1', { data: [{ id: 2 }], total: 2, skip: 1, limit: 1 }],
  ['stripe', 'limit=1', { data: [{ id: 1 }], has_more: true, limit: 1 }],
  ['odata', '$skip=1', { value: [{ id: 2 }], '@odata.count': 2 }],
  ['spring', 'page=1&size=1', { _embedded: { books: [{ id: 2 }] }, page: { number: 1, size: 1, totalElements: 2 } }],
] as const)('the body for %s has the shape of that server', async (name, query, body) => {
  const { api } = fakeBooks(presets[name], [{ id: 1 }, { id: 2 }]);
  expect((await api.request('GET', `${SERVICE}/books?${query}`)).data).toMatchObject(body);
});

test('a page has its figures', async () => {
  const { Book } = fakeBooks({}, books(25), { maxPerPage: 10, defaultPerPage: 4 });
  expect(await Book.page(3).per(10)).toMatchObject({ length: 5, count: 25, totalPages: 3, currentPage: 3 });
  expect(await ids(Book.fetch())).toEqual(range(4));
  expect(await ids(Book.page(9).per(10))).toEqual([]);
});

test.each([OWN.cursor, OWN.link, presets.stripe])(
  'a linked walk survives the deletion of its rows',
  async (definition) => {
    const { Book, fake } = fakeBooks(definition as Definition, books(7), { maxPerPage: 2 });
    for await (const book of Book.order('-year')) await book.destroy();
    expect(fake.rows).toEqual([]);
  },
);

test.each(['limit=abc', 'limit=0', 'cursor=nowhere'])('%s is a bad request', async (query) => {
  const { api } = fakeBooks(OWN.cursor as Definition, books(2));
  await expect(api.request('GET', `${SERVICE}/books?${query}`)).rejects.toMatchObject({ status: 400 });
});

test.each<[Definition, RegExp]>([
  [{ pagination: { totalKey: ({ body }) => body.last + 1 } }, /totalKey.*renderList/],
  [{ pagination: { strategy: { key: 'after', follow: () => undefined } } }, /strategy.*renderList/],
  [{ format: { ...plainJson, readList: () => undefined } }, /format.*renderList/],
])('what cannot be inverted is an error that names the remedy', async (definition, message) => {
  const { Book, stub } = fakeBooks(definition, books(2));
  const error = await Book.all().catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error.message).toMatch(message);
  expect(stub.requests).toHaveLength(1);
});

test('options speak a format of your own', async () => {
  const definition: Definition = {
    pagination: { strategy: 'cursor', nextKey: ({ body }) => body[1] },
    format: {
      readList: (body: any) => ({ items: body[0], meta: {} }),
      readRecord: (body: any) => ({ items: [body.one], meta: {} }),
      write: ({ attributes }) => Object.entries(attributes),
    },
  };
  const { Book } = fakeBooks(definition, books(3), {
    maxPerPage: 2,
    renderList: ({ rows, next }) => [rows, next?.position],
    renderRecord: (row) => Response.json({ one: row }),
    parseBody: ({ body }) => Object.fromEntries(body),
  });
  expect((await Book.createOrThrow({ title: 'Dune' })).id).toBe(4);
  expect(await ids(Book.all())).toEqual(range(4));
  await expect(fakeBooks(definition, []).Book.create({})).rejects.toThrow(/parseBody/);
});
