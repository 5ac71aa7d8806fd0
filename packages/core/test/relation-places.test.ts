import { inspect } from 'node:util';
import { belongsTo, hasMany, NotFound, SchemaError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { list } from './support/lists.ts';
import { failure, idsOf, numbered, shop } from './support/server.ts';

async function tagged(handler, options = {}, definition = {}) {
  const relations = { tags: hasMany(() => Tag, options), tag: belongsTo(() => Tag) };
  const made = await shop(handler, { relations });
  const Tag = made.api.model({ path: 'tags', ...definition });
  return made;
}

describe('a link to a list inside an array', () => {
  const tags = list(numbered(12), { cap: 5 });

  test("is the relation's link if it is the only one", async () => {
    const _links = { tags: [{ href: '/tags?book=1' }] };
    for (const row of [
      { id: 1, _links },
      { id: 1, _links, _embedded: { tags: [numbered(5)] } },
    ]) {
      const { Book } = await tagged({ 'GET /books/1': row, 'GET /tags': tags });
      expect((await Book.includesAll('tags').find(1)).tags).toHaveLength(12);
      expect(await Book.from(row).tags.count()).toBe(12);
    }
  });

  test('is loaded whole beside other links', async () => {
    const { Book } = await tagged({ 'GET /labels': tags, 'GET /tags/20': { id: 20 } });
    const book = Book.from({ id: 1, tags: [{ href: '/labels' }, { href: '/tags/20' }] });
    expect(idsOf(await book.tags)).toEqual([...idsOf(numbered(12)), 20]);
  });

  test('is asked once where nothing says that it has more', async () => {
    const { Book, site } = await tagged(({ query }) => [{ id: query.id }]);
    const book = Book.from({ id: 1, tags: [{ href: '/tags?id=1' }, { href: '/tags?id=2' }] });
    expect([idsOf(await book.tags), site.calls.length]).toEqual([['1', '2'], 2]);
  });

  test('may turn out to be one record', async () => {
    const { Book } = await tagged(
      () => ({ id: 3 }),
      {},
      { path: undefined, endpoints: ['tags', 'tags/:id', 'tags/named/:name'] },
    );
    expect(idsOf(await Book.from({ id: 1, tags: [{ href: '/tags/named/crime' }] }).tags)).toEqual([3]);
  });
});

describe('a to-many relation without a list of its own', () => {
  const handler = { 'GET /tags/3': { id: 3 }, 'GET /tags/4': { id: 4 } };

  test.each([
    ['ids', { tags: [3, 4] }, {}],
    ['embedded rows', { tags: [{ id: 3 }, { id: 4 }] }, {}],
    ['a loader', {}, { load: () => [{ id: 3 }, { id: 4 }] }],
  ])('answers from its %s', async (_, row, options) => {
    const { Book } = await tagged(handler, options);
    const tags = () => Book.from({ id: 1, ...row }).tags;
    expect(idsOf([await tags().first(), await tags().last(), ...(await tags().all())])).toEqual([3, 4, 3, 4]);
    expect(await failure(tags().where({ name: 'x' }).first())).toBeInstanceOf(NotFound);
  });

  test('counts its ids', async () => {
    const { Book, site } = await tagged(handler);
    expect([await Book.from({ id: 1, tags: [3, 4] }).tags.count(), site.calls]).toEqual([2, []]);
  });

  test('stays whole when a step follows all()', async () => {
    const { Book } = await tagged({ 'GET /books/1/tags': list(numbered(7), { cap: 5 }) });
    expect(
      await Book.from({ id: 1, tags: [3, 4] })
        .tags.all()
        .order('id'),
    ).toHaveLength(7);
  });

  test('is walked at its URL if its embedded total has more', async () => {
    const row = { id: 1, tags: { items: numbered(2), total: 7, limit: 2 } };
    const { Book } = await tagged({ 'GET /books/1': row, 'GET /books/1/tags': list(numbered(7)) });
    expect([(await Book.includesAll('tags').find(1)).tags.length, (await Book.from(row).tags.all()).length]).toEqual([
      7, 7,
    ]);
  });
});

test('a loaded to-many relation can still be walked', async () => {
  const { Book } = await tagged({ 'GET /books/1/tags': list(numbered(7), { cap: 5 }) });
  const book = Book.from({ id: 1 });
  expect([(await book.tags).length, (await book.tags.all()).length, (await book.tags.last()).id]).toEqual([5, 7, 7]);
});

test.each([
  ['/books/1/tag', 'DELETE /tags/5'],
  ['/old/tags/5', 'DELETE /old/tags/5'],
  ['/tags/crime', 'DELETE /tags/crime'],
])('a record that was read at %s is destroyed by %s', async (href, line) => {
  const { Book, site } = await tagged(() => ({ id: 5 }));
  await (await Book.from({ id: 1, tag: { href } }).tag).destroy();
  expect(site.lines().at(-1)).toBe(line);
});

test('a batch matches foreign keys that are arrays, whole records or links', async () => {
  const rows = [
    { id: 1, book: [1, 2] },
    { id: 2, book: { id: 2 } },
    { id: 3, book: 'https://shop.example/books/1/' },
  ];
  const { Book } = await tagged(
    { 'GET /books': numbered(2), 'GET /tags': { items: rows, total: 3 } },
    { foreignKey: 'book', batch: true },
  );
  expect((await Book.includes('tags')).map(({ tags }) => idsOf(tags))).toEqual([
    [1, 3],
    [1, 2],
  ]);
});

test('embedded data that its schema refuses throws when it is read, and not when it is logged', async () => {
  const schema = { '~standard': { version: 1, validate: () => ({ issues: [{ message: 'no name' }] }) } };
  const book = (await tagged({}, {}, { schema })).Book.from({ id: 1, tag: { id: 2 } });
  expect(inspect(book)).toBe('Record { id: 1 }');
  expect(() => book.tag).toThrow(SchemaError);
});

test("an abort ends the wait for a loader of the user's own", async () => {
  const controller = new AbortController();
  const { Book } = await tagged(() => ({ id: 1 }), { load: () => new Promise(() => controller.abort()) });
  expect(await failure(Book.includes('tags').options({ signal: controller.signal }).find(1))).toBe(
    controller.signal.reason,
  );
});
