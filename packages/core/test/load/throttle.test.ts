import { setTimeout as pause } from 'node:timers/promises';
import { ConfigurationError, TimeoutError } from '@restchain/core';
import { withRequestCache } from '@restchain/core/context';
import { describe, expect, test, vi } from 'vitest';
import { gate } from '../support/gate.ts';
import {
  dropConnection,
  failure,
  idsOf,
  neverAnswer,
  offlineClient,
  sequence,
  shop,
  status,
} from '../support/server.ts';
import { byId, SLACK, timedShop } from '../support/timed-shop.ts';

describe('throttle with a concurrency', () => {
  test('holds for all the requests of a client together', async () => {
    const { api, Book, site } = await shop((call) => pause(10, byId(call)), {}, { throttle: { concurrency: 2 } });
    const Author = api.model({ path: 'authors' });
    await Promise.all([Book.find(1, 2, 3), Author.find(4), Author.update(5, {}), api.request('POST', 'jobs/6')]);
    expect(site.calls).toHaveLength(6);
    expect(site.peak).toBeLessThanOrEqual(2);
  });

  test('gives turns in the order of their coming', async () => {
    const { Book, site } = await shop(byId, {}, { throttle: { concurrency: 1 } });
    await Promise.all([1, 2, 3, 4].map((id) => Book.find(id)));
    expect(idsOf(site.calls.map(byId))).toEqual([1, 2, 3, 4]);
  });

  test.each([
    { end: 'a refusal', answer: status(400) },
    { end: 'a broken connection', answer: dropConnection },
    { end: 'a timeout', answer: neverAnswer },
  ])('frees the turn after $end', async ({ answer }) => {
    const { Book } = await shop({ 'GET /books/1': answer, 'GET /books/2': byId }, {}, { throttle: { concurrency: 1 } });
    await failure(Book.options({ timeout: 100, retry: 0 }).find(1));
    expect((await Book.find(2)).id).toBe(2);
  });

  test('of 1 lets a redirect be followed', async () => {
    const { Book } = await shop(
      sequence(status(302, { location: '/books/2' }), byId),
      {},
      { throttle: { concurrency: 1 } },
    );
    expect((await Book.find(1)).id).toBe(2);
  });
});

describe('throttle with a rate', () => {
  test('lets at most so many begin in any span, wherever it starts', async () => {
    const { Book, began } = await timedShop(byId, { throttle: { requests: 2, per: 150 } });
    await Book.find(1);
    await pause(100);
    await Book.find(2, 3, 4, 5, 6);
    // Fixed windows would begin the fourth at 150 and the sixth at 300.
    expect(began[3]).toBeGreaterThanOrEqual(250 - SLACK);
    expect(began[5]).toBeGreaterThanOrEqual(400 - SLACK);
  });

  test('counts retries', async () => {
    const { Book, began } = await timedShop(sequence(status(503), status(503), byId), {
      throttle: { requests: 1, per: 100 },
    });
    await Book.find(1);
    expect(began[2]).toBeGreaterThanOrEqual(200 - SLACK);
  });

  test('and a concurrency keeps both', async () => {
    const throttle = { concurrency: 1, requests: 3, per: 200 };
    const { Book, site, began } = await timedShop((call) => pause(5, byId(call)), { throttle });
    await Book.find(1, 2, 3, 4);
    expect(site.peak).toBe(1);
    expect(began[3]).toBeGreaterThanOrEqual(200 - SLACK);
  });
});

describe('a throttle of your own', () => {
  test('is awaited with the Request before each attempt', async () => {
    const turns: object[] = [];
    const throttle = async (request) => {
      await pause(10);
      turns.push({ isRequest: request instanceof Request, sentBefore: site.calls.length });
    };
    const { Book, site } = await shop(sequence(status(503), byId), {}, { throttle });
    await Book.find(1);
    expect(turns).toEqual([
      { isRequest: true, sentBefore: 0 },
      { isRequest: true, sentBefore: 1 },
    ]);
  });

  test.each([new Error('no turn'), { msBeforeNext: 5 }])(
    'that rejects with %o sends nothing, and is not asked again',
    async (reason) => {
      const throttle = vi.fn(() => Promise.reject(reason));
      const { Book, site } = await shop(byId, {}, { throttle });
      expect(await failure(Book.find(1))).toBe(reason);
      expect({ sent: site.calls.length, asked: throttle.mock.calls.length }).toEqual({ sent: 0, asked: 1 });
    },
  );
});

/** Each makes a client whose requests to /books/2 wait until `open()`. */
const BLOCKED_BY = {
  async 'a concurrency'(settings) {
    const slowAnswer = gate();
    const handler = (call) => (call.path === '/books/9' ? slowAnswer.pass(byId(call)) : byId(call));
    const made = await shop(handler, {}, { throttle: { concurrency: 1 }, ...settings });
    await made.Book.options({ timeout: false }).find(1);
    const blocking = made.Book.options({ timeout: false }).find(9).then();
    await slowAnswer.reached;
    return { ...made, open: () => Promise.all([slowAnswer.open(), blocking]) };
  },
  async 'a function'(settings) {
    const turn = gate();
    const throttle = vi.fn(() => turn.pass(undefined)).mockResolvedValueOnce(undefined);
    const made = await shop(byId, {}, { throttle, ...settings });
    await made.Book.options({ timeout: false }).find(1);
    return { ...made, open: turn.open };
  },
};

describe.each(Object.keys(BLOCKED_BY))('the wait for a turn of %s', (kind) => {
  test('counts against no timeout', async () => {
    const { Book, open } = await BLOCKED_BY[kind]({ timeout: 400 });
    const [book] = await Promise.all([Book.find(2), pause(500).then(open)]);
    expect(book.id).toBe(2);
  });

  test('counts against no timeout of a read that shares the answer under withRequestCache', async () => {
    const { Book, open } = await BLOCKED_BY[kind]({ timeout: 400 });
    const reading = withRequestCache(() => Promise.all([Book.find(2), Book.find(2)]));
    const [books] = await Promise.all([reading, pause(500).then(open)]);
    expect(idsOf(books)).toEqual([2, 2]);
  });

  test('is ended by an abort, and the request is never sent', async () => {
    const { Book, site, open } = await BLOCKED_BY[kind]({});
    const signal = AbortSignal.timeout(20);
    expect(await failure(Book.options({ signal }).find(2))).toBe(signal.reason);
    await open();
    await Book.find(3);
    expect(site.lines()).not.toContain('GET /books/2');
  });

  test('is spared an answer from the cache', async () => {
    const { Book, open } = await BLOCKED_BY[kind]({ cache: true });
    expect((await Book.find(1)).id).toBe(1);
    await open();
  });
});

test('under throttle, the timeout still bounds a request once it is sent', async () => {
  const { Book } = await shop(neverAnswer, {}, { throttle: { concurrency: 1 }, timeout: 50 });
  expect(await failure(Book.find(1))).toBeInstanceOf(TimeoutError);
});

test.each([
  {},
  { concurrency: 0 },
  { concurrency: 1.5 },
  { requests: 10 },
  { per: 1000 },
  { requests: 10, per: 0 },
  { requests: 10, per: '1s' },
  { limit: 10 },
  10,
])('the throttle %j is a ConfigurationError', (throttle) => {
  expect(() => offlineClient({ throttle })).toThrow(ConfigurationError);
});
