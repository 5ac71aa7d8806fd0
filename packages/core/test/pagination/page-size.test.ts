import { describe, expect, test } from 'vitest';
import { queriesOf, range, requestsOfWalk, serveList, walkAll, walkFrom } from '../support/walks.ts';

const everyRowOf = (count) => ({ rows: range(1, count), warnings: [] });

describe.each(['offset', 'page', 'start'] as const)('a walk by %s gives every row of a server that', (strategy) => {
  describe.each(['numberKeys', 'noKeys'] as const)('has rows with %s and', (shape) => {
    test.each([
      { habit: 'caps the size', habits: { cap: 4 } },
      { habit: 'caps the size in silence', habits: { cap: 4, echo: 'none', total: 'none' } },
      { habit: 'caps the size but states the one that was asked for', habits: { cap: 4, echo: 'asked' } },
      { habit: 'states the number of rows on a page as its limit', habits: { echo: 'counted' } },
      { habit: 'gives larger pages than were asked for', habits: { fixedSize: 12 } },
      { habit: 'lowers its cap after the first page', habits: { laterCap: 4, after: 1 } },
      { habit: 'lowers its cap just before the last page', habits: { laterCap: 3, after: 2 } },
      { habit: 'lowers its cap in silence', habits: { laterCap: 4, after: 2, echo: 'none', total: 'none' } },
      { habit: 'raises its cap', habits: { cap: 4, laterCap: 9, after: 2 } },
    ] as const)('$habit', async ({ habits }) => {
      expect(await walkAll({ count: 23, strategy, shape, ...habits })).toEqual(everyRowOf(23));
    });
  });
});

describe('a server that lowers the cap of its numbered pages', () => {
  const lowering = { strategy: 'page', perPage: 2, laterCap: 1 } as const;

  test('is noticed by a row that was delivered already, where the page looks like the last', async () => {
    expect(await walkAll({ ...lowering, count: 5, after: 2 })).toEqual(everyRowOf(5));
  });

  test('is noticed by its stated limit, where the rows have no keys', async () => {
    expect(await walkAll({ ...lowering, count: 5, after: 2, shape: 'noKeys' })).toEqual(everyRowOf(5));
  });

  test('is noticed by a page that does not end at the total, where the stated limit is false too', async () => {
    const setup = {
      count: 3,
      perPage: 3,
      laterCap: 2,
      after: 1,
      total: 'low',
      echo: 'asked',
      shape: 'noKeys',
    } as const;
    expect(await walkAll({ strategy: 'page', ...setup })).toEqual({ rows: range(1, 3), warnings: ['total-mismatch'] });
  });

  test('is noticed by pages that are still to come, where it states the size that was asked for', async () => {
    const setup = { count: 30, laterCap: 5, after: 1, total: 'pages', echo: 'asked', shape: 'noKeys' } as const;
    expect((await walkAll({ strategy: 'page', ...setup })).rows).toEqual(range(1, 30));
  });

  test.each(['none', 'counted'] as const)('is asked again at the real size (limit stated: %s)', async (echo) => {
    const total = echo === 'none' ? 'right' : 'none';
    const requests = await requestsOfWalk({ ...lowering, count: 4, after: 1, shape: 'noKeys', echo, total });
    expect(requests.slice(0, 5)).toEqual(['limit=2', 'limit=2&page=2', 'limit=1&page=3', 'limit=1', 'limit=1&page=4']);
  });

  test('is noticed by a short page before the last of its stated pages', async () => {
    const setup = {
      count: 30,
      perPage: 7,
      laterCap: 2,
      after: 2,
      total: 'pages',
      echo: 'none',
      shape: 'noKeys',
    } as const;
    expect((await walkAll({ strategy: 'page', ...setup })).rows).toEqual(range(1, 30));
  });
});

