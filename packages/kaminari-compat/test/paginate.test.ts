import { type PageItem, paginate } from '@restchain/kaminari-compat';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { collection, numbers } from './collection.ts';

/** Such as `first prev 1 [2] 3 … next last`, with the current page in brackets. */
function words(items: PageItem[]): string {
  return items.map(toWord).join(' ');
}

function toWord({ type, page, current }: PageItem): string {
  if (type === 'gap') return '…';
  if (type !== 'page') return type;
  return current ? `[${page}]` : String(page);
}

test('gives each element with its page, address and relation', () => {
  expect(paginate({ currentPage: 2, totalPages: 9 }, { url: '/books', window: 1 })).toEqual([
    { type: 'first', page: 1, href: '/books', rel: null, current: false },
    { type: 'prev', page: 1, href: '/books', rel: 'prev', current: false },
    { type: 'page', page: 1, href: '/books', rel: 'prev', current: false },
    { type: 'page', page: 2, href: '/books?page=2', rel: null, current: true },
    { type: 'page', page: 3, href: '/books?page=3', rel: 'next', current: false },
    { type: 'gap', page: null, href: null, rel: null, current: false },
    { type: 'next', page: 3, href: '/books?page=3', rel: 'next', current: false },
    { type: 'last', page: 9, href: '/books?page=9', rel: null, current: false },
  ]);
});

test.each([
  { currentPage: 1, totalPages: 0, options: {}, shown: '' },
  { currentPage: 2, totalPages: 1, options: {}, shown: '' },
  { currentPage: 1, totalPages: 20, options: {}, shown: '[1] 2 3 4 5 … next last' },
  { currentPage: 6, totalPages: 20, options: {}, shown: 'first prev 1 2 3 4 5 [6] 7 8 9 10 … next last' },
  {
    currentPage: 10,
    totalPages: 20,
    options: { window: 1, outerWindow: 2, left: 1 },
    shown: 'first prev 1 … 9 [10] 11 … 19 20 next last',
  },
  { currentPage: 30, totalPages: 20, options: {}, shown: 'first prev …' },
])('page $currentPage of $totalPages with $options', ({ currentPage, totalPages, options, shown }) => {
  expect(words(paginate({ currentPage, totalPages }, options))).toBe(shown);
});

test.each([
  { given: 'the first page', scope: collection({ rows: 5, page: 1, hasNext: true }), shown: 'next' },
  { given: 'a middle page', scope: collection({ rows: 5, page: 4, hasNext: true }), shown: 'prev next' },
  { given: 'the last page', scope: collection({ rows: 5, page: 4, hasNext: false }), shown: 'prev' },
  { given: 'a bare page number', scope: { currentPage: 4, totalPages: undefined }, shown: 'prev next' },
])('with an unknown total, $given offers only $shown', ({ scope, shown }) => {
  expect(words(paginate(scope))).toBe(shown);
});

test('an enormous number of pages is not visited one by one', () => {
  const items = paginate({ currentPage: 5e14, totalPages: 1e15 }, { window: 0, outerWindow: 1 });
  expect(words(items)).toBe('first prev 1 … [500000000000000] … 1000000000000000 next last');
});

test('page numbers beyond the safe integers still give a paginator', () => {
  expect(paginate({ currentPage: 1e30, totalPages: 1e30 }, { window: 1 })).toHaveLength(5);
});

test('an enormous window shows only the pages that exist', () => {
  expect(words(paginate({ currentPage: 1, totalPages: 3 }, { window: 1e15, left: 1e15 }))).toBe('[1] 2 3 next last');
});

test('the window is what a look at every page gives', () => {
  const given = fc.record({
    currentPage: fc.integer({ min: 1, max: 36 }),
    totalPages: fc.integer({ min: 2, max: 30 }),
    window: fc.nat(6),
    left: fc.nat(6),
    right: fc.nat(6),
  });
  const property = fc.property(given, ({ currentPage, totalPages, window, left, right }) => {
    const isOuter = (page: number): boolean => page <= left || page > totalPages - right;
    const isInner = (page: number): boolean => Math.abs(page - currentPage) <= window;
    const isLone = (page: number): boolean =>
      (page === left + 1 && page === currentPage - window - 1) ||
      (page === totalPages - right && page === currentPage + window + 1);
    const expected = numbers(totalPages)
      .map((page) => (isOuter(page) || isInner(page) || isLone(page) ? page : null))
      .filter((page, index, all) => page !== null || all[index - 1] !== null);
    const items = paginate({ currentPage, totalPages }, { window, left, right });
    expect(items.filter(({ type }) => type === 'page' || type === 'gap').map(({ page }) => page)).toEqual(expected);
  });
  fc.assert(property, { seed: 2, numRuns: 5000 });
});
