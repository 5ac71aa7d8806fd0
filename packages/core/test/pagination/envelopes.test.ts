import { HttpError, NotFound, ParseError, ServiceError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, json, sequence, shop } from '../support/server.ts';

const refusal = { ok: false, error: 'missing_scope' };

describe('errorKey', () => {
  test.each([
    { call: 'a list', act: (Book) => Book.all() },
    { call: 'find', act: (Book) => Book.find(1) },
    { call: 'findBy', act: (Book) => Book.findBy({ title: 'T' }) },
    { call: 'count', act: (Book) => Book.count() },
    { call: 'destroy', act: (Book) => Book.destroy(1) },
    { call: 'api.request', act: (_Book, api) => api.request('GET', 'ping') },
  ])('fails $call with a ServiceError that quotes the text', async ({ act }) => {
    const { Book, api } = await shop(() => refusal, {}, { errorKey: 'error' });
    const error = await failure(act(Book, api));
    expect(error).toBeInstanceOf(ServiceError);
    expect(error).toBeInstanceOf(HttpError);
    expect(error).toMatchObject({ status: 200, body: refusal, message: expect.stringContaining('missing_scope') });
  });

  test.each([
    { place: 'a path', errorKey: ['meta', 'errors'], answer: { id: 1, meta: { errors: [{ message: 'No' }] } } },
    { place: 'a header', errorKey: { header: 'x-error' }, answer: json({ id: 1 }, 200, { 'x-error': 'No' }) },
    { place: 'a function', errorKey: ({ body }) => body.ok === false, answer: { id: 1, ok: false } },
  ])('may be $place', async ({ errorKey, answer }) => {
    const { Book } = await shop(() => answer, { errorKey });
    expect(await failure(Book.find(1))).toBeInstanceOf(ServiceError);
  });

  test.each([[false], [0], [null], [''], [[]], [{}], [undefined]])('finds no failure in %j', async (error) => {
    const { Book } = await shop(() => ({ id: 1, error }), { errorKey: 'error' });
    expect((await Book.find(1)).id).toBe(1);
  });

  test('quotes no long text in full', async () => {
    const { Book } = await shop(() => ({ error: 'long '.repeat(1000) }), { errorKey: 'error' });
    expect((await failure(Book.find(1))).message.length).toBeLessThan(500);
  });

  test('makes a save give false, and leaves the changes unsaved', async () => {
    const { Book } = await shop(() => refusal, { errorKey: 'error' });
    const book = Book.from({ id: 1 });
    expect(await book.update({ title: 'T' })).toBe(false);
    expect([{ ...book }, book.$dirty]).toEqual([{ id: 1, title: 'T' }, true]);
  });

  test('keeps the failure out of the cache', async () => {
    const { Book, site } = await shop(sequence(refusal, { id: 1 }), { errorKey: 'error' }, { cache: { ttl: 60_000 } });
    await failure(Book.find(1));
    expect(idsOf([await Book.find(1), await Book.find(1)])).toEqual([1, 1]);
    expect(site.calls).toHaveLength(2);
  });
});

describe('rowKey', () => {
  test.each([
    { rowKey: 'user', itemsKey: undefined, body: [{ user: { id: 1 } }] },
    { rowKey: 'node', itemsKey: 'edges', body: { edges: [{ cursor: 'a', node: { id: 1 } }] } },
    {
      rowKey: ['doc', '_source'],
      itemsKey: ['hits', 'hits'],
      body: { hits: { hits: [{ doc: { _source: { id: 1 } } }] } },
    },
  ])('$rowKey unwraps each row of a list', async ({ body, ...definition }) => {
    const { Book } = await shop(() => body, { ...definition, pagination: false });
    expect([...(await Book.all()), await Book.first()].map((book) => ({ ...book }))).toEqual([{ id: 1 }, { id: 1 }]);
  });

  test('leaves a single record alone', async () => {
    const { Book } = await shop(() => ({ id: 1, user: { id: 7 } }), {}, { rowKey: 'user' });
    expect((await Book.find(1)).id).toBe(1);
  });

  test('is named in the error for a row that lacks it', async () => {
    const { Book } = await shop(() => [{ user: { id: 1 } }, { id: 2 }], { rowKey: 'user' });
    expect(await failure(Book.page(1))).toMatchObject({
      name: 'ParseError',
      message: expect.stringContaining('rowKey'),
    });
  });
});

describe('an envelope is never a record:', () => {
  test.each(['first', 'last', 'exists'])('%s takes no body without a key where itemsKey is set', async (finder) => {
    for (const endpoints of [['books'], ['books', 'books/:id']]) {
      const { Book } = await shop(() => refusal, { endpoints, itemsKey: 'books' });
      expect(await failure(Book[finder]())).toBeInstanceOf(ParseError);
    }
  });

  test('find takes no {} where itemsKey is set', async () => {
    const { Book } = await shop(() => ({}), { itemsKey: 'books' });
    expect(await failure(Book.find(1))).toBeInstanceOf(NotFound);
  });

  test('a finder takes the row at itemsKey, although the envelope has an id', async () => {
    const { Book } = await shop(() => ({ id: 'request-9', books: [{ id: 1 }] }), {
      itemsKey: 'books',
      pagination: false,
    });
    expect(idsOf([await Book.first(), await Book.findBy({ title: 'T' }), await Book.find({ title: 'T' })])).toEqual([
      1, 1, 1,
    ]);
  });
});

test("without itemsKey, a singleton's {} is a record", async () => {
  const { Book } = await shop(() => ({}), { endpoints: ['settings'] });
  expect((await Book.find({})).$persisted).toBe(true);
});

describe('an object at itemsKey', () => {
  test('is a list if all its members are objects', async () => {
    const { Book } = await shop(() => ({ items: { a: { id: 1 }, b: { id: 2 } }, total: 2 }));
    expect(idsOf(await Book.all())).toEqual([1, 2]);
  });

  test('is otherwise a ParseError, which has the body and hides it from logs', async () => {
    const body = { items: { id: 1, author: { id: 7 } } };
    const { Book } = await shop(() => body);
    const error = await failure(Book.all());
    expect(error).toBeInstanceOf(ParseError);
    expect(error.body).toEqual(body);
    expect(Object.keys(error)).not.toContain('body');
  });
});

describe('the warning record-wrapped', () => {
  async function warningsFor(body) {
    const { Book, api } = await shop(() => body);
    const warnings: unknown[] = [];
    api.on('warning', ({ code, message }) => warnings.push([code, message]));
    await Book.find(1);
    return warnings;
  }

  test('names itemKey for a record without a key, one of whose members has one', async () => {
    expect(await warningsFor({ book: { id: 1 } })).toEqual([
      ['record-wrapped', expect.stringContaining('itemKey: "book"')],
    ]);
  });

  test('names the path to a record that lies two levels down', async () => {
    expect(await warningsFor({ outcome: 'ok', payload: { entry: { id: 1 } } })).toEqual([
      ['record-wrapped', expect.stringContaining('itemKey: ["payload","entry"]')],
    ]);
  });

  test.each([
    { record: 'has a key', body: { id: 1, author: { id: 7 } } },
    { record: 'has two such members', body: { author: { id: 7 }, editor: { id: 8 } } },
  ])('is not given for a record that $record', async ({ body }) => {
    expect(await warningsFor(body)).toEqual([]);
  });
});