describe('a walk that starts in the middle of numbered pages', () => {
  test('finds its place at the size to which the server caps them', async () => {
    expect(await walkFrom(13, { count: 23, strategy: 'page', cap: 4 })).toEqual({ rows: range(14, 23), warnings: [] });
  });

  test('finds its place although the page that it asks for first is empty at a larger size', async () => {
    const setup = { count: 5, strategy: 'page', perPage: 2, fixedSize: 9, total: 'pages' } as const;
    expect(await walkFrom(2, setup)).toEqual({ rows: [3, 4, 5], warnings: [] });
  });

  test('finds its place although the last page of a larger size looks like a full one', async () => {
    expect(await walkFrom(10, { count: 22, strategy: 'page', fixedSize: 12 })).toEqual({
      rows: range(11, 22),
      warnings: [],
    });
  });

  test('does not take rows from before its start for new ones when the cap is lowered', async () => {
    expect(await walkFrom(10, { count: 23, strategy: 'page', laterCap: 3, after: 2 })).toEqual({
      rows: range(11, 23),
      warnings: [],
    });
  });

  test('keeps its size if the first page is empty too', async () => {
    const { Book, site } = await serveList({ count: 0, strategy: 'page' });
    await Book.page(2).per(10).all();
    expect(queriesOf(site)).toEqual(['limit=10&page=2', 'limit=10&page=1']);
  });

  test('finds its place when the last page looks capped', async () => {
    const setup = { count: 5, strategy: 'page', perPage: 1, fixedSize: 4, echo: 'counted' } as const;
    const { Book } = await serveList(setup);
    expect((await Book.last()).n).toBe(5);
  });

  test('asks again for a short page that came before the cap was raised', async () => {
    const setup = { count: 31, strategy: 'page', perPage: 7, cap: 6, laterCap: 9, after: 1 } as const;
    expect(await walkFrom(35, setup)).toEqual({ rows: [], warnings: [] });
  });

  test('gives no row from before its start when it lies past the end of a capped list', async () => {
    expect(await walkFrom(4, { count: 4, strategy: 'page', perPage: 5, cap: 3 })).toEqual({ rows: [], warnings: [] });
  });

  test('skips the rows of its first page that lie before the start', async () => {
    expect(await walkFrom(13, { count: 23, strategy: 'page' })).toEqual({ rows: range(14, 23), warnings: [] });
  });
});

test('a walk by offset that starts in the middle measures the cap, by which a count of pages ends it', async () => {
  const setup = { count: 13, perPage: 4, total: 'pages', past: '400' } as const;
  expect(await walkFrom(10, setup)).toEqual({ rows: [11, 12, 13], warnings: [] });
});

describe('the page size costs no extra request', () => {
  const threePages = ['limit=10', 'limit=10&page=2', 'limit=10&page=3'];

  test.each([
    { last: 'full', setup: { count: 30 } },
    { last: 'short and begins with a new key', setup: { count: 23, echo: 'none' } },
    {
      last: 'shorter than its stated limit, without keys or a total',
      setup: { count: 23, shape: 'noKeys', total: 'none' },
    },
    { last: 'short, has no keys and ends at the total', setup: { count: 23, shape: 'noKeys' } },
  ] as const)('where the last numbered page is $last', async ({ setup }) => {
    expect(await requestsOfWalk({ strategy: 'page', ...setup })).toEqual(threePages);
  });

  test('where an empty numbered page ends a list without a total', async () => {
    expect(await requestsOfWalk({ count: 20, strategy: 'page', total: 'none' })).toEqual(threePages);
  });

  test('where a walk by offset starts past the end', async () => {
    const { Book, site } = await serveList({ count: 23 });
    await Book.page(9).all();
    expect(queriesOf(site)).toEqual(['limit=10&offset=80']);
  });

  test('where a walk by offset starts in the middle', async () => {
    const { Book, site } = await serveList({ count: 23 });
    await Book.page(2).all();
    expect(queriesOf(site)).toEqual(['limit=10&offset=10', 'limit=10&offset=20']);
  });
});

test('a short last page without keys costs one look at the first page, where no limit is stated', async () => {
  expect(await requestsOfWalk({ count: 13, strategy: 'page', shape: 'noKeys', echo: 'none' })).toEqual([
    'limit=10',
    'limit=10&page=2',
    'limit=10',
  ]);
});

test('past 10,000 rows a walk forgets their keys, and looks at the first page instead', async () => {
  const requests = await requestsOfWalk({ count: 10_004, perPage: 10_001, strategy: 'page', echo: 'none' });
  expect(requests).toEqual(['limit=10001', 'limit=10001&page=2', 'limit=10001']);
});
