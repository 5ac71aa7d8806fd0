import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import KeyvRedis from '@keyv/redis';
import { createClient } from '@restchain/core';
import { enrich, lookup, lookupStore } from '@restchain/core/enrich';
import { Redis } from 'ioredis';
import Keyv from 'keyv';
import { createClient as createRedis } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startJsonServer } from '../servers/real-servers.ts';
import { redisServer, startRedis } from '../support/redis.ts';

function keyvAt(url) {
  const adapter = new KeyvRedis(url);
  onTestFinished(() => adapter.disconnect(true));
  return new Keyv(adapter).on('error', () => {});
}

const clients = {
  Keyv: keyvAt,
  ioredis(url) {
    const redis = new Redis(url);
    onTestFinished(() => redis.disconnect());
    return redis;
  },
  async 'node-redis'(url) {
    const redis = await createRedis({ url }).connect();
    onTestFinished(() => redis.destroy());
    return redis;
  },
};

describe.skipIf(!redisServer)('with a real Redis', () => {
  describe.each(Object.keys(clients))('a lookupStore over %s', (name) => {
    async function employees() {
      const store = await clients[name]((await startRedis()).url);
      await store.set('employees/5', JSON.stringify({ name: 'Zoë', city: 'Bern' }));
      return lookupStore(store);
    }
    const rulesFrom = (from) => [{ using: 'employee_id', populate: ['name', 'city'], from }];

    test('enriches data, with null for a key that it lacks', async () => {
      expect(await enrich({ employee_id: [5, 6] }, rulesFrom(await employees()))).toEqual({
        employee_id: [5, 6],
        name: ['Zoë', null],
        city: ['Bern', null],
      });
    });

    test('enriches an empty list', async () => {
      expect(await enrich([], rulesFrom(await employees()))).toEqual([]);
    });

    test('loads a lookup relation, which is null without a key', async () => {
      const seller = lookup(await employees(), { using: 'employee_id', field: 'name' });
      const Sale = createClient().model({ relations: { seller } });
      expect(await Sale.from({ employee_id: 5 }).seller).toBe('Zoë');
      expect(await Sale.from({}).seller).toBeNull();
    });
  });

  async function cachedShop(ttl = 60_000) {
    const redis = await startRedis();
    const baseUrl = await startJsonServer({ books: [{ id: 1, title: 'Dune' }] });
    const store = keyvAt(redis.url);
    await store.get('connect');
    const api = createClient({ baseUrl, cache: { store, ttl } });
    const statuses: unknown[] = [];
    const warnings: string[] = [];
    api.on('response', ({ status, fromCache }) => statuses.push(fromCache ? 'cached' : status));
    api.on('warning', ({ code }) => warnings.push(code));

    /** Reads book 1 in another process, or renames it there if a title is given. */
    async function inOtherProcess(...newTitle) {
      const script = join(import.meta.dirname, 'other-process.ts');
      const { stdout } = await promisify(execFile)(process.execPath, [script, baseUrl, redis.url, ...newTitle]);
      return JSON.parse(stdout);
    }
    return { redis, Book: api.model({ path: 'books' }), statuses, warnings, inOtherProcess };
  }

  test('two processes share entries', async () => {
    const { Book, inOtherProcess } = await cachedShop();
    await Book.find(1);
    expect(await inOtherProcess()).toEqual({ title: 'Dune', cached: true });
  });

  test('a write in one process drops the entries of the other', async () => {
    const { Book, statuses, inOtherProcess } = await cachedShop();
    await Book.find(1);
    await inOtherProcess('Emma');
    expect((await Book.find(1)).title).toBe('Emma');
    expect((await Book.find(1)).title).toBe('Emma');
    expect(statuses).toEqual([200, 200, 'cached']);
  });

  test('Express revalidates a stale entry by its ETag', async () => {
    const { Book, statuses } = await cachedShop(0);
    expect((await Book.find(1)).title).toBe('Dune');
    expect((await Book.find(1)).title).toBe('Dune');
    expect(statuses).toEqual([200, 'cached']);
  });

  test('when Redis stops midway, reads and writes go on with a warning', async () => {
    const { redis, Book, warnings } = await cachedShop();
    const book = await Book.find(1);
    await redis.stop();
    expect(await book.update({ title: 'Emma' })).toBe(true);
    expect((await Book.find(1)).title).toBe('Emma');
    expect(new Set(warnings)).toEqual(new Set(['cache-store-failed']));
  });
});
