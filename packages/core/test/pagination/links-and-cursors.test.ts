import { PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, numbered, shop } from '../support/server.ts';

const byLink = { pagination: { strategy: 'link' } };

test('next links that run in a circle are an error', async () => {
  const { Book } = await shop(({ query: { n = 0 } }) => ({ items: [{ id: +n }], next: `?n=${(+n + 1) % 3}` }), byLink);
  expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
});

describe('a first page with nothing at nextKey', () => {
  async function warningsFor(meta) {
    const { Book, warnings } = await shop(() => ({ items: numbered(2), ...meta }), byLink);
    await Book.all();
    return warnings;
  }

  test.each([{ next_page_url: '/more' }, { paging: { next: { href: '/more' } } }, { hasMore: true }])(
    'warns if %j says that there is more',
    async (meta) => {
      expect(await warningsFor(meta)).toEqual(['next-unread']);
    },
  );

  test('does not warn of keys that are empty, or that only begin with "next"', async () => {
    expect(await warningsFor({ has_more: false, next_page_url: null, next_release: 'May' })).toEqual([]);
  });
});
