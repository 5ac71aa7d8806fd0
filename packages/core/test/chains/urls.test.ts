import { inspect } from 'node:util';
import { createClient, hasMany, presets } from '@restchain/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listen, offlineClient, shop } from '../support/server.ts';

const NESTED = { endpoints: ['books', 'books/:id', 'shops/:shop_id/books'] };

test.each([
  { definition: { name: 'blogPost' }, path: 'blog_posts/7' },
  { definition: { name: 'Person' }, path: 'people/7' },
  { definition: { path: 'notes/' }, path: 'notes/7/' },
  { definition: { endpoints: ['books/:id.json'] }, path: 'books/7.json' },
  { definition: { endpoints: ['books/{id}:publish'] }, path: 'books/7:publish' },
  { definition: { endpoints: ['users/:id'], primaryKey: '_id' }, path: 'users/7' },
])('record 7 of $definition is at $path', ({ definition, path }) => {
  expect(offlineClient().model(definition).hrefFor(7)).toBe(`https://shop.example/api/${path}`);
});

test('any text in a placeholder or a condition arrives as exactly that text', async () => {
  const { Book, site } = await shop(() => [], NESTED);
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'/.%2eE?#&=+ ,:[]{}\\\n@$\'"') }),
  );
  const property = fc.asyncProperty(text, text, text, async (segment, name, value) => {
    fc.pre(!['', '.', '..'].includes(segment) && !['id', 'shop_id'].includes(name));
    await Book.where({ shop_id: segment, [name]: value });
    const [path, query] = site.calls.at(-1).url.split(/\?(.*)/);
    expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'shops', segment, 'books']);
    expect(query.split('=').map(decodeURIComponent)).toEqual([name, value]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("at('/path') without a baseUrl stays on the collection's origin", async () => {
  const site = await listen(() => []);
  await createClient({ placeholders: { service: `${site.url}/v1/` } })
    .model({ path: ':service/books' })
    .at('//elsewhere/x');
  expect(site.lines()).toEqual(['GET /elsewhere/x']);
});

test('a path below an endpoint keeps its .json at the end', async () => {
  const relations = { tags: hasMany(() => api.model({})) };
  const { api, Book, site } = await shop({}, { path: 'books.json', relations });
  expect(Book.hrefFor(1)).toBe(`${site.url}/books/1.json`);
  expect(Book.at('popular?top=3').toUrl()).toBe(`${site.url}/books/popular.json?top=3`);
  expect(Book.from({ id: 1 }).tags.toUrl()).toBe(`${site.url}/books/1/tags.json`);
});

describe('order', () => {
  test('takes the text of a sort parameter, and passes over null', async () => {
    const { Book } = await shop({}, presets.jsonServer);
    expect(Book.order('genre, -id', null).toUrl()).toBe(Book.order('genre', '-id').toUrl());
  });

  test('does not split at a comma inside parentheses', async () => {
    const { Book } = await shop({}, presets.jsonServer);
    const url = Book.extend(presets.odata).order('-concat(a,b)').toUrl();
    expect(decodeURIComponent(url)).toContain('$orderby=concat(a,b) desc');
  });
});

describe("with keys: 'snake_case'", () => {
  const definition = { keys: 'snake_case', endpoints: ['books', 'shops/:shop_id/books'] };

  test('conditions inside arrays are cased', () => {
    const chain = offlineClient()
      .model(definition)
      .where({ $or: [{ inStock: true }] });
    expect(decodeURIComponent(chain.toUrl())).toContain('?$or[0][in_stock]=true');
  });

  test("a path value may have the server's name or the name in code", async () => {
    const { Book, site } = await shop(() => ({ id: 1 }), definition);
    await Book.where({ shop_id: 2 }).create({});
    await Book.create({ shopId: 3 });
    expect(site.lines()).toEqual(['POST /shops/2/books', 'POST /shops/3/books']);
  });
});

describe('a printed chain', () => {
  const api = offlineClient({ baseUrl: 'https://ann:secret@shop.example', params: { api_key: 'secret' } });

  test('shows its request without credentials', () => {
    const chain = api.model({ path: 'books' }).where({ author: 'x' }).all();
    expect(inspect(chain)).toBe('Chain <GET https://shop.example/books?api_key=REDACTED&author=x&limit=100>');
  });

  test('says what its URL lacks, and does not throw', () => {
    expect(String(api.model({ path: 'shops/:shop_id/books' }).page(1))).toMatch(/needs shop_id/);
  });
});
