import { describe, expect, test } from 'vitest';
import { jsonStore } from '../support/json-store.ts';
import { failure, json, shop } from '../support/server.ts';

describe('a stored entry', () => {
  const entry = {
    version: 1,
    generation: '',
    storedAt: Date.now(),
    status: 200,
    headers: [['content-type', 'application/json']],
    body: '{"id":1,"from":"store"}',
    binary: false,
  };

  test.each([
    { kind: 'of format 1', stored: entry, readFrom: 'store' },
    { kind: 'of an unknown version', stored: { ...entry, version: 2 }, readFrom: 'server' },
    { kind: 'of an unknown shape', stored: { ...entry, headers: 7 }, readFrom: 'server' },
    { kind: 'that is no object', stored: 'junk', readFrom: 'server' },
  ])('$kind leaves the answer to the $readFrom', async ({ stored, readFrom }) => {
    const store = jsonStore();
    const { Book } = await shop(() => ({ id: 1, from: 'server' }), {}, { cache: { store, ttl: 3_600_000 } });
    await Book.find(1);
    const [key] = store.entries.keys();
    store.entries.set(key, JSON.stringify(stored));
    expect((await Book.find(1)).from).toBe(readFrom);
  });
});

describe('the store is not given', () => {
  test('a body that cannot be read', async () => {
    const store = jsonStore();
    const { Book } = await shop(() => new Response('[{"id":'), {}, { cache: { store } });
    await failure(Book.fetch());
    expect(store.entries.size).toBe(0);
  });

  test('an answer whose Link header has a token in it', async () => {
    const store = jsonStore();
    const answer = json([], 200, { link: '</books?access_token=secret>; rel="next"' });
    const { Book } = await shop(() => answer, {}, { cache: { store }, params: { access_token: 'secret' } });
    await Book.fetch();
    expect(store.entries.size).toBe(0);
  });

  test('a body that repeats a credential of its URL', async () => {
    const store = new Map();
    const { Book } = await shop(
      ({ url }) => ({ items: [], self: url }),
      {},
      { params: { token: 's/e' }, cache: { store } },
    );
    await Book.fetch();
    expect(store.size).toBe(0);
  });
});

describe('a store that hangs', () => {
  /** Caches version 1 of a book, and then writes version 2 while the store is down. */
  async function writeWhileDown() {
    const store = jsonStore();
    let version = 1;
    const answer = ({ method }) => ({ id: 1, version: method === 'GET' ? version : ++version });
    const { Book, warnings } = await shop(answer, {}, { cache: { store } });
    await Book.find(1);
    store.down = true;
    await Book.update(1, {});
    return { Book, store, warnings };
  }

  test('costs each request a warning, and reads go to the server', async () => {
    const { Book, warnings } = await writeWhileDown();
    expect((await Book.find(1)).version).toBe(2);
    expect(warnings).toEqual(['cache-store-failed', 'cache-store-failed']);
  });

  test('learns of the writes that it missed once it is back', async () => {
    const { Book, store } = await writeWhileDown();
    await Book.find(1);
    store.down = false;
    expect((await Book.find(1)).version).toBe(2);
  });
});

test('the memory store lets the least recently used entry go', async () => {
  const twoOfTheseFit = json({ id: 1, text: 'x'.repeat(6_000_000) });
  const { Book, site } = await shop(() => twoOfTheseFit, {}, { cache: true });
  for (const id of [1, 2, 1, 3, 1, 2]) await Book.find(id);
  expect(site.lines()).toEqual(['GET /books/1', 'GET /books/2', 'GET /books/3', 'GET /books/2']);
});
