import { Readable } from 'node:stream';
import { Gone, HttpError, NotFound } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { dropConnection, failure, noContent, sequence, shop, status } from '../support/server.ts';

describe('a repeated DELETE', () => {
  test.each([
    { earlier: 'no answer', first: dropConnection, code: 404 },
    { earlier: 'no answer', first: dropConnection, code: 410 },
    { earlier: 'a 502', first: status(502), code: 404 },
  ])('has succeeded with $code after $earlier', async ({ first, code }) => {
    const { Book, site } = await shop(sequence(first, status(code)));
    expect((await Book.from({ id: 1 }).destroy()).$persisted).toBe(false);
    expect(site.calls).toHaveLength(2);
  });

  test('has failed with 404 after a 429, which took no effect', async () => {
    const { Book } = await shop(sequence(status(429), status(404)));
    expect(await failure(Book.destroy(1))).toBeInstanceOf(NotFound);
  });
});

test('a first DELETE has failed with 410', async () => {
  const { Book } = await shop(() => status(410));
  expect(await failure(Book.destroy(1))).toBeInstanceOf(Gone);
});

test('a repeated PUT has failed with 404', async () => {
  const { Book } = await shop(sequence(status(502), status(404)));
  expect(await Book.from({ id: 1 }).update({ title: 'T' })).toBe(false);
});

describe('idempotencyKey', () => {
  const keysSent = (site, name = 'idempotency-key') => site.calls.map(({ headers }) => headers[name]);

  test.each([
    { method: 'POST', act: (Book) => Book.createOrThrow({}) },
    { method: 'PATCH', act: (Book) => Book.update(1, { title: 'T' }) },
  ])('has a $method retried with one key', async ({ act }) => {
    const { Book, site } = await shop(sequence(dropConnection, status(503), { id: 1 }), {}, { idempotencyKey: true });
    await act(Book);
    const [key] = keysSent(site);
    expect(key).toMatch(/^[\w-]{16,}$/);
    expect(keysSent(site)).toEqual([key, key, key]);
  });

  test('gives each request a key of its own, under the name that it is given', async () => {
    const { Book, site } = await shop(noContent, {}, { idempotencyKey: 'X-Request-Id' });
    await Promise.all([Book.create({}), Book.create({})]);
    expect(new Set(keysSent(site, 'x-request-id')).size).toBe(2);
    expect(keysSent(site)).toEqual([undefined, undefined]);
  });

  test('adds nothing to a GET, PUT or DELETE', async () => {
    const { Book, site } = await shop(() => ({ id: 1 }), {}, { idempotencyKey: true });
    const book = await Book.find(1);
    await book.update({ title: 'T' });
    await book.destroy();
    expect(keysSent(site)).toEqual([undefined, undefined, undefined]);
  });

  test('is needed for a POST to be retried', async () => {
    const { Book, site } = await shop(() => status(503));
    await Book.create({});
    expect(keysSent(site)).toEqual([undefined]);
  });
});

describe.each([301, 302])('a %i after a write', (code) => {
  const routes = (answer) => ({
    'PUT /books/1': status(answer, { location: '/shown' }),
    'GET /shown': { id: 1, n: 2 },
  });

  async function outcome(answer, options) {
    const { Book, site } = await shop(routes(answer));
    const book = Book.from({ id: 1 });
    return { saved: await book.update({ n: 1 }, options), n: book.n, requests: site.lines() };
  }

  test("counts as a 303 does under redirectedWrites: 'succeed'", async () => {
    const seen = await outcome(code, { redirectedWrites: 'succeed' });
    expect(seen.saved).toBe(true);
    expect(seen).toEqual(await outcome(303, {}));
  });

  test('is a failure by default', async () => {
    expect((await outcome(code, {})).saved).toBe(false);
  });
});

describe('bytes stay bytes:', () => {
  test.each([
    { kind: 'a Uint8Array', bytes: new TextEncoder().encode('..abc..').subarray(2, 5) },
    { kind: 'a Buffer', bytes: Buffer.from('abc') },
  ])('$kind in a multipart body is a file', async ({ bytes }) => {
    const { Book, site } = await shop(noContent);
    await Book.create({ cover: bytes }, { encoding: 'multipart' });
    const [{ text, headers }] = site.calls;
    const form = await new Response(text, { headers }).formData();
    expect(await (form.get('cover') as File).text()).toBe('abc');
  });

  async function* chunks() {
    yield Buffer.from('ab');
    yield 'c';
  }

  test.each([
    { kind: 'a Node stream', make: () => Readable.from(chunks()) },
    { kind: 'an async generator', make: chunks },
  ])('$kind as a body is streamed', async ({ make }) => {
    const { api, site } = await shop(noContent);
    await api.request('PUT', 'files/1', { body: make() });
    expect(site.calls[0]).toMatchObject({ text: 'abc', headers: { 'transfer-encoding': 'chunked' } });
  });

  test('a stream is never repeated with a part of its bytes', async () => {
    const { api, site } = await shop(() => status(503));
    expect(await failure(api.request('PUT', 'files/1', { body: chunks() }))).toBeInstanceOf(HttpError);
    expect(new Set(site.calls.map(({ text }) => text))).toEqual(new Set(['abc']));
  });
});
