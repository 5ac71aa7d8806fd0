import { describe, expect, test } from 'vitest';
import { loadPage, numbersOf, range, serveList, turnPages, walkAll, walkFrom } from '../support/walks.ts';

describe('a server that gives its last page again past the end', () => {
  const repeating = { count: 23, strategy: 'page', echo: 'none', past: 'last' } as const;

  test('has its last rows on the last page', async () => {
    const { Book } = await serveList(repeating);
    expect(numbersOf(await Book.page(3).per(10))).toEqual([21, 22, 23]);
  });

  test('has no rows on the page after it', async () => {
    const { Book } = await serveList(repeating);
    expect(await Book.page(4).per(10)).toEqual([]);
  });

  test('has no rows for a walk that starts past the end', async () => {
    const { Book } = await serveList(repeating);
    expect(await Book.page(9).per(10).all()).toEqual([]);
  });

  test('has no rows past the end although it states the page number that was asked for', async () => {
    expect((await loadPage(4, { ...repeating, echo: 'honest', position: 'asked' })).rows).toEqual([]);
  });

  test('ends a walk at its total', async () => {
    expect(await walkAll({ ...repeating, count: 20 })).toEqual({ rows: range(1, 20), warnings: [] });
  });

  test('ends a walk at its count of pages', async () => {
    expect(await walkAll({ ...repeating, count: 20, total: 'pages' })).toEqual({ rows: range(1, 20), warnings: [] });
  });

  test('ends a walk before a total that is too high, if that page is short', async () => {
    expect(await walkAll({ ...repeating, count: 4, perPage: 3, total: 'high' })).toEqual({
      rows: range(1, 4),
      warnings: ['total-mismatch'],
    });
  });

  test('ends a walk without a total if that page is the only one', async () => {
    expect(await walkAll({ ...repeating, count: 10, total: 'none' })).toEqual({ rows: range(1, 10), warnings: [] });
  });

  test('ends a walk by offset of one page that is larger than was asked for', async () => {
    const setup = { ...repeating, strategy: 'offset', count: 3, perPage: 2, fixedSize: 9, total: 'none' } as const;
    expect(await walkAll(setup)).toEqual({ rows: range(1, 3), warnings: [] });
  });

  test('ends a walk of its only page, of a size of its own, after inserts have changed its second row', async () => {
    const inserts = { after: 2, count: 5, at: 'start' } as const;
    const setup = { ...repeating, strategy: 'offset', count: 3, fixedSize: 9, total: 'none', inserts } as const;
    expect(await walkAll(setup)).toEqual({ rows: range(1, 3), warnings: [] });
  });

  test('ends a walk of its only row, although another is added while the walk makes sure', async () => {
    const inserts = { after: 2, count: 1, at: 'end' } as const;
    expect(await walkAll({ ...repeating, count: 1, perPage: 1, total: 'none', inserts })).toEqual({
      rows: [1],
      warnings: [],
    });
  });

  test('has no rows for a walk that starts past its only page', async () => {
    expect(await walkFrom(10, { ...repeating, count: 5 })).toEqual({ rows: [], warnings: [] });
  });

  test('ends next() at a page that is shorter than its stated limit', async () => {
    const setup = { ...repeating, total: 'none', echo: 'honest' } as const;
    expect(await turnPages(setup)).toEqual({ rows: range(1, 23), warnings: [] });
  });

  test('ends next() at its last page although rows are filtered out of that', async () => {
    const setup = { ...repeating, count: 20, echo: 'honest', hidden: [15] } as const;
    expect(await turnPages(setup)).toEqual({ rows: range(1, 20, [15]), warnings: [] });
  });
});
