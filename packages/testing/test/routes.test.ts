import { NetworkError, NotFound } from '@restchain/core';
import type { Responder } from '@restchain/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { books, fakeBooks, SERVICE, stubbedBooks } from './setup.ts';

afterEach(() => vi.useRealTimers());

describe('a reply function', () => {
  const id = 2n ** 60n;
  const headers = { 'X-A': 'b' };

  test.each<{ form: string; responder: Responder }>([
    { form: 'an object', responder: () => ({ status: 201, body: { id }, headers }) },
    { form: 'a promise of an array', responder: async () => [201, { id }, headers] as const },
    { form: 'a Response', responder: () => new Response(`{"id":${id}}`, { status: 201, headers }) },
  ])('may give $form', async ({ responder }) => {
    const { api, stub } = stubbedBooks();
    stub.on('GET', '/books').reply(responder);
    const response = await api.request('GET', `${SERVICE}/books`);
    const received = { status: response.status, body: response.data, header: response.headers.get('x-a') };
    expect(received).toEqual({ status: 201, body: { id }, header: 'b' });
  });

  test('that throws makes a save throw, without a retry', async () => {
    const { stub, Book } = stubbedBooks({ retry: 2 });
    const cause = new Error('expected 1 to be 2');
    stub.on('PUT', '/books/1').reply(() => Promise.reject(cause));
    await expect(Book.from({ id: 1 }).update({ title: 'x' })).rejects.toMatchObject({ cause });
    expect(stub.requests).toHaveLength(1);
  });

  test('that gives a bare body is refused, without a retry', async () => {
    const { stub, Book } = stubbedBooks({ retry: 2 });
    stub.on('GET', '/books/1').reply((() => ({ id: 1 })) as any);
    await expect(Book.find(1)).rejects.toThrow(/must give \{ status, body, headers \}/);
    expect(stub.requests).toHaveLength(1);
  });
});

describe('a fixed reply', () => {
  test('can be read often', async () => {
    const { stub, Book } = stubbedBooks();
    stub.on('GET', '/books/1').reply(200, { id: 1, title: 'Dune' });
    expect((await Book.find(1, 1, 1)).map(({ title }) => title)).toEqual(['Dune', 'Dune', 'Dune']);
  });

  test('does not show a later change to its body', async () => {
    const { stub, Book } = stubbedBooks();
    const body = { id: 1, title: 'Dune' };
    stub.on('GET', '/books/1').reply(200, body);
    body.title = 'Changed';
    expect((await Book.find(1)).title).toBe('Dune');
  });

  test('may have the status 204 although it was given a body', async () => {
    const { stub, Book } = stubbedBooks();
    stub.on('DELETE', '/books/1').reply(204, { ignored: true });
    expect((await Book.destroy(1)).$response?.status).toBe(204);
  });
});

test('once holds for one of several requests at a time, wherever it stands in the chain', async () => {
  const { stub, Book } = fakeBooks({}, books(2));
  stub.on('GET', '/books/:id').once().delay(1).reply(404);
  expect((await Book.ignore(NotFound).find(1, 2)).map((book: any) => book?.id)).toEqual([undefined, 2]);
});

describe('fail', () => {
  const retryOnce = { retry: { limit: 1, delay: () => 0 } };

  test('is retried as a real failure is', async () => {
    const { stub, Book } = fakeBooks({}, books(1), {}, retryOnce);
    stub.on('GET', '/books/:id').fail().once();
    const book = await Book.find(1);
    expect({ id: book.id, requestCount: stub.requests.length }).toEqual({ id: 1, requestCount: 2 });
  });

  test('is a NetworkError when the retries run out', async () => {
    const { stub, Book } = fakeBooks({}, books(1), {}, retryOnce);
    stub.on('GET', '/books/:id').fail();
    await expect(Book.find(1)).rejects.toThrow(NetworkError);
  });
});

test('a delay without a reply holds back the fake', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { stub, Book, fake } = fakeBooks({}, books(1));
  stub.on('DELETE', '/books/:id').delay(5000);
  const destroyed = Book.destroy(1);
  await vi.waitUntil(() => stub.requests.length > 0, { interval: 1 });
  expect(fake.rows).toHaveLength(1);
  await vi.advanceTimersByTimeAsync(5000);
  await destroyed;
  expect(fake.rows).toEqual([]);
});

test('an abort ends a delay, and leaves no timer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { stub, Book } = stubbedBooks();
  const controller = new AbortController();
  stub.on('GET', '/books/:id').reply(200, {}).delay(Infinity);
  const found = Book.options({ signal: controller.signal }).find(1);
  await vi.waitUntil(() => stub.requests.length > 0, { interval: 1 });
  controller.abort(new Error('enough'));
  await expect(found).rejects.toThrow('enough');
  expect(vi.getTimerCount()).toBe(0);
});

test('an abort ends the wait for a reply function', async () => {
  const { stub, Book } = stubbedBooks();
  const controller = new AbortController();
  stub.on('GET', '/books/:id').reply(() => new Promise(() => controller.abort(new Error('enough'))));
  await expect(Book.options({ signal: controller.signal }).find(1)).rejects.toThrow('enough');
});
