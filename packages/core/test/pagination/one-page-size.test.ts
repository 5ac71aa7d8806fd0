import { describe, expect, test } from 'vitest';
import { loadPage, queriesOf, range, serveList, turnPages } from '../support/walks.ts';

describe('one page of a server that caps the size', () => {
  test('warns, and has the limit that the server states', async () => {
    expect(await loadPage(2, { count: 23, strategy: 'page', cap: 4 })).toMatchObject({
      rows: range(5, 8),
      limit: 4,
      offset: 4,
      totalPages: 6,
      warnings: ['page-size-capped'],
    });
  });

  test('has that limit on a short last page too', async () => {
    expect(await loadPage(3, { count: 23, cap: 4 })).toMatchObject({ rows: [21, 22, 23], limit: 4 });
  });

  test('in silence does not make next() by offset ask for fewer rows', async () => {
    const { Book, site } = await serveList({ count: 23, cap: 4, echo: 'none' });
    await (await Book.page(1)).next();
    expect(queriesOf(site)).toEqual(['limit=10&offset=0', 'limit=10&offset=4']);
  });

  test('names the stated limit in the warning, also on a short last page', async () => {
    const { Book, api } = await serveList({ count: 6, strategy: 'page', cap: 4 });
    const messages: string[] = [];
    api.on('warning', ({ message }) => messages.push(message));
    await Book.page(2);
    expect(messages).toEqual([expect.stringContaining('gives 4 rows a page where 10 were asked for')]);
  });

  test.each(['right', 'pages'] as const)('in silence takes its length for the limit (total: %s)', async (total) => {
    expect(await loadPage(1, { count: 23, strategy: 'page', cap: 4, echo: 'none', total })).toMatchObject({
      limit: 4,
      totalPages: 6,
      warnings: ['page-size-capped'],
    });
  });

  test('in silence warns by offset too, and keeps the limit that was asked for', async () => {
    expect(await loadPage(1, { count: 23, cap: 4, echo: 'none' })).toMatchObject({
      limit: 10,
      warnings: ['page-size-capped'],
    });
  });

  test('and counts the rows of a page as its limit warns', async () => {
    expect(await loadPage(1, { count: 23, cap: 4, echo: 'counted' })).toMatchObject({
      limit: 4,
      warnings: ['page-size-capped'],
    });
  });

  test('and states only its page number learns the size from the first page', async () => {
    const setup = { count: 3, perPage: 3, strategy: 'page', cap: 2, echo: 'none', position: 'served' } as const;
    expect(await loadPage(2, setup)).toMatchObject({ rows: [3], limit: 2, warnings: ['page-size-capped'] });
  });

  test('is believed where it states its place, even if its rows look like the first', async () => {
    const setup = { count: 4, perPage: 4, strategy: 'page', cap: 3, shape: 'lookAlikes' } as const;
    expect(await loadPage(2, setup)).toMatchObject({ rows: [1], offset: 3 });
  });
});

describe('a page is not taken for capped', () => {
  test.each([
    { page: 'full', number: 2, habits: { echo: 'none' } },
    { page: 'the last by the total', number: 3, habits: { echo: 'none' } },
    { page: 'the last by the count of pages', number: 3, habits: { strategy: 'page', total: 'pages', echo: 'none' } },
    { page: 'the last, with its length for a limit', number: 3, habits: { strategy: 'page', echo: 'counted' } },
    { page: 'past a total that is too low, by offset', number: 3, habits: { total: 'low', echo: 'counted' } },
    { page: 'short of a high total, with the limit that was asked for', number: 3, habits: { total: 'high' } },
    { page: 'empty before a high total', number: 4, habits: { total: 'high', echo: 'none' } },
  ] as const)('if it is $page', async ({ number, habits }) => {
    expect(await loadPage(number, { count: 23, ...habits })).toMatchObject({ limit: 10, warnings: [] });
  });
});

test('one page of a server that ignores the size in silence takes its length for the limit', async () => {
  expect(await loadPage(1, { count: 23, strategy: 'page', fixedSize: 12, echo: 'none' })).toMatchObject({
    limit: 12,
    totalPages: 2,
    warnings: [],
  });
});

describe('next() gives each row once from a server that', () => {
  test.each([
    { habit: 'caps the size but states the one that was asked for', habits: { cap: 2, echo: 'asked' } },
    { habit: 'counts the rows of a numbered page as its limit', habits: { strategy: 'page', echo: 'counted' } },
    {
      habit: 'raises a silent cap after the first page',
      habits: { strategy: 'page', cap: 4, laterCap: 10, after: 1, total: 'none', echo: 'none' },
    },
  ] as const)('$habit', async ({ habits }) => {
    expect(await turnPages({ count: 23, ...habits })).toEqual({ rows: range(1, 23), warnings: [] });
  });
});
