import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { blog } from '../support/json-api.ts';
import { offlineClient } from '../support/server.ts';

const queryOf = (chain) => decodeURIComponent(chain.toUrl().split('?')[1]);

test('conditions are filters, except for the parameters of the specification', async () => {
  const { Book } = await blog({});
  const chain = Book.where({ id: [1, 2], year: { gt: 3 }, fields: { books: ['title'] } }).order('-year');
  expect(queryOf(chain)).toBe('filter[id]=1,2&filter[year][gt]=3&fields[books]=title&sort=-year');
});

test('include and fields keep their commas under another arrayFormat', async () => {
  const { Book } = await blog({});
  const chain = Book.where({ id: [1, 2], fields: { books: ['title', 'year'] } }).includes('author', 'tags');
  expect(queryOf(chain.options({ arrayFormat: 'brackets' }))).toBe(
    'filter[id][]=1&filter[id][]=2&fields[books]=title,year&include=author,tags',
  );
});

describe("for a model that names the format, the client's settings", () => {
  const definition = { path: 'books', format: jsonApi() };

  test('hold if they stand beside the same format', () => {
    const pagination = { strategy: 'page', paginationKey: 'page[number]', limitKey: 'page[size]' };
    const api = offlineClient({ format: jsonApi(), pagination, arrayFormat: 'repeat', updateMethod: 'PUT' });
    const Book = api.model(definition);
    const chain = Book.extend({}).where({ id: [1, 2] });
    expect(queryOf(chain.page(3).per(20))).toBe('filter[id]=1&filter[id]=2&page[size]=20&page[number]=3');
    expect(Book.definition.updateMethod).toBe('PUT');
  });

  test("give way to the format's if the client has no format", () => {
    const Book = offlineClient({ pagination: { strategy: 'page' } }).model(definition);
    expect(queryOf(Book.page(2).per(10))).toContain('page[offset]=10');
  });
});
