import { PaginationError } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { describe, expect, test } from 'vitest';
import { drain, failure, idsOf, numbered, shop } from '../support/server.ts';

const resources = (count) => numbered(count).map(({ id }) => ({ type: 'books', id: String(id), attributes: {} }));
const unpaged = (count, members = {}) => shop(() => ({ data: resources(count), ...members }), { format: jsonApi() });

describe('a JSON:API server that does not page', () => {
  test.each([0, 1, 5, 100, 250])('gives each of its %i rows once', async (count) => {
    const { Book } = await unpaged(count);
    expect(idsOf(await Book.all())).toEqual(idsOf(resources(count)));
  });

  test.each([{ links: { self: '/books' } }, { links: { next: null } }, { meta: { total: 5 } }])(
    'is walked with %j',
    async (members) => {
      const { Book } = await unpaged(5, members);
      expect(await drain(Book.findEach())).toHaveLength(5);
    },
  );

  test('has a last row', async () => {
    const { Book } = await unpaged(5);
    expect((await Book.last()).id).toBe('5');
  });

  test('can be counted', async () => {
    const { Book } = await unpaged(5);
    expect(await Book.count()).toBe(5);
  });
});

test.each([{ links: { next: '/books?page[number]=2' } }, { meta: { total: 50 } }])(
  'a JSON:API server that ignores the offset but says %j is an error, and no short list',
  async (members) => {
    const { Book } = await unpaged(5, members);
    expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
  },
);
