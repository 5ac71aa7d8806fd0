import { createClient, SchemaError } from '@restchain/core';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { startJsonServer } from './real-servers.ts';

const libraries = {
  zod: {
    schema: z.object({
      id: z.number(),
      issued: z.coerce.date(),
      size: z.object({ pages: z.coerce.number(), cm: z.number() }),
    }),
    validation: z.object({ size: z.object({ cm: z.number().min(1, 'too small') }) }),
  },
  valibot: {
    schema: v.object({
      id: v.number(),
      issued: v.pipe(v.string(), v.toDate()),
      size: v.object({ pages: v.pipe(v.string(), v.toNumber()), cm: v.number() }),
    }),
    validation: v.object({ size: v.object({ cm: v.pipe(v.number(), v.minValue(1, 'too small')) }) }),
  },
};

describe.each(Object.entries(libraries))('%s', (_, { schema, validation }) => {
  const good = { id: 1, issued_on: '1965-08-01', size: { pages: '412', cm: 21, grams: 500 }, extra: true };
  async function connect() {
    const api = createClient({
      baseUrl: await startJsonServer({ books: [good, { ...good, id: 2, size: { pages: '1' } }] }),
    });
    return {
      api,
      Book: api.model({ path: 'books', schema, validation, attributes: { issued: { from: 'issued_on' } } }),
    };
  }

  test('coerces what is read, which is no change', async () => {
    const { Book } = await connect();
    const book = await Book.find(1);
    expect(book.issued).toEqual(new Date('1965-08-01'));
    expect(book.size).toEqual({ pages: 412, cm: 21 });
    expect(book.$dirty).toBe(false);
  });

  test('leaves the fields that it does not know in $unknown', async () => {
    const { Book } = await connect();
    expect((await Book.find(1)).$unknown).toEqual(['extra']);
  });

  test('lets a save change only what was edited', async () => {
    const { api, Book } = await connect();
    const book = await Book.find(1);
    book.size.cm = 22;
    await book.saveOrThrow();
    expect((await api.request('GET', 'books/1')).data).toEqual({ ...good, size: { ...good.size, cm: 22 } });
  });

  test('names the path of a mismatch', async () => {
    const { Book } = await connect();
    const reading = Book.find(2);
    await expect(reading).rejects.toBeInstanceOf(SchemaError);
    await expect(reading).rejects.toThrow('size.cm');
  });

  test('fills errors when validation fails', async () => {
    const { Book } = await connect();
    const book = new Book({ size: { pages: 1, cm: 0 } });
    expect(await book.validate()).toBe(false);
    expect(book.errors.messages).toEqual({ 'size.cm': ['too small'] });
  });
});
