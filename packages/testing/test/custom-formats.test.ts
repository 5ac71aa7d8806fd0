import { ConfigurationError, type Definition, plainJson } from '@restchain/core';
import type { FakeOptions } from '@restchain/testing';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, range, rejectionOf } from './setup.ts';

describe.each<{ setting: string; definition: Definition; message: RegExp }>([
  {
    setting: 'a totalKey that computes',
    definition: { pagination: { totalKey: ({ body }) => body.last + 1 } },
    message: /totalKey.*renderList/,
  },
  {
    setting: 'a strategy that ignores the pointer',
    definition: { pagination: { strategy: { key: 'after', follow: () => undefined } } },
    message: /strategy.*renderList/,
  },
  {
    setting: 'a format with its own readList',
    definition: { format: { ...plainJson, readList: () => undefined } },
    message: /format.*renderList/,
  },
])('a list for $setting', ({ definition, message }) => {
  test('is an error that names the remedy', async () => {
    const { Book } = fakeBooks(definition, books(2));
    const error = await rejectionOf(Book.all());
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toMatch(message);
  });

  test('is not retried', async () => {
    const { Book, stub } = fakeBooks(definition, books(2));
    await rejectionOf(Book.all());
    expect(stub.requests).toHaveLength(1);
  });
});

describe('a format of your own', () => {
  const definition: Definition = {
    pagination: { strategy: 'cursor', nextKey: ({ body }) => body[1] },
    format: {
      readList: (body: any) => ({ items: body[0], meta: {} }),
      readRecord: (body: any) => ({ items: [body.one], meta: {} }),
      write: ({ attributes }) => Object.entries(attributes),
    },
  };
  const options: FakeOptions = {
    maxPerPage: 2,
    renderList: ({ rows, next }) => [rows, next?.position],
    renderRecord: (row) => Response.json({ one: row }),
    parseBody: ({ body }) => Object.fromEntries(body),
  };

  test('is written through parseBody and renderRecord', async () => {
    const { Book } = fakeBooks(definition, books(3), options);
    expect((await Book.createOrThrow({ title: 'Dune' })).id).toBe(4);
  });

  test('is listed through renderList, with the rows that were written', async () => {
    const { Book } = fakeBooks(definition, books(3), options);
    await Book.createOrThrow({ title: 'Dune' });
    expect(await ids(Book.all())).toEqual(range(4));
  });

  test('cannot be written without parseBody', async () => {
    const { Book } = fakeBooks(definition, []);
    await expect(Book.create({})).rejects.toThrow(/parseBody/);
  });
});
