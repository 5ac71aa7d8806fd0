import { belongsTo, ConfigurationError, hasMany } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { expect, test } from 'vitest';
import { failure, idsOf, json, shop, status } from './support/server.ts';

async function blog(handler) {
  const relations = { author: belongsTo(() => Person), tags: hasMany(() => Tag) };
  const made = await shop(handler, { format: jsonApi({ type: 'books' }), relations });
  const Person = made.api.model({ path: 'people', format: jsonApi(), relations: { books: hasMany(() => made.Book) } });
  const Tag = made.api.model({ path: 'tags', format: jsonApi() });
  return { ...made, Person };
}

const book = (relationships) => ({ type: 'books', id: '1', attributes: { title: 'T' }, relationships });

test('a compound document with a circle gives one instance for each resource', async () => {
  const included = [
    {
      type: 'people',
      id: '7',
      attributes: { name: 'A' },
      relationships: { books: { data: [{ type: 'books', id: '1' }] } },
    },
  ];
  const { Book, site } = await blog(() => ({
    data: book({ author: { data: { type: 'people', id: '7' } }, tags: { data: [] } }),
    included,
    meta: { took: 1 },
  }));
  const found = await Book.includes({ author: 'books' }, 'tags').find(1);
  expect(site.lines()).toEqual(['GET /books/1?include=author.books,tags']);
  expect(found.author.books[0]).toBe(found);
  expect(found.toJSON()).toEqual({
    id: '1',
    title: 'T',
    author: { id: '7', name: 'A', books: [{ id: '1' }] },
    tags: [],
  });
  expect(found.$meta).toEqual({ meta: { took: 1 } });
});

test('a relationship that was not included loads by its link, or else by its identifier', async () => {
  const { Book } = await blog({
    'GET /people/7': { data: { type: 'people', id: '7', attributes: { name: 'A' } } },
    'GET /related': { data: [{ type: 'tags', id: '3' }] },
  });
  const found = Book.from({
    data: book({ author: { data: { type: 'people', id: '7' } }, tags: { links: { related: { href: '/related' } } } }),
  });
  expect([(await found.author).name, idsOf(await found.tags)]).toEqual(['A', ['3']]);
});

test('conditions are filters, except for the parameters of the specification', async () => {
  const { Book } = await blog({});
  const url = Book.where({ id: [1, 2], year: { gt: 3 }, fields: { books: ['title'] } })
    .order('-year')
    .toUrl();
  expect(decodeURIComponent(url.split('?')[1])).toBe(
    'filter[id]=1,2&filter[year][gt]=3&fields[books]=title&sort=-year',
  );
});

test('a count of only the page does not end a walk', async () => {
  const { Book } = await blog(({ query }) => {
    const data = ['1', '2', '3']
      .slice(query['page[offset]'])
      .slice(0, 2)
      .map((id) => ({ type: 'books', id }));
    return { data, meta: { count: data.length }, links: { next: data.length === 2 ? '/more' : null } };
  });
  expect(idsOf(await Book.all())).toEqual(['1', '2', '3']);
});

test('assigned relations are sent as identifiers', async () => {
  const { Book, Person, site } = await blog(() => status(204));
  await Book.from({ data: book({}) }).update({ author: Person.from({ id: 7 }), tags: [{ id: 3 }] });
  await Book.update(1, { author: null });
  expect(site.calls.map(({ body }) => body.data.relationships)).toEqual([
    { author: { data: { type: 'people', id: '7' } }, tags: { data: [{ type: 'tags', id: '3' }] } },
    { author: { data: null } },
  ]);
  expect(await failure(Book.create({ author: new Person({}) }))).toBeInstanceOf(ConfigurationError);
});

test('an answer renews a relationship, and an attribute named href is no URL', async () => {
  const naming = (id) => ({
    data: { ...book({ author: { data: { type: 'people', id } } }), attributes: { href: '/about' } },
    included: [{ type: 'people', id }],
  });
  const { Book } = await blog({ 'PATCH /books/1': naming('8') });
  const found = Book.from(naming('7'));
  expect(found.author.id).toBe('7');
  await found.updateOrThrow({ title: 'U' });
  expect(found.author.id).toBe('8');
});

