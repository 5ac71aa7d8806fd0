// To-many relations whose records come from the owner's row or from a loader, and not from a list endpoint.
import { NotFound } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { taggedBooks } from '../support/library.ts';
import { list } from '../support/lists.ts';
import { failure, idsOf, numbered } from '../support/server.ts';

const singleTags = { 'GET /tags/3': { id: 3 }, 'GET /tags/4': { id: 4 } };

describe.each([
  { source: 'ids', fields: { tags: [3, 4] }, options: {} },
  { source: 'embedded rows', fields: { tags: [{ id: 3 }, { id: 4 }] }, options: {} },
  { source: 'a loader', fields: {}, options: { load: () => [{ id: 3 }, { id: 4 }] } },
])('a relation that is given by $source', ({ fields, options }) => {
  const row = { id: 1, ...fields };

  test('answers first, last and all without a list endpoint', async () => {
    const { Book } = await taggedBooks(singleTags, options);
    expect((await Book.from(row).tags.first()).id).toBe(3);
    expect((await Book.from(row).tags.last()).id).toBe(4);
    expect(idsOf(await Book.from(row).tags.all())).toEqual([3, 4]);
  });

  test('needs a list endpoint for a condition', async () => {
    const { Book } = await taggedBooks(singleTags, options);
    expect(await failure(Book.from(row).tags.where({ name: 'x' }).first())).toBeInstanceOf(NotFound);
  });
});

test('ids are counted without a request', async () => {
  const { Book, site } = await taggedBooks(singleTags);
  expect(await Book.from({ id: 1, tags: [3, 4] }).tags.count()).toBe(2);
  expect(site.calls).toEqual([]);
});

test('a step after all() asks the nested path, and still gets every page', async () => {
  const { Book } = await taggedBooks({ 'GET /books/1/tags': list(numbered(7), { cap: 5 }) });
  const book = Book.from({ id: 1, tags: [3, 4] });
  expect(await book.tags.all().order('id')).toHaveLength(7);
});

describe('an embedded page whose total has more is walked at the nested path', () => {
  const row = { id: 1, tags: { items: numbered(2), total: 7, limit: 2 } };
  const routes = { 'GET /books/1': row, 'GET /books/1/tags': list(numbered(7)) };

  test('by includesAll', async () => {
    const { Book } = await taggedBooks(routes);
    expect((await Book.includesAll('tags').find(1)).tags).toHaveLength(7);
  });

  test('by all()', async () => {
    const { Book } = await taggedBooks(routes);
    expect(await Book.from(row).tags.all()).toHaveLength(7);
  });
});
