import { belongsTo, createClient, hasMany, NotFound } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { expect, test } from 'vitest';
import { startFortune } from './real-servers.ts';

async function library() {
  const author = [
    { id: 'a', name: 'Jane Austen' },
    { id: 'b', name: 'Wilkie Collins' },
  ];
  const book = Array.from({ length: 120 }, (_, index) => ({
    id: `b${index}`,
    title: `Book ${index}`,
    pageCount: index,
    author: index % 2 ? 'b' : 'a',
  }));
  const api = createClient({ baseUrl: await startFortune({ author, book }), keys: 'kebab-case' });
  const requests: string[] = [];
  api.on('request', ({ method }) => requests.push(method));
  const Author = api.model({
    path: 'authors',
    format: jsonApi({ type: 'authors' }),
    relations: { books: hasMany(() => Book) },
  });
  const Book = api.model({
    path: 'books',
    format: jsonApi({ type: 'books' }),
    relations: { author: belongsTo(() => Author) },
  });
  return { Author, Book, requests };
}

test('reads: filter, order, a page, and a walk past the unstated cap', async () => {
  const { Book } = await library();
  expect((await Book.find({ title: 'Book 7' })).pageCount).toBe(7);
  const page = await Book.order('-pageCount').page(2).per(10);
  expect([page[0].pageCount, page.count, page.totalPages]).toEqual([109, 120, 12]);
  expect((await Book.order('pageCount').all()).map(({ pageCount }) => pageCount)).toEqual([...Array(120).keys()]);
  expect([await Book.count(), (await Book.order('pageCount').last())?.pageCount]).toEqual([120, 119]);
});

test('includes come in the same response, and other relationships load when awaited', async () => {
  const { Author, Book, requests } = await library();
  const books = await Book.order('pageCount').per(4).includes('author');
  expect([books.map(({ author }) => author?.name), requests.length]).toEqual([
    ['Jane Austen', 'Wilkie Collins', 'Jane Austen', 'Wilkie Collins'],
    1,
  ]);
  expect(books[0].author).toBe(books[2].author);
  expect((await (await Book.find('b1')).author)?.name).toBe('Wilkie Collins');
  expect(await (await Author.find('a')).books.all()).toHaveLength(60);
});

test('writes: create, update, a relationship, through a relation, and destroy', async () => {
  const { Author, Book } = await library();
  const [austen, collins] = await Author.find('a', 'b');
  const book = await Book.createOrThrow({ title: 'Emma', author: austen });
  await book.updateOrThrow({ pageCount: 400, author: collins });
  const stored = await Book.includes('author').find(book.id);
  expect([stored.$type, stored.title, stored.pageCount, stored.author?.id]).toEqual(['books', 'Emma', 400, 'b']);
  const sequel = await austen.books.createOrThrow({ title: 'Persuasion' });
  expect((await Book.includes('author').find(sequel.id)).author?.id).toBe('a');
  await book.destroy();
  await expect(Book.find(book.id)).rejects.toBeInstanceOf(NotFound);
});

test('a refusal fills errors, and keeps the edit', async () => {
  const { Book } = await library();
  const book = await Book.find('b1');
  expect(await book.update({ title: '?' })).toBe(false);
  expect([book.errors.messages, book.errors.status, book.$changes]).toEqual([
    { base: ['A title must be given.'] },
    400,
    { title: ['Book 1', '?'] },
  ]);
});
