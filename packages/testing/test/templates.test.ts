import { UnmatchedRequestError } from '@restchain/testing';
import { expect, test } from 'vitest';
import { SERVICE, stubbed, stubbedBooks } from './setup.ts';

test.each([
  ':service/books/:id',
  '{+service}/books/{id}',
  `${SERVICE}/books/:id`,
  'books/:id',
  '/books/:id',
  '/api/books/:id',
  '/books/:id?lang=de',
])('%s matches', async (template) => {
  const { stub, Book } = stubbedBooks();
  stub.on('get', template).reply(200, ({ params }) => params);
  expect((await Book.where({ lang: 'de', more: 1 }).find('a/b')).id).toBe('a/b');
});

test.each(['/books', '/books/2', 'api/books/:id', 'https://other.test/api/books/:id', '/books/:id?lang=en'])(
  '%s does not match',
  async (template) => {
    const { stub, Book } = stubbedBooks();
    stub.on('GET', template).reply(200, {});
    await expect(Book.where({ lang: 'de' }).find(1)).rejects.toThrow(UnmatchedRequestError);
  },
);

test('a stub matches an id with @ or :, however it is spelled', async () => {
  const { api, stub } = stubbed();
  stub.on('GET', ':service/users/urn:a@b.c').reply(200, { id: 1 });
  expect((await api.model({ path: ':service/users' }).find('urn:a@b.c')).id).toBe(1);
});

test('a relative template lies below baseUrl', async () => {
  const { api, stub } = stubbed({ baseUrl: 'https://base.test/v1/' });
  stub.on('GET', 'ping').reply(200, ({ url }) => ({ url }));
  expect((await api.request('GET', 'ping')).data).toEqual({ url: 'https://base.test/v1/ping' });
});

test('a relative template follows a placeholder that changes', async () => {
  let host = 'a';
  const { api, stub } = stubbed({
    baseUrl: 'https://base.test/v1/',
    placeholders: { live: () => `https://${host}.test/v2` },
  });
  stub.on('GET', 'ping').reply(200, ({ url }) => ({ url }));
  host = 'b';
  expect((await api.request('GET', 'https://b.test/v2/ping')).data).toEqual({ url: 'https://b.test/v2/ping' });
});
