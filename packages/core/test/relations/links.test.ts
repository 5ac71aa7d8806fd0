import { UntrustedOriginError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { library, taggedBooks } from '../support/library.ts';
import { list } from '../support/lists.ts';
import { failure, idsOf, listen, numbered } from '../support/server.ts';

describe('a link to a list inside an array', () => {
  const twelveTags = list(numbered(12), { cap: 5 });
  const _links = { tags: [{ href: '/tags?book=1' }] };

  test.each([
    { beside: 'nothing else', row: { id: 1, _links } },
    { beside: 'its embedded first page', row: { id: 1, _links, _embedded: { tags: [numbered(5)] } } },
  ])("is the relation's link if it is the only one, beside $beside", async ({ row }) => {
    const { Book } = await taggedBooks({ 'GET /books/1': row, 'GET /tags': twelveTags });
    expect((await Book.includesAll('tags').find(1)).tags).toHaveLength(12);
    expect(await Book.from(row).tags.count()).toBe(12);
  });

  test('is loaded whole beside other links', async () => {
    const { Book } = await taggedBooks({ 'GET /labels': twelveTags, 'GET /tags/20': { id: 20 } });
    const book = Book.from({ id: 1, tags: [{ href: '/labels' }, { href: '/tags/20' }] });
    expect(idsOf(await book.tags)).toEqual([...idsOf(numbered(12)), 20]);
  });

  test('is asked once where nothing says that it has more', async () => {
    const { Book, site } = await taggedBooks(({ query }) => [{ id: query.id }]);
    const book = Book.from({ id: 1, tags: [{ href: '/tags?id=1' }, { href: '/tags?id=2' }] });
    expect(idsOf(await book.tags)).toEqual(['1', '2']);
    expect(site.calls).toHaveLength(2);
  });

  test('may turn out to be one record', async () => {
    const tagDefinition = { path: undefined, endpoints: ['tags', 'tags/:id', 'tags/named/:name'] };
    const { Book } = await taggedBooks(() => ({ id: 3 }), {}, tagDefinition);
    expect(idsOf(await Book.from({ id: 1, tags: [{ href: '/tags/named/crime' }] }).tags)).toEqual([3]);
  });
});

test.each([
  { readAt: '/books/1/tag', request: 'DELETE /tags/5' },
  { readAt: '/old/tags/5', request: 'DELETE /old/tags/5' },
  { readAt: '/tags/crime', request: 'DELETE /tags/crime' },
])('tag 5, read at $readAt, is destroyed by $request', async ({ readAt, request }) => {
  const { Book, site } = await taggedBooks(() => ({ id: 5 }));
  const tag = await Book.from({ id: 1, tag: { href: readAt } }).tag;
  await tag.destroy();
  expect(site.lines().at(-1)).toBe(request);
});

test("a link with the wrong scheme is loaded with its endpoint's", async () => {
  const { Book, site } = await library({ 'GET /authors/7': { id: 7, name: 'A' } });
  const href = `${site.url.replace('http', 'https')}/authors/7`;
  const book = await Book.from({ id: 1, editor: { href } }).$load('editor');
  expect(book.editor.name).toBe('A');
});

describe.each([
  { form: 'an absolute link', hrefTo: (origin) => `${origin}/x` },
  { form: 'a link without a scheme', hrefTo: (origin) => `${origin.replace('http:', '')}/x` },
])('$form to an origin that nothing names is not followed by', ({ hrefTo }) => {
  test.each([
    { use: 'a to-one relation', attempt: (book) => book.author },
    { use: 'a to-many relation', attempt: (book) => book.reviews },
    { use: 'a create through a relation', attempt: (book) => book.reviews.create({}) },
    { use: "a relation below the record's URL", attempt: (book) => book.cover },
    { use: '$load', attempt: (book) => book.$load('shop') },
    { use: 'save', attempt: (book) => book.save() },
    { use: 'reload', attempt: (book) => book.reload() },
    { use: 'destroy', attempt: (book) => book.destroy() },
  ])('$use', async ({ attempt }) => {
    const foreign = await listen(() => ({ id: 1 }));
    const { Book } = await library({});
    const href = hrefTo(foreign.url);
    const book = Book.from({ id: 1, href, author: href, reviews: { href }, shop: { href } });
    expect(await failure(attempt(book))).toBeInstanceOf(UntrustedOriginError);
    expect(foreign.calls).toEqual([]);
  });
});
