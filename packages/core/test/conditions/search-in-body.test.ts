import { belongsTo, ConditionError, op, presets } from '@restchain/core';
import { expect, test } from 'vitest';
import { failure, idsOf, json, numbered, sequence, shop, status } from '../support/server.ts';

const inBody = { method: 'POST', paramsIn: 'body' };

test('conditions, order and paging go in the body, with their types', async () => {
  const { Book, site } = await shop(() => [], { dialect: { gte: 'min_{field}' } });
  await Book.options(inBody)
    .where({ sold: false, tags: ['a'], isbn: null, year: op.gte(2000) })
    .order('-year')
    .page(3)
    .per(20);
  expect(site.lines()).toEqual(['POST /books']);
  expect(site.calls[0].body).toEqual({
    sold: false,
    tags: ['a'],
    isbn: null,
    min_year: 2000,
    sort: '-year',
    limit: 20,
    offset: 40,
  });
});

test('a name with brackets nests', async () => {
  const pagination = { paginationKey: 'page[offset]', limitKey: 'page[limit]' };
  const { Book, site } = await shop(() => [], { pagination });
  await Book.options(inBody)
    .where({ 'filter[a]': 1, filter: { b: 2 } })
    .page(2)
    .per(5);
  expect(site.calls[0].body).toEqual({ filter: { a: 1, b: 2 }, page: { offset: 5, limit: 5 } });
});

test('the params option stays in the query string', async () => {
  const { Book, site } = await shop(() => [], {}, { params: { version: 2 } });
  await Book.options(inBody).where({ a: 1 });
  expect({ url: site.calls[0].url, body: site.calls[0].body }).toEqual({ url: '/books?version=2', body: { a: 1 } });
});

test('each page of a walk has the conditions', async () => {
  const page = ({ body: { offset = 0, limit } }) => ({ items: numbered(5).slice(offset, offset + limit), total: 5 });
  const { Book, site } = await shop(page);
  expect(idsOf(await Book.options(inBody).where({ q: 'x' }).per(2).all())).toEqual([1, 2, 3, 4, 5]);
  expect(site.calls.map(({ body }) => body.q)).toEqual(['x', 'x', 'x']);
});

test('a next link is asked with the conditions again', async () => {
  const pages = sequence(json([{ id: 1 }], 200, { link: '</books?after=1>; rel="next"' }), [{ id: 2 }]);
  const { Book, site } = await shop(pages, { pagination: { strategy: 'link' } });
  expect(idsOf(await Book.options(inBody).where({ q: 'x' }).all())).toEqual([1, 2]);
  expect(site.calls[1]).toMatchObject({ method: 'POST', url: '/books?after=1', body: { q: 'x' } });
});

test('its rows are checked', async () => {
  const { Book } = await shop(() => [{ id: 1, a: 2 }]);
  expect(await failure(Book.options(inBody).where({ a: op.eq(1) }))).toBeInstanceOf(ConditionError);
});

test('it is retried like a GET', async () => {
  const { Book, site } = await shop(sequence(status(503), [{ id: 1 }]));
  expect(idsOf(await Book.options(inBody).where({ q: 'x' }))).toEqual([1]);
  expect(site.calls.map(({ body }) => body)).toEqual([{ q: 'x' }, { q: 'x' }]);
});

test('it drops no cache', async () => {
  const { Book, site } = await shop({ 'GET /books/1': { id: 1 }, 'POST /books': [] }, {}, { cache: { ttl: 60_000 } });
  await Book.find(1);
  await Book.options(inBody).where({ q: 'x' });
  await Book.find(1);
  expect(site.lines()).toEqual(['GET /books/1', 'POST /books']);
});

test('two searches never share an answer', async () => {
  const { Book } = await shop(({ body }) => [{ id: body.q }], {}, { cache: { ttl: 60_000 } });
  const search = (q: string) => Book.options(inBody).where({ q }).then(idsOf);
  expect(await Promise.all([search('a'), search('b')])).toEqual([['a'], ['b']]);
  expect(await search('c')).toEqual(['c']);
});

test('an include does not inherit it', async () => {
  const routes = { 'POST /books': [{ id: 1, author_id: 2 }], 'GET /authors/2': { id: 2 } };
  const { Book, api, site } = await shop(routes, { relations: { author: belongsTo(() => Author) } });
  const Author = api.model({ path: 'authors' });
  await Book.options(inBody).includes('author');
  expect(site.lines()).toEqual(['POST /books', 'GET /authors/2']);
});

test.each([
  { write: 'update by id', call: (chain) => chain.update(1, { a: 1 }), line: 'PATCH /books/1' },
  { write: 'destroyAll', call: (chain) => chain.where({ a: 1 }).destroyAll(), line: 'DELETE /books?a=1' },
  {
    write: "a found record's destroy",
    call: async (chain) => (await chain.first()).destroy(),
    line: 'DELETE /books/1',
  },
])('$write does not inherit it', async ({ call, line }) => {
  const { Book, site } = await shop(({ method }) => (method === 'POST' ? [{ id: 1 }] : status(204)));
  await call(Book.options(inBody));
  expect(site.lines().at(-1)).toBe(line);
});

test('a search of SCIM has its filter as a text', async () => {
  const { Book, site } = await shop(() => ({ totalResults: 0 }), presets.scim2);
  await Book.at('.search').options(inBody).where({ title: 'x' }).per(5);
  expect(site.lines()).toEqual(['POST /books/.search']);
  expect(site.calls[0].body).toMatchObject({ filter: 'title eq "x"', count: 5 });
});
