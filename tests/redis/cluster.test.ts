import { createClient } from '@restchain/core';
import { lookupStore } from '@restchain/core/enrich';
import { Cluster } from 'ioredis';
import { createCluster } from 'redis';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { startJsonServer } from '../servers/real-servers.ts';
import { redisServer, startCluster } from '../support/redis.ts';
import { connectKeyv } from './clients.ts';
import { KEYVS } from './keyv.ts';

describe.skipIf(!redisServer)('in a Redis cluster', () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>;
  const onEachNode = (command: string) => Promise.all(cluster.nodes.map((node) => node.call(command)));
  beforeAll(async () => {
    cluster = await startCluster();
    return cluster.remove;
  });
  beforeEach(async () => void (await onEachNode('FLUSHALL')));

  const keyvOf = (version: string) => connectKeyv(version, { rootNodes: [{ url: cluster.url }] });
  const clients = {
    async ioredis() {
      const client = new Cluster([cluster.url]);
      onTestFinished(() => client.disconnect());
      return client;
    },
    async 'node-redis'() {
      const client = await createCluster({ rootNodes: [{ url: cluster.url }] }).connect();
      onTestFinished(() => client.destroy());
      return client;
    },
    'Keyv 5': () => keyvOf('Keyv 5'),
    'Keyv 6': () => keyvOf('Keyv 6'),
  };

  describe.each(Object.keys(clients))('a lookupStore over %s', (name) => {
    const ids = Array.from({ length: 40 }, (_, index) => index + 1);
    const nameOf = (id: number) => (id % 5 === 0 ? null : `Employee ${id}`);

    async function employees() {
      const client = await clients[name]();
      for (const id of ids.filter(nameOf)) await client.set(`employees/${id}`, nameOf(id));
      return lookupStore(client, { cache: false });
    }

    test('reads keys from every node, in their order, with null for those that it lacks', async () => {
      const store = await employees();
      expect(await onEachNode('DBSIZE')).not.toContain(0);
      expect(await store.getMany('employees', ids)).toEqual(ids.map(nameOf));
    });

    test('makes several such reads at once, and more afterwards', async () => {
      const store = await employees();
      const read = (some: number[]) => store.getMany('employees', some);
      const halves = await Promise.all([read(ids.slice(0, 20)), read(ids.slice(20))]);
      expect(halves.flat()).toEqual(ids.map(nameOf));
      expect(await read([2, 1])).toEqual(['Employee 2', 'Employee 1']);
    });
  });

  test.each(Object.keys(KEYVS))('a cache through %s answers reads until a write', async (version) => {
    const baseUrl = await startJsonServer({ books: [{ id: 1, title: 'Dune' }] });
    const api = createClient({ baseUrl, cache: { store: await keyvOf(version) } });
    const Book = api.model({ path: 'books' });
    let cached = false;
    api.on('response', ({ fromCache }) => {
      cached = fromCache;
    });
    const read = async () => ({ title: (await Book.find(1)).title, cached });
    await read();
    expect(await read()).toEqual({ title: 'Dune', cached: true });
    await Book.update(1, { title: 'Emma' });
    expect(await read()).toEqual({ title: 'Emma', cached: false });
  });
});
