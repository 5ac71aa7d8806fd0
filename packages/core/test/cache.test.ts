import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import { belongsTo } from '@restchain/core';
import { withOptions, withRequestCache } from '@restchain/core/context';
import { expect, test } from 'vitest';
import { failure, json, sequence, shop, status } from './support/server.ts';

function jsonStore() {
  const entries = new Map();
  const store = {
    entries,
    down: false,
    get: async (key) => (store.down ? new Promise(() => {}) : JSON.parse(entries.get(key) ?? 'null')),
    set: async (key, value) => (store.down ? new Promise(() => {}) : entries.set(key, JSON.stringify(value))),
    delete: async (key) => entries.delete(key),
  };
  return store;
}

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
  const read = async (chain) => (await chain.includes('shelf')).flatMap((book) => [book.user, book.shelf.user]);
  const ways = [
    (user) => read(Book.options({ auth: { bearer: user } })),
    (user) => withOptions({ auth: { bearer: async () => user } }, () => withRequestCache(() => read(Book))),
    (user) => current.run(user, () => read(Book)),
  ];
  const users = Array.from({ length: 300 }, (_, index) => String(index));
  for (const _ of [1, 2]) {
    expect(await Promise.all(users.map((user, index) => ways[index % 3](user)))).toEqual(
      users.map((user) => [user, user]),
    );
  }
  expect(site.calls).toHaveLength(600);
});

test('an entry of format 1 is read, and one of an unknown version or shape is a miss', async () => {
  const store = jsonStore();
  const { Book } = await shop(() => ({ id: 1, from: 'server' }), {}, { cache: { store } });
  await Book.find(1);
  const [key] = store.entries.keys();
  const entry = {
    version: 1,
    generation: '',
    storedAt: Date.now(),
    status: 200,
    headers: [['content-type', 'application/json']],
    body: '{"id":1,"from":"store"}',
    binary: false,
  };
  const sources = [];
  for (const stored of [entry, { ...entry, version: 2 }, { ...entry, headers: 7 }, 'junk']) {
    store.entries.set(key, JSON.stringify(stored));
    sources.push((await Book.find(1)).from);
  }
  expect(sources).toEqual(['store', 'server', 'server', 'server']);
});

test('a write drops what a chain has cached, although the write itself has no cache option', async () => {
  const { Book } = await shop(sequence({ id: 1, v: 1 }, status(500), { id: 1, v: 2 }));
  const cached = Book.options({ cache: { store: jsonStore() } });
  await (await cached.find(1)).partialUpdate({ v: 2 });
  expect((await cached.find(1)).v).toBe(2);
});

test('a read that a write has overtaken is not served afterwards', async () => {
  const held = Promise.withResolvers();
  const { Book, site } = await shop(
    sequence(() => held.promise, status(204), { id: 1, v: 2 }),
    {},
    { cache: true },
  );
  const slow = Book.find(1);
  await expect.poll(() => site.calls.length).toBe(1);
  await Book.update(1, { v: 2 });
  held.resolve({ id: 1, v: 1 });
  await slow;
  expect((await Book.find(1)).v).toBe(2);
});

test('a store that hangs costs a warning, and learns of the writes that it missed', async () => {
  const store = jsonStore();
  let v = 1;
  const { Book, warnings } = await shop(
    ({ method }) => ({ id: 1, v: method === 'GET' ? v : ++v }),
    {},
    { cache: { store } },
  );
  await Book.find(1);
  store.down = true;
  await Book.update(1, {});
  expect([(await Book.find(1)).v, warnings]).toEqual([2, ['cache-store-failed', 'cache-store-failed']]);
  store.down = false;
  expect((await Book.find(1)).v).toBe(2);
});

test('a key function passes over tracing headers, but over no others', async () => {
  let trace = 0;
  const { Book, site } = await shop(
    ({ headers }) => ({ id: headers['x-user'] }),
    {},
    { headers: { traceparent: () => ++trace }, cache: { key: ({ url }) => url } },
  );
  const as = async (key) => (await Book.options({ headers: { 'x-user': key } }).find(1)).id;
  expect([await as('a'), await as('b'), await as('a'), site.calls.length]).toEqual(['a', 'b', 'a', 2]);
});

test('the memory store lets the least recently used entries go', async () => {
  const big = json({ id: 1, text: 'x'.repeat(6_000_000) });
  const { Book, site } = await shop(() => big, {}, { cache: true });
  for (const id of [1, 2, 1, 3, 1, 2]) await Book.find(id);
  expect(site.calls.map(({ path }) => path.at(-1)).join('')).toBe('1232');
});

