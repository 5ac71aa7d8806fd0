import { belongsTo, type Definition, hasMany, NotFound, op, presets } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { books, fakeBooks, ids, range, SERVICE, stubbed } from './setup.ts';

const OWN_TABLE: Definition = {
  dialect: {
    gt: 'after_{field}',
    gte: 'min_{field}',
    in: (field, values) => ({ [`${field}_list`]: values.join('|') }),
  },
};
const OWN_FUNCTION: Definition = { dialect: (filter) => ({ q: JSON.stringify(filter) }) };
const SERVERS: [name: string, definition: Definition][] = Object.entries({
  ...presets,
  'a table of your own': OWN_TABLE,
  'a function of your own': OWN_FUNCTION,
}).filter(([, { dialect }]) => dialect);

describe.each(SERVERS)('%s', (_, definition) => {
  test('find gives the record', async () => {
    const { Book } = fakeBooks(definition, books(3));
    expect((await Book.find(2)).title).toBe('Book 2');
  });

  test('find throws for a missing record', async () => {
    const { Book } = fakeBooks(definition, books(3));
    await expect(Book.find(9)).rejects.toThrow(NotFound);
  });

  test('count obeys an operator', async () => {
    const { Book } = fakeBooks(definition, books(12), { maxPerPage: 2 });
    expect(await Book.where({ year: op.gte(2003) }).count()).toBe(4);
  });

  test('destroyAll deletes only the rows that match', async () => {
    const { Book, fake } = fakeBooks(definition, books(5));
    await Book.where({ year: op.gte(2003) }).destroyAll();
    expect(fake.rows.map(({ id }) => id)).toEqual([1, 2, 5]);
  });

  test('a record that was created can be updated and destroyed', async () => {
    const { Book, fake } = fakeBooks(definition, books(1));
    const book = await Book.createOrThrow({ title: 'Dune' });
    await book.updateOrThrow({ title: 'Emma' });
    expect(fake.rows.map(({ title }) => title)).toEqual(['Book 1', 'Emma']);
    await book.destroy();
    expect(fake.rows).toEqual(books(1));
  });

  test('a keyset walk loses nothing while its rows are deleted', async () => {
    const { Book, fake } = fakeBooks(definition, books(7).toReversed());
    const seenIds = [];
    for await (const book of Book.findEach({ keyset: true, batchSize: 2 })) {
      seenIds.push(book.id);
      await book.destroy();
    }
    expect({ seenIds, rowsLeft: fake.rows }).toEqual({ seenIds: range(7), rowsLeft: [] });
  });

  test('a token leads to the next page', async () => {
    const { Book } = fakeBooks(definition, books(12));
    const chain = Book.where({ year: op.gte(2002) }).per(2);
    const { nextToken } = await chain;
    expect(await ids(chain.after(nextToken))).toEqual([4, 7]);
  });

  function fakeLibrary(batch: boolean) {
    const { api, stub } = stubbed(definition as object);
    const Author: any = api.model({
      path: ':service/authors',
      relations: { books: hasMany(() => Book, { foreignKey: 'author_id', batch }) },
    });
    const Book: any = api.model({ path: ':service/books', relations: { author: belongsTo(() => Author, { batch }) } });
    stub.model(Author, [{ id: 1 }, { id: 2 }, { id: 3 }]);
    stub.model(
      Book,
      [2, 1, 2].map((author_id) => ({ author_id })),
    );
    return { Author, Book };
  }

  test.each([false, true])('a hasMany is included, with batch: %s', async (batch) => {
    const authors = await fakeLibrary(batch).Author.includes('books');
    expect(await Promise.all(authors.map((author: any) => ids(author.books)))).toEqual([[2], [1, 3], []]);
  });

  test.each([false, true])('a belongsTo is included, with batch: %s', async (batch) => {
    const loaded = await fakeLibrary(batch).Book.includes('author');
    expect(loaded.map((book: any) => book.author.id)).toEqual([2, 1, 2]);
  });
});

describe('LoopBack', () => {
  test('a page has no total', async () => {
    const { Book } = fakeBooks(presets.loopback, books(5));
    expect((await Book.per(2)).count).toBeUndefined();
  });

  test('count asks only /count', async () => {
    const { Book, stub } = fakeBooks(presets.loopback, books(5));
    await Book.where({ genre: 'crime' }).count();
    expect(stub.requests.map(({ path }) => path)).toEqual(['/api/books/count']);
  });
});

describe('PostgREST', () => {
  test.each([
    { query: 'limit=2&offset=2', contentRange: '2-3/5' },
    { query: 'id=in.(8,9)', contentRange: '*/0' },
  ])('?$query has the Content-Range $contentRange', async ({ query, contentRange }) => {
    const { api } = fakeBooks(presets.postgrest, books(5));
    const { headers } = await api.request('GET', `${SERVICE}/books?${query}`);
    expect(headers.get('content-range')).toBe(contentRange);
  });

  test('a PATCH changes every row that matches', async () => {
    const { api, fake } = fakeBooks(presets.postgrest, books(3));
    await api.request('PATCH', `${SERVICE}/books?genre=eq.crime`, { body: { year: 1 } });
    expect(fake.rows.map(({ year }) => year)).toEqual([1, 2002, 1]);
  });
});

describe('a dialect of your own', () => {
  test('is understood for each of several queries at once', async () => {
    const { Book } = fakeBooks(OWN_TABLE, books(5));
    const late = Book.where({ year: op.gte(2003) });
    const results = await Promise.all([late, late.where({ id: [1, 4] }), late.where({ genre: 'crime' })].map(ids));
    expect(results).toEqual([[3, 4], [4], [3]]);
  });

  test('gives way to the filters option', async () => {
    const { Book } = fakeBooks(OWN_FUNCTION, books(5), { filters: { q: (row) => row.id === 4 } });
    expect(await ids(Book.where({ year: op.gte(2003) }))).toEqual([4]);
  });

  test('is understood behind serializeParams', async () => {
    const serializeParams = (params: object): string =>
      Object.entries(params)
        .map(([name, value]) => `${name.toUpperCase()}=${value}`)
        .join('&');
    const { Book } = fakeBooks({ ...OWN_TABLE, options: { serializeParams } }, books(5));
    expect(await ids(Book.where({ year: op.gte(2003) }))).toEqual([3, 4]);
  });

  test("is understood inside JSON:API's filter", async () => {
    const { Book } = fakeBooks({ ...OWN_TABLE, format: jsonApi() }, books(5));
    expect(await ids(Book.where({ year: op.gte(2003) }))).toEqual(['3', '4']);
  });
});
