import { NotFound } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { library, taggedBooks } from '../support/library.ts';
import { list } from '../support/lists.ts';
import { drain, failure, idsOf, noContent, numbered, shop, status } from '../support/server.ts';

test('each URL is asked once, across branches and kinds of link', async () => {
  const books = [
    { id: 1, author_id: 7, editor: { href: '/authors/7' } },
    { id: 2, author: '/authors/7' },
  ];
  const { Book, site } = await library({ 'GET /books': books, 'GET /authors/7': { id: 7, name: 'A' } });
  const [first, second] = await Book.includes('author', 'editor');
  expect(first.author.name).toBe('A');
  expect(first.editor.name).toBe('A');
  expect(second.author.name).toBe('A');
  expect(site.lines()).toEqual(['GET /books', 'GET /authors/7']);
});

test('links that run in a circle end, and so does toJSON', async () => {
  const { Book, site } = await shop({
    'GET /books/1': { id: 1, sequel: { href: '/books/2' } },
    'GET /books/2': { id: 2, sequel: { href: '/books/1' } },
  });
  const book = await Book.includes({ sequel: { sequel: { sequel: 'sequel' } } }).find(1);
  expect(JSON.parse(JSON.stringify(book)).sequel.sequel.sequel.sequel.id).toBe(1);
  expect(site.calls).toHaveLength(3);
});

describe('an include that fails with 404', () => {
  /** Of 30 authors, the second is gone and the others never answer. */
  function oneAuthorGone() {
    const answers = { '/books': numbered(30).map(({ id }) => ({ id, author_id: id })), '/authors/2': status(404) };
    return library(({ path }) => answers[path]);
  }

  test("is not taken by a handler for its parent's 404", async () => {
    const { Book } = await oneAuthorGone();
    expect(await failure(Book.ignore(NotFound).includes('author'))).toBeInstanceOf(NotFound);
  });

  test('stops the other requests', async () => {
    const { Book, site } = await oneAuthorGone();
    await failure(Book.ignore(NotFound).includes('author'));
    await expect.poll(() => site.open).toBe(0);
    expect(site.calls.length).toBeLessThanOrEqual(10);
  });
});

describe('a link whose 404 is ignored', () => {
  const row = { id: 1, shop: { href: '/gone' }, tags: [{ href: '/gone' }, { href: '/tag' }] };

  async function findBook() {
    const { Book, site } = await shop({ 'GET /books/1': row, 'GET /tag': { name: 'x' }, 'PUT /books/1': noContent });
    const book = await Book.includes('shop', 'tags')
      .references({ shop: { ignore: [NotFound] }, tags: { ignore: [NotFound] } })
      .find(1);
    return { book, site };
  }

  test('is null, or left out of its array', async () => {
    const { book } = await findBook();
    expect(book.shop).toBeNull();
    expect(book.tags).toEqual([{ href: '/tag', name: 'x' }]);
  });

  test('is no edit, and goes back as it came', async () => {
    const { book, site } = await findBook();
    expect(book.$dirty).toBe(false);
    await book.save();
    expect(site.calls.at(-1).body).toEqual(row);
  });
});

describe('a batch is matched by key', () => {
  test('although it is reordered, incomplete and paginated', async () => {
    const books = [7, 8, 9].map((author_id) => ({ id: author_id, author_id }));
    const authors = list([{ id: '9' }, { id: '7' }, { id: '5' }], { cap: 1 });
    const { Book } = await library({ 'GET /books': books, 'GET /authors': authors }, { author: { batch: true } });
    const found = await Book.includes('author');
    expect(found.map(({ id, author }) => ({ book: id, author: author?.id }))).toEqual([
      { book: 7, author: '7' },
      { book: 8, author: undefined },
      { book: 9, author: '9' },
    ]);
  });

  test('where foreign keys are arrays, whole records or links', async () => {
    const tags = [
      { id: 1, book: [1, 2] },
      { id: 2, book: { id: 2 } },
      { id: 3, book: 'https://shop.example/books/1/' },
    ];
    const { Book } = await taggedBooks(
      { 'GET /books': numbered(2), 'GET /tags': { items: tags, total: 3 } },
      { foreignKey: 'book', batch: true },
    );
    const found = await Book.includes('tags');
    expect(found.map((book) => ({ book: book.id, tags: idsOf(book.tags) }))).toEqual([
      { book: 1, tags: [1, 3] },
      { book: 2, tags: [1, 2] },
    ]);
  });
});

test('a stream includes page by page, and the next page of an included list keeps its credentials', async () => {
  const { Book, site } = await library({
    'GET /books': list(numbered(2)),
    'GET /books/1/reviews': list(numbered(3), { cap: 2 }),
    'GET /books/2/reviews': [],
  });
  const signedIn = Book.options({ auth: { bearer: 't' } });
  const [book] = await drain(signedIn.per(1).includes('reviews'));
  expect(idsOf(await book.reviews.next())).toEqual([3]);
  expect(new Set(site.calls.map(({ headers }) => headers.authorization))).toEqual(new Set(['Bearer t']));
});

test("an abort ends the wait for a loader of the user's own", async () => {
  const controller = new AbortController();
  const { Book } = await taggedBooks(() => ({ id: 1 }), { load: () => new Promise(() => controller.abort()) });
  const error = await failure(Book.includes('tags').options({ signal: controller.signal }).find(1));
  expect(error).toBe(controller.signal.reason);
});
