import { ConfigurationError, createClient, NetworkError, NotFound, RequestError } from '@restchain/core';
import { stubApi, UnmatchedRequestError } from '@restchain/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { books, fakeBooks, SERVICE, stubbed } from './setup.ts';

afterEach(() => vi.useRealTimers());

function client(settings: object = {}) {
  const { api, stub } = stubbed({ retry: 0, ...settings });
  return { api, stub, Book: api.model({ path: ':service/books' }) };
}

test.each([
  ':service/books/:id',
  '{+service}/books/{id}',
  `${SERVICE}/books/:id`,
  'books/:id',
  '/books/:id',
  '/api/books/:id',
  '/books/:id?lang=de',
])('%s matches', async (template) => {
  const { stub, Book } = client();
  stub.on('get', template).reply(200, ({ params }) => params);
  expect((await Book.where({ lang: 'de', more: 1 }).find('a/b')).id).toBe('a/b');
});

test.each(['/books', '/books/2', 'api/books/:id', 'https://other.test/api/books/:id', '/books/:id?lang=en'])(
  '%s does not match',
  async (template) => {
    const { stub, Book } = client();
    stub.on('GET', template).reply(200, {});
    await expect(Book.where({ lang: 'de' }).find(1)).rejects.toThrow(UnmatchedRequestError);
  },
);

test('a relative template follows baseUrl, and a placeholder that changes', async () => {
  let host = 'a';
  const { api, stub } = stubbed({
    baseUrl: 'https://base.test/v1/',
    placeholders: { live: () => `https://${host}.test/v2` },
  });
  stub.on('GET', 'ping').reply(200, ({ url }) => ({ url }));
  host = 'b';
  expect((await api.request('GET', 'ping')).data).toEqual({ url: 'https://base.test/v1/ping' });
  expect((await api.request('GET', 'https://b.test/v2/ping')).data).toEqual({ url: 'https://b.test/v2/ping' });
});

test.each([
  () => ({ status: 201, body: { id: 2n ** 60n }, headers: { 'X-A': 'b' } }),
  async () => [201, { id: 2n ** 60n }, { 'X-A': 'b' }] as const,
  () => new Response(`{"id":${2n ** 60n}}`, { status: 201, headers: { 'X-A': 'b' } }),
])('a function gives the reply', async (responder) => {
  const { api, stub } = client();
  stub.on('GET', '/books').reply(responder);
  const { status, data, headers } = await api.request('GET', `${SERVICE}/books`);
  expect([status, data, headers.get('x-a')]).toEqual([201, { id: 2n ** 60n }, 'b']);
});

test('a fixed reply can be read often, and is not changed by the caller', async () => {
  const { stub, Book } = client();
  const body = { id: 1, title: 'Dune' };
  stub.on('GET', '/books/1').reply(200, body);
  stub.on('DELETE', '/books/1').reply(204, { ignored: true });
  body.title = 'Changed';
  expect((await Book.find(1, 1, 1)).map(({ title }) => title)).toEqual(['Dune', 'Dune', 'Dune']);
  expect((await Book.destroy(1)).$response?.status).toBe(204);
});

test('once holds for one of several requests at a time, wherever it stands in the chain', async () => {
  const { stub, Book } = fakeBooks({}, books(2));
  stub.on('GET', '/books/:id').once().delay(1).reply(404);
  expect((await Book.ignore(NotFound).find(1, 2)).map((book: any) => book?.id)).toEqual([undefined, 2]);
});

test('a failure is retried as a real one is', async () => {
  const { stub, Book } = fakeBooks({}, books(1), {}, { retry: { limit: 1, delay: () => 0 } });
  stub.on('GET', '/books/:id').fail().once();
  expect([(await Book.find(1)).id, stub.requests.length]).toEqual([1, 2]);
  stub.on('GET', '/books/:id').fail();
  await expect(Book.find(1)).rejects.toThrow(NetworkError);
});

test('a delay without a reply holds back the fake', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { stub, Book, fake } = fakeBooks({}, books(1));
  stub.on('DELETE', '/books/:id').delay(5000);
  const destroyed = Book.destroy(1);
  await vi.waitUntil(() => stub.requests.length > 0, { interval: 1 });
  expect(fake.rows).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(5000);
  await destroyed;
  expect(fake.rows).toEqual([]);
});

test('an abort ends a delay, and leaves no timer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { stub, Book } = client();
  const controller = new AbortController();
  stub.on('GET', '/books/:id').reply(200, {}).delay(Infinity);
  const found = Book.options({ signal: controller.signal }).find(1);
  await vi.waitUntil(() => stub.requests.length > 0, { interval: 1 });
  controller.abort(new Error('enough'));
  await expect(found).rejects.toThrow('enough');
  expect(vi.getTimerCount()).toBe(0);
});

