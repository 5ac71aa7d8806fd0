import { PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, failure, numbered, sequence, shop } from '../support/server.ts';
import { walkAll, walkFrom } from '../support/walks.ts';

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

describe('a server that ignores the position is an error', () => {
  test.each([
    { although: 'its pages have one row', setup: { perPage: 1 } },
    { although: 'its rows change with every view', setup: { countsViews: true } },
    { although: 'its first row is filtered out', setup: { perPage: 2, hidden: [1] } },
  ])('although $although', async ({ setup }) => {
    expect(await failure(walkAll({ count: 23, ignoresPosition: true, ...setup }))).toBeInstanceOf(PaginationError);
  });

  test('although the walk starts at its second row, and so gets a longer page than the first row alone', async () => {
    const error = await failure(walkFrom(1, { count: 2, perPage: 2, ignoresPosition: true }));
    expect(error).toBeInstanceOf(PaginationError);
  });
});

test('a server that pages only so far, and then repeats a full page, is an error', async () => {
  expect(await failure(walkAll({ count: 45, reach: 20, past: 'last' }))).toBeInstanceOf(PaginationError);
});

test('a server that ignores the cursor is an error, although each cursor is new', async () => {
  const { Book } = await shop(({ query }) => ({ items: numbered(2), next: `${query.cursor}x` }), {
    pagination: { strategy: 'cursor' },
  });
  expect((await failure(Book.all())).message).toContain('gave the same page twice');
});
