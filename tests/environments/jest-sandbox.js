// Jest runs a test in a realm of its own, where what Node's own modules make is no `instanceof Object` or `Error`.
import { belongsTo, createClient, hasMany, NetworkError, TimeoutError } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { enrich } from '@restchain/core/enrich';
import { nodeFetch } from '@restchain/core/node';
import { stubApi } from '@restchain/testing';
import { runScenario } from './scenario';

const { shops, outcome } = require('./given.json');

describe.each([
  ['fetch', {}],
  ['nodeFetch', { fetch: nodeFetch }],
])('with %s', (name, settings) => {
  test('find, walk, save and cache work', async () => {
    expect(await runScenario(shops[name], settings)).toEqual(outcome);
  });

  test('a broken connection is a NetworkError, and no answer a TimeoutError', async () => {
    const server = require('node:http').createServer(({ url, socket }) => url === '/books/1' && socket.destroy());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const baseUrl = `http://127.0.0.1:${server.address().port}`;
    const Book = createClient({ baseUrl, retry: 0, ...settings }).model({ path: 'books' });
    try {
      await expect(Book.find(1)).rejects.toBeInstanceOf(NetworkError);
      await expect(Book.options({ timeout: 20 }).find(2)).rejects.toBeInstanceOf(TimeoutError);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});

describe('with stubs', () => {
  const api = createClient({ baseUrl: 'https://shop.example' });
  const Author = api.model({ path: 'authors' });
  const Review = api.model({ path: 'reviews' });
  const relations = { author: belongsTo(() => Author), reviews: hasMany(() => Review, { foreignKey: 'book_id' }) };
  const Book = api.model({ path: 'books', relations });
  const row = { id: 1, title: 'Dune', author_id: 7 };
  const stub = stubApi(api);
  stub.model(Book, [row, { ...row, id: 2 }]);
  stub.model(Author, [{ id: 7, name: 'Frank' }]);
  stub.model(Review, [{ id: 3, book_id: 1 }]);
  const books = Book.includes('author', 'reviews');

  test('records with includes are equal by their attributes', async () => {
    const book = await books.find(1);
    expect(book).toEqual(row);
    expect(book).toStrictEqual(await books.find(1));
    expect(book).toMatchObject({ author: { name: 'Frank' } });
    expect([...(await books)]).toEqual([row, { ...row, id: 2 }]);
  });

  test.each(['toEqual', 'toStrictEqual', 'toMatchObject'])('%s fails with a diff', async (matcher) => {
    const [first, second] = await books;
    expect(() => expect(first)[matcher](second)).toThrow(/"id": 2/);
    expect(() => expect([first])[matcher]([{ ...row, title: 'Emma' }])).toThrow(/Emma/);
  });

  test("objects of Node's realm serve as conditions and attributes", async () => {
    expect(await Book.where(structuredClone({ id: [2] }))).toHaveLength(1);
    const author = await Author.createOrThrow(await new Response('{"name":"Jane","tags":[{"a":1}]}').json());
    expect(author.toJSON()).toMatchObject({ name: 'Jane', tags: [{ a: 1 }] });
    expect(author.$dirty).toBe(false);
  });

  test('the other entry points load', async () => {
    const rules = [{ using: 'author_id', populate: 'author', from: Author }];
    const enriched = await withOptions({ headers: { 'x-test': 'yes' } }, () => enrich({ author_id: 7 }, rules));
    expect(enriched.author.name).toBe('Frank');
  });
});
