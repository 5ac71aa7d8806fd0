import { BadRequest } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { ids } from './setup.ts';
import { fakeShop } from './shop.ts';

function jsonApiShop() {
  return fakeShop({ settings: { format: jsonApi() } });
}

describe('includes across fakes', () => {
  async function loadWithIncludes() {
    const { Book, stub } = jsonApiShop();
    const [first, second, third] = await Book.includes('author', 'cover', { reviews: 'author' });
    return { first, second, third, stub };
  }

  test('take one request', async () => {
    const { stub } = await loadWithIncludes();
    expect(stub.requests).toHaveLength(1);
  });

  test('give a resource its type', async () => {
    const { first } = await loadWithIncludes();
    expect(first.$type).toBe('books');
  });

  test('bring a belongsTo, or null', async () => {
    const { first, third } = await loadWithIncludes();
    expect(first.author.name).toBe('Ann');
    expect(third.author).toBeNull();
  });

  test('bring a hasOne, or null', async () => {
    const { first, second } = await loadWithIncludes();
    expect(first.cover.id).toBe('5');
    expect(second.cover).toBeNull();
  });

  test('bring a hasMany', async () => {
    const { first } = await loadWithIncludes();
    expect(await ids(first.reviews)).toEqual(['1', '3']);
  });

  test('give one record for a resource that two paths reach', async () => {
    const { first, second } = await loadWithIncludes();
    expect(first.reviews[0].author).toBe(second.author);
  });
});

describe('reads', () => {
  test('a filter may name a relationship', async () => {
    const { Book } = jsonApiShop();
    expect((await Book.findBy({ author: 2 })).id).toBe('2');
  });

  test('a belongsTo that was not included is loaded', async () => {
    const book = await jsonApiShop().Book.findBy({ author: 2 });
    expect((await book.author).name).toBe('Bo');
  });

  test('a hasMany that was not included is loaded', async () => {
    const book = await jsonApiShop().Book.findBy({ author: 2 });
    expect(await ids(book.reviews)).toEqual(['2']);
  });

  test('a fieldset leaves out the other attributes', async () => {
    const { Book } = jsonApiShop();
    expect({ ...(await Book.where({ fields: { books: 'title' } }).first()) }).toEqual({ id: '1' });
  });

  test('an unknown include is a bad request', async () => {
    const { Book } = jsonApiShop();
    await expect(Book.where({ include: 'nothing' })).rejects.toThrow(BadRequest);
  });
});

describe('writes', () => {
  test('a created record keeps its belongsTo', async () => {
    const { Book, Author } = jsonApiShop();
    const [ann] = await Author.all();
    const { id } = await Book.createOrThrow({ title: 'Dune', author: ann });
    expect((await Book.includes('author').find(id)).author.name).toBe('Ann');
  });

  test('an update replaces a hasMany', async () => {
    const { Book, Author } = jsonApiShop();
    const [, bo] = await Author.all();
    await (await Book.find(1)).updateOrThrow({ author: bo, reviews: [{ id: 2 }] });
    expect(await ids((await Book.includes('reviews').find(1)).reviews)).toEqual(['2']);
  });

  test('a belongsTo is stored as its foreign key, with the type that other rows have', async () => {
    const { Book, Author, books } = jsonApiShop();
    const [ann, bo] = await Author.all();
    await Book.createOrThrow({ title: 'Dune', author: ann });
    await (await Book.find(1)).updateOrThrow({ author: bo, reviews: [{ id: 2 }] });
    await (await Book.find(2)).updateOrThrow({ author: null });
    expect(books.rows).toMatchObject([
      { id: 1, author_id: 2 },
      { id: 2, author_id: null },
      { id: 3, author_id: null },
      { id: 4, author_id: 1 },
    ]);
  });
});

test.each([
  { form: 'embed its relation', row: { id: 1, author: { id: 7, name: 'Cy' } }, authorName: 'Cy' },
  {
    form: 'be a resource',
    row: { type: 'books', id: '2', attributes: { title: 'Emma' }, relationships: { author: { data: { id: '2' } } } },
    authorName: 'Bo',
  },
])('a given row may $form', async ({ row, authorName }) => {
  const { Book, stub } = jsonApiShop();
  stub.model(Book, [row]);
  expect((await Book.includes('author')).map((book: any) => book.author.name)).toEqual([authorName]);
});
