import { belongsTo, hasMany, op } from '@restchain/core';
import { expect, test } from 'vitest';
import { numbered, offlineClient, shop } from '../support/server.ts';

function models(settings = {}) {
  const api = offlineClient(settings);
  const Author = api.model({ path: 'authors', relations: { books: hasMany(() => Book, { foreignKey: 'author_id' }) } });
  const Book = api.model({ path: 'books', relations: { author: belongsTo(() => Author) } });
  return { api, Author, Book };
}
const { api, Author, Book } = models();
const books = Book.where({});

test.each(
  [
    ['the model', books, Author.where({})],
    ['a value', Book.where({ year: 1 }), Book.where({ year: 2 })],
    ['a value and its absence', Book.where({ year: null }), books],
    ['an operator', Book.where({ year: op.gt(1) }), Book.where({ year: op.gte(1) })],
    ['a date', Book.where({ at: new Date(1) }), Book.where({ at: new Date(2) })],
    ['a bigint', Book.where({ id: 2n ** 60n }), Book.where({ id: 2n ** 60n + 1n })],
    ['a condition that is named like a secret', Book.where({ token: 'a' }), Book.where({ token: 'b' })],
    ['the direction of the order', Book.order('year'), Book.order('-year')],
    ['the sequence of the order', Book.order('year', 'id'), Book.order('id', 'year')],
    ['the page', Book.page(2), Book.page(3)],
    ['the page size', Book.per(2), Book.per(3)],
    ['all', Book.all(), books],
    ['at', Book.at('books/new'), Book.at('books/old')],
    ['an include', Book.includes('author'), books],
    ['a nested include', Book.includes({ author: 'books' }), Book.includes('author')],
    ['the params', Book.options({ params: { locale: 'de' } }), Book.options({ params: { locale: 'fr' } })],
    ["a relation's owner", Author.from({ id: 1 }).books, Author.from({ id: 2 }).books],
    ['an unsaved owner', new Author().books, new Author().books],
  ].map(([what, ...chains]) => ({ what, chains })),
)('keys differ by $what', ({ chains }) => {
  const [one, other] = chains.map((chain) => JSON.stringify(chain));
  expect(one).not.toBe(other);
});

test('keys differ by the token', async () => {
  const { Book } = await shop(({ query }) => ({
    items: numbered(9)
      .slice(query.offset ?? 0)
      .slice(0, 2),
    total: 9,
    limit: 2,
  }));
  const first = await Book.per(2);
  const tokens = [null, first.nextToken, (await first.next()).nextToken];
  expect(new Set(tokens.map((token) => JSON.stringify(Book.per(2).after(token)))).size).toBe(3);
});

test.each(
  [
    ['the sequence of steps', Book.page(2).where({ year: 1 }), Book.where({ year: 1 }).page(2)],
    ['the sequence of conditions', Book.where({ a: 1 }).where({ b: 2 }), Book.where({ b: 2, a: 1 })],
    ['a page as text', Book.page('2'), Book.page(2)],
    ['a signal or a timeout', books.options({ signal: new AbortController().signal, timeout: 5 }), books],
    ['another copy of the models, as in a browser', models().Book.page(2), Book.page(2)],
    ['another copy of the owner', Author.from({ id: 1 }).books, Author.from({ id: 1 }).books],
  ].map(([what, ...chains]) => ({ what, chains })),
)('keys are equal despite $what', ({ chains }) => {
  const [one, other] = chains.map((chain) => JSON.stringify(chain));
  expect(one).toBe(other);
});

test('a key is plain data that survives JSON', () => {
  const key = Book.where({ id: 2n ** 60n, at: op.lt(new Date(0)) })
    .includes('author')
    .toJSON();
  expect(JSON.parse(JSON.stringify(key))).toStrictEqual(key);
});

test('a key holds no credential', () => {
  const { Book } = models({
    baseUrl: 'https://ann:hush@shop.example',
    auth: { bearer: 'hush' },
    params: { api_key: 'hush' },
  });
  const options = { headers: { cookie: 'hush' }, params: { access_token: 'hush' } };
  const chain = Book.where({ genre: 'crime', token: 'hush' }).at('books?signature=hush').options(options);
  expect(JSON.stringify(chain)).toContain('crime');
  expect(JSON.stringify(chain)).not.toContain('hush');
});

test('a chain that cannot be sent has a key', () => {
  const chain = api.model({ path: 'shops/:shop_id/books' }).where({ year: 1 });
  expect(() => chain.toUrl()).toThrow('shop_id');
  expect(chain.toJSON()).toMatchObject({ where: { year: 1 } });
});
