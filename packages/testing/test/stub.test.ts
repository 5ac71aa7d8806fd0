import { ConfigurationError, createClient, RequestError } from '@restchain/core';
import { stubApi, UnmatchedRequestError } from '@restchain/testing';
import { describe, expect, test } from 'vitest';
import { rejectionOf, SERVICE, stubbed, stubbedBooks } from './setup.ts';

describe('an unmatched request', () => {
  test('is no RequestError, and says so if there are no stubs', async () => {
    const { Book } = stubbedBooks();
    await expect(Book.ignore(RequestError).find(1)).rejects.toThrow(/There are no stubs/);
  });

  async function updateWithoutReply() {
    const { api, stub } = stubbed({ params: { api_key: 'hush' } });
    const Book = api.model({ path: ':service/books' });
    stub.model(api.model({ path: ':service/authors' }));
    stub.on('GET', '/books/1').reply(200, { id: 1 }).once();
    stub.on('PUT', '/books/1');
    const book = await Book.find(1);
    return { stub, error: await rejectionOf(book.update({ title: 'x' })) };
  }

  test('is thrown by a save', async () => {
    const { error } = await updateWithoutReply();
    expect(error).toBeInstanceOf(UnmatchedRequestError);
  });

  test('lists the stubs, and hides credentials', async () => {
    const { error } = await updateWithoutReply();
    expect(error.message.split('\n')).toEqual([
      `No stub matches PUT ${SERVICE}/books/1?api_key=REDACTED. Add one with stub.on() or stub.model(). The stubs, latest first:`,
      '  PUT /books/1 (has no reply)',
      '  GET /books/1 (once, already used)',
      '  the fake of :service/authors, :service/authors/:id',
    ]);
  });

  test('is recorded, and not retried', async () => {
    const { api, stub } = stubbed();
    await rejectionOf(api.model({ path: ':service/books' }).find(1));
    expect(stub.requests).toHaveLength(1);
  });

  test('is not retried after a route without a reply has passed it on', async () => {
    const { stub } = await updateWithoutReply();
    expect(stub.requests.map(({ method }) => method)).toEqual(['GET', 'PUT']);
  });
});

describe('a recorded request', () => {
  const url = `${SERVICE}/books`;

  function stubPost() {
    const { api, stub } = stubbedBooks({ headers: { 'X-Trace': 't' } });
    stub.on('POST', '/books').reply(204);
    return { api, stub };
  }

  test('has its query and form parsed into nested text', async () => {
    const { api, stub } = stubPost();
    await api.request('POST', url, { params: { a: { b: [1] }, c: 'x y' }, body: { n: { m: 1 } }, encoding: 'form' });
    expect(stub.requests).toMatchObject([
      { method: 'POST', path: '/api/books', query: { a: { b: ['1'] }, c: 'x y' }, body: { n: { m: '1' } } },
    ]);
  });

  test('has its URL, its headers in lower case, and a text body as it is', async () => {
    const { api, stub } = stubPost();
    await api.request('POST', url, { body: 'plain' });
    expect(stub.requests).toMatchObject([{ url, headers: { 'x-trace': 't' }, body: 'plain' }]);
  });

  test('keeps every value of names that clash or repeat', async () => {
    const { api, stub } = stubPost();
    await api.request('POST', `${url}?f=1&f[g]=2&r=1&r=2`);
    expect(stub.requests).toMatchObject([{ query: { f: '1', 'f[g]': '2', r: ['1', '2'] }, body: undefined }]);
  });
});

describe('two stubs of one client', () => {
  function stubTwice() {
    const { api, stub, Book } = stubbedBooks();
    const stubs = { outer: stub, inner: stubApi(api) };
    stubs.outer.on('GET', '/books/1').reply(200, { title: 'outer' });
    stubs.inner.on('GET', '/books/1').reply(200, { title: 'inner' });
    return { stubs, whoAnswers: async (): Promise<unknown> => (await Book.find(1)).title };
  }

  test('the inner one answers', async () => {
    expect(await stubTwice().whoAnswers()).toBe('inner');
  });

  describe.each([
    { restored: 'outer', other: 'inner' },
    { restored: 'inner', other: 'outer' },
  ] as const)('when the $restored one is restored, even twice', ({ restored, other }) => {
    test('the other answers', async () => {
      const { stubs, whoAnswers } = stubTwice();
      stubs[restored].restore();
      stubs[restored].restore();
      expect(await whoAnswers()).toBe(other);
    });

    test('disposing of the other gives the client its own fetch back', async () => {
      const { stubs, whoAnswers } = stubTwice();
      stubs[restored].restore();
      stubs[restored].restore();
      stubs[other][Symbol.dispose]();
      expect(await whoAnswers()).toBe('real');
    });
  });
});

test.each<{ mistake: string; call: (stub: any) => unknown; message: RegExp }>([
  { mistake: 'stubbing what is no client', call: () => stubApi({} as any), message: /createClient/ },
  {
    mistake: 'an unknown placeholder',
    call: () => stubApi(createClient({})).on('GET', ':nowhere/books'),
    message: /placeholders/,
  },
  { mistake: 'faking what is no model', call: (stub) => stub.model({}), message: /model class/ },
  { mistake: "another client's model", call: (stub) => stub.model(stubbedBooks().Book), message: /another client/ },
  { mistake: 'a route without a method', call: (stub) => stub.on('/books'), message: /method must come first/ },
  { mistake: 'a route without a URL', call: (stub) => stub.on('GET'), message: /must be a template/ },
  { mistake: 'a reply without a status', call: (stub) => stub.on('GET', '/books').reply({ id: 1 }), message: /status/ },
  { mistake: 'a negative delay', call: (stub) => stub.on('GET', '/books').delay(-1), message: /milliseconds/ },
  {
    mistake: 'a route on a restored stub',
    call: (stub) => {
      stub.restore();
      stub.on('GET', '/books');
    },
    message: /restored/,
  },
])('$mistake throws at once', ({ call, message }) => {
  expect(() => call(stubbedBooks().stub)).toThrow(ConfigurationError);
  expect(() => call(stubbedBooks().stub)).toThrow(message);
});
