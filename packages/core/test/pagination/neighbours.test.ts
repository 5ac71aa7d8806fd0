import { describe, expect, test } from 'vitest';
import { drain } from '../support/server.ts';
import { figuresOf, numbersOf, range, serveList } from '../support/walks.ts';

describe('next() reaches every row', () => {
  test.each([
    { server: 'states all its figures', habits: {} },
    { server: 'caps the size in silence', habits: { cap: 4, echo: 'none' } },
    { server: 'caps numbered pages in silence', habits: { strategy: 'page', cap: 4, echo: 'none' } },
    { server: 'caps them and has no total', habits: { strategy: 'page', cap: 4, echo: 'none', total: 'none' } },
    { server: 'pages by link', habits: { strategy: 'link' } },
    { server: 'pages by cursor', habits: { strategy: 'cursor' } },
  ] as const)('of a server that $server', async ({ habits }) => {
    const { Book } = await serveList({ count: 23, ...habits });
    const seen: number[] = [];
    for (let page = await Book.per(10); page; page = await page.next()) seen.push(...numbersOf(page));
    expect(seen).toEqual(range(1, 23));
  });
});

describe('the second page by cursor', () => {
  async function secondPage() {
    const { Book } = await serveList({ count: 23, strategy: 'cursor' });
    const first = await Book.per(2);
    return first.next();
  }

  test('knows its number and offset', async () => {
    expect(figuresOf(await secondPage())).toMatchObject({ currentPage: 2, offset: 2 });
  });

  test('goes back to the first, although the server names no previous cursor', async () => {
    const second = await secondPage();
    expect(numbersOf(await second.previous())).toEqual([1, 2]);
  });
});

describe.each(['offset', 'page', 'link', 'cursor'] as const)('the batches of a walk by %s', (strategy) => {
  async function batches() {
    const { Book } = await serveList({ count: 5, strategy, concurrency: 3 });
    return drain(Book.findInBatches({ batchSize: 2 }));
  }

  test('know the numbers of their neighbours', async () => {
    expect((await batches()).map(({ prevPage, nextPage }) => ({ prevPage, nextPage }))).toEqual([
      { prevPage: null, nextPage: 2 },
      { prevPage: 1, nextPage: 3 },
      { prevPage: 2, nextPage: null },
    ]);
  });

  test('load their neighbours', async () => {
    const [, middle] = await batches();
    const neighbours = { previous: numbersOf(await middle.previous()), next: numbersOf(await middle.next()) };
    expect(neighbours).toEqual({ previous: [1, 2], next: [5] });
  });

  test('have nothing after the last', async () => {
    const [, , last] = await batches();
    expect(await last.next()).toBeNull();
  });
});

test.each(['right', 'pages'] as const)('a batch has the figures of its page (total: %s)', async (total) => {
  const { Book } = await serveList({ count: 23, total });
  const [, second] = await drain(Book.findInBatches());
  expect(figuresOf(second)).toMatchObject({ limit: 10, offset: 10, currentPage: 2, totalPages: 3 });
});

describe('previous()', () => {
  async function firstBatch(start: number, strategy: 'offset' | 'page') {
    const { Book } = await serveList({ count: 23, strategy });
    const [batch] = await drain(Book.findInBatches({ start }));
    return batch;
  }

  test('is null on the first page', async () => {
    const batch = await firstBatch(0, 'offset');
    expect(await batch.previous()).toBeNull();
  });

  test('by offset gives no more rows than lie before the batch', async () => {
    const batch = await firstBatch(3, 'offset');
    expect(numbersOf(await batch.previous())).toEqual([1, 2, 3]);
  });

  test('by page keeps the size of the page before, although the last was asked for again at its own length', async () => {
    const { Book } = await serveList({ count: 5, perPage: 3, strategy: 'page', shape: 'noKeys', echo: 'counted' });
    const [, last] = await drain(Book.findInBatches());
    expect(numbersOf(await last.previous())).toEqual([1, 2, 3]);
  });

  test('by page gives the whole page before the batch', async () => {
    const batch = await firstBatch(10, 'page');
    expect(numbersOf(await batch.previous())).toEqual(range(1, 10));
  });
});
