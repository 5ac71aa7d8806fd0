import { ConfigurationError, NetworkError, TooManyRequests } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, neverAnswer, offlineClient, sequence, shop, status } from '../support/server.ts';

describe('a body that is cut', () => {
  const cut = (_, res) => void res.writeHead(200, { 'content-length': 99 }).write('[{"id":1}]', () => res.destroy());

  test('is asked for again', async () => {
    const { Book } = await shop(sequence(cut, [{ id: 2 }]));
    expect((await Book.fetch())[0].id).toBe(2);
  });

  test('every time is a NetworkError', async () => {
    const { Book } = await shop(cut);
    expect(await failure(Book.fetch())).toBeInstanceOf(NetworkError);
  });
});

describe("ky's retry options", () => {
  test('count every attempt once, timeouts too', async () => {
    const { Book, site } = await shop(sequence(neverAnswer, status(418)));
    const retry = { limit: 3, statusCodes: [418], retryOnTimeout: true };
    expect((await failure(Book.options({ retry, timeout: 500 }).find(1))).status).toBe(418);
    expect(site.calls).toHaveLength(4);
  });

  test('are checked when they are given', () => {
    const Book = offlineClient().model({ path: 'books' });
    expect(() => Book.options({ retry: { methods: 'get' } })).toThrow(ConfigurationError);
  });
});

/** With these settings, a retry comes within the test only if the server's header decides the wait. */
const WAITING_AN_HOUR = { retry: { delay: () => 3_600_000 } };

describe('Retry-After', () => {
  test('beyond a minute fails at once', async () => {
    const { Book, site } = await shop(
      sequence(status(429, { 'retry-after': '0' }), status(429, { 'retry-after': '3600' })),
    );
    expect(await failure(Book.find(1))).toBeInstanceOf(TooManyRequests);
    expect(site.calls).toHaveLength(2);
  });

  test('decides the wait after a 502 too', async () => {
    const { Book } = await shop(sequence(status(502, { 'retry-after': '0' }), { id: 1 }), {}, WAITING_AN_HOUR);
    expect((await Book.find(1)).id).toBe(1);
  });
});

describe("the end of a rate limit's window", () => {
  const inAnHour = String(Math.floor(Date.now() / 1000) + 3600);

  test('decides the wait after a 429', async () => {
    const { Book } = await shop(sequence(status(429, { 'ratelimit-reset': '0' }), { id: 1 }), {}, WAITING_AN_HOUR);
    expect((await Book.find(1)).id).toBe(1);
  });

  test('fails a 429 at once if it is far away', async () => {
    const { Book } = await shop(sequence(status(429, { 'x-ratelimit-reset': inAnHour }), { id: 1 }));
    expect(await failure(Book.find(1))).toBeInstanceOf(TooManyRequests);
  });

  test('is ignored on a 503', async () => {
    const { Book } = await shop(sequence(status(503, { 'x-ratelimit-reset': inAnHour }), { id: 1 }));
    expect((await Book.find(1)).id).toBe(1);
  });
});
