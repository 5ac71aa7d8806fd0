import { inspect } from 'node:util';
import { EndpointError, SchemaError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { echo, library, taggedBooks } from '../support/library.ts';
import { list } from '../support/lists.ts';
import { drain, failure, idsOf, noContent, numbered, sequence, status } from '../support/server.ts';

describe('a relation that is not loaded', () => {
  test('sends nothing until it is awaited', async () => {
    const { Book, site } = await library(() => ({ id: 7 }));
    const book = Book.from({ id: 1, author_id: 7 });
    expect(book.author.then).toBeTypeOf('function');
    expect(book.reviews.page).toBeTypeOf('function');
    // A request that reading had begun would arrive before this one is answered.
    await Book.find(7);
    expect(site.lines()).toEqual(['GET /books/7']);
  });

  test('is asked for once by two awaits, and is the record afterwards', async () => {
    const { Book, site } = await library(() => ({ id: 7 }));
    const book = Book.from({ id: 1, author_id: 7 });
    const [first, second] = await Promise.all([book.author, book.author]);
    expect(second).toBe(first);
    expect(book.author).toBe(first);
    expect(site.calls).toHaveLength(1);
  });

  test('is asked for again after a failure', async () => {
    const { Book, site } = await library(sequence(status(403), { id: 7 }));
    const book = Book.from({ id: 1, author_id: 7 });
    expect((await failure(book.author)).status).toBe(403);
    expect((await book.author).id).toBe(7);
    expect(site.calls).toHaveLength(2);
  });
});

describe('a to-one relation', () => {
  test('is loaded by a bare id under its name', async () => {
    const { Book } = await library({ 'GET /authors/7': { id: 7 } });
    expect((await Book.from({ id: 1, author: 7 }).author).id).toBe(7);
  });

  test('follows a changed foreign key in place of its embedded data, also after a save', async () => {
    const { Book } = await library({ 'GET /authors/8': { id: 8 }, 'PUT /books/1': echo });
    const book = Book.from({ id: 1, author_id: 7, author: { id: 7 } });
    await book.update({ author_id: 8 });
    expect((await book.author).id).toBe(8);
  });

  test('whose embedded data breaks its schema throws when it is read, and not when it is logged', async () => {
    const schema = { '~standard': { version: 1, validate: () => ({ issues: [{ message: 'no name' }] }) } };
    const { Book } = await taggedBooks({}, {}, { schema });
    const book = Book.from({ id: 1, tag: { id: 2 } });
    expect(inspect(book)).toBe('Record { id: 1 }');
    expect(() => book.tag).toThrow(SchemaError);
  });
});

describe('a to-many relation', () => {
  async function reviewsOfBookFour() {
    const { Book, site } = await library({
      'GET /books/4/reviews': list(numbered(5), { cap: 2 }),
      'GET /books/4/reviews/3': { id: 3 },
      'DELETE /books/4/reviews/3': noContent,
    });
    return { reviews: Book.from({ id: 4 }).reviews, site };
  }

  test('is a chain that can be streamed, counted and paged', async () => {
    const { reviews } = await reviewsOfBookFour();
    expect(idsOf(await drain(reviews))).toEqual([1, 2, 3, 4, 5]);
    expect(await reviews.count()).toBe(5);
    expect(idsOf(await reviews.page(2).per(2))).toEqual([3, 4]);
  });

  test("gives records that keep their owner's id for their own URL", async () => {
    const { reviews, site } = await reviewsOfBookFour();
    const review = await reviews.find(3);
    await review.destroy();
    expect(site.lines().at(-1)).toBe('DELETE /books/4/reviews/3');
  });

  test('can still be walked after its first page is loaded', async () => {
    const { Book } = await taggedBooks({ 'GET /books/1/tags': list(numbered(7), { cap: 5 }) });
    const book = Book.from({ id: 1 });
    expect(await book.tags).toHaveLength(5);
    expect(await book.tags.all()).toHaveLength(7);
    expect((await book.tags.last()).id).toBe(7);
  });
});

describe('an owner without an id', () => {
  test('has no related records while it is new', async () => {
    const { Book, Author, site } = await library(() => numbered(2));
    expect(await new Book().reviews).toEqual([]);
    expect(await new Author().books).toEqual([]);
    expect(await new Book().cover).toBeNull();
    expect(site.calls).toEqual([]);
  });

  test.each([
    { query: 'a step on a nested path', attempt: ({ Book }) => new Book().reviews.where({}) },
    { query: 'a walk by foreign key', attempt: ({ Author }) => new Author().books.all() },
    { query: 'a relation of a stored row', attempt: ({ Author }) => Author.from({}).books },
  ])("refuses $query, which would ask for everybody's records", async ({ attempt }) => {
    const { site, ...models } = await library(() => numbered(2));
    expect(await failure(attempt(models))).toBeInstanceOf(EndpointError);
    expect(site.calls).toEqual([]);
  });
});
