import { join } from 'node:path';
import { createClient } from '@restchain/core';
import { describe, expect, test, vi } from 'vitest';
import { startJsonServer } from '../servers/real-servers.ts';
import { startChild } from '../support/child.ts';
import { redisServer, startRedis } from '../support/redis.ts';
import { connectKeyv } from './clients.ts';
import { KEYVS } from './keyv.ts';

describe.skipIf(!redisServer).each(Object.keys(KEYVS))('a cache in Redis, through %s', (version) => {
  async function cachedShop(ttl = 60_000) {
    const redis = await startRedis();
    const baseUrl = await startJsonServer({ books: [{ id: 1, title: 'Dune' }] });

    async function connect() {
      const store = await connectKeyv(version, redis.url);
      const api = createClient({ baseUrl, cache: { store, ttl } });
      const statuses: unknown[] = [];
      const warnings: string[] = [];
      api.on('response', ({ status, fromCache }) => statuses.push(fromCache ? 'cached' : status));
      api.on('warning', ({ code }) => warnings.push(code));
      const Book = api.model({ path: 'books' });
      const title = async () => (await Book.find(1)).title;
      const reconnected = () => vi.waitUntil(() => store.store.client.isReady, { timeout: 20_000 });
      return { Book, title, statuses, warnings, reconnected };
    }
    const startProcess = () => startChild(join(import.meta.dirname, 'other-process.ts'), [version, baseUrl, redis.url]);
    return { redis, connect, startProcess, ...(await connect()) };
  }

  test('two processes share entries', async () => {
    const { title, startProcess } = await cachedShop();
    const askOther = await startProcess();
    await title();
    expect(await askOther()).toEqual({ title: 'Dune', cached: true });
  });

  test('a write in one process drops the entries of the other', async () => {
    const { title, statuses, startProcess } = await cachedShop();
    const askOther = await startProcess();
    await title();
    await askOther({ title: 'Emma' });
    expect([await title(), await title()]).toEqual(['Emma', 'Emma']);
    expect(statuses).toEqual([200, 200, 'cached']);
  });

  test('Express revalidates a stale entry by its ETag', async () => {
    const { title, statuses } = await cachedShop(0);
    expect([await title(), await title()]).toEqual(['Dune', 'Dune']);
    expect(statuses).toEqual([200, 'cached']);
  });

  test('an evicted generation brings no old entry back to a second client', async () => {
    const { redis, Book, title, connect } = await cachedShop();
    await title();
    await Book.update(1, { title: 'Emma' });
    expect(await redis.call('DEL', ...(await redis.call('KEYS', '*restchain:generation:*')))).toBe(1);
    expect(await (await connect()).title()).toBe('Emma');
  });

  describe('when Redis stops midway', () => {
    test('a process that does not listen for errors survives', async () => {
      const { redis, startProcess } = await cachedShop();
      const askOther = await startProcess();
      await askOther();
      await redis.stop();
      expect(await askOther()).toEqual({ title: 'Dune', cached: false });
    });

    test('reads and writes go on with a warning', async () => {
      const { redis, Book, title, warnings } = await cachedShop();
      const book = await Book.find(1);
      await redis.stop();
      expect(await book.update({ title: 'Emma' })).toBe(true);
      expect(await title()).toBe('Emma');
      expect(new Set(warnings)).toEqual(new Set(['cache-store-failed']));
    });

    test('a write that it missed counts for every client, once it is back and the writer has read', async () => {
      const { redis, Book, title, connect, reconnected } = await cachedShop();
      await title();
      await redis.call('SAVE');
      await redis.stop();
      await Book.update(1, { title: 'Emma' });
      await redis.start();
      await reconnected();
      expect(await title()).toBe('Emma');
      expect(await (await connect()).title()).toBe('Emma');
    });

    test('a snapshot from before a write does not give the writer the old row', async () => {
      const { redis, Book, title, reconnected } = await cachedShop();
      await title();
      await redis.call('SAVE');
      await Book.update(1, { title: 'Emma' });
      await redis.stop();
      await redis.start();
      await reconnected();
      expect(await title()).toBe('Emma');
    });

    test('caching resumes once it is back', async () => {
      const { redis, title, statuses, reconnected } = await cachedShop();
      await title();
      await redis.stop();
      await title();
      await redis.start();
      await reconnected();
      await title();
      await title();
      expect(statuses).toEqual([200, 200, 200, 'cached']);
    });
  });

  describe('when Redis answers reads but refuses writes', () => {
    async function writeWhileRefused() {
      const shop = await cachedShop();
      await shop.title();
      await shop.redis.call('CONFIG', 'SET', 'min-replicas-to-write', 1);
      await shop.Book.update(1, { title: 'Emma' });
      return shop;
    }

    test('the writer does not get the old row', async () => {
      const { title } = await writeWhileRefused();
      expect(await title()).toBe('Emma');
    });

    test('the write is made up for afterwards, for every client', async () => {
      const { redis, Book, connect } = await writeWhileRefused();
      await redis.call('CONFIG', 'SET', 'min-replicas-to-write', 0);
      await Book.fetch();
      expect(await (await connect()).title()).toBe('Emma');
    });
  });
});
