import { describe, expect, test } from 'vitest';
import { json, numbered, shop } from '../support/server.ts';
import { range, walkAll } from '../support/walks.ts';

describe('a total that is too high', () => {
  test('makes a walk warn', async () => {
    expect(await walkAll({ count: 23, total: 'high' })).toEqual({ rows: range(1, 23), warnings: ['total-mismatch'] });
  });

  test('makes a walk by cursor warn', async () => {
    const { Book, warnings } = await shop(() => ({ items: numbered(2), total: 3 }), {
      pagination: { strategy: 'cursor' },
    });
    await Book.per(10).all();
    expect(warnings).toEqual(['total-mismatch']);
  });
});

test('a total is read from Content-Range', async () => {
  const { Book } = await shop(() => json(numbered(1), 200, { 'content-range': 'items 0-0/319' }), {
    pagination: { totalKey: { header: 'Content-Range' } },
  });
  expect(await Book.count()).toBe(319);
});
