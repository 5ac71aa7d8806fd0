import { PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, shop } from '../support/server.ts';
import { loadPage, range, turnPages, walkAll, walkFrom } from '../support/walks.ts';

describe.each(['offset', 'page'] as const)('by %s, a server that starts over past its last page', (strategy) => {
  const restarting = { strategy, past: 'restart', total: 'none', echo: 'none' } as const;

  test.each([
    { list: 'ends with a short page', setup: { count: 23 } },
    { list: 'ends with a full page', setup: { count: 20 } },
    { list: 'has one page', setup: { count: 10 } },
    { list: 'has pages of one row', setup: { count: 3, perPage: 1 } },
    { list: 'has rows that change with every view', setup: { count: 20, countsViews: true } },
    { list: 'has no keys and ends with a short page', setup: { count: 23, shape: 'noKeys' } },
  ] as const)('ends a walk of a list that $list', async ({ setup }) => {
    expect(await walkAll({ ...restarting, ...setup })).toEqual({ rows: range(1, setup.count), warnings: [] });
  });

  test('ends a walk with a warning if full pages of rows without keys come again', async () => {
    expect(await walkAll({ ...restarting, count: 20, shape: 'noKeys' })).toEqual({
      rows: range(1, 20),
      warnings: ['started-over'],
    });
  });

  test.each([
    { list: 'has no total', setup: { count: 5 } },
    { list: 'has rows that change with every view', setup: { count: 5, countsViews: true } },
    { list: 'has a total of one row', setup: { count: 1, total: 'right' } },
    { list: 'repeats the position that was asked for', setup: { count: 5, total: 'right', position: 'asked' } },
  ] as const)('has no rows for a walk that starts past the end of a list that $list', async ({ setup }) => {
    expect(await walkFrom(10, { ...restarting, ...setup })).toEqual({ rows: [], warnings: [] });
  });
});

describe('a server that starts over past its last page', () => {
  test('is recognised by a first page of another size', async () => {
    const setup = { count: 2, perPage: 2, laterCap: 1, after: 1, past: 'restart' } as const;
    expect(await walkFrom(2, setup)).toEqual({ rows: [], warnings: [] });
  });

  test('is recognised by a single row without a key, if it states that the page is its first', async () => {
    const setup = { count: 2, perPage: 1, strategy: 'page', shape: 'noKeys', total: 'high', past: 'restart' } as const;
    expect(await walkAll(setup)).toEqual({ rows: [1, 2], warnings: ['started-over', 'total-mismatch'] });
  });

  test('is recognised by a single row without a key, if no total promises it', async () => {
    const setup = { count: 2, perPage: 1, shape: 'noKeys', total: 'none', echo: 'none', past: 'restart' } as const;
    expect(await walkAll(setup)).toEqual({ rows: [1, 2], warnings: ['started-over'] });
  });

  test('is recognised by several rows without keys, even if a total promises them', async () => {
    const setup = { count: 20, shape: 'noKeys', total: 'high', echo: 'none', past: 'restart' } as const;
    expect(await walkAll(setup)).toEqual({ rows: range(1, 20), warnings: ['started-over', 'total-mismatch'] });
  });

  test('is recognised by whole rows if their keys are objects', async () => {
    const rows = range(1, 4).map((n) => ({ id: { $oid: `a${n}` } }));
    const { Book, warnings } = await shop(({ query: { offset = 0 } }) => rows.slice(offset % 4).slice(0, 2));
    expect({ count: (await Book.all()).length, warnings }).toEqual({ count: 4, warnings: ['started-over'] });
  });

  test('is an error if nothing shows that it heeds the position', async () => {
    expect(await failure(walkAll({ count: 1, total: 'none', echo: 'none', past: 'restart' }))).toBeInstanceOf(
      PaginationError,
    );
  });

  test.each(['served', 'asked'] as const)('has an empty page there (stating the %s position)', async (position) => {
    expect(await loadPage(9, { count: 5, perPage: 2, strategy: 'start', past: 'restart', position })).toMatchObject({
      rows: [],
      currentPage: 9,
      totalPages: 3,
      hasNext: false,
    });
  });
});

describe('a row without a key that is like the first by chance', () => {
  const readings = { count: 4, shape: 'lookAlikes' } as const;
  const all = { rows: [1, 2, 0, 1], warnings: [] };

  test.each(['served', 'none'] as const)('does not end a walk before its total (position: %s)', async (position) => {
    expect(await walkAll({ ...readings, perPage: 3, position })).toEqual(all);
  });

  test('does not pass for a row that was delivered already, as at a lower cap', async () => {
    expect(await walkAll({ ...readings, perPage: 3, strategy: 'page' })).toEqual(all);
  });

  test('does not end the pages of next()', async () => {
    expect(await turnPages({ ...readings, perPage: 3, total: 'none' })).toEqual(all);
  });

  test('is delivered by a walk that starts at it', async () => {
    expect(await walkFrom(3, { ...readings, perPage: 3, total: 'none' })).toEqual({ rows: [1], warnings: [] });
  });
});
