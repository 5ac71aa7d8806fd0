import { EndpointError, ParseError } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { failure, json, noContent, sequence, shop, status } from '../support/server.ts';

describe("an update's answer", () => {
  const stored = { id: 1, title: 'Dune', status: 'published', year: 1965 };

  async function retitle(answer, row: object = stored) {
    const { Book, site } = await shop(sequence(answer, noContent));
    const book = Book.from(row);
    expect(await book.update({ title: 'Emma' })).toBe(true);
    return { book, site };
  }

  describe.each([
    { receipt: 'has another key', code: 200, body: { id: 77, state: 'queued' } },
    { receipt: 'has another key under 202', code: 202, body: { id: 77 } },
    { receipt: 'repeats the change with another key under 202', code: 202, body: { id: 77, title: 'Emma' } },
    { receipt: 'has no key under 202', code: 202, body: { year: 2000, href: '/jobs/77' } },
    { receipt: 'says ok', code: 200, body: { ok: true, took: 3 } },
    { receipt: 'says success', code: 200, body: { Success: true } },
    { receipt: 'has a message', code: 200, body: { message: 'Saved' } },
    { receipt: 'has only a status', code: 200, body: { status: 'ok' } },
  ])('is a receipt if it $receipt', ({ code, body }) => {
    test('and goes to $meta, while the record keeps what was sent', async () => {
      const { book } = await retitle(json(body, code));
      expect(book.$meta).toEqual(body);
      expect({ ...book }).toEqual({ ...stored, title: 'Emma' });
      expect(book.$dirty).toBe(false);
    });

    test('and leaves no trace in the next write', async () => {
      const { book, site } = await retitle(json(body, code));
      await book.update({ year: 1815 });
      expect(site.calls[1]).toMatchObject({ path: '/books/1' });
      expect(site.calls[1].body).toEqual({ ...stored, title: 'Emma', year: 1815 });
    });
  });

  test.each([
    { kind: 'a partial record', code: 200, body: { updated_at: 'today' } },
    { kind: "the record's own status beside other attributes", code: 200, body: { status: 'draft', year: 1815 } },
    { kind: 'a status beside the change', code: 200, body: { status: 'draft', title: 'Emma' } },
    { kind: 'the record under 202', code: 202, body: { id: 1, status: 'draft' } },
    { kind: 'the record with its key as text', code: 200, body: { id: '1', year: 1815 } },
  ])('is merged if it is $kind', async ({ code, body }) => {
    const { book } = await retitle(json(body, code));
    expect({ ...book }).toEqual({ ...stored, title: 'Emma', ...body });
  });

  test('that repeats every change gives the record its new slug', async () => {
    const { book, site } = await retitle({ id: 'emma', title: 'Emma' }, { id: 'dune', title: 'Dune' });
    await book.destroy();
    expect(site.lines()).toEqual(['PUT /books/dune', 'DELETE /books/emma']);
  });

  test('that lists several rows changes nothing', async () => {
    const { book } = await retitle([{ id: 2, title: 'Emma' }, stored]);
    expect({ ...book }).toEqual({ ...stored, title: 'Emma' });
  });
});

describe('a create under 202', () => {
  test.each([
    { sign: 'its Location lies below the collection', answer: status(202, { location: '/books/5' }) },
    { sign: 'its Location ends in that key', answer: json({ id: 5, state: 'new' }, 202, { location: '/books/5' }) },
    { sign: 'it repeats what was sent', answer: json({ id: 5, title: 'T', state: 'new' }, 202) },
    { sign: 'it holds nothing but the key', answer: json({ id: 5 }, 202) },
  ])('takes a key if $sign', async ({ answer }) => {
    const { Book, site } = await shop({
      'POST /books': answer,
      'GET /books/5': { id: 5, title: 'T' },
      'DELETE /books/5': noContent,
    });
    const book = await Book.create({ title: 'T' });
    await book.destroy();
    expect(book.id).toBe(5);
    expect(site.lines().at(-1)).toBe('DELETE /books/5');
  });

  test.each(['/jobs/77', '/books/jobs/77', '/books-imports/77', '/books'])(
    'takes nothing from a job at %s, which goes to $meta',
    async (location) => {
      const job = { id: 77, state: 'queued' };
      const { Book, site } = await shop(() => json(job, 202, { location }));
      const book = await Book.create({ title: 'T' });
      expect({ ...book }).toEqual({ title: 'T' });
      expect(book.$meta).toEqual(job);
      expect(await failure(book.destroy())).toBeInstanceOf(EndpointError);
      expect(site.lines()).toEqual(['POST /books']);
    },
  );

  test.each([
    { type: 'books', id: '5' },
    { type: 'jobs', id: undefined },
  ])('answered with a JSON:API resource of type $type has the id $id', async ({ type, id }) => {
    const { Book } = await shop(() => json({ data: { type, id: '5', attributes: {} } }, 202), {
      format: jsonApi({ type: 'books' }),
    });
    expect((await Book.create({ title: 'T' })).id).toBe(id);
  });
});

describe('a create that is answered with', () => {
  const rows = [{ id: 1 }, { id: 2 }];

  test('a bare array of several rows has succeeded, without a key', async () => {
    const { Book, site } = await shop(() => rows);
    const book = Book.build({ title: 'T' });
    expect(await book.save()).toBe(true);
    expect(book.id).toBeUndefined();
    expect(await failure(book.update({ title: 'U' }))).toBeInstanceOf(EndpointError);
    expect(site.lines()).toEqual(['POST /books']);
  });

  test.each([
    { envelope: 'with a total', body: { items: rows, total: 2 }, definition: {} },
    { envelope: 'without figures', body: { items: rows }, definition: {} },
    { envelope: 'at itemsKey', body: { data: rows }, definition: { itemsKey: 'data' } },
    { envelope: 'at itemsKey and itemKey', body: { data: rows }, definition: { itemsKey: 'data', itemKey: 'data' } },
  ])('a page $envelope is a ParseError', async ({ body, definition }) => {
    const { Book } = await shop(() => body, definition);
    expect(await failure(Book.createOrThrow({ title: 'T' }))).toBeInstanceOf(ParseError);
  });

  test('a list of its one row takes that row', async () => {
    const { Book } = await shop(() => [{ id: 5, title: 'T' }]);
    expect((await Book.create({ title: 'T' })).id).toBe(5);
  });

  test('a record that has items of its own takes that record', async () => {
    const { Book } = await shop(({ body }) => ({ ...body, id: 5 }));
    expect({ ...(await Book.createOrThrow({ items: rows })) }).toEqual({ id: 5, items: rows });
  });
});
