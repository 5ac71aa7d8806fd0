import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import { belongsTo } from '@restchain/core';
import { withOptions, withRequestCache } from '@restchain/core/context';
import { describe, expect, test } from 'vitest';
import { shop } from '../support/server.ts';

test('hundreds of interleaved users of one client and one cache each see only their own data', async () => {
  const current = new AsyncLocalStorage<string>();
  const identify = (request, next) =>
    next(
      current.getStore()
        ? new Request(request, { headers: { authorization: `Bearer ${current.getStore()}` } })
        : request,
    );
  const answer = async ({ path, headers }) => {
    const user = headers.authorization.slice(7);
    await pause(Number(user) % 7);
    return path === '/books' ? [{ id: 1, user, shelf: { href: '/shelf' } }] : { user };
  };
  const { Book, site } = await shop(answer, {}, { cache: true, middleware: [identify] });
  async function read(chain) {
    const books = await chain.includes('shelf');
    return books.map((book) => ({ bookOf: book.user, shelfOf: book.shelf.user }));
  }
  const waysToSignIn = [
    (user) => read(Book.options({ auth: { bearer: user } })),
    (user) => withOptions({ auth: { bearer: async () => user } }, () => withRequestCache(() => read(Book))),
    (user) => current.run(user, () => read(Book)),
  ];
  const users = Array.from({ length: 300 }, (_, index) => String(index));
  const readAsEveryone = () => Promise.all(users.map((user, index) => waysToSignIn[index % 3](user)));
  const ownData = users.map((user) => [{ bookOf: user, shelfOf: user }]);

  expect(await readAsEveryone(), 'from the server').toEqual(ownData);
  expect(await readAsEveryone(), 'from the cache').toEqual(ownData);
  expect(site.calls).toHaveLength(600);
});

describe('a key function', () => {
  test('ignores tracing headers, but keeps requests with different other headers apart', async () => {
    let trace = 0;
    const settings = { headers: { traceparent: () => ++trace }, cache: { key: ({ url }) => url } };
    const { Book, site } = await shop(({ headers }) => ({ id: headers['x-user'] }), {}, settings);
    const readAs = async (user) => (await Book.options({ headers: { 'x-user': user } }).find(1)).id;

    expect(await readAs('a')).toBe('a');
    expect(await readAs('b')).toBe('b');
    expect(await readAs('a')).toBe('a');
    expect(site.calls).toHaveLength(2);
  });

  async function booksUnderOneKey() {
    const { api, Book } = await shop(({ path, query }) => ({ id: path, author_id: 7, user: query.token }), {
      relations: { author: belongsTo(() => Author) },
    });
    const Author = api.model({ path: 'authors' });
    return { cached: Book.options({ cache: { key: () => 'one' } }) };
  }

  test("of a chain does not apply to the chain's includes", async () => {
    const { cached } = await booksUnderOneKey();
    const book = await cached.includes('author').find(1);
    expect(book.author.id).toBe('/authors/7');
  });

  test('keeps users apart whose token is a parameter', async () => {
    const { cached } = await booksUnderOneKey();
    const readAs = async (token) => (await cached.options({ params: { token } }).find(1)).user;
    await cached.find(1);

    expect(await readAs('a')).toBe('a');
    expect(await readAs('b')).toBe('b');
  });

  test("of a chain leaves the includes in the client's namespace", async () => {
    const store = new Map();
    const made = await shop(
      () => ({ id: 1, author_id: 7 }),
      { relations: { author: belongsTo(() => Author) } },
      { cache: { store, key: 'tenant' } },
    );
    const Author = made.api.model({ path: 'authors' });
    await made.Book.options({ cache: { key: ({ url }) => url } })
      .includes('author')
      .find(1);
    expect([...store.keys()].filter((key) => key.startsWith('restchain:tenant:'))).toHaveLength(1);
  });
});
