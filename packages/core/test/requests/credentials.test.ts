import { inspect } from 'node:util';
import { ConfigurationError, createClient } from '@restchain/core';
import { withOptions } from '@restchain/core/context';
import { describe, expect, test } from 'vitest';
import {
  drain,
  dropConnection,
  failure,
  json,
  listen,
  neverAnswer,
  sequence,
  shop,
  status,
} from '../support/server.ts';

const SECRETS = { auth: { bearer: 'secret' }, headers: { 'x-api-key': 'secret' } };

describe('a client with credentials in its baseUrl, parameters and headers', () => {
  async function secretiveShop(handler) {
    const site = await listen(handler);
    const api = createClient({
      baseUrl: site.url.replace('//', '//ann:secret@'),
      params: { access_token: 'secret' },
      headers: SECRETS.headers,
      retry: 0,
      timeout: 300,
    });
    const events: unknown[] = [];
    for (const type of ['request', 'response', 'error'] as const) api.on(type, (event) => events.push(event));
    return { site, events, Book: api.model({ path: 'books' }) };
  }
  const refusal = () => json({ error: 'bad token secret' }, 401, { 'set-cookie': 's=secret' });

  test('sends those of the baseUrl as basic authentication', async () => {
    const { Book, site } = await secretiveShop(refusal);
    await failure(Book.options({ timeout: false }).find(1));
    expect(site.calls[0].headers.authorization).toBe(`Basic ${btoa('ann:secret')}`);
  });

  test.each([
    { trouble: 'a refusal that repeats one', handler: refusal },
    {
      trouble: 'an unreadable body that repeats one',
      handler: () => new Response('secret', { headers: { 'content-type': 'application/json' } }),
    },
    { trouble: 'a broken connection', handler: dropConnection },
    { trouble: 'a timeout', handler: neverAnswer },
  ])('shows none in the error or the events of $trouble', async ({ handler }) => {
    const { Book, events } = await secretiveShop(handler);
    const error = await failure(Book.find(1));
    expect(inspect({ error, events }, { depth: 9 })).not.toContain('secret');
  });

  test('refuses a token with a line break, without showing it', async () => {
    const { Book, events } = await secretiveShop(refusal);
    const error = await failure(Book.options({ auth: { bearer: 'secret\r\nx: y' } }).find(1));
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(inspect({ error, events }, { depth: 9 })).not.toContain('secret');
  });
});

test.each([
  { setting: 'auth: false', auth: false },
  { setting: 'a bearer that gives no token', auth: { bearer: () => undefined } },
])("$setting removes the client's Authorization header, and no other", async ({ auth }) => {
  const headers = { Authorization: 'Token service', 'x-app': 'shop' };
  const { Book, site } = await shop(() => ({ id: 1 }), {}, { headers });
  await withOptions({ auth } as any, () => Book.find(1));
  expect(site.calls[0].headers.authorization).toBeUndefined();
  expect(site.calls[0].headers['x-app']).toBe('shop');
});

test('a redirect carries credentials on its own origin only, even those of a middleware', async () => {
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

test('a URL that the program names on an untrusted origin gets no credentials, with a warning each time', async () => {
  const other = await listen(() => []);
  const { api, Book, warnings } = await shop({}, { options: SECRETS }, SECRETS);
  await withOptions(SECRETS, () => Book.at(other.url));
  await api.request('GET', other.url);
  expect(other.calls).toHaveLength(2);
  expect(JSON.stringify(other.calls)).not.toContain('secret');
  expect(warnings).toEqual(['credentials-withheld', 'credentials-withheld']);
});

describe('a next link', () => {
  test("to a trusted origin gets the client's credentials, and no model's, chain's or context's", async () => {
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

  test('gets the credentials of the first page, and no other default parameter', async () => {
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
});
