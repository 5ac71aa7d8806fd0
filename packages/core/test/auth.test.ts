import { setTimeout as pause } from 'node:timers/promises';
import { RequestError, Unauthorized } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { expect, test, vi } from 'vitest';
import { failure, json, shop, status } from './support/server.ts';

const guarded = ({ headers }) => (headers.authorization === 'Bearer new' ? { id: 1 } : status(401));

test.each([false, { bearer: () => undefined }])("auth: %j removes the client's Authorization header", async (auth) => {
  const { Book, site } = await shop(
    () => ({ id: 1 }),
    {},
    { headers: { Authorization: 'Token service', 'x-app': 'shop' } },
  );
  await withOptions({ auth } as any, () => Book.find(1));
  expect([site.calls[0].headers.authorization, site.calls[0].headers['x-app']]).toEqual([undefined, 'shop']);
});

test("a 404 of the token's endpoint is not the record's", async () => {
  const auth = { bearer: 'old', refresh: () => api.request('POST', 'token', { auth: false }) };
  const { api, Book } = await shop({ 'GET /books': guarded }, {}, { auth });
  const error = await failure(Book.findBy({ title: 'Emma' }));
  expect([error.constructor, error.cause.status]).toEqual([RequestError, 404]);
});

test('a slow bearer does not make a second refresh', async () => {
  const refresh = vi.fn(() => pause(30, 'new'));
  const auth = { bearer: () => pause(20, 'old'), refresh };
  const late = async (call) => {
    await pause(10 * Number(call.path.at(-1)));
    return guarded(call);
  };
  const { Book } = await shop(late, {}, { auth });
  await Book.find(1, 2, 3, 4, 5, 6, 7, 8);
  expect(refresh).toHaveBeenCalledTimes(1);
});

test('the abort of the request that began a refresh does not fail those that joined it', async () => {
  const controller = new AbortController();
  let joining: Promise<any> | undefined;
  const token = async () => {
    if (joining) return json('new');
    joining = Book.find(2);
    await vi.waitUntil(() => refusals.length === 2);
    await pause(10);
    controller.abort();
  };
  const auth = { bearer: 'old', refresh: async () => (await api.request('POST', 'token', { auth: false })).data };
  const { api, Book } = await shop(
    { 'POST /token': token, 'GET /books/1': guarded, 'GET /books/2': guarded },
    {},
    { auth },
  );
  const refusals: unknown[] = [];
  api.on('response', (event) => event.status === 401 && refusals.push(event));
  expect(await failure(withOptions({ signal: controller.signal }, () => Book.find(1)))).toBe(controller.signal.reason);
  expect((await joining).id).toBe(1);
});

test('a stream is not sent again after a 401, but the next request has the new token', async () => {
  const { api, Book, site } = await shop(guarded, {}, { auth: { bearer: 'old', refresh: () => 'new' } });
  const body = new Blob(['text']).stream();
  expect(
    await failure(api.request('POST', 'files', { body, headers: { 'content-type': 'text/plain' } })),
  ).toBeInstanceOf(Unauthorized);
  await Book.find(1);
  expect(site.lines()).toEqual(['POST /files', 'GET /books/1']);
});
