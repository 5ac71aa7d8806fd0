import { Conflict, type Definition, NotFound } from '@restchain/core';
import { UnmatchedRequestError } from '@restchain/testing';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, SERVICE } from './setup.ts';

test('PUT replaces a row, which keeps its id', async () => {
  const { api, fake } = fakeBooks({}, books(2));
  await api.request('PUT', `${SERVICE}/books/1`, { body: { id: 9, title: 'Put' } });
  expect(fake.rows).toEqual([{ id: 1, title: 'Put' }, books(2)[1]]);
});

test('PATCH merges into a row', async () => {
  const { Book, fake } = fakeBooks({}, books(2));
  await (await Book.find(2)).partialUpdate({ title: 'Patched', year: null });
  expect(fake.rows).toEqual([books(2)[0], { id: 2, title: 'Patched', genre: 'poetry', year: null }]);
});

test('with sendChangesOnly, PUT merges', async () => {
  const { Book, fake, stub } = fakeBooks({ sendChangesOnly: true }, books(1));
  await (await Book.find(1)).update({ title: 'New' });
  expect(stub.requests[1]).toMatchObject({ method: 'PUT', body: { title: 'New' } });
  expect(fake.rows).toEqual([{ ...books(1)[0], title: 'New' }]);
});

test.each<{ action: string; call: (Book: any) => Promise<unknown> }>([
  { action: 'find', call: (Book) => Book.find(2) },
  { action: 'update', call: (Book) => Book.update(2, { year: 1 }) },
  { action: 'destroy', call: (Book) => Book.destroy(2) },
])('$action of a missing record is a 404', async ({ call }) => {
  const { Book } = fakeBooks({}, books(1));
  await expect(call(Book)).rejects.toThrow(NotFound);
});

test('creating a record with a taken id is a 409', async () => {
  const { Book } = fakeBooks({}, books(1));
  await expect(Book.createOrThrow({ id: 1 })).rejects.toThrow(Conflict);
});

test('a method that the fake does not serve is unmatched', async () => {
  const { api } = fakeBooks({}, books(1));
  await expect(api.request('PUT', `${SERVICE}/books`, { body: {} })).rejects.toThrow(UnmatchedRequestError);
});

test('a list that is read by POST gives its rows, and creates none', async () => {
  const { Book, fake } = fakeBooks({ endpoints: [{ url: ':service/search', method: 'POST' }] }, books(2));
  expect(await ids(Book.all())).toEqual([1, 2]);
  expect(fake.rows).toHaveLength(2);
});

describe('destroyAll', () => {
  test('deletes what matches, on every page', async () => {
    const { Book, fake } = fakeBooks({}, books(5), { maxPerPage: 1 });
    expect(await ids(Book.where({ genre: 'crime' }).destroyAll())).toEqual([1, 3, 5]);
    expect(await ids(fake.rows)).toEqual([2, 4]);
  });

  test('deletes nothing under a misspelled condition', async () => {
    const { Book, fake } = fakeBooks({}, books(5), { maxPerPage: 1 });
    expect(await ids(Book.where({ gnere: 'poetry' }).destroyAll())).toEqual([]);
    expect(fake.rows).toEqual(books(5));
  });
});

describe('path parameters', () => {
  function booksBelowShops() {
    const rows = [{ id: 1, shop_id: 1 }, { id: 2, shop_id: 2 }, { id: 3 }];
    return fakeBooks({ path: ':service/shops/:shop_id/books' }, rows);
  }

  test('are stored on create', async () => {
    const { Book, fake } = booksBelowShops();
    await Book.where({ shop_id: 2 }).create({ title: 'Dune' });
    expect(fake.rows[3]).toEqual({ id: 4, shop_id: 2, title: 'Dune' });
  });

  test('choose the rows of a list, new ones too', async () => {
    const { Book } = booksBelowShops();
    await Book.where({ shop_id: 2 }).create({ title: 'Dune' });
    expect(await ids(Book.where({ shop_id: 2 }))).toEqual([2, 4]);
  });

  test('hide the record of another parent', async () => {
    const { Book } = booksBelowShops();
    await expect(Book.find({ shop_id: 2, id: 1 })).rejects.toThrow(NotFound);
  });

  test('keep every row if no row names its parent', async () => {
    const { Book } = fakeBooks({ path: ':service/:locale/books' }, books(2));
    expect(await ids(Book.where({ locale: 'de' }))).toEqual([1, 2]);
  });
});

describe('wrapped records', () => {
  const definition: Definition = { itemKey: ['data', 'book'], itemCreatedKey: 'created', rootKey: 'book' };

  test('a created record comes under itemCreatedKey', async () => {
    const { Book } = fakeBooks(definition, []);
    const book = await Book.create({ title: 'Dune' });
    expect({ id: book.id, restOfBody: book.$meta }).toEqual({ id: 1, restOfBody: {} });
  });

  test('a found record comes under itemKey', async () => {
    const { Book } = fakeBooks(definition, books(1));
    expect((await Book.find(1)).$meta).toEqual({ data: {} });
  });

  test('a written record is taken from under rootKey', async () => {
    const { Book, fake } = fakeBooks(definition, []);
    const book = await Book.create({ title: 'Dune' });
    await book.update({ title: 'Emma' });
    expect(fake.rows).toEqual([{ id: 1, title: 'Emma' }]);
  });
});

describe.each([true, { params: { dry: 1 } }, { path: 'validate' }])('with validates: %j', (validates) => {
  const endpoints = [':service/books', ':service/books/:id'].map((url) => ({ url, validates }));

  test('a new record is valid, and is not stored', async () => {
    const { Book, fake, stub } = fakeBooks({ endpoints }, books(1));
    const isValid = await Book.build({ title: 'Dune' }).validate();
    expect({ isValid, requestCount: stub.requests.length }).toEqual({ isValid: true, requestCount: 1 });
    expect(fake.rows).toEqual(books(1));
  });

  test('a changed record is valid, and is not stored', async () => {
    const { Book, fake, stub } = fakeBooks({ endpoints }, books(1));
    const book = await Book.find(1);
    const isValid = await book.$assign({ title: 'Changed' }).validate();
    expect({ isValid, requestCount: stub.requests.length }).toEqual({ isValid: true, requestCount: 2 });
    expect(fake.rows).toEqual(books(1));
  });

  test('create still stores, and a validation has used up no id', async () => {
    const { Book } = fakeBooks({ endpoints }, books(1));
    await Book.build({ title: 'Dune' }).validate();
    expect((await Book.create({ title: 'Dune' })).id).toBe(2);
  });
});
