import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { onTestFinished } from 'vitest';
import { KEYVS } from './keyv.ts';

/** A Keyv that is connected, so that no test spends the cache's patience on that. */
export async function connectKeyv(version: string, redis: unknown) {
  const keyv = KEYVS[version](redis);
  onTestFinished(() => keyv.store.disconnect(true));
  await keyv.get('connect');
  return keyv;
}

/** The clients that `lookupStore` takes, each of which lives as long as the test. */
export const CLIENTS: Record<string, (url: string) => Promise<any>> = {
  'Keyv 5': (url) => connectKeyv('Keyv 5', url),
  'Keyv 6': (url) => connectKeyv('Keyv 6', url),
  async ioredis(url) {
    const redis = new Redis(url);
    onTestFinished(() => redis.disconnect());
    return redis;
  },
  async 'node-redis'(url) {
    const redis = await createClient({ url }).connect();
    onTestFinished(() => redis.destroy());
    return redis;
  },
};
