import { createClient, NotFound, op, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { connect, idsOf } from './connect.ts';
import { type RealServer, realServers, shop, startJsonServer1 } from './real-servers.ts';

const crime = shop.books
  .filter(({ genre, year }) => genre === 'true crime' && year >= 1993)
  .sort((a, b) => b.title.localeCompare(a.title));

/** What each server says of a book without a title. json-server validates nothing. */
const FIELD_ERRORS = { feathers: 'title', django: 'title', scim2: 'base', odata4: 'title', loopback: 'title' };

for (const server of realServers) {
  const { preset, toId } = server;

  describe.skipIf(!server.isInstalled())(preset, () => {
    test('a filtered list is ordered, paged and counted', async () => {
      const { Book, warnings } = await connect(server, shop);
      const chain = Book.where({ genre: 'true crime', year: op.gte(1993) }).order('-title');
      const page = await chain.page(2).per(10);
      expect(idsOf(page)).toEqual(idsOf(crime.slice(10, 20)));
      expect({ currentPage: page.currentPage, hasNext: page.hasNext, count: page.count }).toEqual({
        currentPage: 2,
        hasNext: true,
        count: preset === 'loopback' ? undefined : crime.length,
      });
      expect(idsOf(await page.next())).toEqual(idsOf(crime.slice(20)));
      expect(await chain.page(4).per(10)).toEqual([]);
      expect(idsOf(await chain.all())).toEqual(idsOf(crime));
      expect(idsOf(await Array.fromAsync(chain.per(7)))).toEqual(idsOf(crime));
      expect(await chain.count()).toBe(crime.length);
      expect(idsOf([await chain.first(), await chain.last()])).toEqual(idsOf([crime[0], crime.at(-1)]));
      expect(warnings).toEqual([]);
    });

    test('finders give the row that was asked for, or none', async () => {
      const { Book, warnings } = await connect(server, shop);
      expect((await Book.findBy({ title: 'Book 077' })).title).toBe('Book 077');
      expect(await Book.findBy({ title: 'Book 777' })).toBeNull();
      expect(await Book.where({ title: 'Book 777' }).count()).toBe(0);
      expect(await Book.where({ title: 'Book 777' }).exists()).toBe(false);
      expect((await Book.where({ year: op.gte(1991) }).find(toId(2))).year).toBe(1991);
      expect(warnings).toEqual([]);
    });

    test('includes are loaded in batches, in both directions', async () => {
      const { Author, Book, requests, warnings } = await connect(server, shop);
      const books = await Book.includes('author').per(20);
      expect(books.map(({ author }) => author.name)).toEqual(
        shop.books.slice(0, 20).map(({ author_id }) => `Author ${author_id}`),
      );
      expect(requests).toHaveLength(2);
      const authors = await Author.includes('books').all();
      expect(authors.map((author) => idsOf(author.books))).toEqual(
        shop.authors.map(({ id }) => idsOf(shop.books.filter(({ author_id }) => author_id === id))),
      );
      expect(requests.length).toBeLessThan(12);
      expect(warnings).toEqual([]);
    });

    test('a relation is narrowed by an operator', async () => {
      const { Author, warnings } = await connect(server, shop);
      const author = await Author.find(toId(2));
      const expected = shop.books.filter(({ author_id, year }) => author_id === 2 && year > 2000);
      expect(idsOf(await author.books.where({ year: op.gt(2000) }).all())).toEqual(idsOf(expected));
      expect(warnings).toEqual([]);
    });

    test('a book is created, updated and destroyed', async () => {
      const { Book, warnings } = await connect(server, shop);
      const book = await Book.createOrThrow({ title: "O'Brien", genre: 'crime', year: 2024 });
      await book.updateOrThrow({ title: 'Renamed' });
      await Book.update(book.id, { year: 2025 });
      expect(await Book.find(book.id)).toMatchObject({ title: 'Renamed', genre: 'crime', year: 2025 });
      await book.destroy();
      await expect(Book.find(book.id)).rejects.toBeInstanceOf(NotFound);
      expect(await Book.count()).toBe(shop.books.length);
      expect(warnings).toEqual([]);
    });

    if (preset === 'loopback') {
      test('the server describes itself', async () => {
        const { api } = await connect(server, shop);
        expect((await api.request('GET', 'openapi.json')).data.paths).toHaveProperty(['/books/{id}']);
      });
    }

    if (!(preset in FIELD_ERRORS)) return;
    test('a refused book has errors', async () => {
      const { Book } = await connect(server, shop);
      const book = await Book.create({ genre: 'crime' });
      expect(book.errors.messages).toEqual({ [FIELD_ERRORS[preset]]: [expect.any(String)] });
    });
  });
}

test('destroyAll on Feathers removes the books that match, and no others', async () => {
  const { Book } = await connect(realServers.find(({ preset }) => preset === 'feathers') as RealServer, shop);
  await Book.where({ genre: 'crime', year: op.lt(1995) }).destroyAll();
  const kept = shop.books.filter(({ genre, year }) => genre !== 'crime' || year >= 1995);
  expect(idsOf(await Book.all())).toEqual(idsOf(kept));
});

test('a nested field on json-server 1.x finds no row that lacks its parent', async () => {
  const books = [
    { id: '1', author: { name: 'Ann' } },
    { id: '2', author: { name: 'Bob' } },
    { id: '3', author: null },
    { id: '4' },
  ];
  const api = createClient({ baseUrl: await startJsonServer1({ books }), ...presets.jsonServer1 });
  const Book: any = api.model({ path: 'books' });
  expect(idsOf(await Book.where({ 'author.name': 'Ann' }))).toEqual([1]);
  expect(idsOf(await Book.where({ author: op.notNull(), 'author.name': op.startsWith('B') }))).toEqual([2]);
});
