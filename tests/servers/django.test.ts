import { belongsTo, createClient, presets } from '@restchain/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasDjango, startDjango } from '../support/django.ts';

const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);
const rows = {
  authors: upTo(30).map((id) => ({ id, name: `Autör ${id}` })),
  books: upTo(253).map((id) => ({
    id,
    title: `Book ${String(id).padStart(3, '0')}`,
    genre: id % 2 ? 'true crime' : 'poésie',
    author_id: id % 31 || null,
  })),
};

describe.skipIf(!hasDjango())('Django REST framework', () => {
  let baseUrl: string;
  beforeAll(async () => {
    const { url, stop } = await startDjango(rows);
    baseUrl = url;
    return stop;
  }, 60_000);

  function connect() {
    const api: any = createClient({ baseUrl, ...presets.django });
    const warnings: string[] = [];
    const requests: string[] = [];
    api.on('warning', ({ code }) => warnings.push(code));
    api.on('request', ({ url }) => requests.push(url));
    return { api, warnings, requests, Author: api.model({ path: 'authors/' }) };
  }
  const ids = (records) => records.map(({ id }) => id);
  const crime = Array.from({ length: 127 }, (_, index) => 253 - 2 * index);

  describe.each([
    { pagination: 'limit and offset', definition: { path: 'books/' } },
    { pagination: 'page numbers', definition: { path: 'paged/', ...presets.djangoPages } },
    { pagination: 'pages of a fixed size', definition: { path: 'fixed/', ...presets.djangoPages } },
    { pagination: 'cursors', definition: { path: 'cursor/', pagination: { strategy: 'link' } } },
  ])('a filtered and ordered list with $pagination', ({ definition }) => {
    function crimeBooks() {
      const { api, warnings } = connect();
      return { chain: api.model(definition).where({ genre: 'true crime' }).order('-id'), warnings };
    }

    test('is walked whole', async () => {
      const { chain, warnings } = crimeBooks();
      expect(ids(await chain.all())).toEqual(crime);
      expect(warnings).toEqual([]);
    });

    test('is streamed from the middle', async () => {
      const { chain, warnings } = crimeBooks();
      expect(ids(await Array.fromAsync(chain.findEach({ start: 111, batchSize: 20 })))).toEqual(crime.slice(111));
      expect(warnings).toEqual([]);
    });

    test('has a count, a first and a last', async () => {
      const { chain, warnings } = crimeBooks();
      expect(await chain.count()).toBe(127);
      expect((await chain.first()).id).toBe(253);
      expect((await chain.last()).id).toBe(1);
      expect(warnings).toEqual([]);
    });

    test('is narrowed by a list of ids', async () => {
      const { chain, warnings } = crimeBooks();
      expect(ids(await chain.where({ id__in: [3, 4, 5] }))).toEqual([5, 3]);
      expect(warnings).toEqual([]);
    });
  });

  test('the last page of a fixed size knows that it is the last', async () => {
    const Book = connect().api.model({ path: 'fixed/', ...presets.djangoPages });
    const last = await Book.page(11).per(20);
    expect(ids(last)).toEqual([251, 252, 253]);
    expect(last.offset).toBe(250);
    expect(last.totalPages).toBe(11);
    expect(await last.next()).toBeNull();
  });

  function booksWithAuthors() {
    const { api, Author, requests } = connect();
    const author = belongsTo(() => Author, { foreignKey: 'author', batch: { param: 'id__in' } });
    return { api, requests, Book: api.model({ path: 'books/', relations: { author } }) };
  }

  test('authors are included in one batch, and a book may have none', async () => {
    const { Book, requests } = booksWithAuthors();
    const books = await Book.includes('author').per(31);
    expect(books[29].author.name).toBe('Autör 30');
    expect(books[30].author).toBeNull();
    expect(requests).toHaveLength(2);
  });

  test('an assigned author is stored as its id', async () => {
    const { api, Book } = booksWithAuthors();
    // Not book 31: the tests share a database, and the one above needs that book without an author.
    const [signed, anonymous] = await Book.where({ id__in: [1, 93] }).includes('author');
    expect(anonymous.author).toBeNull();
    await anonymous.updateOrThrow({ author: signed.author });
    expect((await api.request('GET', 'books/93/')).data.author).toBe(1);
  });

  test('a refusal names every wrong field', async () => {
    const { errors } = await booksWithAuthors().Book.create({ title: '', author: 999 });
    expect(Object.keys(errors.messages)).toEqual(['title', 'genre', 'author']);
  });

  test('a foreign key that the server passes over is reported', async () => {
    const { api, Author, warnings } = connect();
    const book = await api.model({ path: 'books/', relations: { author: belongsTo(() => Author) } }).find(62);
    await book.update({ author: await Author.find(1) });
    expect(warnings).toEqual(['answer-mismatch']);
  });

  test('hyperlinked rows are included and saved by their URLs', async () => {
    const { api, Author } = connect();
    const Book = api.model({
      path: 'linked/',
      attributes: { href: { from: 'url' } },
      relations: { author: belongsTo(() => Author) },
    });
    const book = await Book.includes('author').first();
    expect(book.author.name).toBe('Autör 1');
    await book.updateOrThrow({ title: '本', author: await Author.find(2) });
    expect((await api.request('GET', 'books/1/')).data).toMatchObject({ title: '本', author: 2 });
  });
});
