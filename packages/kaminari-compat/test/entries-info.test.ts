import { pageEntriesInfo, pageScope, paginateArray } from '@restchain/kaminari-compat';
import { describe, expect, test } from 'vitest';
import { collection, numbers } from './collection.ts';

describe.each([
  { count: 0, page: 1, text: 'No entries found' },
  { count: 1, page: 1, text: 'Displaying 1 entry' },
  { count: 10, page: 1, text: 'Displaying all 10 entries' },
  { count: 11, page: 1, text: 'Displaying entries 1 - 10 of 11 in total' },
  { count: 11, page: 2, text: 'Displaying entry 11 - 11 of 11 in total' },
  { count: 11, page: 3, text: 'Displaying entries 21 - 20 of 11 in total' },
  { count: 1, page: 2, text: 'Displaying 1 entries' },
])('page $page of $count rows', ({ count, page, text }) => {
  const array = paginateArray(numbers(count)).page(page).per(10);

  test.each([
    { source: 'a paginated array', scope: array },
    { source: 'a page scope', scope: pageScope(array) },
    { source: 'a collection', scope: collection({ rows: array.items.length, page, limit: 10, count }) },
  ])('is described from $source', ({ scope }) => {
    expect(pageEntriesInfo(scope)).toBe(text);
  });
});

test.each([
  {
    given: 'a middle page without a total',
    scope: collection({ rows: 10, page: 2, limit: 10, hasNext: true }),
    text: 'Displaying entries 11 - 20',
  },
  {
    given: 'a last page with only a count of pages',
    scope: collection({ rows: 3, page: 2, limit: 10, totalPages: 2 }),
    text: 'Displaying entries 11 - 13',
  },
  {
    given: 'an only page without a total',
    scope: collection({ rows: 3, page: 1, hasNext: false }),
    text: 'Displaying all 3 entries',
  },
  {
    given: 'an only page without a size',
    scope: collection({ rows: 3, page: 1, count: 3 }),
    text: 'Displaying all 3 entries',
  },
  {
    given: 'an empty page without a total',
    scope: collection({ rows: 0, page: 5, limit: 10 }),
    text: 'No entries found',
  },
  { given: 'only page numbers', scope: { currentPage: 2, totalPages: 5 }, text: 'Displaying page 2 of 5' },
  { given: 'no pages', scope: { currentPage: 1, totalPages: 0 }, text: 'No entries found' },
  { given: 'only the current page', scope: { currentPage: 2 }, text: 'Displaying page 2' },
])('says what is known of $given', ({ scope, text }) => {
  expect(pageEntriesInfo(scope)).toBe(text);
});

test.each([
  { entryName: 'person', plural: 'people' },
  { entryName: 'Category', plural: 'Categories' },
  { entryName: 'fish', plural: 'fish' },
  { entryName: 'gym equipment', plural: 'gym equipment' },
  { entryName: { one: 'Buch', other: 'Bücher' }, plural: 'Bücher' },
])('the plural of $entryName is $plural', ({ entryName, plural }) => {
  expect(pageEntriesInfo(paginateArray([]), { entryName })).toBe(`No ${plural} found`);
});

test('plain text leaves the name as it is', () => {
  const scope = paginateArray(numbers(30));
  expect(pageEntriesInfo(scope, { entryName: 'Q&A item' })).toBe('Displaying Q&A items 1 - 25 of 30 in total');
});

test('HTML escapes the name, and makes the numbers bold', () => {
  const scope = paginateArray(numbers(30));
  expect(pageEntriesInfo(scope, { entryName: 'Q&A item', html: true })).toBe(
    'Displaying Q&amp;A items <b>1&nbsp;-&nbsp;25</b> of <b>30</b> in total',
  );
});
