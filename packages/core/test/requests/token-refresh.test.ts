import { setTimeout as pause } from 'node:timers/promises';
import { RequestError, TimeoutError, Unauthorized } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { describe, expect, test, vi } from 'vitest';
import { failure, json, shop, status } from '../support/server.ts';

const needsNewToken = ({ headers }) => (headers.authorization === 'Bearer new' ? { id: 1 } : status(401));

describe('one refresh serves', () => {
  test('all requests that have no token yet', async () => {
    let token;
    const refresh = vi.fn(async () => {
      token = 'new';
    });
    const { Book } = await shop(needsNewToken, {}, { auth: { bearer: () => token, refresh } });
    await Book.find(1, 2, 3);
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  test('requests that are refused before, during and after it, although the bearer is slow', async () => {
    const refresh = vi.fn(() => pause(30, 'new'));
    const auth = { bearer: () => pause(20, 'old'), refresh };
    const laterForHigherIds = async (call) => {
      await pause(10 * Number(call.path.at(-1)));
      return needsNewToken(call);
    };
    const { Book } = await shop(laterForHigherIds, {}, { auth });
    await Book.find(1, 2, 3, 4, 5, 6, 7, 8);
    expect(refresh).toHaveBeenCalledTimes(1);
  });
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

test('a stream is not sent again after a 401, but the next request has the new token', async () => {
  const { api, Book, site } = await shop(needsNewToken, {}, { auth: { bearer: 'old', refresh: () => 'new' } });
  const body = new Blob(['text']).stream();
  const upload = api.request('POST', 'files', { body, headers: { 'content-type': 'text/plain' } });
  expect(await failure(upload)).toBeInstanceOf(Unauthorized);
  await Book.find(1);
  expect(site.lines()).toEqual(['POST /files', 'GET /books/1']);
});

test("a 404 of the token's endpoint is not taken for a missing record", async () => {
  const auth = { bearer: 'old', refresh: () => api.request('POST', 'token', { auth: false }) };
  const { api, Book } = await shop({ 'GET /books': needsNewToken }, {}, { auth });
  const error = await failure(Book.findBy({ title: 'Emma' }));
  expect(error.constructor).toBe(RequestError);
  expect(error.cause.status).toBe(404);
});

test('a refresh that waits for itself times out', async () => {
  const auth = { bearer: 'old', refresh: () => api.request('POST', 'token') };
  const { api, Book } = await shop(() => status(401), {}, { auth, timeout: 300 });
  expect(await failure(Book.find(1))).toBeInstanceOf(TimeoutError);
});

test('the abort of the request that began a refresh does not fail those that joined it', async () => {
  const controller = new AbortController();
  let joining: Promise<any> | undefined;
  // While the first request for a token is open, a second read joins the refresh and the first read is aborted.
  const token = async () => {
    if (joining) return json('new');
    joining = Book.find(2);
    await vi.waitUntil(() => refusals.length === 2);
    await pause(10);
    controller.abort();
  };
  const auth = { bearer: 'old', refresh: async () => (await api.request('POST', 'token', { auth: false })).data };
  const { api, Book } = await shop(
    { 'POST /token': token, 'GET /books/1': needsNewToken, 'GET /books/2': needsNewToken },
    {},
    { auth },
  );
  const refusals: unknown[] = [];
  api.on('response', (event) => event.status === 401 && refusals.push(event));
  expect(await failure(withOptions({ signal: controller.signal }, () => Book.find(1)))).toBe(controller.signal.reason);
  expect((await joining).id).toBe(1);
});
