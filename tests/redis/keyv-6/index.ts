export { default as KeyvRedis } from '@keyv/redis';
export { default as Keyv } from 'keyv';
