import {
  belongsTo,
  ConfigurationError,
  EndpointError,
  hasMany,
  hasOne,
  NotFound,
  UntrustedOriginError,
} from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { list } from './support/lists.ts';
import { drain, failure, idsOf, listen, numbered, shop, status } from './support/server.ts';

async function library(handler, options: any = {}, settings = {}) {
  const relations = {
    author: belongsTo(() => Author, options.author),
    reviews: hasMany(() => Review, options.reviews),
    cover: hasOne(() => Cover, options.cover),
  };
  const made = await shop(handler, { name: 'book', relations }, settings);
  const Author = made.api.model({
    path: 'authors',
    relations: { books: hasMany(() => made.Book, { foreignKey: 'author_id' }) },
  });
  const Review = made.api.model({ path: 'books/:book_id/reviews', relations: { book: belongsTo(() => made.Book) } });
  const Cover = made.api.model({ path: 'covers' });
  return { ...made, Author, Review };
}

const echo = ({ body }) => ({ id: 50, ...body });

describe('lazy relations', () => {
  test('reading sends nothing, two awaits share a request, and a failure is not remembered', async () => {
    let fails = true;
    const { Book, site } = await library(() => (fails ? status(403) : { id: 7 }));
    const book = Book.from({ id: 1, author_id: 7 });
    expect([typeof book.author.then, typeof book.reviews.page, site.calls.length]).toEqual(['function', 'function', 0]);
    expect((await failure(book.author)).status).toBe(403);
    fails = false;
    const [one, two] = await Promise.all([book.author, book.author]);
    expect([one === two, book.author === one, site.calls.length]).toEqual([true, true, 2]);
  });

  test("a to-many relation is a chain, and its records keep their ancestors' ids", async () => {
    const { Book, site } = await library({
      'GET /books/4/reviews': list(numbered(5), { cap: 2 }),
      'GET /books/4/reviews/3': { id: 3 },
      'DELETE /books/4/reviews/3': status(204),
    });
    const { reviews } = Book.from({ id: 4 });
    expect([idsOf(await drain(reviews)), await reviews.count(), idsOf(await reviews.page(2).per(2))]).toEqual([
      [1, 2, 3, 4, 5],
      5,
      [3, 4],
    ]);
    await (await reviews.find(3)).destroy();
    expect(site.lines().at(-1)).toBe('DELETE /books/4/reviews/3');
  });

  test("an unsaved owner has no children, and never asks for everybody's", async () => {
    const { Book, Author, site } = await library(() => numbered(2));
    expect([await new Book().reviews, await new Author().books, await new Book().cover]).toEqual([[], [], null]);
    for (const query of [new Book().reviews.where({}), new Author().books.all(), Author.from({}).books]) {
      expect(await failure(query)).toBeInstanceOf(EndpointError);
    }
    expect(site.calls).toEqual([]);
  });

  test('a changed foreign key outdates embedded data, also after it is saved', async () => {
    const { Book } = await library({ 'GET /authors/8': { id: 8 }, 'PUT /books/1': echo });
    const book = Book.from({ id: 1, author_id: 7, author: { id: 7 } });
    await book.update({ author_id: 8 });
    expect((await book.author).id).toBe(8);
  });

  test('a bare id under the name is loaded, and an assigned record goes back as an id', async () => {
    const { Book, Author, site } = await library({ 'GET /authors/7': { id: 7 }, 'PUT /books/1': status(204) });
    const book = Book.from({ id: 1, author: 7 });
    expect((await book.author).id).toBe(7);
    await book.update({ author: Author.from({ id: 8 }) });
    expect(site.calls.at(-1).body).toEqual({ id: 1, author: 8 });
  });
});

