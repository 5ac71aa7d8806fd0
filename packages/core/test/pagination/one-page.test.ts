import { pageScope, renderPagination } from '@restchain/kaminari-compat';
import { describe, expect, test } from 'vitest';
import { figuresOf, serveList } from '../support/walks.ts';

describe('a page of a server that states no limit is one request', () => {
  test.each([
    { page: 'a full numbered one', number: 2, setup: { count: 100, perPage: 20 } },
    { page: 'the short last one', number: 3, setup: { count: 23 } },
    { page: 'an empty one past the end', number: 9, setup: { count: 23 } },
    { page: 'a short one that is the last at no page size', number: 3, setup: { count: 23, cap: 4 } },
    { page: 'a short one that is the last only at its own size', number: 2, setup: { count: 8, perPage: 5, cap: 4 } },
    { page: 'a short one by offset', number: 2, setup: { count: 23, cap: 4, strategy: 'offset' } },
  ] as const)('if it is $page', async ({ number, setup }) => {
    const { Book, site } = await serveList({ strategy: 'page', echo: 'none', ...setup });
    await Book.page(number);
    expect(site.calls).toHaveLength(1);
  });
});

test('a page that a condition has put in mid-list takes its place from the response', async () => {
  const { Book } = await serveList({ count: 100 });
  expect(figuresOf(await Book.where({ offset: 50 }))).toMatchObject({ offset: 50, limit: 25, currentPage: 3 });
});

describe('a page feeds the page links', () => {
  async function secondPage() {
    const { Book } = await serveList({ count: 23 });
    return Book.page(2).per(10);
  }

  test('with its figures', async () => {
    const scope = pageScope(await secondPage());
    expect(scope).toMatchObject({ currentPage: 2, totalPages: 3, totalCount: 23, offsetValue: 10 });
  });

  test('which lead to the next page', async () => {
    expect(renderPagination(await secondPage(), { url: '/books' })).toContain('href="/books?page=3"');
  });
});

describe('numbered pages of a size that the server chooses and does not state', () => {
  test.each([
    { page: 10, per: 100, offset: 225, hasNext: true },
    { page: 11, per: 20, offset: 250, hasNext: false },
    { page: 11, per: 100, offset: 250, hasNext: false },
    { page: 2, per: 50, offset: 25, hasNext: true },
  ])('page($page).per($per) has the figures of that size', async ({ page, per, offset, hasNext }) => {
    const { Book } = await serveList({ count: 253, strategy: 'page', fixedSize: 25, echo: 'none', past: '404' });
    const books = await Book.page(page).per(per);
    expect(figuresOf(books)).toMatchObject({ offset, limit: 25, count: 253, totalPages: 11, hasNext });
    expect(books[0].n).toBe(offset + 1);
  });
});