test('toJSON of a many-to-many does not follow every path', async () => {
  const ids = ['1', '2', '3', '4', '5', '6', '7'];
  const resources = (type, other) =>
    ids.map((id) => ({ type, id, relationships: { [other]: { data: ids.map((to) => ({ type: other, id: to })) } } }));
  const { api } = await blog(() => ({ data: resources('books', 'tags'), included: resources('tags', 'books') }));
  const Book = api.model({ path: 'books', format: jsonApi(), relations: { tags: hasMany(() => Tag) } });
  const Tag = api.model({ path: 'tags', format: jsonApi(), relations: { books: hasMany(() => Book) } });
  const [first] = await Book.includes({ tags: 'books' });
  expect(first.toJSON().tags[0].books[1].tags).toEqual(ids.map((id) => ({ id })));
});

test('include and fields keep their commas under another arrayFormat', async () => {
  const { Book } = await blog({});
  const query = Book.where({ id: [1, 2], fields: { books: ['title', 'year'] } }).includes('author', 'tags');
  expect(decodeURIComponent(query.options({ arrayFormat: 'brackets' }).toUrl().split('?')[1])).toBe(
    'filter[id][]=1&filter[id][]=2&fields[books]=title,year&include=author,tags',
  );
});

test('a paginated relationship is not taken for the whole list', async () => {
  const tags = ['1', '2', '3'].map((id) => ({ type: 'tags', id }));
  const links = { related: '/books/1/labels', next: '/books/1/relationships/tags?page[offset]=1' };
  const { Book } = await blog({
    'GET /books/1': { data: book({ tags: { data: tags.slice(0, 1), links } }), included: tags.slice(0, 1) },
    'GET /books/1/labels': ({ query }) => ({ data: tags.slice(query['page[offset]']).slice(0, 2), meta: { total: 3 } }),
  });
  expect(idsOf((await Book.includesAll('tags').find(1)).tags)).toEqual(['1', '2', '3']);
  expect((await Book.includes('tags').find(1)).tags.hasNext).toBe(true);
});

test.each([{ links: { self: '/books/1/relationships/author' } }, { meta: { included: false } }])(
  'the relationship %j is loaded from below its owner',
  async (author) => {
    const { Book } = await blog({ 'GET /books/1/author': { data: { type: 'people', id: '7' } } });
    expect((await Book.from({ data: book({ author }) }).author).id).toBe('7');
    expect(Book.from({ data: book({}) }).author).toBeNull();
  },
);

test('identifiers as primary data take their fields from the included resources, without @-members', async () => {
  const { Book } = await blog(() => ({
    data: [{ type: 'books', id: '1' }],
    included: [{ type: 'books', id: '1', attributes: { title: 'T', '@context': 'schema' } }],
  }));
  expect({ ...(await Book.at('/people/7/relationships/books'))[0] }).toEqual({ id: '1', title: 'T' });
});

test('the job that answers an accepted write does not become the record', async () => {
  const job = { data: { type: 'jobs', id: '99', attributes: { status: 'pending' } } };
  const { Book } = await blog(() => json(job, 202));
  const created = await Book.createOrThrow({ title: 'T' });
  expect([{ ...created }, created.$meta]).toEqual([{ title: 'T' }, job]);

  const untyped = await shop(() => json({ data: { type: 'printedBooks', id: '9' } }, 202), { format: jsonApi() });
  expect((await untyped.Book.create({})).id).toBe('9');
});

test("settings beside a client's format hold for a model that names the format again", async () => {
  const pagination = { strategy: 'page', paginationKey: 'page[number]', limitKey: 'page[size]' };
  const { Book } = await shop(
    {},
    { format: jsonApi() },
    { format: jsonApi(), pagination, arrayFormat: 'repeat', updateMethod: 'PUT' },
  );
  const url = Book.extend({})
    .where({ id: [1, 2] })
    .page(3)
    .per(20)
    .toUrl();
  expect(decodeURIComponent(url.split('?')[1])).toBe('filter[id]=1&filter[id]=2&page[size]=20&page[number]=3');
  expect(Book.definition.updateMethod).toBe('PUT');

  const mixed = await shop({}, { format: jsonApi() }, { pagination: { strategy: 'page' } });
  expect(decodeURIComponent(mixed.Book.page(2).per(10).toUrl())).toContain('page[offset]=10');
});

test('a foreign key is sent as its relationship, unless the server has it as an attribute', async () => {
  const { Book, site } = await blog(() => status(204));
  await Book.from({ data: book({}) }).update({ author_id: 8 });
  await Book.from({ data: { ...book({}), attributes: { author_id: 7 } } }).update({ author_id: 8 });
  expect(site.calls.map(({ body: { data } }) => [data.attributes, data.relationships])).toEqual([
    [{}, { author: { data: { type: 'people', id: '8' } } }],
    [{ author_id: 8 }, undefined],
  ]);
});
