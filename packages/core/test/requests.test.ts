import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import {
  ConfigurationError,
  createClient,
  HttpError,
  LimitError,
  NetworkError,
  ParseError,
  RequestError,
  TimeoutError,
  TooManyRequests,
} from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { drain, failure, json, listen, sequence, shop, status } from './support/server.ts';

const SECRETS = { auth: { bearer: 'secret' }, headers: { 'x-api-key': 'secret' } };
const bytes = (body, type = 'application/json', headers = {}) =>
  new Response(body, { headers: { 'content-type': type, ...headers } });

describe('credentials', () => {
  test('no error or event shows one', async () => {
    const answers = {
      '/books/1': json({ error: 'bad token secret' }, 401, { 'set-cookie': 's=secret' }),
      '/books/2': bytes('secret'),
    };
    const site = await listen(
      ({ path }, res) => answers[path] ?? (path === '/books/3' ? void res.destroy() : undefined),
    );
    const api = createClient({
      baseUrl: site.url.replace('//', '//ann:secret@'),
      params: { access_token: 'secret' },
      headers: SECRETS.headers,
      retry: 0,
      timeout: 300,
    });
    const seen: unknown[] = [];
    for (const type of ['request', 'response', 'error'] as const) api.on(type, (event) => seen.push(event));
    const Book = api.model({ path: 'books' });
    for (const id of [1, 2, 3, 4]) seen.push(await failure(Book.find(id)));
    seen.push(await failure(Book.options({ auth: { bearer: 'secret\r\nx: y' } }).find(1)));
    expect(site.calls[0].headers.authorization).toBe(`Basic ${btoa('ann:secret')}`);
    expect(seen.at(-1)).toBeInstanceOf(ConfigurationError);
    expect(inspect(seen, { depth: 9 })).not.toContain('secret');
  });

  test('a redirect carries them on its own origin only, even those of a middleware', async () => {
    const other = await listen(() => ({ id: 1 }));
    const sign = (request, next) =>
      next(new Request(request.url, { headers: [...request.headers, ['x-signature', 'secret']] }));
    const { Book, site } = await shop(
      sequence(status(302, { location: '/moved' }), status(307, { location: other.url })),
      {},
      { ...SECRETS, middleware: [sign] },
    );
    await Book.find(1);
    expect(site.calls[1].headers).toMatchObject({
      authorization: 'Bearer secret',
      'x-api-key': 'secret',
      'x-signature': 'secret',
    });
    expect(JSON.stringify(other.calls)).not.toContain('secret');
  });

  test('a URL that the program names gets none unless its origin is trusted', async () => {
    const other = await listen(() => []);
    const { api, Book, warnings } = await shop({}, { options: SECRETS }, SECRETS);
    await withOptions(SECRETS, () => Book.at(other.url));
    await api.request('GET', other.url);
    expect([other.calls.length, warnings]).toEqual([2, ['credentials-withheld', 'credentials-withheld']]);
    expect(JSON.stringify(other.calls)).not.toContain('secret');
  });

  test("a next link to a trusted origin gets the client's, and no model's, chain's or context's", async () => {
    const other = await listen(() => []);
    const definition = { pagination: { strategy: 'link' }, options: { headers: { 'x-model': 'secret' } } };
    const { Book } = await shop(() => ({ items: [], next: other.url }), definition, {
      trustedOrigins: [other.url],
      headers: { 'x-client': 'yes' },
    });
    await withOptions({ headers: { 'x-user': 'secret' } }, () => Book.options(SECRETS).all());
    expect(other.calls[0].headers['x-client']).toBe('yes');
    expect(JSON.stringify(other.calls)).not.toContain('secret');
  });

  test('a next link gets the credentials of the first page, and no other default parameter', async () => {
    const next = () => `${site.url.replace('http', 'https')}/books?after=1`;
    const settings = { auth: { bearer: 'service' }, params: { api_key: 'k', lang: 'fr' } };
    const { Book, site } = await shop(
      sequence(() => ({ items: [], next: next() }), []),
      { pagination: { strategy: 'link' } },
      settings,
    );
    await drain(
      withOptions({ headers: { 'x-user': 'ann' } }, () => Book.options({ auth: { bearer: 'ann' } }).findEach()),
    );
    expect(site.calls[1]).toMatchObject({
      url: '/books?after=1&api_key=k',
      headers: { authorization: 'Bearer ann', 'x-user': 'ann' },
    });
  });

  test('a refresh that waits for itself times out', async () => {
    const auth = { bearer: 'old', refresh: () => api.request('POST', 'token') };
    const { api, Book } = await shop(() => status(401), {}, { auth, timeout: 300 });
    expect(await failure(Book.find(1))).toBeInstanceOf(TimeoutError);
  });

  test('requests that have no token yet share the first refresh', async () => {
    let token;
    const refresh = vi.fn(async () => {
      token = 'new';
    });
    const { Book } = await shop(
      ({ headers }) => (headers.authorization ? { id: 1 } : status(401)),
      {},
      { auth: { bearer: () => token, refresh } },
    );
    await Book.find(1, 2, 3);
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  test('each user has a refresh of their own, and a POST is repeated after it', async () => {
    const refresh = vi.fn(async (refused) => `${refused}-new`);
    const { Book } = await shop(({ headers }) =>
      headers.authorization.endsWith('-new') ? { id: headers.authorization } : status(401),
    );
    const [ann, bo] = ['ann', 'bo'].map((bearer) => Book.options({ auth: { bearer, refresh } }));
    const books = await Promise.all([ann.find(1), bo.create({}), ann.find(2), bo.find(2)]);
    await ann.find(3);
    expect(books.map(({ id }) => id)).toEqual(['Bearer ann-new', 'Bearer bo-new', 'Bearer ann-new', 'Bearer bo-new']);
    expect(refresh).toHaveBeenCalledTimes(2);
  });
});

describe('redirects', () => {
  test('301 and 302 fail a write, 303 completes it, and 307 repeats it', async () => {
    const { Book, site } = await shop(({ path, body }) =>
      path === '/books'
        ? status(body.code, { location: body.code === 303 ? '/broken' : '/new' })
        : path === '/new'
          ? { id: 1 }
          : status(500),
    );
    const saved = [];
    for (const code of [301, 302, 303, 307]) saved.push(await new Book({ code }).save({ retry: 0 }));
    expect(saved).toEqual([false, false, true, true]);
    expect(site.calls.filter(({ path }) => path === '/new').map(({ method, body }) => [method, body])).toEqual([
      ['POST', { code: 307 }],
    ]);
  });

  test('a circle ends', async () => {
    const { Book } = await shop(() => status(302, { location: '/again' }));
    expect(await failure(Book.find(1))).toBeInstanceOf(RequestError);
  });
});

describe('time', () => {
  test('a body that is cut is retried, and then an error', async () => {
    const cut = (_, res) => void res.writeHead(200, { 'content-length': 99 }).write('[{"id":1}]', () => res.destroy());
    const { Book } = await shop(sequence(cut, [{ id: 2 }], cut));
    expect((await Book.fetch())[0].id).toBe(2);
    expect(await failure(Book.fetch())).toBeInstanceOf(NetworkError);
  });

  test('a body that trickles times out, and its connection is closed', async () => {
    const { Book, site } = await shop((_, res) => {
      const timer = setInterval(() => res.write(' '), 10);
      res.on('close', () => clearInterval(timer));
    });
    expect(await failure(Book.options({ timeout: 100 }).find(1))).toBeInstanceOf(TimeoutError);
    await expect.poll(() => site.open).toBe(0);
  });

  test("ky's retry options count every attempt once, timeouts too", async () => {
    const { Book, site } = await shop(sequence(() => undefined, status(418)));
    const retry = { limit: 3, statusCodes: [418], retryOnTimeout: true };
    expect((await failure(Book.options({ retry, timeout: 500 }).find(1))).status).toBe(418);
    expect(site.calls).toHaveLength(4);
    expect(() => Book.options({ retry: { methods: 'get' } })).toThrow(ConfigurationError);
  });

  test('a Retry-After beyond a minute fails at once', async () => {
    const { Book, site } = await shop(
      sequence(status(429, { 'retry-after': '0' }), status(429, { 'retry-after': '3600' })),
    );
    expect(await failure(Book.find(1))).toBeInstanceOf(TooManyRequests);
    expect(site.calls).toHaveLength(2);
  });

  test('an abort ends the wait for a token, and no handler takes its reason', async () => {
    const { Book } = await shop({});
    const controller = new AbortController();
    const reason = new HttpError({ method: 'GET', url: '', status: 404 });
    const pending = failure(
      Book.ignore(HttpError)
        .options({ signal: controller.signal, auth: { bearer: () => new Promise(() => {}) } })
        .find(1),
    );
    controller.abort(reason);
    expect(await pending).toBe(reason);
  });
});

describe('decoding', () => {
  const text = '{"id":1,"title":"Zoë – 5 €"}';
  const utf16 = Buffer.from(text, 'utf16le');
  test.each([
    ['a byte-order mark', bytes(`\ufeff${text}`)],
    ['a mark that contradicts the charset', bytes(`\ufeff${text}`, 'application/json; charset=latin1')],
    ['UTF-16 with a mark', bytes(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    ['UTF-16BE without one', bytes(Buffer.from(utf16).swap16())],
    ['UTF-32', bytes(Uint32Array.from(`\ufeff${text}`, (letter) => letter.charCodeAt(0)))],
    [
      'windows-1252',
      bytes(
        Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1'),
        'application/json;charset="Windows-1252"',
      ),
    ],
    ['a label of no encoding', bytes(text, 'text/plain; charset=utf8mb4')],
    ['gzip', bytes(gzipSync(text), 'application/json', { 'content-encoding': 'gzip' })],
  ])('%s gives the same record, also from the cache and through middleware', async (_, answer) => {
    const { Book, site } = await shop(
      () => answer,
      {},
      { cache: true, middleware: [(request, next) => next(request)] },
    );
    expect([(await Book.find(1)).title, (await Book.find(1)).title, site.calls.length]).toEqual([
      'Zoë – 5 €',
      'Zoë – 5 €',
      1,
    ]);
  });

  test('bytes of an undeclared charset are refused, not guessed', async () => {
    const { Book } = await shop(() => bytes(Buffer.from('{"a":"ë"}', 'latin1')));
    const error = await failure(Book.find(1));
    expect([error instanceof ParseError, /charset/.test(error.message)]).toEqual([true, true]);
  });

  test('the size limit holds after decompression, and names its setting', async () => {
    const bomb = bytes(gzipSync(Buffer.alloc(20_000_000, ' ')), 'application/json', { 'content-encoding': 'gzip' });
    const { Book } = await shop(sequence(bomb, bytes('['.repeat(90_000))), {}, { limits: { responseBytes: 100_000 } });
    for (const setting of ['limits.responseBytes', 'limits.depth']) {
      const error = await failure(Book.find(1));
      expect([error instanceof LimitError, error.message.includes(setting)]).toEqual([true, true]);
    }
  });

  test('JSON.stringify writes a record with a large integer', async () => {
    const { Book } = await shop(() => bytes('{"id":-9007199254740993}'));
    expect(JSON.stringify(await Book.find(1))).toMatch(/^{"id":"?-9007199254740993"?}$/);
  });
});

test('a warning that nobody hears is printed once for each code', async () => {
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const site = await listen(() => ({ items: [{ id: 1 }], limit: 1, total: 9 }));
  const Book = createClient({ baseUrl: site.url }).model({ path: 'books' });
  await Promise.all([Book.per(5), Book.per(5)]);
  expect(printed.mock.calls).toEqual([[expect.stringContaining('page-size-capped')]]);
});

test('a middleware sees a broken connection as a NetworkError, and the request is still retried', async () => {
  const seen: unknown[] = [];
  const watch = (request, next) =>
    next(request).catch((error) => {
      seen.push(error);
      throw error;
    });
  const { Book } = await shop(
    sequence((_, res) => void res.destroy(), { id: 1 }),
    {},
    { middleware: [watch] },
  );
  expect((await Book.find(1)).id).toBe(1);
  expect(seen).toEqual([expect.any(NetworkError)]);
});

test("the end of a rate limit's window counts only on a 429", async () => {
  const reset = String(Math.floor(Date.now() / 1000) + 3600);
  const { Book } = await shop(sequence(status(503, { 'x-ratelimit-reset': reset }), { id: 1 }));
  expect((await Book.find(1)).id).toBe(1);

  const far = await shop(sequence(status(429, { 'x-ratelimit-reset': reset }), { id: 1 }));
  expect(await failure(far.Book.find(1))).toBeInstanceOf(TooManyRequests);
  const retry = { delay: () => 3_600_000 };
  const near = await shop(sequence(status(429, { 'ratelimit-reset': '0' }), { id: 1 }), {}, { retry });
  expect((await near.Book.find(1)).id).toBe(1);
});

test('Retry-After counts on a 502 too', async () => {
  const retry = { delay: () => 3_600_000 };
  const { Book } = await shop(sequence(status(502, { 'retry-after': '0' }), { id: 1 }), {}, { retry });
  expect((await Book.find(1)).id).toBe(1);
});

test('a middleware that has read the body of its request is told so', async () => {
  const middleware = [async (request, next) => (await request.text()) && next(request)];
  const { Book } = await shop(() => ({ id: 1 }), {}, { middleware });
  expect((await failure(Book.create({}))).message).toContain('request.clone()');
});
