import { EventEmitter } from 'node:events';
import { lookupStore } from '@restchain/core/enrich';
import { expect, test } from 'vitest';

test('a failure that Keyv only announces is thrown, and the next read is not affected', async () => {
  const failures = [new Error('connection lost')];
  const keyv = Object.assign(new EventEmitter(), {
    getMany: async (keys) => keys.map(() => (failures.length > 0 ? void keyv.emit('error', failures.pop()) : 'Zoë')),
  });
  const names = lookupStore(keyv);
  await expect(names.get('employees', 5)).rejects.toThrow('connection lost');
  expect(await names.get('employees', 5)).toBe('Zoë');
});

test('a Redis client that reconnects during a read gives its answer', async () => {
  const redis = Object.assign(new EventEmitter(), {
    async mget() {
      redis.emit('error', new Error('connection refused'));
      return ['Zoë', null];
    },
  });
  expect(await lookupStore(redis).getMany('employees', [5, 6])).toEqual(['Zoë', null]);
});

test('a store that never answers fails after the timeout', async () => {
  const names = lookupStore({ mget: () => new Promise(() => {}) }, { timeout: 20 });
  await expect(names.get('employees', 5)).rejects.toThrow('no answer within 20 ms');
});

test('after one CROSSSLOT, keys are read one by one', async () => {
  const askedKeys: string[][] = [];
  async function mget(keys) {
    askedKeys.push(keys);
    if (keys.length > 1) throw new Error("CROSSSLOT Keys in request don't hash to the same slot");
    return keys;
  }
  const names = lookupStore({ mget });
  expect(await names.getMany('a', [1, 2])).toEqual(['a/1', 'a/2']);
  await names.getMany('a', [3, 4]);
  expect(askedKeys).toEqual([['a/1', 'a/2'], ['a/1'], ['a/2'], ['a/3'], ['a/4']]);
});
