import { op } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import {
  books,
  byOffset,
  expectWholeWalk,
  inspectShop,
  inspectUrl,
  numberIn,
  refuse,
  type Shop,
  sizeIn,
  titlesOf,
} from './support/inspect.ts';
import { serve } from './support/server.ts';

describe('the rows', () => {
  test.each<[string, (rows: any[]) => unknown]>([
    ['beside empty arrays', (rows) => ({ items: [], notices: [], data: rows })],
    ['beside what they include', (rows) => ({ included: books(200), shelf: { stock: rows } })],
    ['each in a member of its own', (rows) => rows.map((book) => ({ book }))],
    ['as search hits', (rows) => ({ hits: { hits: rows.map((row) => ({ _id: `h${row.id}`, _source: row })) } })],
    ['by their keys', (rows) => ({ books: Object.fromEntries(rows.map((row) => [row.id, row])) })],
  ])('are found %s', async (_, envelope) => {
    await expectWholeWalk(await inspectShop({ list: (_, rows) => ({ body: envelope(rows) }) }));
  });

  test('need no key', async () => {
    const inspected = await inspectShop({ rows: books(137, () => ({})), list: byOffset });
    expect(inspected.stderr).toContain('no primary key');
    await expectWholeWalk(inspected);
  });
});

describe('a record', () => {
  const slugs = books(137, (number) => ({ id: number, slug: `book-${number}` }));

  test.each<[string, Partial<Shop>, string]>([
    ['by a slug', { rows: slugs, recordPath: ({ slug }) => `/books/${slug}` }, 'slug'],
    [
      'by a key that is named after it',
      { rows: books(137, (bookId) => ({ bookId })), recordPath: ({ bookId }) => `/books/${bookId}` },
      'bookId',
    ],
    [
      'by a number that is the id of another',
      { rows: books(137, (number) => ({ id: number + 1, number })), recordPath: ({ number }) => `/books/${number}` },
      'number',
    ],
    ['with .json', { path: '/books.json', recordPath: ({ id }) => `/books/${id}.json` }, 'id'],
    ['beside a search', { path: '/books/search', recordPath: ({ id }) => `/books/${id}` }, 'id'],
    ['outside its owner', { path: '/api/shops/7/books', recordPath: ({ id }) => `/api/books/${id}` }, 'id'],
    [
      'where its link leads',
      { rows: books(137, (id) => ({ id, url: `/volumes/${id}` })), recordPath: ({ url }) => url },
      'id',
    ],
    ['in an envelope that has an id too', { wrap: (book) => ({ id: book.id, result: { book } }) }, 'id'],
  ])('is found %s', async (_, shop, key) => {
    const { load, rows } = await inspectShop({ list: byOffset, ...shop });
    const { Book } = load();
    expect((await Book.find(rows[4][key])).title).toBe('Book 5');
    expect((await (await Book.fetch())[5].reload()).title).toBe('Book 6');
  });

  test('is asked for without a condition that only the list takes', async () => {
    const guard: Shop['guard'] = ({ path, query }) =>
      path !== '/books' && query.q ? refuse('q is for lists') : undefined;
    const { load, rows } = await inspectShop({ search: '?q=book', list: byOffset, guard });
    const { Book } = load();
    expect((await Book.find(rows[0].id)).title).toBe('Book 1');
    expect(Book.where({}).toUrl()).toMatch(/\?q=book$/);
  });

  test('gets no URL from a server that answers every path alike', async () => {
    const guard: Shop['guard'] = ({ path }) => (path === '/books' ? undefined : { body: books()[0] });
    const { load, stdout } = await inspectShop({ list: byOffset, guard });
    expect(load().Book.definition.endpoints).toEqual(['books']);
    expect(stdout).toContain("// A record's URL is unproved");
  });
});

test.each([7, 5] as const)("the row's type fits all rows that were seen, under TypeScript %i", async (version) => {
  const rows = books(137, (id) => ({
    id,
    note: id % 2 ? null : 'signed',
    lost: null,
    tags: id === 60 ? ['rare'] : [],
    prices: { [`2020-01-${id}`]: id },
    ...(id === 30 && { author: { name: 'Austen' } }),
  }));
  const { project, stdout } = await inspectShop({ rows, list: byOffset, wrap: (row) => ({ ...row, blurb: 'Long' }) });
  project.write('book.ts', stdout);
  project.write(
    'use.ts',
    `import type { BookRow } from './book.ts';
    interface Expected {
      id: number; title: string; year: number; note: string | null; lost: unknown; tags: string[];
      prices: Record<string, number>; author?: { name: string }; blurb?: string;
    }
    export const both = [(row: BookRow): Required<Expected> => row as Required<BookRow>, (row: Expected): BookRow => row];`,
  );
  await project.expectToCompile(['use.ts'], version);
});

test('the class is named after the path', async () => {
  const { origin } = await serve(() => ({ body: books(3) }));
  expect(Object.keys((await inspectUrl(`${origin}/v2/gift-categories.json`)).load())).toEqual(['GiftCategory', 'api']);
});

