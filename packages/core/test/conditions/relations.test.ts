import { belongsTo, ConditionError, hasMany, op, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, numbered, shop } from '../support/server.ts';

/** Authors and books under some settings. Every list is a bare array. */
async function library(routes: object, settings: object, options: object = {}, authorDefinition: object = {}) {
  const relations = { author: belongsTo(() => Author, options) };
  const made = await shop(routes, { relations }, { ...settings, itemsKey: undefined, pagination: false });
  const Author = made.api.model({
    path: 'authors',
    relations: { books: hasMany(() => made.Book, { foreignKey: 'author_id', ...options }) },
    ...authorDefinition,
  });
  const lastQuery = () => made.site.lines().at(-1)?.split('?')[1]?.replace('$count=true&', '');
  return { ...made, Author, lastQuery };
}

const booksBy = (count: number) => numbered(count).map(({ id }) => ({ id, author_id: id }));

describe('a hasMany by its foreign key', () => {
  test.each([
    ['odata4', '$filter=author_id eq 1'],
    ['scim2', 'filter=author_id eq 1'],
    ['jsonServer1', '_where={"author_id":{"eq":1}}'],
    ['loopback', 'filter={"where":{"author_id":1}}'],
    ['postgrest', 'author_id=eq.1'],
    ['feathers', 'author_id=1'],
  ])('speaks %s', async (preset, query) => {
    const { Author, lastQuery } = await library({ 'GET /books': booksBy(1) }, presets[preset]);
    expect(idsOf(await Author.from({ id: 1 }).books)).toEqual([1]);
    expect(lastQuery()).toBe(query);
  });

  test('takes operators beside its key', async () => {
    const { Author, lastQuery } = await library({ 'GET /books': [] }, presets.odata4);
    await Author.from({ id: 1 }).books.whereAny({ year: op.gt(2000) }, { year: null });
    expect(lastQuery()).toBe('$filter=author_id eq 1 and (year gt 2000 or year eq null)');
  });

  test("is a ConditionError for another owner's row, without any dialect", async () => {
    const { Author } = await library({ 'GET /books': [{ id: 1, author_id: 12 }] }, {});
    expect(await failure(Author.from({ id: 1 }).books)).toBeInstanceOf(ConditionError);
  });

  describe.each([
    { under: 'no dialect', settings: {} },
    { under: 'a dialect that translates it', settings: presets.odata4 },
  ])('under $under', ({ settings }) => {
    test.each([
      { form: 'a text', author_id: '1' },
      { form: 'a list', author_id: [2, 1] },
      { form: 'the embedded owner', author_id: { id: 1 } },
      { form: 'a link', author_id: 'https://shop.example/authors/1/' },
    ])('accepts a key that is $form', async ({ author_id }) => {
      const { Author } = await library({ 'GET /books': [{ id: 1, author_id }] }, settings);
      expect(await Author.from({ id: 1 }).books).toHaveLength(1);
    });
  });
});

describe('a batch', () => {
  const routes = (count: number) => ({ 'GET /books': booksBy(count), 'GET /authors': numbered(count) });

  test.each([
    ['jsonServer', 'id=1&id=2'],
    ['jsonServer1', '_where={"id":{"in":[1,2]}}'],
    ['feathers', 'id[$in][]=1&id[$in][]=2'],
    ['django', 'id__in=1,2'],
    ['odata4', '$filter=id eq 1 or id eq 2'],
    ['scim2', 'filter=id eq 1 or id eq 2'],
    ['loopback', 'filter={"where":{"id":{"inq":[1,2]}}}'],
    ['postgrest', 'id=in.(1,2)'],
    ['rails', 'id[]=1&id[]=2'],
  ])('needs no param under %s', async (preset, query) => {
    const { Book, lastQuery } = await library(routes(2), presets[preset], { batch: true });
    expect((await Book.includes('author')).map(({ author }) => author.id)).toEqual([1, 2]);
    expect(lastQuery()).toBe(query);
  });

  test('uses a param that is given', async () => {
    const { Book, lastQuery } = await library(routes(2), presets.odata4, { batch: { param: 'ids' } });
    await Book.includes('author');
    expect(lastQuery()).toBe('ids[]=1&ids[]=2');
  });

  test('is cut to the longest list of the dialect', async () => {
    const { Book, site } = await library(routes(45), presets.feathers, { batch: true });
    await Book.includes('author');
    const sizes = site.calls.slice(1).map(({ search }) => search.getAll('id[$in][]').length);
    expect(sizes.sort((a, b) => b - a)).toEqual([20, 20, 5]);
  });

  test('is cut so that the translated URL stays short', async () => {
    const { Book, site } = await library(routes(100), presets.odata4, { batch: true });
    expect((await Book.includes('author')).map(({ author }) => author.id)).toEqual(idsOf(numbered(100)));
    expect(Math.max(...site.calls.map(({ url }) => url.length))).toBeLessThan(2000);
  });

  test('is matched back by key, so rows that were not asked for do no harm', async () => {
    const all = { 'GET /books': booksBy(2), 'GET /authors': numbered(9) };
    const { Book, warnings } = await library(all, presets.odata4, { batch: true });
    expect((await Book.includes('author')).map(({ author }) => author.id)).toEqual([1, 2]);
    expect(warnings).toEqual([]);
  });

  test("does not put the server's own ids through write", async () => {
    const attributes = { id: { write: (id) => `written-${id}` } };
    const { Book, lastQuery } = await library(routes(2), presets.django, { batch: true }, { attributes });
    await Book.includes('author');
    expect(lastQuery()).toBe('id__in=1,2');
  });
});
