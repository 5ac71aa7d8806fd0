import { createClient } from '@restchain/core';
import { enrich, lookup, lookupStore } from '@restchain/core/enrich';
import { describe, expect, test } from 'vitest';
import { redisServer, startRedis } from '../support/redis.ts';
import { CLIENTS } from './clients.ts';

const ZOE = JSON.stringify({ name: 'Zoë', city: 'Bern' });
const rulesFrom = (from) => [{ using: 'employee_id', populate: ['name', 'city'], from }];

async function employeesIn(name: string, options = {}) {
  const redis = await startRedis();
  const client = await CLIENTS[name](redis.url);
  await client.set('employees/5', ZOE);
  return { redis, client, employees: lookupStore(client, options) };
}

describe.skipIf(!redisServer).each(Object.keys(CLIENTS))('a lookupStore over %s', (name) => {
  test('enriches data, with null for a key that it lacks', async () => {
    const { employees } = await employeesIn(name);
    expect(await enrich({ employee_id: [5, 6] }, rulesFrom(employees))).toEqual({
      employee_id: [5, 6],
      name: ['Zoë', null],
      city: ['Bern', null],
    });
  });

  test('enriches an empty list', async () => {
    const { employees } = await employeesIn(name);
    expect(await enrich([], rulesFrom(employees))).toEqual([]);
  });

  test('loads a lookup relation, which is null without a key', async () => {
    const { employees } = await employeesIn(name);
    const seller = lookup(employees, { using: 'employee_id', field: 'name' });
    const Sale = createClient().model({ relations: { seller } });
    expect(await Sale.from({ employee_id: 5 }).seller).toBe('Zoë');
    expect(await Sale.from({}).seller).toBeNull();
  });

  test('throws when Redis has stopped, and gives no null', async () => {
    const { redis, employees } = await employeesIn(name, { timeout: 200 });
    await redis.stop();
    await expect(employees.get('employees', 5)).rejects.toThrow();
  });

  test('throws what Redis refuses a read with', async () => {
    const { redis, employees } = await employeesIn(name);
    await redis.call('ACL', 'SETUSER', 'default', '-mget');
    await expect(employees.get('employees', 5)).rejects.toThrow('NOPERM');
  });
});

test.skipIf(!redisServer).each(['ioredis', 'node-redis'])(
  'a read that %s holds back during a restart gets its answer',
  async (name) => {
    const { redis, client, employees } = await employeesIn(name);
    const nextFailure = () => new Promise((resolve) => client.once('error', resolve));
    await redis.call('SAVE');
    await Promise.all([nextFailure(), redis.stop()]);
    const reading = employees.getMany('employees', [5, 6]);
    await nextFailure();
    await redis.start();
    expect(await reading).toEqual([ZOE, null]);
  },
);
