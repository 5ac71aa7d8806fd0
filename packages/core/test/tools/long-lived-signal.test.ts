import { getEventListeners } from 'node:events';
import { queryObjects } from 'node:v8';
import { belongsTo } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { nodeFetch } from '@restchain/core/node';
import { expect, test } from 'vitest';
import { failure, neverAnswer, shop, status } from '../support/server.ts';

const ROUNDS = 100;

/** The weak references and functions that are alive after a full collection. A signal holds its followers by these. */
const countLive = (): number =>
  queryObjects(WeakRef, { format: 'count' }) + queryObjects(Function, { format: 'count' });

const collectGarbage = (): void => void queryObjects(WeakRef, { format: 'count' });

async function bookshop(settings = {}) {
  const routes = {
    'GET /books': ({ query }) => ({ items: [{ id: Number(query.offset ?? 0), author_id: 7 }], total: 2, limit: 1 }),
    'GET /books/1': { id: 1, author_id: 7 },
    'GET /books/2': status(403),
    'GET /books/3': neverAnswer,
    'PUT /books/1': { id: 1 },
    'GET /authors/7': { id: 7 },
  };
  const made = await shop(routes, { relations: { author: belongsTo(() => Author) } }, settings);
  const Author = made.api.model({ path: 'authors' });
  return made;
}

const freshSignal = (): AbortSignal => new AbortController().signal;

type Call = [call: (Book: any) => unknown, settings?: object];

const find = (Book) => Book.find(1);

// In groups, because counting takes a second.
const CALLS: Record<string, Call[]> = {
  'finds, failures, walks and saves': [
    [find],
    [(Book) => failure(Book.find(2))],
    [(Book) => Book.includes('author').all()],
    [(Book) => Book.from({ id: 1 }).save()],
  ],
  'requests through nodeFetch, middleware, a throttle or a token': [
    [find, { fetch: nodeFetch }],
    [find, { middleware: [(request, next) => next(new Request(request))] }],
    [find, { throttle: { concurrency: 2 } }],
    [find, { auth: { bearer: async () => 'abc', refresh: () => {} } }],
  ],
  "requests that also have a chain's or a context's signal": [
    [(Book) => Book.options({ signal: freshSignal() }).find(1)],
    [(Book) => withOptions({ signal: freshSignal() }, () => Book.find(1))],
  ],
};

test.each(Object.entries(CALLS))('a signal that lives on keeps nothing of %s', async (_, calls) => {
  const { signal } = new AbortController();
  const shops = await Promise.all(calls.map(([, settings]) => bookshop({ signal, ...settings })));
  const runEach = async (): Promise<void> => {
    for (const [at, [call]] of calls.entries()) await call(shops[at]?.Book);
  };
  await runEach();
  const before = countLive();
  for (let round = 0; round < ROUNDS; round++) await runEach();
  // Finalizers run some time after a collection.
  await expect.poll(() => countLive() - before, { timeout: 30_000 }).toBeLessThan(ROUNDS / 2);
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
});

test.each(["the client's", "the chain's"])('after a collection, %s signal still aborts a request', async (which) => {
  const [ofClient, ofChain] = [new AbortController(), new AbortController()];
  const { Book, site } = await bookshop({ signal: ofClient.signal });
  const outcome = failure(Book.options({ signal: ofChain.signal }).find(3));
  await expect.poll(() => site.open).toBe(1);
  collectGarbage();
  const reason = new Error('enough');
  (which === "the client's" ? ofClient : ofChain).abort(reason);
  expect(await outcome).toBe(reason);
  await expect.poll(() => site.open).toBe(0);
});

test.each([
  ['fetch', {}],
  ['nodeFetch', { fetch: nodeFetch }],
])('with %s, a signal still ends a response that is being streamed', async (_, settings) => {
  const { api, site } = await shop((_call, res) => void res.write('first'), {}, settings);
  const controller = new AbortController();
  const { data } = await api.request('GET', 'export', { responseType: 'stream', signal: controller.signal });
  const reader = data.getReader();
  await reader.read();
  collectGarbage();
  controller.abort();
  await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => site.open).toBe(0);
});
