import { describe, expect, test } from 'vitest';
import { blog, bookWith } from '../support/json-api.ts';
import { idsOf } from '../support/server.ts';

describe('a relationship that was not included', () => {
  test('loads by its related link', async () => {
    const { Book } = await blog({ 'GET /related': { data: [{ type: 'tags', id: '3' }] } });
    const book = Book.from({ data: bookWith({ tags: { links: { related: { href: '/related' } } } }) });
    expect(idsOf(await book.tags)).toEqual(['3']);
  });

  test('loads by its identifier', async () => {
    const { Book } = await blog({ 'GET /people/7': { data: { type: 'people', id: '7', attributes: { name: 'A' } } } });
    const book = Book.from({ data: bookWith({ author: { data: { type: 'people', id: '7' } } }) });
    expect((await book.author).name).toBe('A');
  });

  test.each([
    { member: 'a self link', author: { links: { self: '/books/1/relationships/author' } } },
    { member: 'meta', author: { meta: { included: false } } },
  ])('loads from below its owner if it has only $member', async ({ author }) => {
    const { Book } = await blog({ 'GET /books/1/author': { data: { type: 'people', id: '7' } } });
    const book = Book.from({ data: bookWith({ author }) });
    expect((await book.author).id).toBe('7');
  });
});

test('a to-one relationship that the resource does not have is null', async () => {
  const { Book } = await blog({});
  expect(Book.from({ data: bookWith({}) }).author).toBeNull();
});

describe('a paginated relationship', () => {
  const tags = ['1', '2', '3'].map((id) => ({ type: 'tags', id }));
  const links = { related: '/books/1/labels', next: '/books/1/relationships/tags?page[offset]=1' };
  const routes = {
    'GET /books/1': { data: bookWith({ tags: { data: tags.slice(0, 1), links } }), included: tags.slice(0, 1) },
    'GET /books/1/labels': ({ query }) => ({ data: tags.slice(query['page[offset]']).slice(0, 2), meta: { total: 3 } }),
  };

  test('is walked at its related link by includesAll', async () => {
    const { Book } = await blog(routes);
    const book = await Book.includesAll('tags').find(1);
    expect(idsOf(book.tags)).toEqual(['1', '2', '3']);
  });

  test('says that it has more after includes', async () => {
    const { Book } = await blog(routes);
    const book = await Book.includes('tags').find(1);
    expect(book.tags.hasNext).toBe(true);
  });
});
