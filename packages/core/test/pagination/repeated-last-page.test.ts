import { describe, expect, test } from 'vitest';
import { numbersOf, serveList } from '../support/walks.ts';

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
});
