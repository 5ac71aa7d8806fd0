import { pageEntriesInfo, pageScope, paginateArray } from '@restchain/kaminari-compat';
import { expect, test } from 'vitest';
import { collection, numbers } from './collection.ts';

test.each([
  [0, 1, 'No entries found'],
  [1, 1, 'Displaying 1 entry'],
  [10, 1, 'Displaying all 10 entries'],
  [11, 1, 'Displaying entries 1 - 10 of 11 in total'],
  [11, 2, 'Displaying entry 11 - 11 of 11 in total'],
  [11, 3, 'Displaying entries 21 - 20 of 11 in total'],
  [1, 2, 'Displaying 1 entries'],
])('%i rows, page %i', (count, page, expected) => {
  const array = paginateArray(numbers(count)).page(page).per(10);
  for (const scope of [array, pageScope(array), collection({ rows: array.items.length, page, limit: 10, count })]) {
    expect(pageEntriesInfo(scope)).toBe(expected);
  }
});

test.each([
  [collection({ rows: 10, page: 2, limit: 10, hasNext: true }), 'Displaying entries 11 - 20'],
  [collection({ rows: 3, page: 2, limit: 10, totalPages: 2 }), 'Displaying entries 11 - 13'],
  [collection({ rows: 3, page: 1, hasNext: false }), 'Displaying all 3 entries'],
  [collection({ rows: 3, page: 1, count: 3 }), 'Displaying all 3 entries'],
  [collection({ rows: 0, page: 5, limit: 10 }), 'No entries found'],
  [{ currentPage: 2, totalPages: 5 }, 'Displaying page 2 of 5'],
  [{ currentPage: 1, totalPages: 0 }, 'No entries found'],
  [{ currentPage: 2 }, 'Displaying page 2'],
])('says what is known: case %#', (scope, expected) => {
  expect(pageEntriesInfo(scope)).toBe(expected);
});

test.each([
  ['person', 'people'],
  ['Category', 'Categories'],
  ['fish', 'fish'],
  ['gym equipment', 'gym equipment'],
  [{ one: 'Buch', other: 'Bücher' }, 'Bücher'],
])('the plural of %j is %s', (entryName, plural) => {
  expect(pageEntriesInfo(paginateArray([]), { entryName })).toBe(`No ${plural} found`);
});

test('escapes the name in HTML only', () => {
  const scope = paginateArray(numbers(30));
  expect(pageEntriesInfo(scope, { entryName: 'Q&A item' })).toBe('Displaying Q&A items 1 - 25 of 30 in total');
  expect(pageEntriesInfo(scope, { entryName: 'Q&A item', html: true })).toBe(
    'Displaying Q&amp;A items <b>1&nbsp;-&nbsp;25</b> of <b>30</b> in total',
  );
});
