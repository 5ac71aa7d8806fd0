import { belongsTo, hasOne } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { echo, library } from '../support/library.ts';
import { noContent, shop } from '../support/server.ts';

describe('an assigned record is sent in the form that its relation came in:', () => {
  test.each([
    { form: 'a link object', came: { author: { href: '/authors/7' } }, sent: (href) => ({ author: { href } }) },
    { form: 'a URL', came: { author: '/authors/7' }, sent: (href) => ({ author: href }) },
    {
      form: 'embedded beside a foreign key',
      came: { author: { id: 7, name: 'A' }, author_id: 7 },
      sent: () => ({ author: { id: 8, name: 'B' }, author_id: 8 }),
    },
    {
      form: 'a HAL link',
      came: { _links: { self: { href: '/books/1' }, author: { href: '/authors/7' } } },
      sent: (href) => ({ _links: { self: { href: '/books/1' }, author: { href } } }),
    },
    { form: 'a foreign key, if it was absent', came: {}, sent: () => ({ author_id: 8 }) },
  ])('$form', async ({ came, sent }) => {
    const { Book, Author, site } = await library(noContent);
    const book = Book.from({ id: 1, ...came });
    await book.update({ author: Author.from({ id: 8, name: 'B' }) });
    expect(site.calls.at(-1).body).toEqual({ id: 1, ...sent(`${site.url}/authors/8`) });
    expect(book.author.name).toBe('B');
    expect(book.$dirty).toBe(false);
  });

  test('a bare id, although the relation has been loaded since', async () => {
    const { Book, Author, site } = await library({ 'GET /authors/7': { id: 7 }, 'PUT /books/1': noContent });
    const book = Book.from({ id: 1, author: 7 });
    await book.author;
    await book.update({ author: Author.from({ id: 8 }) });
    expect(site.calls.at(-1).body).toEqual({ id: 1, author: 8 });
  });
});

test('a relation that is its own foreign key is sent as an id, although it came embedded', async () => {
  const relations = { author: belongsTo(() => Author, { foreignKey: 'author' }) };
  const { api, Book, site } = await shop(noContent, { relations });
  const Author = api.model({ path: 'authors' });
  await Book.from({ id: 1, author: { id: 2, name: 'A' } }).update({ author: Author.from({ id: 3, name: 'B' }) });
  expect(site.calls[0].body).toEqual({ id: 1, author: 3 });
});

test('new records are sent as their attributes, without the circle back to their owner', async () => {
  const { Book, Review, site } = await library(echo);
  const book = new Book({ title: 'T' });
  await book.$assign({ reviews: [new Review({ stars: 5, book })] }).save();
  expect(site.calls[0].body).toEqual({ title: 'T', reviews: [{ stars: 5 }] });
});

test("plain data is sent under the target's names, with the edits made to it since", async () => {
  const { Book, site } = await library(echo, {}, { keys: 'snake_case' });
  const book = new Book({ author: { firstName: 'A' }, reviews: [{ starCount: 1 }] });
  book.reviews[0].starCount = 5;
  await book.$becomes(Book).save();
  expect(site.calls[0].body).toEqual({ author: { first_name: 'A' }, reviews: [{ star_count: 5 }] });
});

describe('a relation and its foreign key never disagree:', () => {
  /** Assigns author 8, and then saves the key of author 7. The server answers with the key of author 9. */
  async function assignThenSetKey() {
    const { Book, Author, site } = await library({ 'PUT /books/1': { author_id: 9 }, 'GET /authors/9': { id: 9 } });
    const book = Book.from({ id: 1, author_id: 7, author: { id: 7 } });
    book.author = Author.from({ id: 8 });
    await book.update({ author_id: 7 });
    return { book, site };
  }

  test('a key that is set later undoes an assignment', async () => {
    const { site } = await assignThenSetKey();
    expect(site.calls[0].body).toEqual({ id: 1, author_id: 7, author: { id: 7 } });
  });

  test("the key in the server's answer decides the relation", async () => {
    const { book } = await assignThenSetKey();
    expect((await book.author).id).toBe(9);
  });

  test('partialUpdate sends the key of an assigned record, even if it is unchanged', async () => {
    const { Book, Author, site } = await library(echo);
    await Book.from({ id: 1, author_id: 7 }).partialUpdate({ author: Author.from({ id: 7 }) });
    expect(site.calls.at(-1).body).toEqual({ author_id: 7 });
  });
});

describe('a record with an embedded row and an included link', () => {
  const row = { id: 5, sequel: { id: 9, shop_id: 2 }, press: { href: '/press' } };

  async function findBook() {
    const routes = {
      'GET /shops/1/books/5': row,
      'GET /press': { name: 'P' },
      'PUT /shops/1/books/5': noContent,
      'DELETE /shops/2/books/9': noContent,
    };
    const relations = { sequel: hasOne(() => Book) };
    const { Book, site } = await shop(routes, { path: 'shops/:shop_id/books', relations });
    return { book: await Book.where({ shop_id: 1 }).includes('press').find(5), site };
  }

  test('sends nothing that was included when it is spread into an update', async () => {
    const { book, site } = await findBook();
    await book.update({ ...book, ...book.$attributes });
    expect(site.calls[2].body).toEqual(row);
  });

  test("writes the embedded row at its own path, and not at its owner's, also after a save", async () => {
    const { book, site } = await findBook();
    await book.update({ ...book, ...book.$attributes });
    await book.sequel.destroy();
    expect(site.lines()[3]).toBe('DELETE /shops/2/books/9');
  });
});
