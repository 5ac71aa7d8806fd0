import { EventEmitter } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { createClient } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { gate } from '../support/gate.ts';
import { listen } from '../support/server.ts';

const isGeneration = (key) => key.startsWith('restchain:generation:');

/** A store like Keyv 5 over Redis: a call that `fails` is told of only by an event, and a failed `set` gives `true`. */
function keyvLike() {
  const announces = (action, key) => store.fails(action, key) && store.emit('error', new Error('refused'));
  const store = Object.assign(new EventEmitter(), {
    entries: new Map(),
    fails: (_action, _key): boolean => false,
    get: async (key) => (announces('get', key) ? undefined : store.entries.get(key)),
    async set(key, value) {
      if (!announces('set', key)) store.entries.set(key, value);
      return true;
    },
    delete: async (key) => store.entries.delete(key),
  });
  return store;
}

/** A server with one book, and clients that share a store. */
async function sharedStore() {
  const store = keyvLike();
  const book = { id: 1, title: 'Dune' };
  const site = await listen(({ body }) => ({ ...Object.assign(book, body || {}) }));
  function connect() {
    const api: any = createClient({ baseUrl: site.url, cache: { store } });
    const warnings: string[] = [];
    api.on('warning', ({ code }) => warnings.push(code));
    const Book = api.model({ path: 'books' });
    const read = async () => (await Book.find(1)).title;
    return { Book, warnings, read, rename: (title) => Book.update(1, { title }) };
  }
  const loseGeneration = () => store.entries.delete([...store.entries.keys()].find(isGeneration));
  return { store, site, connect, loseGeneration, first: connect() };
}

describe('a lost generation key brings no old entry back', () => {
  test('to the client that wrote', async () => {
    const { first, loseGeneration } = await sharedStore();
    await first.read();
    await first.rename('Emma');
    loseGeneration();
    expect(await first.read()).toBe('Emma');
  });

  test('to a second client that has never seen the key', async () => {
    const { first, connect, loseGeneration } = await sharedStore();
    await first.read();
    await first.rename('Emma');
    loseGeneration();
    expect(await connect().read()).toBe('Emma');
  });

  test('to the client that stored the entry, when another wrote', async () => {
    const { first, connect, loseGeneration } = await sharedStore();
    await first.read();
    await connect().rename('Emma');
    loseGeneration();
    expect(await first.read()).toBe('Emma');
  });

  test('when it is lost a second time', async () => {
    const { first, connect, loseGeneration } = await sharedStore();
    for (const title of ['Emma', 'Ulysses']) {
      await first.read();
      await connect().rename(title);
      loseGeneration();
    }
    expect(await first.read()).toBe('Ulysses');
  });

  test('when the old row arrived only after the write', async () => {
    const { first, site, connect, loseGeneration } = await sharedStore();
    const { handler } = site;
    const slowAnswer = gate();
    site.handler = (call) => slowAnswer.pass(handler(call));
    const reading = first.read();
    await slowAnswer.reached;
    site.handler = handler;
    await connect().rename('Emma');
    slowAnswer.open();
    await reading;
    loseGeneration();
    expect(await connect().read()).toBe('Emma');
  });

  test('and caching goes on afterwards', async () => {
    const { first, site, connect, loseGeneration } = await sharedStore();
    await first.rename('Emma');
    loseGeneration();
    await first.read();
    await connect().read();
    expect(site.lines()).toEqual(['PATCH /books/1', 'GET /books/1']);
  });
});

describe('a store that tells of failures only by an event', () => {
  test('costs a warning, and not the old row, when it cannot read the generation', async () => {
    const { store, first, connect } = await sharedStore();
    await first.read();
    await connect().rename('Emma');
    store.fails = (_action, key) => isGeneration(key);
    expect({ title: await first.read(), warnings: first.warnings }).toEqual({
      title: 'Emma',
      warnings: ['cache-store-failed'],
    });
  });

  test('learns of a write that it refused when the writer next reads', async () => {
    const { store, first, connect } = await sharedStore();
    await first.rename('Dune');
    await first.read();
    store.fails = (action) => action === 'set';
    await first.rename('Emma');
    store.fails = () => false;
    await first.Book.find(2);
    expect(await connect().read()).toBe('Emma');
  });
});

test('a store that goes back to a time before a write does not give the writer the old row', async () => {
  const { store, first } = await sharedStore();
  await first.read();
  const snapshot = new Map(store.entries);
  await pause(2);
  await first.rename('Emma');
  store.entries = snapshot;
  expect(await first.read()).toBe('Emma');
});