test("in a request cache, one caller's abort is not another's", async () => {
  const { Book, site } = await shop(sequence(() => undefined, { id: 1 }));
  await withRequestCache(async () => {
    const controller = new AbortController();
    const [first, second] = [failure(Book.options({ signal: controller.signal }).find(1)), Book.find(1)];
    await expect.poll(() => site.calls.length).toBe(1);
    controller.abort();
    expect([(await first).name, (await second).id]).toEqual(['AbortError', 1]);
  });
});

test("an entry keeps its paging headers, and takes a 304's new ones", async () => {
  const headers = { etag: '"1"', 'x-cursor-token': 'c', 'set-cookie': 'secret' };
  const store = jsonStore();
  const answer = sequence(json([], 200, { ...headers, 'x-total': '1' }), status(304, { 'x-total': '2' }));
  const { Book } = await shop(
    answer,
    { pagination: { totalKey: { header: 'x-total' } } },
    { cache: { store, ttl: 0 } },
  );
  await Book.fetch();
  const { count, response } = await Book.fetch();
  expect([count, response.headers.get('x-cursor-token')]).toEqual([2, 'c']);
  expect([...store.entries].join()).not.toContain('secret');
});

test('neither an unreadable body nor a link with a token in it is stored', async () => {
  const store = jsonStore();
  const answer = sequence(new Response('[{"id":'), json([], 200, { link: '</books?access_token=secret>; rel="next"' }));
  const { Book } = await shop(answer, {}, { cache: { store }, params: { access_token: 'secret' } });
  await failure(Book.fetch());
  await Book.fetch();
  expect(store.entries.size).toBe(0);
});

test('reload asks the server, and renews both caches', async () => {
  let version = 0;
  const { Book } = await shop(() => ({ id: 1, version: ++version }), {}, { cache: true });
  const read = async () => (await Book.find(1)).version;
  const versions = await withRequestCache(async () => [
    await read(),
    (await (await Book.find(1)).reload()).version,
    await read(),
  ]);
  expect([...versions, await read()]).toEqual([1, 2, 2, 2]);
});

test("a key function mixes up neither a chain's includes nor users whose token is a parameter", async () => {
  const made = await shop(({ path, query }) => ({ id: path, author_id: 7, user: query.token }), {
    relations: { author: belongsTo(() => Author) },
  });
  const Author = made.api.model({ path: 'authors' });
  const cached = made.Book.options({ cache: { key: () => 'one' } });
  expect((await cached.includes('author').find(1)).author.id).toBe('/authors/7');
  for (const token of ['a', 'b']) expect((await cached.options({ params: { token } }).find(1)).user).toBe(token);
});

test('a body that repeats a credential of its URL is not stored', async () => {
  const store = new Map();
  const { Book } = await shop(
    ({ url }) => ({ items: [], self: url }),
    {},
    { params: { token: 's/e' }, cache: { store } },
  );
  await Book.fetch();
  expect(store.size).toBe(0);
});

test('a write drops the entries of the models that it extends or is extended by', async () => {
  let version = 0;
  const { Book } = await shop(() => ({ id: 1, version: ++version }), {}, { cache: true });
  const Comic = Book.extend({ path: 'comics' });
  for (const [Reader, Writer] of [
    [Book, Comic],
    [Comic, Book],
  ]) {
    await Reader.find(1);
    await Writer.update(1, {});
    expect((await Reader.find(1)).version).toBe(version);
  }
});

test('an ETag is not believed where a redirect now leads elsewhere', async () => {
  let latest = 1;
  const { Book } = await shop(
    ({ path, headers }) => {
      if (path === '/books/latest') return status(302, { location: `/books/${latest}` });
      return headers['if-none-match'] ? status(304) : json({ id: latest }, 200, { etag: '"1"' });
    },
    {},
    { cache: { ttl: 0 } },
  );
  await Book.find('latest');
  latest = 2;
  expect((await Book.find('latest')).id).toBe(2);
});

test("a chain's key function leaves the client's namespace to its includes", async () => {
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

test('a record that a reload finds gone leaves the cache', async () => {
  const { Book } = await shop(sequence({ id: 1 }, status(404)), {}, { cache: true });
  await failure((await Book.find(1)).reload());
  expect((await failure(Book.find(1))).status).toBe(404);
});
