import { belongsTo, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { idsOf, noContent, numbered, shop } from '../support/server.ts';

describe('a list is walked', () => {
  const figures = ({ number, size }) => ({ number, size, totalElements: 5, totalPages: Math.ceil(5 / size) });

  test.each([
    { form: 'a PagedModel', body: (content, page) => ({ content, page: figures(page) }) },
    { form: 'a Page', body: (content, page) => ({ content, pageable: {}, ...figures(page) }) },
    { form: 'a Slice, which has no total', body: (content, page) => ({ content, pageable: {}, ...page }) },
    {
      form: 'HAL with an array for each type',
      body: ([first, ...rest], page) => ({ _embedded: { novels: [first], comics: rest }, page: figures(page) }),
    },
  ])('in $form', async ({ body }) => {
    const answer = ({ query }) => {
      const [number, size] = [Number(query.page ?? 0), Math.min(Number(query.size ?? 2), 2)];
      return body(numbered(5).slice(number * size, (number + 1) * size), { number, size });
    };
    const { Book } = await shop(answer, {}, presets.spring);
    expect(idsOf(await Book.all())).toEqual([1, 2, 3, 4, 5]);
  });
});

test('an empty HAL list has no _embedded', async () => {
  const page = { number: 0, size: 20, totalElements: 0, totalPages: 0 };
  const { Book } = await shop(() => ({ _links: {}, page }), {}, presets.spring);
  expect(idsOf(await Book.all())).toEqual([]);
});

test('a record may have an array named content', async () => {
  const { Book } = await shop(() => ({ id: 1, content: ['Preface'] }), {}, presets.spring);
  expect((await Book.find(1)).content).toEqual(['Preface']);
});

describe('a save', () => {
  const self = { href: '/people/1' };
  const ann = { name: 'Ann', _links: { self, person: { href: '/people/1{?projection}', templated: true } } };
  const embeddedAnn = { name: 'Ann', _links: { self: ann._links.person } };
  const listOf = (row) => ({ _embedded: { people: [row] } });

  async function writeAfter(get, routes = {}) {
    const { api, site, Book } = await shop(
      {
        'GET /people': listOf(ann),
        'GET /people/1': ann,
        'GET /people/search/findByName': ann,
        'GET /books/1': { id: 1, _embedded: { author: embeddedAnn } },
        'GET /books/2': { id: 2, _links: { author: { href: '/books/2/author' } } },
        'GET /books/2/author': ann,
        'PUT /people/1': noContent,
        'PATCH /people/1': noContent,
        ...routes,
      },
      { relations: { author: belongsTo(() => Person) } },
      presets.spring,
    );
    const Person = api.model({ path: 'people' });
    await (await get({ Person, Book, site })).update({ name: 'Anna' });
    return site.calls.at(-1);
  }

  test.each([
    { row: 'a listed excerpt', get: ({ Person }) => Person.first() },
    { row: 'a projection', get: ({ Person }) => Person.options({ params: { projection: 'short' } }).find(1) },
    { row: 'an excerpt inside another record', get: async ({ Book }) => (await Book.find(1)).author },
    { row: 'an excerpt at the URL of an association', get: async ({ Book }) => (await Book.find(2)).author },
  ])('of $row sends only the change, by PATCH', async ({ get }) => {
    const { method, body } = await writeAfter(get);
    expect({ method, body }).toEqual({ method: 'PATCH', body: { name: 'Anna' } });
  });

  test.each([
    { row: 'a record that was found', get: ({ Person }) => Person.find(1) },
    {
      row: 'the one result of a search',
      get: ({ Person, site }) => Person.find(new URL('/people/search/findByName?name=Ann', site.url)),
    },
    { row: 'an excerpt that was reloaded', get: async ({ Person }) => (await Person.first()).reload() },
    {
      row: 'a listed row of a type without projections',
      get: ({ Person }) => Person.first(),
      routes: { 'GET /people': listOf({ name: 'Ann', _links: { self, person: self } }) },
    },
  ])('of $row goes by PUT', async ({ get, routes }) => {
    expect((await writeAfter(get, routes)).method).toBe('PUT');
  });
});
