import KeyvRedis from '@keyv/redis';
import Keyv from 'keyv';
import * as six from './keyv-6/index.ts';

/** By version: a Keyv over a Redis URL or client. It has no listener for errors. */
export const KEYVS: Record<string, (redis: any) => any> = {
  'Keyv 5': (redis) => new Keyv(new KeyvRedis(redis)),
  'Keyv 6': (redis) => new six.Keyv(new six.KeyvRedis(redis)),
};
