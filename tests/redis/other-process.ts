// A second process on the same Redis. For each message it reads or renames book 1, and answers with the title and
// whether that was cached. It does not listen for Keyv's errors.
import { createClient } from '@restchain/core';
import { KEYVS } from './keyv.ts';

const [version, baseUrl, redisUrl] = process.argv.slice(2);
const store = KEYVS[version](redisUrl);
await store.get('connect');
const api = createClient({ baseUrl, cache: { store } });
let cached = false;
api.on('warning', () => {});
api.on('response', ({ fromCache }) => {
  cached = fromCache;
});
const Book = api.model({ path: 'books' });
process.on('message', async ({ title }: any) => {
  const book = await (title ? Book.update(1, { title }) : Book.find(1));
  process.send?.({ title: book.title, cached });
});
process.send?.('ready');
