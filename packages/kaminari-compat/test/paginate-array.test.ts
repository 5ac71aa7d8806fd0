import { type PaginatedArray, pageScope, paginateArray } from '@restchain/kaminari-compat';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numbers } from './collection.ts';

describe('paginateArray', () => {
  const rows = numbers(95);

  test('begins at page 1, with 25 rows', () => {
    expect(paginateArray(rows)).toMatchObject({ currentPage: 1, totalPages: 4, items: numbers(25) });
  });

  test('page and per choose the rows', () => {
    expect(paginateArray(rows).page(2).per(3).items).toEqual([4, 5, 6]);
  });

  test('steps leave the value that they start from as it is', () => {
    const first = paginateArray(rows);
    first.page(2).per(3);
    expect(first).toMatchObject({ currentPage: 1, totalPages: 4, items: numbers(25) });
  });

  test('as JSON it is its scope and its items', () => {
    const first = paginateArray(rows);
    expect(JSON.parse(JSON.stringify(first))).toEqual({ ...pageScope(first), items: numbers(25) });
  });

  test.each([
    { given: '3', page: 3 },
    { given: ' 2', page: 2 },
    { given: '+2', page: 2 },
    { given: '2abc', page: 2 },
    { given: '1_0', page: 10 },
    { given: 2.9, page: 2 },
    { given: 4n, page: 4 },
    { given: '1e1', page: 1 },
    { given: '-2', page: 1 },
    { given: 0, page: 1 },
    { given: null, page: 1 },
    { given: undefined, page: 1 },
    { given: Number.NaN, page: 1 },
    { given: ['2'], page: 1 },
    { given: Object.create(null), page: 1 },
  ])('page($given) is page $page', ({ given, page }) => {
    expect(paginateArray(rows).page(given).currentPage).toBe(page);
  });

  test.each([
    { given: '7up', size: 7 },
    { given: 2.9, size: 2 },
    { given: 1000, size: 40 },
    { given: ' 5', size: 20 },
    { given: '+5', size: 20 },
    { given: -5, size: 20 },
    { given: '', size: 20 },
    { given: null, size: 20 },
  ])('per($given) gives a size of $size', ({ given, size }) => {
    const scope = paginateArray(rows, { defaultPerPage: 20, maxPerPage: 40 }).page(2).per(given);
    expect(scope).toMatchObject({ currentPage: 2, limitValue: size, offsetValue: size });
  });

  test('an enormous page is out of range', () => {
    const scope = paginateArray(rows).page('9'.repeat(400));
    expect(scope.items).toEqual([]);
    expect(pageScope(scope).isOutOfRange).toBe(true);
  });

  test('maxPages caps the pages but not the rows', () => {
    const scope = paginateArray(rows, { maxPages: 3 }).page(4).per(2);
    expect(scope).toMatchObject({ totalPages: 3, totalCount: 95, isOutOfRange: true, items: [7, 8] });
  });

  test('a larger totalCount makes the array the page', () => {
    expect(paginateArray([1, 2], { totalCount: 9 }).page(3).per(2)).toMatchObject({ items: [1, 2], totalPages: 5 });
  });

  test('a smaller totalCount cuts the array', () => {
    expect(paginateArray(rows, { totalCount: 12 }).page(2).per(10)).toMatchObject({ items: [11, 12], totalPages: 2 });
  });

  test('after per(0) it has no items, and keeps its offset and total', () => {
    const zeroSized = paginateArray(rows).page(3).per(0);
    expect({ ...zeroSized }).toEqual({ items: [], limitValue: 0, offsetValue: 50, totalCount: 95 });
  });

  test.each<{ use: string; read: (array: PaginatedArray<number>) => unknown }>([
    { use: 'currentPage', read: (array) => array.currentPage },
    { use: 'totalPages', read: (array) => array.totalPages },
    { use: 'pageScope', read: (array) => pageScope(array) },
    { use: 'another per', read: (array) => array.per(5) },
  ])('after per(0), $use throws RangeError, as Kaminari raises', ({ read }) => {
    const zeroSized = paginateArray(rows).page(3).per(0);
    expect(() => read(zeroSized)).toThrow(RangeError);
  });

  test('a negative padding throws RangeError', () => {
    expect(() => paginateArray(rows).padding(-1)).toThrow(RangeError);
  });

  const sizes = fc.record({ total: fc.nat(60), size: fc.integer({ min: 1, max: 12 }), padding: fc.nat(15) });

  test('the pages hold each row after the padding once', () => {
    const property = fc.property(sizes, ({ total, size, padding }) => {
      const all = paginateArray(numbers(total));
      const { totalPages } = all.per(size).padding(padding);
      const items = numbers(totalPages).flatMap((page) => all.page(page).per(size).padding(padding).items);
      expect(items).toEqual(numbers(total).slice(padding));
    });
    fc.assert(property, { seed: 1 });
  });

  test('the order of the steps does not matter', () => {
    const property = fc.property(sizes, ({ total, size, padding }) => {
      const all = paginateArray(numbers(total));
      for (const page of numbers(all.per(size).padding(padding).totalPages)) {
        expect(all.padding(padding).per(size).page(page)).toEqual(all.page(page).per(size).padding(padding));
      }
    });
    fc.assert(property, { seed: 1 });
  });
});
