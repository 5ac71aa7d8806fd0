import { NetworkError, op, ServiceUnavailable } from '@restchain/core';
import { type FakeModel, type Stub, stubApi } from '@restchain/testing';
import { matchers } from '@restchain/testing/matchers';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { type BookForm, Catalog } from './catalog.ts';
import { Author, api, Book, Review } from './models.ts';

expect.extend(matchers);

const catalog = new Catalog(2);

// A chain is a value, so these tests need neither a server nor a stub.
describe('the query of a search', () => {
  test('has no conditions without filters', () => {
    expect(catalog.search({}).whereValuesHash).toEqual({});
  });

  test('has a condition for each filter', () => {
    expect(catalog.search({ title: 'moon', genre: 'crime' })).toHaveWhereValues({
      title: op.contains('moon'),
      genre: 'crime',
    });
  });

  test('takes a title as text, not as a pattern', () => {
    vi.stubEnv('BOOKSHOP_API_URL', 'https://backend.test');
    const { searchParams } = new URL(catalog.search({ title: 'Dr. (' }).toUrl());
    expect(searchParams.get('title_like')).toBe('Dr\\. \\(');
  });

  test.each([
    ['3', 3],
    ['abc', 1],
    ['-1', 1],
  ])('reads page %j as %i', (given, page) => {
    expect(catalog.search({ page: given }).paginationValues).toEqual({ page, per: 2 });
  });
});

// The stub replaces only `fetch`: URLs, pagination, includes and errors are the real thing.
describe('with a fake backend', () => {
  let stub: Stub;
  let books: FakeModel;

  beforeEach(() => {
    vi.stubEnv('BOOKSHOP_API_URL', 'https://backend.test');
    stub = stubApi(api);
    stub.model(Author, [
      { id: 1, name: 'Wilkie Collins' },
      { id: 2, name: 'Arthur Conan Doyle' },
    ]);
    books = stub.model(Book, [
      { id: 1, title: 'The Moonstone', genre: 'crime', year: 1868, author_id: 1 },
      { id: 2, title: 'The Woman in White', genre: 'crime', year: 1860, author_id: 1 },
      { id: 3, title: 'A Study in Scarlet', genre: 'crime', year: 1887, author_id: 2 },
      { id: 4, title: 'The Lost World', genre: 'science fiction', year: 1912, author_id: 2 },
    ]);
    stub.model(Review, [
      { id: 1, book_id: 1, stars: 5 },
      { id: 2, book_id: 3, stars: 4 },
    ]);
  });

  afterEach(() => {
    stub.restore();
    vi.unstubAllEnvs();
  });

  describe('search', () => {
    test('gives one sorted page, and the total', async () => {
      const found = await catalog.search({ genre: 'crime', sort: 'newest' });

      expect(found.map((book) => book.title)).toEqual(['A Study in Scarlet', 'The Moonstone']);
      expect(found.count).toBe(3);
      expect(found.totalPages).toBe(2);
    });

    test('loads the authors of a page in one request', async () => {
      const found = await catalog.search({ sort: 'newest', genre: 'crime' });

      expect(found.map((book) => book.author?.name)).toEqual(['Arthur Conan Doyle', 'Wilkie Collins']);
      expect(stub).toHaveRequested('GET', '/authors', { times: 1 });
    });

    test('throws when the backend cannot be reached', async () => {
      stub.on('GET', ':service/books').fail();

      await expect(catalog.search({}).fetch()).rejects.toThrow(NetworkError);
    });
  });

  describe('details', () => {
    test("come with the reviews and the author's books", async () => {
      const book = await catalog.details('1');

      expect(book?.reviews.map((review) => review.stars)).toEqual([5]);
      expect(book?.author?.books.map(({ title }) => title)).toEqual(['The Moonstone', 'The Woman in White']);
    });

    test('are null for an unknown book', async () => {
      expect(await catalog.details('99')).toBeNull();
    });
  });

  describe('save', () => {
    const form: BookForm = { title: ' Armadale ', author_id: '1', genre: 'crime', year: '1866' };
    const sent = { title: 'Armadale', author_id: 1, genre: 'crime', year: 1866 };

    test('creates a new book from the texts of the form', async () => {
      const book = new Book();

      expect(await catalog.save(book, form)).toBe(true);
      expect(stub).toHaveRequested('POST', '/books', { body: sent });
      expect(books.rows).toContainEqual({ id: book.id, ...sent });
    });

    test('updates a book that exists', async () => {
      await catalog.save(await Book.find(2), form);

      expect(books.rows).toHaveLength(4);
      expect(books.rows).toContainEqual({ id: 2, ...sent });
    });

    test("leaves the backend's complaints on the book", async () => {
      stub.on('POST', ':service/books').reply(422, { errors: { year: ['must be a number'] } });
      const book = new Book();

      expect(await catalog.save(book, { ...form, year: 'soon' })).toBe(false);
      expect(book.errors.messages).toEqual({ year: ['must be a number'] });
    });

    test('throws any other failure, and does not post twice', async () => {
      stub.on('POST', ':service/books').reply(503);

      await expect(catalog.save(new Book(), form)).rejects.toThrow(ServiceUnavailable);
      expect(stub).toHaveRequested('POST', '/books', { times: 1 });
    });
  });
});
