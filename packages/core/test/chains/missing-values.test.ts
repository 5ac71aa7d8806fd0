import { EndpointError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, offlineClient, shop } from '../support/server.ts';

const NESTED = { endpoints: ['books', 'books/:id', 'shops/:shop_id/books'] };

/** Left out of a request, a missing value would widen it: from one book to all of them, or to another path. */
async function expectRefusedUnsent(attempt) {
  const { Book, site } = await shop(() => [], NESTED);
  expect(await failure(attempt(Book))).toBeInstanceOf(EndpointError);
  expect(site.calls).toEqual([]);
}

describe.each([undefined, null, Number.NaN, '', '.', '..'])('%o is refused as', (blank) => {
  test.each([
    { use: 'the path value of a list', attempt: (Book) => Book.where({ shop_id: blank }) },
    { use: 'the id in a condition', attempt: (Book) => Book.where({ id: blank }).first() },
    { use: 'the id to find', attempt: (Book) => Book.find(blank) },
    { use: 'one of the ids to find', attempt: (Book) => Book.find([1, blank]) },
    { use: 'the id to destroy', attempt: (Book) => Book.destroy(blank) },
    { use: 'the id to update', attempt: (Book) => Book.update(blank, { a: 1 }) },
    { use: 'the path value of a new record', attempt: (Book) => Book.create({ shop_id: blank }) },
    { use: 'the id of a record to destroy', attempt: (Book) => Book.from({ id: blank }).destroy() },
  ])('$use', ({ attempt }) => expectRefusedUnsent(attempt));
});

test.each([undefined, '../admin', '..#x', '.. ', '.\t./admin', '#', 'a/%2E%2e/b'])(
  'at(%j) is refused, as it names no path below the collection',
  (path) => expectRefusedUnsent((Book) => Book.at(path)),
);

test.each([
  { mistake: 'findBy with an empty object', attempt: (Book) => Book.findBy({ token: {} }) },
  { mistake: 'findBy with a nested undefined', attempt: (Book) => Book.findBy({ a: { b: undefined } }) },
  { mistake: 'findBy without conditions', attempt: (Book) => Book.findBy(undefined) },
  { mistake: 'an undefined list of ids', attempt: (Book) => Book.where({ id: { $in: undefined } }) },
  { mistake: 'text that no URL can hold', attempt: (Book) => Book.where({ a: '\ud800' }) },
])('$mistake is refused', ({ attempt }) => expectRefusedUnsent(attempt));

test('a list of only undefined ids matches nothing, without a request', async () => {
  const { Book, site } = await shop(() => [], NESTED);
  expect(await Book.where({ id: [undefined] })).toEqual([]);
  expect(site.calls).toEqual([]);
});

describe('under strictParams, an undefined condition', () => {
  const Book = offlineClient({ strictParams: true }).model({ path: 'books' });
  const chain = Book.where({ price: { max: undefined } });

  test('is refused by name', () => {
    expect(() => chain.toUrl()).toThrow(/"price.max"/);
  });

  test('may be given by a later step', () => {
    expect(chain.where({ price: { max: 3 } }).toUrl()).toMatch(/price%5Bmax%5D=3$/);
  });

  test('may be removed by a later step', () => {
    expect(chain.unwhere('price').toUrl()).toMatch(/books$/);
  });
});