test('an abort ends the wait for a reply function', async () => {
  const { stub, Book } = client();
  const controller = new AbortController();
  stub.on('GET', '/books/:id').reply(() => new Promise(() => controller.abort(new Error('enough'))));
  await expect(Book.options({ signal: controller.signal }).find(1)).rejects.toThrow('enough');
});

test('an unmatched request lists the stubs, hides credentials, and comes out of save', async () => {
  const { api, stub } = stubbed({ params: { api_key: 'hush' } });
  const Book = api.model({ path: ':service/books' });
  await expect(Book.ignore(RequestError).find(1)).rejects.toThrow(/There are no stubs/);
  stub.model(api.model({ path: ':service/authors' }));
  stub.on('GET', '/books/1').reply(200, { id: 1 }).once();
  stub.on('PUT', '/books/1');
  const book = await Book.find(1);
  const error = await book.update({ title: 'x' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UnmatchedRequestError);
  expect(error.message.split('\n')).toEqual([
    `No stub matches PUT ${SERVICE}/books/1?api_key=REDACTED. Add one with stub.on() or stub.model(). The stubs, latest first:`,
    '  PUT /books/1 (has no reply)',
    '  GET /books/1 (once, already used)',
    '  the fake of :service/authors, :service/authors/:id',
  ]);
  expect(stub.requests).toHaveLength(3);
});

test('what a reply function throws is neither retried nor put in errors', async () => {
  const { stub, Book } = client({ retry: 2 });
  const cause = new Error('expected 1 to be 2');
  stub.on('PUT', '/books/1').reply(() => Promise.reject(cause));
  stub.on('GET', '/books/1').reply((() => ({ id: 1 })) as any);
  await expect(Book.from({ id: 1 }).update({ title: 'x' })).rejects.toMatchObject({ cause });
  await expect(Book.find(1)).rejects.toThrow(/must give \{ status, body, headers \}/);
  expect(stub.requests).toHaveLength(2);
});

test('a request is recorded with its parts parsed', async () => {
  const { api, stub } = client({ headers: { 'X-Trace': 't' } });
  stub.on('POST', '/books').reply(204);
  const url = `${SERVICE}/books`;
  await api.request('POST', url, { params: { a: { b: [1] }, c: 'x y' }, body: { n: { m: 1 } }, encoding: 'form' });
  await api.request('POST', url, { body: 'plain' });
  await api.request('POST', `${url}?f=1&f[g]=2&r=1&r=2`);
  expect(stub.requests).toMatchObject([
    { method: 'POST', path: '/api/books', query: { a: { b: ['1'] }, c: 'x y' }, body: { n: { m: '1' } } },
    { url, headers: { 'x-trace': 't' }, body: 'plain' },
    { query: { f: '1', 'f[g]': '2', r: ['1', '2'] }, body: undefined },
  ]);
});

test.each([
  [0, 1],
  [1, 0],
])('nested stubs can be restored in any order', async (first, second) => {
  const { api, stub, Book } = client();
  const stubs = [stub, stubApi(api)];
  for (const [at, each] of stubs.entries()) each.on('GET', '/books/1').reply(200, { title: at });
  const title = async (): Promise<unknown> => (await Book.find(1)).title;
  expect(await title()).toBe(1);
  stubs[first]?.restore();
  stubs[first]?.restore();
  expect(await title()).toBe(second);
  stubs[second]?.[Symbol.dispose]();
  expect(await title()).toBe('real');
});

test.each<[(stub: any) => unknown, RegExp]>([
  [() => stubApi({} as any), /createClient/],
  [() => stubApi(createClient({})).on('GET', ':nowhere/books'), /placeholders/],
  [(stub) => stub.model({}), /model class/],
  [(stub) => stub.model(client().Book), /another client/],
  [(stub) => stub.on('/books'), /method must come first/],
  [(stub) => stub.on('GET'), /must be a template/],
  [(stub) => stub.on('GET', '/books').reply({ id: 1 }), /status/],
  [(stub) => stub.on('GET', '/books').delay(-1), /milliseconds/],
  [(stub) => stub.restore() ?? stub.on('GET', '/books'), /restored/],
])('a mistake throws at once', (mistake, message) => {
  expect(() => mistake(client().stub)).toThrow(ConfigurationError);
  expect(() => mistake(client().stub)).toThrow(message);
});
