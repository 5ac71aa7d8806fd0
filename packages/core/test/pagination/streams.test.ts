import { belongsTo, Forbidden } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, noContent, numbered, sequence, shop, status } from '../support/server.ts';
import { serveTable, table } from '../support/table.ts';

describe('the warning changed-during-walk', () => {
  async function warningsOf(strategy, work, options = {}) {
    const made = await serveTable(10, { strategy });
    made.site.handler = (call) => (call.method === 'GET' ? made.books.handler(call) : noContent());
    for await (const book of made.Book.findEach(options)) await work(book, made.api);
    return made.warnings;
  }
  const save = (book) => book.update({ seen: true });

  test.each(['offset', 'page', 'start'])('is given once for writes during a stream by %s', async (strategy) => {
    expect(await warningsOf(strategy, save)).toEqual(['changed-during-walk']);
  });

  test.each([
    { during: 'a stream by cursor', strategy: 'cursor', work: save },
    { during: 'a stream by link', strategy: 'link', work: save },
    { during: 'a keyset walk', strategy: 'offset', work: save, options: { keyset: true } },
    { during: 'the last page', strategy: 'offset', work: (book) => book.id > 8 && save(book) },
    { during: 'writes to another model', strategy: 'offset', work: (_, api) => api.model({ path: 'logs' }).create({}) },
  ])('is not given for $during', async ({ strategy, work, options }) => {
    expect(await warningsOf(strategy, work, options)).toEqual([]);
  });
});

describe.each(['cursor', 'link'] as const)('a stream by %s', (strategy) => {
  test('is one page ahead of its consumer, and no more', async () => {
    const { Book, site, api } = await serveTable(20, { strategy });
    const batches = Book.findInBatches();
    await batches.next();
    await expect.poll(() => site.calls.length).toBe(2);
    await api.request('GET', 'marker');
    await batches.return();
    expect(site.calls.map(({ path }) => path)).toEqual(['/books', '/books', '/marker']);
  });

  async function streamWhoseSecondPageHasFailed() {
    const pages = sequence({ items: numbered(2), next: '?p=2' }, status(403));
    const { Book, api } = await shop(pages, { pagination: { strategy } });
    const failed = new Promise((resolve) => api.on('response', ({ status }) => status === 403 && resolve(status)));
    const books = Book.findEach();
    const { value: first } = await books.next();
    await failed;
    return { books, first };
  }

  test('throws for a page that failed meanwhile only in its turn', async () => {
    const { books, first } = await streamWhoseSecondPageHasFailed();
    expect(idsOf([first, (await books.next()).value])).toEqual([1, 2]);
    expect(await failure(books.next())).toBeInstanceOf(Forbidden);
  });

  test('never throws for it after a break', async () => {
    const { books } = await streamWhoseSecondPageHasFailed();
    expect(await books.return()).toEqual({ done: true, value: undefined });
  });
});

test('a stream loads the includes of the next page while its consumer has this one', async () => {
  const books = table(numbered(2).map(({ id }) => ({ id, author_id: id + 6 })));
  const routes = { 'GET /books': books.handler, 'GET /authors/7': { id: 7 }, 'GET /authors/8': status(403) };
  const { Book, api, site } = await shop(routes, { relations: { author: belongsTo(() => Author) } });
  const Author = api.model({ path: 'authors' });
  const batches = Book.includes('author').findInBatches({ batchSize: 1 });
  expect((await batches.next()).value[0].author.id).toBe(7);
  await expect.poll(site.lines).toContain('GET /authors/8');
  expect(await failure(batches.next())).toBeInstanceOf(Forbidden);
});
