import { type Definition, presets } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, range } from './setup.ts';

const CUSTOM_SERVERS: Record<string, Definition> = {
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
  'cursor alone': { pagination: { strategy: 'cursor', cursorAlone: true } },
  'a flag for more rows': { pagination: { strategy: 'cursor', hasMoreKey: ['pageInfo', 'hasNextPage'] } },
  'a flag in a header': { pagination: { strategy: 'page', hasMoreKey: { header: 'X-More' } } },
  'a flag behind a function': { pagination: { hasMoreKey: ({ body }) => body.meta.more } },
  'wrapped rows': { itemsKey: 'edges', rowKey: 'node' },
  'rows at a path, in a bare array': { rowKey: ['hit', '_source'], pagination: false },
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
const SERVERS: [name: string, definition: Definition][] = Object.entries({ ...CUSTOM_SERVERS, ...presets });
const PAGED_SERVERS = SERVERS.filter(([, { pagination }]) => pagination !== false);
const ORDERING_BY_ONE_FIELD = ['scim', 'scim2', 'github', 'gitlab', 'wordpress'];
const SERVERS_ORDERING_BY_SEVERAL_FIELDS = SERVERS.filter(([name]) => !ORDERING_BY_ONE_FIELD.includes(name));

/** JSON:API gives ids as text. */
async function numericIds(records: unknown): Promise<number[]> {
  return (await ids(records)).map(Number);
}

interface Sizes {
  rowCount: number;
  maxPerPage: number;
  batchSize: number;
}

async function forManySizes(check: (sizes: Sizes) => Promise<void>): Promise<void> {
  const sizes = fc.record({
    rowCount: fc.nat(12),
    maxPerPage: fc.integer({ min: 1, max: 6 }),
    batchSize: fc.integer({ min: 1, max: 8 }),
  });
  const noRows = { rowCount: 0, maxPerPage: 3, batchSize: 3 };
  const fullLastPage = { rowCount: 6, maxPerPage: 3, batchSize: 3 };
  await fc.assert(fc.asyncProperty(sizes, check), { seed: 7, numRuns: 6, examples: [[noRows], [fullLastPage]] });
}

describe.each(SERVERS)('%s', (_, definition) => {
  test('all() gives every row once, without a warning', async () => {
    await forManySizes(async ({ rowCount, maxPerPage }) => {
      const { Book, warnings } = fakeBooks(definition, books(rowCount), { maxPerPage });
      expect(await numericIds(Book.all())).toEqual(range(rowCount));
      expect(warnings).toEqual([]);
    });
  });

  test('findEach() gives every row once, without a warning', async () => {
    await forManySizes(async ({ rowCount, maxPerPage, batchSize }) => {
      const { Book, warnings } = fakeBooks(definition, books(rowCount), { maxPerPage });
      expect(await numericIds(Array.fromAsync(Book.findEach({ batchSize })))).toEqual(range(rowCount));
      expect(warnings).toEqual([]);
    });
  });

  test('count() counts the rows of all pages, without a warning', async () => {
    await forManySizes(async ({ rowCount, maxPerPage }) => {
      const { Book, warnings } = fakeBooks(definition, books(rowCount), { maxPerPage });
      expect(await Book.count()).toBe(rowCount);
      expect(warnings).toEqual([]);
    });
  });

  test('a condition and a descending order hold across pages', async () => {
    const { Book } = fakeBooks(definition, books(12), { maxPerPage: 2 });
    expect(await numericIds(Book.where({ genre: 'crime' }).order('-year').all())).toEqual([9, 3, 7, 1, 11, 5]);
  });

  test('a list of ids and an ascending order hold across pages', async () => {
    const { Book } = fakeBooks(definition, books(12), { maxPerPage: 2 });
    const chain = Book.where({ id: [4, 2, 11] }).order('title');
    expect(await numericIds(chain.all())).toEqual([11, 2, 4]);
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
});

describe.each(SERVERS_ORDERING_BY_SEVERAL_FIELDS)('%s', (_, definition) => {
  test.each([
    { fields: ['year', '-id'], expectedIds: [10, 5, 11, 6, 1, 12, 7, 2, 8, 3, 9, 4] },
    { fields: ['-genre', 'year', '-title'], expectedIds: [10, 6, 2, 12, 8, 4, 5, 11, 1, 7, 3, 9] },
  ])('an order by $fields holds across pages', async ({ fields, expectedIds }) => {
    const { Book } = fakeBooks(definition, books(12), { maxPerPage: 2 });
    expect(await numericIds(Book.order(...fields).all())).toEqual(expectedIds);
  });
});

describe.each(PAGED_SERVERS)('%s', (_, definition) => {
  async function loadSecondOfThreePages(): Promise<any> {
    const { Book } = fakeBooks(definition, books(5));
    const firstPage = await Book.per(2);
    return firstPage.next();
  }

  test('a page leads to the next', async () => {
    const secondPage = await loadSecondOfThreePages();
    expect(await numericIds(secondPage)).toEqual([3, 4]);
  });

  test('a page leads back to the previous', async () => {
    const secondPage = await loadSecondOfThreePages();
    expect(await numericIds(secondPage.previous())).toEqual([1, 2]);
  });

  test('the last page has no next', async () => {
    const secondPage = await loadSecondOfThreePages();
    const lastPage = await secondPage.next();
    expect(await lastPage.next()).toBeNull();
  });
});