describe('order and conditions', () => {
  const sortedBy = (rows: any[], field: string | undefined, isDescending: boolean) =>
    rows.toSorted((a, b) => (isDescending ? -1 : 1) * (a[field ?? 'id'] - b[field ?? 'id'] || 0));

  test.each<[string, (query: Record<string, string>) => [string | undefined, boolean]]>([
    ['a minus', ({ ordering }) => [ordering?.replace('-', ''), ordering?.startsWith('-')]],
    ['a direction', ({ sort_by, sort_order }) => [sort_by, sort_order === 'desc']],
    ['a suffix', ({ sort }) => [sort?.split(':')[0], sort?.endsWith(':desc')]],
  ])('an order by %s is named', async (_, read) => {
    const { load } = await inspectShop({ list: (query, rows) => byOffset(query, sortedBy(rows, ...read(query))) });
    expect((await load().Book.order('-year').first()).year).toBe(2019);
  });

  test('a server that only turns its list round has no order', async () => {
    const { load } = await inspectShop({
      list: (query, rows) => byOffset(query, sortedBy(rows, 'id', query.order === 'desc')),
    });
    expect(load().Book.definition.orderKey).toBeUndefined();
  });

  test('a dialect has only the operators that worked', async () => {
    const within =
      ({ year__gte, year__lt }) =>
      ({ year }) =>
        year >= numberIn(year__gte, 0) && year < numberIn(year__lt, Infinity);
    const { load, rows } = await inspectShop({
      list: (query, all) => byOffset(query, all.filter(within(query as any))),
    });
    const { Book } = load();
    expect(Book.definition.dialect).toEqual({ gte: '{field}__gte', lt: '{field}__lt' });
    expect(titlesOf(await Book.where({ year: op.gte(2010) }).all())).toEqual(
      titlesOf(rows.filter(({ year }) => year >= 2010)),
    );
  });
});

describe('a preset', () => {
  const numbered = (query: Record<string, string>, rows: any[]) => {
    const [page, size] = [numberIn(query.page, 1), sizeIn(query.per_page, 15)];
    return { page, size, found: rows.slice((page - 1) * size, page * size), pages: Math.ceil(rows.length / size) };
  };
  const LISTS: Record<string, Shop['list']> = {
    laravel(query, rows) {
      const { page, size, found, pages } = numbered(query, rows);
      return {
        body: { data: found, meta: { current_page: page, per_page: size, last_page: pages, total: rows.length } },
      };
    },
    wordpress(query, rows) {
      const { found, pages } = numbered(query, rows);
      return { headers: { 'x-wp-total': rows.length, 'x-wp-totalpages': pages }, body: found };
    },
    gitlab(query, rows) {
      const { page, size, found } = numbered(query, rows);
      return { headers: { 'x-page': page, 'x-per-page': size, 'x-total': rows.length }, body: found };
    },
    github(query, rows, { url }) {
      const { page, size, found, pages } = numbered(query, rows);
      const link = `<${url.origin}/books?per_page=${size}&page=${page + 1}>; rel="next"`;
      return { headers: page < pages ? { link } : {}, body: found };
    },
    stripe({ starting_after, limit, ...others }, rows) {
      if (Object.keys(others).length > 0) return refuse('Received unknown parameter');
      const rest = rows.slice(rows.findIndex(({ id }) => String(id) === starting_after) + 1);
      return {
        body: { object: 'list', data: rest.slice(0, sizeIn(limit, 10)), has_more: rest.length > sizeIn(limit, 10) },
      };
    },
    postgrest({ offset, limit, id, ...others }, rows, { headers }) {
      if (id) return { body: rows.filter((row) => id === `eq.${row.id}`) };
      if (Object.keys(others).length > 0) return refuse('No such column');
      const [from, total] = [numberIn(offset, 0), headers.prefer?.includes('count=exact') ? rows.length : '*'];
      const found = rows.slice(from, from + sizeIn(limit, 50));
      return {
        headers: { 'content-range': `${found.length > 0 ? `${from}-${from + found.length - 1}` : '*'}/${total}` },
        body: found,
      };
    },
  };

  test.each(Object.entries(LISTS))('%s is named, and its order is called unproved', async (name, list) => {
    const inspected = await inspectShop({ list });
    expect(inspected.stdout).toContain(`...presets.${name},`);
    expect(inspected.stdout).toContain(`// Unproved on this server, of the preset ${name}: its form of order()`);
    expect((await (await expectWholeWalk(inspected)).find(inspected.rows[4].id)).title).toBe('Book 5');
  });

  test('is not named for its parameters alone', async () => {
    expect((await inspectShop({ list: byOffset })).stdout).not.toContain('presets');
  });
});

test("OData's preset gets its total, and a record's key goes in brackets", async () => {
  const list: Shop['list'] = ({ $top, $skip, $count }, rows) => {
    const [from, wanted] = [numberIn($skip, 0), numberIn($top, Infinity)];
    const value = rows.slice(from, from + Math.min(wanted, 50));
    const isCut = wanted > 50 && from + 50 < rows.length;
    const annotations = {
      '@odata.count': $count && rows.length,
      '@odata.nextLink': isCut ? `Books?$skip=${from + 50}` : undefined,
    };
    return { body: { '@odata.context': '$metadata#Books', ...annotations, value } };
  };
  const rows = books(137, (number) => ({ ID: `b${number}` }));
  const inspected = await inspectShop({
    path: '/odata/v4/Books',
    rows,
    list,
    recordPath: ({ ID }) => `/odata/v4/Books('${ID}')`,
  });
  expect(inspected.stderr).toContain('Total: 137 rows, which the preset asks for.');
  expect((await (await expectWholeWalk(inspected)).find('b5')).title).toBe('Book 5');
});
