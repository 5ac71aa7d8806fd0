import { describe, expect, test } from 'vitest';
import { shop } from '../support/server.ts';
import { range, walkAll, walkFrom } from '../support/walks.ts';

describe('rows that are inserted during a walk', () => {
  test('may shift a whole page onto the next, and each row is delivered once', async () => {
    expect(await walkAll({ count: 4, perPage: 2, inserts: { after: 1, count: 2, at: 'start' } })).toEqual({
      rows: range(1, 4),
      warnings: ['duplicate-rows'],
    });
  });

  test('may shift a whole page onto the next cursor, and each row is delivered once', async () => {
    const inserts = { after: 1, count: 2, at: 'start' } as const;
    expect(await walkAll({ count: 4, perPage: 2, strategy: 'cursor', inserts })).toEqual({
      rows: range(1, 4),
      warnings: ['duplicate-rows'],
    });
  });

  test('are delivered if they come at the end', async () => {
    expect(await walkAll({ count: 20, inserts: { after: 1, count: 3, at: 'end' } })).toEqual({
      rows: [...range(1, 20), 101, 102, 103],
      warnings: [],
    });
  });

  test('may push the first page further on, which is not taken for the end', async () => {
    const inserts = { after: 2, count: 4, at: 'start' } as const;
    expect(await walkAll({ count: 9, perPage: 2, total: 'none', echo: 'none', inserts })).toEqual({
      rows: [...range(1, 4), ...range(1, 9)],
      warnings: ['duplicate-rows'],
    });
  });
});

describe('rows that are deleted during a walk', () => {
  test('leave a total that cannot end the walk, even once it has stopped falling', async () => {
    const deletes = { after: 1, count: 4, at: 'end' } as const;
    expect(await walkAll({ count: 24, perPage: 2, total: 'low', deletes })).toEqual({
      rows: range(1, 20),
      warnings: ['total-shrank', 'total-mismatch'],
    });
  });

  test('cost no row if the cap falls too, as the walk finds its place again by key', async () => {
    const deletes = { after: 1, count: 5, at: 'start' } as const;
    expect(await walkAll({ count: 22, perPage: 15, strategy: 'page', laterCap: 9, after: 1, deletes })).toEqual({
      rows: range(1, 22),
      warnings: ['total-shrank'],
    });
  });

  test('make it warn even if its own page is refused by then', async () => {
    const deletes = { after: 1, count: 3, at: 'end' } as const;
    expect(await walkFrom(2, { count: 3, perPage: 2, strategy: 'page', past: '400', deletes })).toEqual({
      rows: [],
      warnings: ['total-shrank'],
    });
  });

  test('make it warn that the total shrank', async () => {
    expect(await walkAll({ count: 23, deletes: { after: 1, count: 1, at: 'end' } })).toEqual({
      rows: range(1, 22),
      warnings: ['total-shrank'],
    });
  });
});

describe('rows that share a primary key', () => {
  test.each([1, 10])('are no duplicates if they differ otherwise (%i a page)', async (perPage) => {
    expect(await walkAll({ count: 20, perPage, shape: 'sharedKeys' })).toEqual({ rows: range(1, 20), warnings: [] });
  });

  test('do not make two pages the same', async () => {
    const rows = range(1, 8).map((n) => ({ id: n % 4 === 0 ? 2 : 1, n }));
    const { Book } = await shop(({ query: { offset = 0 } }) => rows.slice(offset).slice(0, 4));
    expect(await Book.all()).toHaveLength(8);
  });
});

test('an insert before a short last page is not taken for a lowered cap', async () => {
  const inserts = { after: 2, count: 4, at: 'start' } as const;
  expect(await walkAll({ count: 34, strategy: 'page', perPage: 14, inserts })).toEqual({
    rows: range(1, 34),
    warnings: ['duplicate-rows'],
  });
});
