import { HttpError, NetworkError, TimeoutError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { library } from '../support/library.ts';
import { dropConnection, failure, neverAnswer, status } from '../support/server.ts';

/** The first page of the books is there, and all else is refused. */
const refusing = ({ method, path, query }) =>
  method === 'GET' && path === '/books' && !Number(query.offset) && !query.refused
    ? { items: [{ id: 1, author_id: 7 }], total: 3, limit: 1 }
    : status(403);

const dune = (Book) => Book.from({ id: 1, author_id: 7 });

const CALLS: Record<string, (Book: any) => any> = {
  find: (Book) => Book.find(1),
  findBy: (Book) => Book.findBy({ refused: true }),
  first: (Book) => Book.where({ refused: true }).first(),
  count: (Book) => Book.where({ refused: true }).count(),
  'a page': (Book) => Book.page(2).per(1),
  'a later page of all': (Book) => Book.all(),
  'an include': (Book) => Book.includes('author'),
  'a lazy relation': (Book) => dune(Book).author,
  'a lazy list': (Book) => dune(Book).reviews,
  $load: (Book) => dune(Book).$load('author'),
  reload: (Book) => dune(Book).reload(),
  createOrThrow: (Book) => Book.createOrThrow({ title: 'Emma' }),
  updateOrThrow: (Book) => dune(Book).updateOrThrow({ title: 'Emma' }),
  destroy: (Book) => dune(Book).destroy(),
  'destroy by id': (Book) => Book.destroy(1),
  $request: (Book) => dune(Book).$request('POST', 'publish'),
};

/** The error of `start`, as a function of the user's that awaits it gets it. */
function errorFor(start: () => unknown): Promise<Error> {
  async function theCaller() {
    await start();
  }
  return failure(theCaller());
}

const CALLER = /at (async )?theCaller \(.*caller-stack\.test\.ts:\d+/;

describe("the stack has the caller's line", () => {
  test.each(Object.keys(CALLS))('for %s', async (name) => {
    const { Book } = await library(refusing);
    const error = await errorFor(() => CALLS[name]?.(Book));
    expect(error).toBeInstanceOf(HttpError);
    expect(error.stack).toMatch(CALLER);
  });

  test('for a later page of for await', async () => {
    const { Book } = await library(refusing);
    async function theCaller() {
      for await (const _ of Book.per(1));
    }
    expect((await failure(theCaller())).stack).toMatch(CALLER);
  });

  test('for the next page of a collection', async () => {
    const { Book } = await library(refusing);
    const page = await Book.per(1);
    expect((await errorFor(() => page.next())).stack).toMatch(CALLER);
  });

  test("for the client's own request", async () => {
    const { api } = await library(refusing);
    expect((await errorFor(() => api.request('GET', 'status'))).stack).toMatch(CALLER);
  });

  test.each([
    ['NetworkError', NetworkError, dropConnection, {}],
    ['TimeoutError', TimeoutError, neverAnswer, { timeout: 10 }],
  ])('for a %s', async (_, ErrorClass, answer, settings) => {
    const { Book } = await library(answer, {}, { retry: 0, ...settings });
    const error = await errorFor(() => Book.find(1));
    expect(error).toBeInstanceOf(ErrorClass);
    expect(error.stack).toMatch(CALLER);
  });
});

test('the stack still begins with the message, and names the caller once', async () => {
  const { Book } = await library(refusing);
  const { stack = '', message } = await errorFor(() => dune(Book).updateOrThrow({ title: 'Emma' }));
  expect(stack.split('\n')[0]).toContain(message);
  expect(stack.match(/theCaller/g)).toHaveLength(1);
});

test("an error of the user's own keeps its stack", async () => {
  const own = new Error('no token');
  const { stack } = own;
  const { Book } = await library(refusing, {}, { middleware: [() => Promise.reject(own)], retry: 0 });
  expect(await errorFor(() => Book.find(1))).toBe(own);
  expect(own.stack).toBe(stack);
});