describe('includes', () => {
  test('each URL is asked once, across branches and kinds of link', async () => {
    const books = [
      { id: 1, author_id: 7, editor: { href: '/authors/7' } },
      { id: 2, author: '/authors/7' },
    ];
    const { Book, site } = await library({ 'GET /books': books, 'GET /authors/7': { id: 7, name: 'A' } });
    const [one, two] = await Book.includes('author', 'editor');
    expect([one.author.name, one.editor.name, two.author.name, site.calls.length]).toEqual(['A', 'A', 'A', 2]);
  });

  test('links that run in a circle end, and so does toJSON', async () => {
    const { Book, site } = await shop({
      'GET /books/1': { id: 1, sequel: { href: '/books/2' } },
      'GET /books/2': { id: 2, sequel: { href: '/books/1' } },
    });
    const book = await Book.includes({ sequel: { sequel: { sequel: 'sequel' } } }).find(1);
    expect([JSON.parse(JSON.stringify(book)).sequel.sequel.sequel.sequel.id, site.calls.length]).toEqual([1, 3]);
  });

  test("a failed include stops the others, and no handler takes it for its parent's 404", async () => {
    const books = numbered(30).map(({ id }) => ({ id, author_id: id }));
    const { Book, site } = await library(({ path }) => ({ '/books': books, '/authors/2': status(404) })[path]);
    expect(await failure(Book.ignore(NotFound).includes('author'))).toBeInstanceOf(NotFound);
    await expect.poll(() => site.open).toBe(0);
    expect(site.calls.length).toBeLessThanOrEqual(10);
  });

  test('an ignored link is no edit, and goes back as it came', async () => {
    const row = { id: 1, shop: { href: '/gone' }, tags: [{ href: '/gone' }, { href: '/tag' }] };
    const { Book, site } = await shop({ 'GET /books/1': row, 'GET /tag': { name: 'x' }, 'PUT /books/1': status(204) });
    const book = await Book.includes('shop', 'tags')
      .references({ shop: { ignore: [NotFound] }, tags: { ignore: [NotFound] } })
      .find(1);
    expect([book.shop, book.tags, book.$dirty]).toEqual([null, [{ href: '/tag', name: 'x' }], false]);
    await book.save();
    expect(site.calls.at(-1).body).toEqual(row);
  });

  test('a batch is matched by key although it is reordered, incomplete and paginated', async () => {
    const authors = list([{ id: '9' }, { id: '7' }, { id: '5' }], { cap: 1 });
    const { Book } = await library(
      { 'GET /books': [7, 8, 9].map((author_id) => ({ id: author_id, author_id })), 'GET /authors': authors },
      { author: { batch: true } },
    );
    expect((await Book.includes('author')).map(({ author }) => author?.id)).toEqual(['7', undefined, '9']);
  });

  test('a stream includes page by page, and the next page of an included list keeps its credentials', async () => {
    const { Book, site } = await library({
      'GET /books': list(numbered(2)),
      'GET /books/1/reviews': list(numbered(3), { cap: 2 }),
      'GET /books/2/reviews': [],
    });
    const [book] = await drain(
      Book.options({ auth: { bearer: 't' } })
        .per(1)
        .includes('reviews'),
    );
    expect(idsOf(await book.reviews.next())).toEqual([3]);
    expect(site.calls.every(({ headers }) => headers.authorization === 'Bearer t')).toBe(true);
  });

  test("a link with the wrong scheme is loaded with its endpoint's", async () => {
    const { Book, site } = await library({ 'GET /authors/7': { id: 7, name: 'A' } });
    const book = await Book.from({ id: 1, editor: { href: `${site.url.replace('http', 'https')}/authors/7` } }).$load(
      'editor',
    );
    expect(book.editor.name).toBe('A');
  });

  test('no way of following a link reaches an origin that nothing names', async () => {
    const foreign = await listen(() => ({ id: 1 }));
    const { Book } = await library({});
    for (const href of [`${foreign.url}/x`, `${foreign.url.slice(5)}/x`]) {
      const book = Book.from({ id: 1, href, author: href, reviews: { href }, shop: { href } });
      const attempts = [
        book.author,
        book.reviews,
        book.reviews.create({}),
        book.cover,
        book.$load('shop'),
        book.save(),
        book.reload(),
        book.destroy(),
        Book.find(new URL(foreign.url)),
      ];
      for (const error of await Promise.all(attempts.map(failure))) expect(error).toBeInstanceOf(UntrustedOriginError);
    }
    expect(foreign.calls).toEqual([]);
  });
});

