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

  test('filters, orders, pages, walks, streams, counts and finds the last', async () => {
    const { Row, warnings } = await connect();
    const expected = titles(rows.filter(({ nickName }) => nickName === 'true crime'))
      .sort()
      .reverse();
    const chain = Row.where(filter).order('-title');

    const page = await chain.page(3).per(20);
    expect(titles(page)).toEqual(expected.slice(40, 60));
    expect([page.count, page.currentPage, page.totalPages, page.nextPage]).toEqual([130, 3, 7, 4]);
    const last = await chain.page(7).per(20);
    expect([last.length, last.limit, last.currentPage, last.hasNext]).toEqual([10, 20, 7, false]);
    expect(await chain.page(8).per(20)).toEqual([]);

    expect(titles(await chain.all())).toEqual(expected);
    expect(titles(await Array.fromAsync(chain.per(13)))).toEqual(expected);
    expect(titles(await Array.fromAsync(chain.findEach({ start: 111, batchSize: 20 })))).toEqual(expected.slice(111));
    expect(await Array.fromAsync(chain.findEach({ start: 500 }))).toEqual([]);
    expect([await chain.count(), (await chain.first())?.title, (await chain.last())?.title]).toEqual([
      130,
      expected[0],
      expected.at(-1),
    ]);
    expect(warnings).toEqual([]);
  });

  test('creates, updates, patches and destroys', async () => {
    const { Row } = await connect();
    const row = await Row.createOrThrow({ ...fresh, title: 'One', nickName: 'kept' });
    await row.updateOrThrow({ title: 'Two' });
    expect(await Row.find(row.id)).toMatchObject({ title: 'Two', nickName: 'kept' });
    await row.partialUpdateOrThrow({ title: 'Three' });
    await Row.update(row.id, { nickName: 'changed' });
    expect(await row.reload()).toMatchObject({ title: 'Three', nickName: 'changed' });
    await row.destroy();
    await expect(Row.find(row.id)).rejects.toBeInstanceOf(NotFound);
  });
});

test('the refusals of Feathers and SCIMMY fill errors', async () => {
  const Book = createClient({ baseUrl: await servers.feathers.start(), ...presets.feathers }).model({ path: 'books' });
  const User = createClient({ baseUrl: await servers.scim.start(), ...presets.scim }).model({ path: 'Users' });
  expect((await Book.create({})).errors.codes).toEqual({ title: ['required'] });
  expect((await Book.create({ title: 3 })).errors.codes).toEqual({ title: ['type'] });
  expect((await User.create({})).errors.messages).toEqual({ base: [expect.stringContaining('userName')] });
});

test('1,000 books by 100 authors take 101 requests with includes, and 2 with a batch', async () => {
  const authors = Array.from({ length: 100 }, (_, index) => ({ id: index + 1, name: `Author ${index + 1}` }));
  const books = Array.from({ length: 1000 }, (_, index) => ({ id: index + 1, author_id: (index % 100) + 1 }));
  const api = createClient({ baseUrl: await startJsonServer({ authors, books }), ...presets.jsonServer });
  let requests = 0;
  api.on('request', () => requests++);
  const Author = api.model({
    path: 'authors',
    relations: { books: hasMany(() => api.model({ path: 'books' }), { foreignKey: 'author_id', batch: true }) },
  });
  for (const [batch, expected] of [
    [false, 101],
    [true, 2],
  ] as const) {
    requests = 0;
    const found = await api
      .model({ path: 'books', relations: { author: belongsTo(() => Author, { batch }) } })
      .per(1000)
      .includes('author');
    expect(found.map(({ author }) => author?.name)).toEqual(books.map(({ author_id }) => `Author ${author_id}`));
    expect(requests).toBe(expected);
  }
  expect((await Author.all().includes('books')).map((author) => author.books.length)).toEqual(authors.map(() => 10));
});
