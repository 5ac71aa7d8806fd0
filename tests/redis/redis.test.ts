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
  test.each(Object.keys(clients))('lookupStore reads through %s', async (name) => {
    const store = await clients[name]((await startRedis()).url);
    await store.set('employees/5', JSON.stringify({ name: 'Zoë', city: 'Bern' }));
    const names = lookupStore(store);
    const rules = [{ using: 'employee_id', populate: ['name', 'city'], from: names }];
    expect(await enrich({ employee_id: [5, 6] }, rules)).toEqual({
      employee_id: [5, 6],
      name: ['Zoë', null],
      city: ['Bern', null],
    });
    expect(await enrich([], rules)).toEqual([]);
    const Sale = createClient().model({
      relations: { seller: lookup(names, { using: 'employee_id', field: 'name' }) },
    });
    expect([await Sale.from({ employee_id: 5 }).seller, await Sale.from({}).seller]).toEqual(['Zoë', null]);
  });

  async function cachedShop(ttl = 60_000) {
    const [redis, baseUrl] = [await startRedis(), await startJsonServer({ books: [{ id: 1, title: 'Dune' }] })];
    const store = keyvAt(redis.url);
    await store.get('connect');
    const api = createClient({ baseUrl, cache: { store, ttl } });
    const [statuses, warnings] = [[] as unknown[], [] as string[]];
    api.on('response', ({ status, fromCache }) => statuses.push(fromCache ? 'cached' : status));
    api.on('warning', ({ code }) => warnings.push(code));
    const inOtherProcess = async (...args) =>
      JSON.parse(
        (
          await promisify(execFile)(process.execPath, [
            join(import.meta.dirname, 'other-process.ts'),
            baseUrl,
            redis.url,
            ...args,
          ])
        ).stdout,
      );
    return { redis, Book: api.model({ path: 'books' }), statuses, warnings, inOtherProcess };
  }

  test('two processes share entries, and a write in one drops them for the other', async () => {
    const { Book, statuses, inOtherProcess } = await cachedShop();
    await Book.find(1);
    expect(await inOtherProcess()).toEqual({ title: 'Dune', cached: true });
    await inOtherProcess('Emma');
    expect([(await Book.find(1)).title, (await Book.find(1)).title, statuses]).toEqual([
      'Emma',
      'Emma',
      [200, 200, 'cached'],
    ]);
  });

  test('Express revalidates a stale entry by its ETag', async () => {
    const { Book, statuses } = await cachedShop(0);
    expect([(await Book.find(1)).title, (await Book.find(1)).title, statuses]).toEqual([
      'Dune',
      'Dune',
      [200, 'cached'],
    ]);
  });

  test('when Redis stops midway, reads and writes go on with a warning', async () => {
    const { redis, Book, warnings } = await cachedShop();
    const book = await Book.find(1);
    await redis.stop();
    expect([await book.update({ title: 'Emma' }), (await Book.find(1)).title]).toEqual([true, 'Emma']);
    expect(new Set(warnings)).toEqual(new Set(['cache-store-failed']));
  });
});
