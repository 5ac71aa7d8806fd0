// A second process on the same Redis: it reads or renames book 1, and prints the title and whether it was cached.
import KeyvRedis from '@keyv/redis';
import { createClient } from '@restchain/core';
import Keyv from 'keyv';

const [baseUrl, redisUrl, title] = process.argv.slice(2);
const store = new Keyv(new KeyvRedis(redisUrl));
await store.get('connect');
const api = createClient({ baseUrl, cache: { store } });
let cached = false;
api.on('response', ({ fromCache }) => {
  cached = fromCache;
});
const Book = api.model({ path: 'books' });
const book = await (title ? Book.update(1, { title }) : Book.find(1));
console.log(JSON.stringify({ title: book.title, cached }));
await store.disconnect();
