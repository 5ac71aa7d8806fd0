import { type Definition, op, presets } from '@restchain/core';
import { UnmatchedRequestError } from '@restchain/testing';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids } from './setup.ts';

const IN_BODY = { method: 'POST', paramsIn: 'body' } as const;

describe.each<[string, Definition]>([
  ['no preset', {}],
  [
    'a cursor in brackets',
    { pagination: { strategy: 'cursor', paginationKey: 'page[after]', limitKey: 'page[size]' } },
  ],
  ['a cursor alone', { pagination: { strategy: 'cursor', cursorAlone: true } }],
  ['links', { pagination: { strategy: 'link' } }],
  ['a dialect of your own', { dialect: (filter) => ({ query: filter }) }],
  ['feathers', presets.feathers],
  ['scim2', presets.scim2],
  ['odata4', presets.odata4],
  ['loopback', presets.loopback],
])('with %s', (_, definition) => {
  const crimeByYear = (chain: any): any => chain.where({ genre: 'crime', id: op.in([1, 2, 3, 5, 9]) }).order('-year');

  test('a model that searches by POST is walked', async () => {
    const { Book, stub } = fakeBooks({ ...definition, options: IN_BODY }, books(12), { maxPerPage: 2 });
    expect(await ids(crimeByYear(Book).all())).toEqual([9, 3, 1, 5]);
    expect(new Set(stub.requests.map(({ method }) => method))).toEqual(new Set(['POST']));
  });

  test('a model that searches by POST is counted', async () => {
    const { Book } = fakeBooks({ ...definition, options: IN_BODY }, books(12), { maxPerPage: 2 });
    expect(await crimeByYear(Book).count()).toBe(4);
  });

  test('a chain searches at /search', async () => {
    const { Book } = fakeBooks(definition, books(12), { maxPerPage: 2 });
    expect(await ids(crimeByYear(Book.at('search').options(IN_BODY)).all())).toEqual([9, 3, 1, 5]);
  });

  test("a chain's search with a page size creates no record", async () => {
    const { Book, fake } = fakeBooks(definition, books(12));
    expect(await ids(crimeByYear(Book.options(IN_BODY)).per(3))).toEqual([9, 3, 1]);
    expect(fake.rows).toHaveLength(12);
  });
});

test('a model that searches by POST finds a record', async () => {
  const { Book } = fakeBooks({ options: IN_BODY }, books(2));
  expect((await Book.find(2)).title).toBe('Book 2');
});

test('an OR in a body is applied', async () => {
  const { Book } = fakeBooks({ ...presets.feathers, options: IN_BODY }, books(5));
  expect(await ids(Book.whereAny({ id: 1 }, { year: op.gt(2003) }))).toEqual([1, 4]);
});

test('a record with an attribute named like the page size is created', async () => {
  const { Book, fake } = fakeBooks({}, [{ id: 1, limit: 100 }]);
  await Book.createOrThrow({ limit: 500, note: 'new' });
  expect(fake.rows).toHaveLength(2);
});

test('an earlier route for /search wins', async () => {
  const { Book, stub } = fakeBooks({}, []);
  stub.on('POST', '/books/search').reply(200, [{ id: 7 }]);
  stub.model(Book, books(2));
  expect(await ids(Book.at('search').options(IN_BODY))).toEqual([7]);
});

test('a POST to another path below the list is no search', async () => {
  const { Book } = fakeBooks({}, books(2));
  await expect(Book.at('import').options(IN_BODY).fetch()).rejects.toThrow(UnmatchedRequestError);
});
