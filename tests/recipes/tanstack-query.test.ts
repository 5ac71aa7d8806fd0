import { dehydrate, hydrate, InfiniteQueryObserver, MutationObserver, QueryClient } from '@tanstack/query-core';
import { expect, onTestFinished, test } from 'vitest';
import { idsOf, listen, neverAnswer, numbered } from '../../packages/core/test/support/server.ts';
import { recipesFor } from './integrations.ts';

/** 45 crime books, then 5 of poetry. `page` makes the answer to a list from the matching rows. */
async function bookshop(page = byOffset, settings = {}) {
  const rows = numbered(50).map(({ id }) => ({
    id,
    title: `Book ${id}`,
    genre: id <= 45 ? 'crime' : 'poetry',
    author_id: 7,
  }));
  const site = await listen({
    'GET /books': ({ query }) =>
      page(
        rows.filter(({ genre }) => genre === query.genre),
        query,
      ),
    'GET /authors/7': { id: 7, name: 'Ann' },
    'PATCH /books/1': ({ body }) => Object.assign(rows[0] as object, body),
  });
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
  onTestFinished(() => queryClient.clear());
  return { site, rows, queryClient, ...(await recipesFor({ baseUrl: site.url, ...settings })('queries.ts')) };
}

function byOffset(rows, query): object {
  const [offset, limit] = [Number(query.offset ?? 0), Number(query.limit)];
  return { items: rows.slice(offset, offset + limit), total: rows.length, offset, limit };
}

function byLinks(rows, { genre, from = 0 }): object {
  const end = Number(from) + 20;
  return {
    items: rows.slice(from, end),
    next: end < rows.length ? { href: `/books?genre=${genre}&from=${end}` } : null,
  };
}

test('each genre and page is a query of its own', async () => {
  const { queryClient, bookPage } = await bookshop();
  const firstId = async (genre, page) => (await queryClient.fetchQuery(bookPage(genre, page))).items[0].id;
  expect(await firstId('crime', 1)).toBe(1);
  expect(await firstId('crime', 2)).toBe(21);
  expect(await firstId('poetry', 1)).toBe(46);
});

test('an equal chain is answered from the cache', async () => {
  const { site, queryClient, bookPage } = await bookshop();
  const first = await queryClient.fetchQuery(bookPage('crime', 1));
  expect(await queryClient.fetchQuery(bookPage('crime', 1))).toBe(first);
  expect(site.calls.map(({ path }) => path)).toEqual(['/books', '/authors/7']);
});

test('a refetch keeps the figures of the page, and the rows that did not change', async () => {
  const { rows, queryClient, bookPage } = await bookshop();
  const options = bookPage('crime', 2);
  const before = await queryClient.fetchQuery(options);
  rows[20].title = 'Changed';
  await queryClient.refetchQueries();
  const after = queryClient.getQueryData(options.queryKey);
  expect(after).toMatchObject({ count: 45, currentPage: 2, totalPages: 3, nextPage: 3, prevPage: 1 });
  expect(after.items[0]).toMatchObject({ title: 'Changed', author: { name: 'Ann' } });
  expect(after.items[1]).toBe(before.items[1]);
});

test.each([
  ['offset', byOffset],
  ['link', byLinks],
])('an infinite query by %s reads to the end, and again on a refetch', async (strategy, page) => {
  const { rows, queryClient, bookFeed } = await bookshop(page, { pagination: { strategy } });
  const feed = new InfiniteQueryObserver<any, Error, any>(queryClient, bookFeed('crime'));
  await feed.refetch();
  await feed.fetchNextPage();
  const result = await feed.fetchNextPage();
  expect(result.hasNextPage).toBe(false);
  expect(idsOf(result.data.pages.flatMap(({ items }) => items))).toEqual(idsOf(numbered(45)));

  rows[44].title = 'Changed';
  expect((await feed.refetch()).data.pages[2].items.at(-1).title).toBe('Changed');
});

test('a feed goes on in another client after it went through JSON', async () => {
  const { queryClient, bookFeed } = await bookshop();
  await queryClient.prefetchInfiniteQuery(bookFeed('crime'));
  const browser = new QueryClient();
  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(queryClient))));
  const { data } = await new InfiniteQueryObserver<any, Error, any>(browser, bookFeed('crime')).fetchNextPage();
  expect(data.pages.map(({ items }) => items[0].id)).toEqual([1, 21]);
});

test('a mutation saves, and the list loads again', async () => {
  const { queryClient, bookPage, renameBook } = await bookshop();
  await queryClient.fetchQuery(bookPage('crime', 1));
  await new MutationObserver<unknown, Error, object>(queryClient, renameBook(queryClient)).mutate({
    id: 1,
    title: 'Emma',
  });
  expect((await queryClient.fetchQuery(bookPage('crime', 1))).items[0].title).toBe('Emma');
});

test('cancelling a query ends its request', async () => {
  const { site, queryClient, bookPage } = await bookshop();
  site.handler = neverAnswer;
  void queryClient.prefetchQuery(bookPage('crime', 1));
  await expect.poll(() => site.open).toBe(1);
  await queryClient.cancelQueries();
  await expect.poll(() => site.open).toBe(0);
});
