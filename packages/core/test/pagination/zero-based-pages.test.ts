import { describe, expect, test } from 'vitest';
import { list, makeRows } from '../support/lists.ts';
import { failure, shop } from '../support/server.ts';
import { numbersOf, range, serveList, walkAll } from '../support/walks.ts';

/** Nothing in its responses tells how it numbers its pages, not even the keys of its rows. */
const silent = { strategy: 'page', total: 'none', echo: 'none', shape: 'textKeys' } as const;

describe('a server that counts its pages from 0', () => {
  test('and says so makes a walk throw rather than skip a page', async () => {
    const error = await failure(walkAll({ count: 23, strategy: 'page', firstPage: 0, cap: 5, perPage: 100 }));
    expect(error.message).toContain('firstPage: 0');
  });

  describe.each([15, 25])('without saying so, with %i rows', (count) => {
    test.each([
      { name: 'all()', read: (Book) => Book.all() },
      { name: 'per(10).all()', read: (Book) => Book.per(10).all() },
      { name: 'per(50).all()', read: (Book) => Book.per(50).all() },
      { name: 'page(2).all()', read: (Book) => Book.page(2).all() },
    ])('is found out by $name', async ({ read }) => {
      const { Book } = await serveList({ ...silent, count, firstPage: 0 });
      expect((await failure(read(Book))).message).toContain('firstPage: 0');
    });
  });
});

describe('a server that counts from 1 is not taken for one that counts from 0', () => {
  test('when it states nothing', async () => {
    expect(await walkAll({ ...silent, count: 25 })).toEqual({ rows: range(1, 25), warnings: [] });
  });

  test('when it insists on a page number', async () => {
    const { Book } = await serveList({ ...silent, count: 25, requiresPosition: true });
    expect(numbersOf(await Book.per(10).all())).toEqual(range(1, 25));
  });

  test('when the rows of its first page are deleted while they are used', async () => {
    const rows = makeRows(10, 'textKeys');
    const { Book } = await shop(list(rows, silent), { pagination: { strategy: 'page' } });
    for await (const _ of Book.findEach({ batchSize: 10 })) rows.shift();
    expect(rows).toEqual([]);
  });
});
