import { belongsTo, createClient, hasMany, NotFound } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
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

describe('reads', () => {
  test('a record is found by a filter', async () => {
    const { Book } = await library();
    expect((await Book.find({ title: 'Book 7' })).pageCount).toBe(7);
  });

  test('a page of an ordered list knows the total', async () => {
    const { Book } = await library();
    const page = await Book.order('-pageCount').page(2).per(10);
    expect(page[0].pageCount).toBe(109);
    expect(page.count).toBe(120);
    expect(page.totalPages).toBe(12);
  });

  test('a walk goes past the cap on the page size, which the server does not state', async () => {
    const { Book } = await library();
    const books = await Book.order('pageCount').all();
    expect(books.map(({ pageCount }) => pageCount)).toEqual([...Array(120).keys()]);
  });

  test('a list has a count and a last record', async () => {
    const { Book } = await library();
    expect(await Book.count()).toBe(120);
    expect((await Book.order('pageCount').last())?.pageCount).toBe(119);
  });
});

describe('relationships', () => {
  test('includes come in the same response, as one instance for each resource', async () => {
    const { Book, requests } = await library();
    const books = await Book.order('pageCount').per(4).includes('author');
    const names = books.map(({ author }) => author?.name);
    expect(names).toEqual(['Jane Austen', 'Wilkie Collins', 'Jane Austen', 'Wilkie Collins']);
    expect(requests).toHaveLength(1);
    expect(books[0].author).toBe(books[2].author);
  });

  test('a to-one that was not included loads when awaited', async () => {
    const { Book } = await library();
    const book = await Book.find('b1');
    expect((await book.author)?.name).toBe('Wilkie Collins');
  });

  test('a to-many that was not included can be walked', async () => {
    const { Author } = await library();
    const austen = await Author.find('a');
    expect(await austen.books.all()).toHaveLength(60);
  });
});

describe('writes', () => {
  test('a record is created and updated, with its relationship', async () => {
    const { Author, Book } = await library();
    const [austen, collins] = await Author.find('a', 'b');
    const book = await Book.createOrThrow({ title: 'Emma', author: austen });
    await book.updateOrThrow({ pageCount: 400, author: collins });
    const stored = await Book.includes('author').find(book.id);
    expect(stored).toMatchObject({ $type: 'books', title: 'Emma', pageCount: 400 });
    expect(stored.author?.id).toBe('b');
  });

  test('a record that is created through a relation belongs to its owner', async () => {
    const { Author, Book } = await library();
    const austen = await Author.find('a');
    const book = await austen.books.createOrThrow({ title: 'Persuasion' });
    expect((await Book.includes('author').find(book.id)).author?.id).toBe('a');
  });

  test('a destroyed record is gone', async () => {
    const { Book } = await library();
    const book = await Book.createOrThrow({ title: 'Emma' });
    await book.destroy();
    await expect(Book.find(book.id)).rejects.toBeInstanceOf(NotFound);
  });

  test('a refusal fills errors, and keeps the edit', async () => {
    const { Book } = await library();
    const book = await Book.find('b1');
    expect(await book.update({ title: '?' })).toBe(false);
    expect(book.errors.messages).toEqual({ base: ['A title must be given.'] });
    expect(book.errors.status).toBe(400);
    expect(book.$changes).toEqual({ title: ['Book 1', '?'] });
  });
});
