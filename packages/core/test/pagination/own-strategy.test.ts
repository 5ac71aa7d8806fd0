import { expect, test } from 'vitest';
import { idsOf, numbered, shop } from '../support/server.ts';
import { range } from '../support/walks.ts';

const rows = numbered(23);

test('a computed strategy of your own converts offsets to positions', async () => {
  const strategy = { key: 'from', position: (offset) => offset + 10, offset: (position) => position - 10 };
  const { Book } = await shop(({ query: { from = 10 } }) => rows.slice(from - 10).slice(0, 5));
  expect(idsOf(await Book.extend({ pagination: { strategy } }).all())).toEqual(range(1, 23));
});

test('a linked strategy of your own names the next page', async () => {
  const strategy = {
    key: 'after',
    follow: ({ items, parameter }) => (items.length > 0 ? { params: { [parameter]: items.at(-1).id } } : undefined),
  };
  const { Book } = await shop(({ query: { after = 0 } }) => rows.slice(after).slice(0, 5));
  expect(idsOf(await Book.extend({ pagination: { strategy } }).all())).toEqual(range(1, 23));
});
