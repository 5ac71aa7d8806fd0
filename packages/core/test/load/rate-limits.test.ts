import { Forbidden, TooManyRequests } from '@restchain/core';
import { describe, expect, test, vi } from 'vitest';
import { failure, json, listen, sequence, shop, status } from '../support/server.ts';
import { byId, SLACK, timedShop } from '../support/timed-shop.ts';

const unixTimeIn = (seconds) => String(Date.now() / 1000 + seconds);
const usedUp = (reset) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset });

describe('under throttle, a 429 that says when to come back', () => {
  async function refusedOnce(refusal, settings = {}) {
    const made = await timedShop(sequence(refusal, byId), { throttle: { concurrency: 4 }, ...settings });
    await failure(made.Book.options({ retry: 0 }).find(1));
    return made;
  }
  const tooMany = (seconds) => status(429, { 'retry-after': String(seconds) });

  test.each([
    { form: 'Retry-After', refusal: tooMany(0.2) },
    { form: 'RateLimit-Reset', refusal: status(429, { 'ratelimit-reset': '0.2' }) },
    { form: "GitHub's 403", refusal: () => status(403, usedUp(unixTimeIn(0.2))) },
    { form: 'a Unix time in milliseconds', refusal: () => status(429, usedUp(String(Date.now() + 200))) },
  ])("by $form holds back the client's other requests until then", async ({ refusal }) => {
    const { api, began } = await refusedOnce(refusal);
    await api.request('POST', 'jobs/2');
    expect(began[1] - began[0]).toBeGreaterThanOrEqual(200 - SLACK);
  });

  test('holds back those that were waiting for their turn already', async () => {
    const { Book, began } = await timedShop(sequence(tooMany(0.2), byId), { throttle: { concurrency: 1 }, retry: 0 });
    await Promise.all([failure(Book.find(1)), Book.find(2)]);
    expect(began[1] - began[0]).toBeGreaterThanOrEqual(200 - SLACK);
  });

  test('lets requests to another origin pass those that it holds back', async () => {
    const other = await listen(byId);
    const { api, Book, site } = await refusedOnce(tooMany(30), {
      throttle: { concurrency: 1 },
      trustedOrigins: [other.url],
    });
    const controller = new AbortController();
    const held = failure(Book.options({ signal: controller.signal }).find(2));
    await api.request('GET', `${other.url}/books/3`);
    controller.abort();
    expect(await held).toBe(controller.signal.reason);
    expect(site.lines()).toEqual(['GET /books/1']);
  });

  test('asks a throttle of your own for no turn meanwhile', async () => {
    const asked: number[] = [];
    const { Book } = await refusedOnce(tooMany(0.2), { throttle: () => asked.push(performance.now()) });
    await Book.find(2);
    expect(asked).toHaveLength(2);
    expect(asked[1] - asked[0]).toBeGreaterThanOrEqual(200 - SLACK);
  });

  test.each([
    { limit: 'a minute', seconds: 120, retry: 2 },
    { limit: 'maxRetryAfter', seconds: 30, retry: { maxRetryAfter: 1000 } },
  ])('beyond $limit fails the others at once, unsent', async ({ seconds, retry }) => {
    const { Book, site } = await refusedOnce(tooMany(seconds), { retry });
    const error = await failure(Book.find(2));
    expect(error).toBeInstanceOf(TooManyRequests);
    expect(error.message).toContain('was not sent');
    expect(site.calls).toHaveLength(1);
  });

  test.each([
    { case: 'without throttle', refusal: tooMany(120), settings: { throttle: undefined } },
    { case: 'without a time', refusal: status(429), settings: {} },
    { case: 'with a time that cannot be read', refusal: tooMany('soon'), settings: {} },
    { case: 'under status 503', refusal: status(503, { 'retry-after': '120' }), settings: {} },
    {
      case: "with the end of a window that is not used up, as under GitHub's secondary limits",
      refusal: status(429, { 'x-ratelimit-remaining': '4000', 'x-ratelimit-reset': unixTimeIn(3000) }),
      settings: {},
    },
  ])('holds nothing back $case', async ({ refusal, settings }) => {
    const { Book } = await refusedOnce(refusal, settings);
    expect((await Book.find(2)).id).toBe(2);
  });
});

describe('a request is sent again at the time that is named by', () => {
  test.each([
    { sign: 'a 403 with Retry-After', refusal: status(403, { 'retry-after': '1' }) },
    { sign: 'a 403 with no requests remaining', refusal: () => status(403, usedUp(unixTimeIn(1))) },
    { sign: 'a Retry-After that is a Unix time', refusal: () => status(429, { 'retry-after': unixTimeIn(1) }) },
  ])('$sign', async ({ refusal }) => {
    const { Book, began } = await timedShop(sequence(refusal, byId));
    await Book.find(1);
    expect(began[1] - began[0]).toBeGreaterThanOrEqual(1000 - SLACK);
  });

  test.each([
    { sign: 'a Unix time that is past', time: '1700000000' },
    { sign: 'one in milliseconds', time: '1700000000000' },
    { sign: 'a date that is past', time: 'Tue, 14 Nov 2023 22:13:20 GMT' },
  ])('$sign, which is at once', async ({ time }) => {
    const { Book } = await shop(sequence(status(429, { 'retry-after': time }), byId));
    expect((await Book.find(1)).id).toBe(1);
  });
});

describe('a 403 is sent once, and is Forbidden,', () => {
  test.each([
    { case: 'without headers', headers: {} },
    { case: 'while requests remain', headers: { ...usedUp(unixTimeIn(0)), 'x-ratelimit-remaining': '7' } },
    { case: 'without a time', headers: { 'x-ratelimit-remaining': '0' } },
    { case: 'with a time beyond the longest wait', headers: usedUp(unixTimeIn(3000)) },
    { case: 'for a POST', headers: { 'retry-after': '0' }, method: 'POST' },
  ])('$case', async ({ headers, method = 'GET' }) => {
    const { api, site } = await shop(() => status(403, headers));
    expect(await failure(api.request(method, 'books'))).toBeInstanceOf(Forbidden);
    expect(site.calls).toHaveLength(1);
  });
});

test('a 403 that is retried in vain is still Forbidden', async () => {
  const { Book, site } = await shop(() => status(403, { 'retry-after': '0' }));
  expect(await failure(Book.find(1))).toBeInstanceOf(Forbidden);
  expect(site.calls).toHaveLength(3);
});

test("shouldRetry finds each refusal's body in error.data", async () => {
  const shouldRetry = vi.fn(({ error }) => error.data.code !== 'fatal');
  const answers = ['locked', 'busy', 'fatal'].map((code) => json({ code }, 409));
  const { Book } = await shop(sequence(...answers), {}, { retry: { limit: 5, delay: () => 1, shouldRetry } });
  expect((await failure(Book.find(1))).body).toEqual({ code: 'fatal' });
  expect(shouldRetry.mock.calls.map(([{ error }]) => error.data.code)).toEqual(['locked', 'busy', 'fatal']);
});
