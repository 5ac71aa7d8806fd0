import { BadRequest, NotFound, RangeNotSatisfiable } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, failure, numbered, sequence, shop, status } from '../support/server.ts';
import { loadPage, range, serveList, turnPages, walkAll, walkFrom } from '../support/walks.ts';

const byCursor = { pagination: { strategy: 'cursor' } };

describe('a server that refuses to go past its last page', () => {
  test.each(['404', '416'] as const)('ends a walk with its %s', async (past) => {
    expect(await walkAll({ count: 20, total: 'none', past })).toEqual({ rows: range(1, 20), warnings: [] });
  });

  test('ends a walk with a 400 beyond its total', async () => {
    const deletes = { after: 1, count: 1, at: 'end' } as const;
    expect(await walkAll({ count: 7, perPage: 3, past: '400', deletes })).toEqual({
      rows: range(1, 6),
      warnings: ['total-shrank'],
    });
  });

  test('fails a walk with a 400 if it has no total', async () => {
    const { Book } = await shop(sequence(numbered(2), status(400)));
    expect((await failure(Book.all())).status).toBe(400);
  });

  test('has no rows for a walk that starts past its total and gets a 400', async () => {
    expect(await walkFrom(30, { count: 23, past: '400' })).toEqual({ rows: [], warnings: [] });
  });

  test('ends a walk with a warning if a short page came before a 404 that the total contradicts', async () => {
    expect(await walkAll({ count: 23, total: 'high', past: '404' })).toEqual({
      rows: range(1, 23),
      warnings: ['total-mismatch'],
    });
  });

  test('fails a page that is asked for by its number', async () => {
    expect(await failure(loadPage(9, { count: 23, past: '404' }))).toBeInstanceOf(NotFound);
  });

  test('fails next() with a 400', async () => {
    expect(await failure(turnPages({ count: 20, total: 'none', past: '400' }))).toBeInstanceOf(BadRequest);
  });

  test('gives next() null for a 404 that no total contradicts', async () => {
    const { Book } = await shop(sequence(numbered(2), status(404)));
    const first = await Book.per(2);
    expect(await first.next()).toBeNull();
  });
});

describe('a page that is missing from the middle of a list', () => {
  test('fails a walk', async () => {
    const hole = { row: 11, status: 404 };
    const error = await failure(walkAll({ count: 23, cap: 5, echo: 'none', hole, concurrency: 3 }));
    expect(error).toBeInstanceOf(NotFound);
  });

  test('fails a walk if it is the last that the total promises', async () => {
    const hole = { row: 21, status: 416 };
    expect(await failure(walkAll({ count: 23, hole }))).toBeInstanceOf(RangeNotSatisfiable);
  });

  test('fails a walk if it is the last that a count of pages promises', async () => {
    const hole = { row: 21, status: 404 };
    expect(await failure(walkAll({ count: 23, strategy: 'page', total: 'pages', hole }))).toBeInstanceOf(NotFound);
  });

  test('fails a walk of numbered rows without keys, where it is not taken for a page of size 0', async () => {
    const hole = { row: 11, status: 404 };
    expect(await failure(walkAll({ count: 23, strategy: 'page', shape: 'noKeys', hole }))).toBeInstanceOf(NotFound);
  });

  test('fails a walk after the warning that the total has shrunk', async () => {
    const deletes = { after: 1, count: 5, at: 'end' } as const;
    const hole = { row: 21, status: 404 };
    const { Book, warnings } = await serveList({ count: 40, strategy: 'page', cap: 5, deletes, hole });
    expect(await failure(drain(Book.findEach({ start: 20 })))).toBeInstanceOf(NotFound);
    expect(warnings).toEqual(['total-shrank']);
  });

  test('fails next()', async () => {
    expect(await failure(turnPages({ count: 23, hole: { row: 11, status: 404 } }))).toBeInstanceOf(NotFound);
  });

  test('fails last()', async () => {
    const { Book } = await shop(sequence({ items: numbered(2), next: 'x' }, status(404)), byCursor);
    expect(await failure(Book.last())).toBeInstanceOf(NotFound);
  });

  test('fails exists()', async () => {
    const { Book } = await shop(sequence({ items: [], next: 'x' }, status(404)), byCursor);
    expect(await failure(Book.exists())).toBeInstanceOf(NotFound);
  });
});

test('exists() is false for a 404 of the list itself', async () => {
  const { Book } = await shop(sequence(status(404)), byCursor);
  expect(await Book.exists()).toBe(false);
});

test('a 404 for the first page fails a walk', async () => {
  expect(await failure(walkAll({ count: 23, hole: { row: 1, status: 404 } }))).toBeInstanceOf(NotFound);
});

describe('a server that refuses a request without a position', () => {
  test.each(['right', 'none'] as const)('can be walked from the middle (total: %s)', async (total) => {
    expect(await walkFrom(10, { count: 23, requiresPosition: true, total })).toEqual({
      rows: range(11, 23),
      warnings: [],
    });
  });
});