describe('writes through relations', () => {
  test('a persisted record goes in the form that the relation came in', async () => {
    const { Book, Author, site } = await library(() => status(204));
    const href = `${site.url}/authors/8`;
    const forms = [
      [{ author: { href: '/authors/7' } }, { author: { href } }],
      [{ author: '/authors/7' }, { author: href }],
      [
        { author: { id: 7, name: 'A' }, author_id: 7 },
        { author: { id: 8, name: 'B' }, author_id: 8 },
      ],
      [
        { _links: { self: { href: '/books/1' }, author: { href: '/authors/7' } } },
        { _links: { self: { href: '/books/1' }, author: { href } } },
      ],
      [{}, { author_id: 8 }],
    ];
    for (const [came, sent] of forms) {
      const book = Book.from({ id: 1, ...came });
      await book.update({ author: Author.from({ id: 8, name: 'B' }) });
      expect([site.calls.at(-1).body, book.author.name, book.$dirty]).toEqual([{ id: 1, ...sent }, 'B', false]);
    }
  });

  test('new records go as their attributes, without the circle back to their owner', async () => {
    const { Book, Review, site } = await library(echo);
    const book = new Book({ title: 'T' });
    await book.$assign({ reviews: [new Review({ stars: 5, book })] }).save();
    expect(site.calls[0].body).toEqual({ title: 'T', reviews: [{ stars: 5 }] });
  });

  test("plain data goes under the target's names, with the edits made to it since", async () => {
    const { Book, site } = await library(echo, {}, { keys: 'snake_case' });
    const book = new Book({ author: { firstName: 'A' }, reviews: [{ starCount: 1 }] });
    book.reviews[0].starCount = 5;
    await book.$becomes(Book).save();
    expect(site.calls[0].body).toEqual({ author: { first_name: 'A' }, reviews: [{ star_count: 5 }] });
  });

  test('a relation and its foreign key never disagree', async () => {
    const { Book, Author, site } = await library(({ method, body }) =>
      method === 'PUT' ? { author_id: 9 } : { id: 9, ...body },
    );
    const book = Book.from({ id: 1, author_id: 7, author: { id: 7 } });
    book.author = Author.from({ id: 8 });
    await book.update({ author_id: 7 });
    expect([site.calls[0].body, (await book.author).id]).toEqual([{ id: 1, author_id: 7, author: { id: 7 } }, 9]);
    await Book.from({ id: 1, author_id: 7 }).partialUpdate({ author: Author.from({ id: 7 }) });
    expect(site.calls.at(-1).body).toEqual({ author_id: 7 });
  });

  test('a child that was built before its owner was saved gets its key', async () => {
    const { Author, site } = await library(echo);
    const author = new Author();
    const book = author.books.build({ title: 'T' });
    await author.save();
    await book.save();
    expect(site.calls[1].body).toEqual({ title: 'T', author_id: 50 });
  });

  test('an embedded row is written where it belongs, and a spread sends nothing that was included', async () => {
    const relations = { sequel: hasOne(() => Book) };
    const row = { id: 5, sequel: { id: 9, shop_id: 2 }, press: { href: '/press' } };
    const { Book, site } = await shop(
      ({ method, path }) => (method === 'GET' ? (path === '/press' ? { name: 'P' } : row) : status(204)),
      { path: 'shops/:shop_id/books', relations },
    );
    const book = await Book.where({ shop_id: 1 }).includes('press').find(5);
    await book.update({ ...book, ...book.$attributes });
    await book.sequel.destroy();
    expect([site.calls[2].body, site.lines()[3]]).toEqual([row, 'DELETE /shops/2/books/9']);
  });

  test('create by foreign key, requestNew, and $create at an undeclared link', async () => {
    const { Book, Author, site } = await library(({ method, body }) =>
      method === 'GET' ? { id: null, stars: 3, text: '' } : { id: 50, ...body },
    );
    await Author.from({ id: 7 }).books.create({ title: 'T' });
    const draft = await Book.from({ id: 4 }).reviews.requestNew({ text: 'mine' });
    const book = Book.from({ id: 4, note: { href: '/books/4/note' } });
    await book.$create('note', { text: 'n' });
    expect(site.lines()).toEqual(['POST /books', 'GET /books/4/reviews/new?text=mine', 'POST /books/4/note']);
    expect([site.calls[0].body, { ...draft }, book.note.text, book.$dirty]).toEqual([
      { author_id: 7, title: 'T' },
      { book_id: 4, stars: 3, text: 'mine' },
      'n',
      false,
    ]);
    expect(await failure(book.$create('note', {}))).toBeInstanceOf(ConfigurationError);
  });
});
