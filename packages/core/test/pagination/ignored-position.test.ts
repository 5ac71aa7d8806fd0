import { PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, failure, numbered, sequence, shop } from '../support/server.ts';

const reads = [
  { name: 'all()', read: (Book) => Book.all() },
  { name: 'last()', read: (Book) => Book.last() },
  { name: 'a walk from the middle', read: (Book) => drain(Book.findEach({ start: 6 })) },
];

describe.each(['offset', 'page', 'start'])('a server that ignores the parameter %s', (strategy) => {
  describe.each([
    { states: 'nothing', body: numbered(3) },
    { states: 'a total', body: { items: numbered(3), total: 30 } },
    { states: 'a total and a limit', body: { items: numbered(3), total: 30, limit: 100 } },
  ])('and states $states', ({ body }) => {
    test.each(reads)('makes $name throw an error that names the parameter', async ({ read }) => {
      const { Book } = await shop(() => body, { pagination: { strategy } });
      const error = await failure(read(Book));
      expect(error).toBeInstanceOf(PaginationError);
      expect(error.message).toContain(`"${strategy}"`);
    });
  });
});

test('next() refuses a page that repeats the one before', async () => {
  const { Book } = await shop(sequence(numbered(2)));
  const first = await Book.per(2);
  expect(await failure(first.next())).toBeInstanceOf(PaginationError);
});
