import { describe, expect, test } from 'vitest';
import { numbered, shop } from '../support/server.ts';
import { figuresOf, queriesOf } from '../support/walks.ts';

describe('with pagination: false', () => {
  const serve = (count) => shop(() => numbered(count), { pagination: false });

  test('a list is one whole page', async () => {
    const { Book } = await serve(3);
    expect(figuresOf(await Book.where({}))).toMatchObject({ count: 3, limit: 3, totalPages: 1, hasNext: false });
  });

  test('an empty list has no pages and no limit', async () => {
    const { Book } = await serve(0);
    expect(figuresOf(await Book.where({}))).toMatchObject({ count: 0, limit: undefined, totalPages: 0 });
  });

  test.each([
    { name: 'count()', read: (Book) => Book.count() },
    { name: 'last()', read: async (Book) => (await Book.last()).id },
  ])('$name is one request without parameters', async ({ read }) => {
    const { Book, site } = await serve(3);
    expect({ result: await read(Book), requests: queriesOf(site) }).toEqual({ result: 3, requests: [''] });
  });
});

test.each(['offset', 'cursor'])('a walk by %s of a link that leads to one record ends there', async (strategy) => {
  const routes = {
    'GET /books/1': { id: 1, excerpt: { href: '/excerpt' } },
    'GET /excerpt': { id: 7, next: 'chapter 2', hasMore: true },
  };
  const { Book, site, warnings } = await shop(routes, {}, { pagination: { strategy } });
  const { excerpt } = await Book.includesAll('excerpt').find(1);
  expect({ id: excerpt.id, requests: site.calls.length, warnings }).toEqual({ id: 7, requests: 2, warnings: [] });
});
