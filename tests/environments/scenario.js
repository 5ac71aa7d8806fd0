// What every runtime must be able to do. It uses only what the web's standards give.
import { createClient, NotFound, presets } from '@restchain/core';

export async function runScenario(baseUrl, settings = {}) {
  const api = createClient({ baseUrl, ...presets.jsonServer, ...settings });
  const Book = api.model({ path: 'books' });

  const found = await Book.find(2);
  const isMissing = await Book.find(99).catch((error) => error instanceof NotFound);

  const walked = [];
  const { signal } = new AbortController();
  for await (const book of Book.per(10).options({ signal })) walked.push(book.id);

  const fromCache = [];
  api.on('response', (event) => event.method === 'GET' && fromCache.push(event.fromCache));
  const cached = Book.options({ cache: { ttl: 60_000 } });
  await cached.find(3);
  const book = await cached.find(3);
  const saved = await book.update({ title: 'Émile' });
  const afterSave = await cached.find(3);

  return { found: found.toJSON(), isMissing, walked, saved, afterSave: afterSave.title, fromCache };
}
