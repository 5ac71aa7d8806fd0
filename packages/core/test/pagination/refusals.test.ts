import { NotFound } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, numbered, sequence, shop, status } from '../support/server.ts';
import { range, walkAll } from '../support/walks.ts';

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
