import { type Collection, createClient } from '@restchain/core';
import {
  linkHeader,
  type PageSource,
  pageEntriesInfo,
  pageScope,
  paginate,
  relNextPrevLinkTags,
  renderPagination,
} from '@restchain/kaminari-compat';
import { describe, expect, test } from 'vitest';
import { numbers } from './collection.ts';

interface Situation {
  rowCount: number;
  hasTotal: boolean;
  /** Without one, the chain names no page and no size. */
  page?: number;
}

async function loadBooks({ rowCount, hasTotal, page }: Situation): Promise<Collection<object>> {
  const fetch = async ({ url }: Request): Promise<Response> => {
    const query = new URL(url).searchParams;
    const offset = Number(query.get('offset'));
    const ids = numbers(rowCount).slice(offset, offset + Number(query.get('limit') ?? 10));
    return Response.json({ items: ids.map((id) => ({ id })), total: hasTotal ? rowCount : undefined });
  };
  const Book = createClient({ baseUrl: 'https://shop.test', fetch }).model({ path: 'books' });
  return page === undefined ? Book.fetch() : Book.page(page).per(10);
}

function runHelpers(source: PageSource): unknown[] {
  const helpers = [pageScope, pageEntriesInfo, paginate, renderPagination, linkHeader, relNextPrevLinkTags];
  return helpers.map((helper) => helper(source));
}

const SITUATIONS: Situation[] = [true, false].flatMap((hasTotal) => [
  ...[1, 3, 5, 9].map((page) => ({ rowCount: 45, hasTotal, page })),
  ...[0, 1, 45].map((rowCount) => ({ rowCount, hasTotal })),
  { rowCount: 0, hasTotal, page: 1 },
]);

describe.each(SITUATIONS)('page $page of $rowCount rows, with a total: $hasTotal', (situation) => {
  test('toPage() gives the same as its collection', async () => {
    const books = await loadBooks(situation);
    expect(runHelpers(books.toPage())).toEqual(runHelpers(books));
  });

  test('so it does after JSON', async () => {
    const books = await loadBooks(situation);
    expect(runHelpers(JSON.parse(JSON.stringify(books.toPage())))).toEqual(runHelpers(books));
  });
});

test('a plain page may be written out', () => {
  const info = pageEntriesInfo({
    items: ['c', 'd'],
    count: 5,
    limit: 2,
    currentPage: 2,
    totalPages: 3,
    nextPage: 3,
    prevPage: 1,
    nextToken: 'abc',
  });
  expect(info).toBe('Displaying entries 3 - 4 of 5 in total');
});
