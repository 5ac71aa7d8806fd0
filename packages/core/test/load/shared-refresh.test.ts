import { setTimeout as pause } from 'node:timers/promises';
import { TimeoutError } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { describe, expect, test, vi } from 'vitest';
import { gate } from '../support/gate.ts';
import { failure, json, shop, status } from '../support/server.ts';
import { byId } from '../support/timed-shop.ts';

/** A client whose refresh is a request of its own. The server takes the refresh token once, and answers at `open()`. */
async function expiredToken(settings = {}) {
  const slowToken = gate();
  const token = vi.fn<any>(() => status(400)).mockImplementationOnce(() => slowToken.pass(json('new')));
  const handler = (call) => {
    if (call.path === '/token') return token();
    return call.headers.authorization === 'Bearer new' ? byId(call) : status(401);
  };
  const auth = { bearer: 'old', refresh: async () => (await api.request('POST', 'token', { auth: false })).data };
  const { api, Book } = await shop(handler, {}, { auth, ...settings });

  /** Begins a read, and waits until it has been refused. */
  async function join() {
    const refused = new Promise((resolve) => api.on('response', resolve));
    const reading = Book.find(2).then();
    await refused;
    await pause(10);
    return { reading };
  }
  return { Book, token, join, ...slowToken };
}

/** Each begins a read with these options. */
const GIVEN_BY = {
  'its chain': (Book, options) => Book.options(options).find(1),
  'its context': (Book, options) => withOptions(options, () => Book.find(1)),
};

describe.each(Object.keys(GIVEN_BY))('a shared refresh, whose first caller has options from %s,', (kind) => {
  test("outlives that caller's timeout", async () => {
    const { Book, token, join, reached, open } = await expiredToken();
    const first = failure(GIVEN_BY[kind](Book, { timeout: 500 }));
    await reached;
    const { reading } = await join();
    expect(await first).toBeInstanceOf(TimeoutError);
    await pause(20);
    open();
    expect((await reading).id).toBe(2);
    expect(token).toHaveBeenCalledTimes(1);
  });

  test("outlives that caller's abort", async () => {
    const { Book, token, join, reached, open } = await expiredToken();
    const controller = new AbortController();
    const first = failure(GIVEN_BY[kind](Book, { signal: controller.signal }));
    await reached;
    const { reading } = await join();
    controller.abort();
    expect(await first).toBe(controller.signal.reason);
    open();
    expect((await reading).id).toBe(2);
    expect(token).toHaveBeenCalledTimes(1);
  });

  test('is joined by a request that comes only after the abort', async () => {
    const { Book, token, join, reached, open } = await expiredToken();
    const controller = new AbortController();
    const first = failure(GIVEN_BY[kind](Book, { signal: controller.signal }));
    await reached;
    controller.abort();
    await first;
    const { reading } = await join();
    open();
    expect((await reading).id).toBe(2);
    expect(token).toHaveBeenCalledTimes(1);
  });
});

test('a refresh that hangs is not joined for ever', async () => {
  const refresh = vi.fn(async () => 'new').mockReturnValueOnce(new Promise(() => {}));
  const answer = (call) => (call.headers.authorization === 'Bearer new' ? byId(call) : status(401));
  const { Book } = await shop(answer, {}, { auth: { bearer: 'old', refresh } });
  for (const id of [1, 2]) await failure(Book.options({ timeout: 300 }).find(id));
  expect((await Book.find(3)).id).toBe(3);
});

describe('under throttle, the request of a refresh', () => {
  test('gets a turn while the refused request waits for it', async () => {
    const { Book, open } = await expiredToken({ throttle: { concurrency: 1 } });
    open();
    expect((await Book.find(1)).id).toBe(1);
  });

  test('that waits for its own refresh still times out', async () => {
    const auth = { bearer: 'old', refresh: () => api.request('POST', 'token') };
    const { api, Book } = await shop(() => status(401), {}, { auth, throttle: { concurrency: 1 }, timeout: 300 });
    expect(await failure(Book.find(1))).toBeInstanceOf(TimeoutError);
  });

  test('may wait for its turn longer than the timeout', async () => {
    const throttle = ({ url }) => pause(url.endsWith('/token') ? 500 : 0);
    const { Book, open } = await expiredToken({ throttle, timeout: 400 });
    open();
    expect((await Book.find(1)).id).toBe(1);
  });
});
