import { belongsTo, createClient, hasMany, NotFound, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { startFeathers, startJsonServer, startScim } from './real-servers.ts';

const rows = Array.from({ length: 260 }, (_, index) => ({
  id: index + 1,
  title: `Title ${String((index * 7) % 260).padStart(3, '0')}`,
  nickName: index % 2 ? 'true crime' : 'poetry',
}));

const servers = {
  jsonServer: {
    start: () => startJsonServer({ books: rows }),
    path: 'books',
    filter: { nickName: 'true crime' },
    fresh: {},
  },
  feathers: { start: () => startFeathers(rows), path: 'books', filter: { nickName: 'true crime' }, fresh: {} },
  scim: {
    start: () => startScim(rows.map((row) => ({ ...row, id: String(row.id), userName: `user${row.id}` }))),
    path: 'Users',
    filter: { filter: 'nickName eq "true crime"' },
    fresh: { userName: 'fresh' },
  },
};

describe.each(Object.entries(servers))('%s', (name, { start, path, filter, fresh }) => {
  async function connect() {
    const api = createClient({ baseUrl: await start(), auth: { bearer: 'token' }, ...presets[name] });
    const warnings: unknown[] = [];
    api.on('warning', (warning) => warnings.push(warning));
    return { Row: api.model({ path }), warnings };
  }
  const titles = (records) => records.map(({ title }) => title);

  describe('a filtered and ordered list', () => {
    const expected = titles(rows.filter(({ nickName }) => nickName === 'true crime'))
      .sort()
      .reverse();

    async function crimeBooks() {
      const { Row, warnings } = await connect();
      return { chain: Row.where(filter).order('-title'), warnings };
    }

    test('has a page in the middle that knows its place', async () => {
      const { chain, warnings } = await crimeBooks();
      const page = await chain.page(3).per(20);
      expect(titles(page)).toEqual(expected.slice(40, 60));
      const { count, currentPage, totalPages, nextPage } = page;
      expect({ count, currentPage, totalPages, nextPage }).toEqual({
        count: 130,
        currentPage: 3,
        totalPages: 7,
        nextPage: 4,
      });
      expect(warnings).toEqual([]);
    });

    test('has a short last page that knows that it is the last', async () => {
      const { chain, warnings } = await crimeBooks();
      const { length, limit, currentPage, hasNext } = await chain.page(7).per(20);
      expect({ length, limit, currentPage, hasNext }).toEqual({
        length: 10,
        limit: 20,
        currentPage: 7,
        hasNext: false,
      });
      expect(warnings).toEqual([]);
    });

    test('has nothing past its end', async () => {
      const { chain, warnings } = await crimeBooks();
      expect(await chain.page(8).per(20)).toEqual([]);
      expect(await Array.fromAsync(chain.findEach({ start: 500 }))).toEqual([]);
      expect(warnings).toEqual([]);
    });

    test('is walked whole, at once or as a stream', async () => {
      const { chain, warnings } = await crimeBooks();
      expect(titles(await chain.all())).toEqual(expected);
      expect(titles(await Array.fromAsync(chain.per(13)))).toEqual(expected);
      expect(warnings).toEqual([]);
    });

    test('is streamed from the middle', async () => {
      const { chain, warnings } = await crimeBooks();
      expect(titles(await Array.fromAsync(chain.findEach({ start: 111, batchSize: 20 })))).toEqual(expected.slice(111));
      expect(warnings).toEqual([]);
    });

    test('has a count, a first and a last', async () => {
      const { chain, warnings } = await crimeBooks();
      expect(await chain.count()).toBe(130);
      expect((await chain.first())?.title).toBe(expected[0]);
      expect((await chain.last())?.title).toBe(expected.at(-1));
      expect(warnings).toEqual([]);
    });
  });

  describe('a created record', () => {
    async function create() {
      const { Row } = await connect();
      return { Row, row: await Row.createOrThrow({ ...fresh, title: 'One', nickName: 'kept' }) };
    }

    test('keeps its other fields when it is updated', async () => {
      const { Row, row } = await create();
      await row.updateOrThrow({ title: 'Two' });
      expect(await Row.find(row.id)).toMatchObject({ title: 'Two', nickName: 'kept' });
    });

    test('is patched, through the record and by its id', async () => {
      const { Row, row } = await create();
      await row.partialUpdateOrThrow({ title: 'Three' });
      await Row.update(row.id, { nickName: 'changed' });
      expect(await row.reload()).toMatchObject({ title: 'Three', nickName: 'changed' });
    });

    test('is gone once it is destroyed', async () => {
      const { Row, row } = await create();
      await row.destroy();
      await expect(Row.find(row.id)).rejects.toBeInstanceOf(NotFound);
    });
  });
});

test('a refusal of Feathers fills the codes of errors', async () => {
  const Book = createClient({ baseUrl: await servers.feathers.start(), ...presets.feathers }).model({ path: 'books' });
  expect((await Book.create({})).errors.codes).toEqual({ title: ['required'] });
  expect((await Book.create({ title: 3 })).errors.codes).toEqual({ title: ['type'] });
});

test('a refusal of SCIMMY is listed under base', async () => {
  const User = createClient({ baseUrl: await servers.scim.start(), ...presets.scim }).model({ path: 'Users' });
  expect((await User.create({})).errors.messages).toEqual({ base: [expect.stringContaining('userName')] });
});

describe('1,000 books by 100 authors', () => {
  const authors = Array.from({ length: 100 }, (_, index) => ({ id: index + 1, name: `Author ${index + 1}` }));
  const books = Array.from({ length: 1000 }, (_, index) => ({ id: index + 1, author_id: (index % 100) + 1 }));

  async function connect() {
    const api = createClient({ baseUrl: await startJsonServer({ authors, books }), ...presets.jsonServer });
    const requests: string[] = [];
    api.on('request', ({ url }) => requests.push(url));
    const Author = api.model({
      path: 'authors',
      relations: { books: hasMany(() => api.model({ path: 'books' }), { foreignKey: 'author_id', batch: true }) },
    });
    return { api, Author, requests };
  }

  test.each([
    { batch: false, requestCount: 101 },
    { batch: true, requestCount: 2 },
  ])('come with their authors in $requestCount requests with batch: $batch', async ({ batch, requestCount }) => {
    const { api, Author, requests } = await connect();
    const Book = api.model({ path: 'books', relations: { author: belongsTo(() => Author, { batch }) } });
    const found = await Book.per(1000).includes('author');
    expect(found.map(({ author }) => author?.name)).toEqual(books.map(({ author_id }) => `Author ${author_id}`));
    expect(requests).toHaveLength(requestCount);
  });

  test('are shared out among their authors by a batch', async () => {
    const { Author } = await connect();
    const found = await Author.all().includes('books');
    expect(found.map((author) => author.books.length)).toEqual(authors.map(() => 10));
  });
});
