import { hasMany } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { blog, bookWith } from '../support/json-api.ts';
import { idsOf } from '../support/server.ts';

describe('a compound document in which a book and its author name each other', () => {
  async function findBook() {
    const author = {
      type: 'people',
      id: '7',
      attributes: { name: 'A' },
      relationships: { books: { data: [{ type: 'books', id: '1' }] } },
    };
    const { Book, site } = await blog(() => ({
      data: bookWith({ author: { data: { type: 'people', id: '7' } }, tags: { data: [] } }),
      included: [author],
      meta: { took: 1 },
    }));
    return { book: await Book.includes({ author: 'books' }, 'tags').find(1), site };
  }

  test('is asked for in one request', async () => {
    const { site } = await findBook();
    expect(site.lines()).toEqual(['GET /books/1?include=author.books,tags']);
  });

  test('gives one instance for each resource', async () => {
    const { book } = await findBook();
    expect(book.author.books[0]).toBe(book);
  });

  test('gives a toJSON that ends the circle with an id', async () => {
    const { book } = await findBook();
    expect(book.toJSON()).toEqual({
      id: '1',
      title: 'T',
      author: { id: '7', name: 'A', books: [{ id: '1' }] },
      tags: [],
    });
  });

  test('leaves its meta in $meta', async () => {
    const { book } = await findBook();
    expect(book.$meta).toEqual({ meta: { took: 1 } });
  });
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

test('identifiers as primary data take their fields from the included resources, without @-members', async () => {
  const { Book } = await blog(() => ({
    data: [{ type: 'books', id: '1' }],
    included: [{ type: 'books', id: '1', attributes: { title: 'T', '@context': 'schema' } }],
  }));
  const [book] = await Book.at('/people/7/relationships/books');
  expect({ ...book }).toEqual({ id: '1', title: 'T' });
});

test('a meta.count of only the page does not end a walk', async () => {
  const { Book } = await blog(({ query }) => {
    const data = ['1', '2', '3']
      .slice(query['page[offset]'])
      .slice(0, 2)
      .map((id) => ({ type: 'books', id }));
    return { data, meta: { count: data.length }, links: { next: data.length === 2 ? '/more' : null } };
  });
  expect(idsOf(await Book.all())).toEqual(['1', '2', '3']);
});
