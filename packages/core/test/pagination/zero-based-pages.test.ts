import { describe, expect, test } from 'vitest';
import { list, makeRows } from '../support/lists.ts';
import { failure, shop } from '../support/server.ts';
import { numbersOf, queriesOf, range, requestsOfWalk, serveList, walkAll, walkFrom } from '../support/walks.ts';

/** Nothing in its responses tells how it numbers its pages, not even the keys of its rows. */
const silent = { strategy: 'page', total: 'none', echo: 'none', shape: 'textKeys' } as const;

describe('a server that counts its pages from 0', () => {
  test('and says so makes a walk throw rather than skip a page', async () => {
    const error = await failure(walkAll({ count: 23, strategy: 'page', firstPage: 0, cap: 5, perPage: 100 }));
    expect(error.message).toContain('firstPage: 0');
  });

  test('and states only a total makes a walk warn', async () => {
    const { warnings } = await walkAll({ count: 23, strategy: 'page', firstPage: 0, echo: 'none' });
    expect(warnings).toEqual(['total-mismatch']);
  });

  test('and caps its pages in silence is found out', async () => {
    const error = await failure(walkAll({ ...silent, count: 15, firstPage: 0, perPage: 8, cap: 7 }));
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

  test('when a walk starts in the middle', async () => {
    expect(await walkFrom(10, { ...silent, count: 25 })).toEqual({ rows: range(11, 25), warnings: [] });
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

describe('the check for a page 0', () => {
  const threePages = ['limit=10', 'limit=10&page=2', 'limit=10&page=3'];

  test('costs one request for page 1', async () => {
    expect(await requestsOfWalk({ ...silent, count: 20 })).toEqual([
      'limit=10',
      'limit=10&page=2',
      'limit=10&page=1',
      'limit=10&page=3',
    ]);
  });

  test('costs one request without a page number if the walk began with one', async () => {
    const { Book, site } = await serveList({ ...silent, count: 10 });
    await Book.per(10).all();
    expect(queriesOf(site)).toEqual(['limit=10&page=1', 'limit=10', 'limit=10&page=2']);
  });

  test.each([
    { reason: 'the server states its page', habits: { position: 'served' } },
    { reason: 'the keys number the rows', habits: { shape: 'numberKeys' } },
    { reason: 'the rows have no keys to compare', habits: { shape: 'noKeys' } },
  ] as const)('is left out if $reason', async ({ habits }) => {
    expect(await requestsOfWalk({ ...silent, count: 20, ...habits })).toEqual(threePages);
  });

  test('is left out of a walk from the middle if its rows have no keys', async () => {
    const { Book, site } = await serveList({ ...silent, count: 20, shape: 'noKeys' });
    await Book.page(2).per(10).all();
    // The request for page 1 measures the size. The check would add one without a page number.
    expect(queriesOf(site)).toEqual(['limit=10&page=2', 'limit=10&page=1', 'limit=10&page=3']);
  });

  test('is left out if the list fits one page', async () => {
    expect(await requestsOfWalk({ ...silent, count: 3 })).toEqual(['limit=10', 'limit=3&page=2']);
  });

  test('is left out by offset', async () => {
    expect(await requestsOfWalk({ ...silent, count: 10, strategy: 'offset' })).toEqual([
      'limit=10',
      'limit=10&offset=10',
    ]);
  });

  test('is left out with firstPage: 0', async () => {
    const { Book, site } = await serveList({ ...silent, count: 10, firstPage: 0 });
    await Book.extend({ pagination: { strategy: 'page', firstPage: 0, perPage: 10 } }).all();
    expect(queriesOf(site)).toEqual(['limit=10', 'limit=10&page=1']);
  });
});
