import { pageScope, paginateArray } from '@restchain/kaminari-compat';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collection, numbers } from './collection.ts';

describe('pageScope', () => {
  test("gives a collection's figures under Kaminari's names", () => {
    expect(pageScope(collection({ rows: 10, page: 3, limit: 10, count: 95 }))).toEqual({
      currentPage: 3,
      totalPages: 10,
      totalCount: 95,
      limitValue: 10,
      offsetValue: 20,
      nextPage: 4,
      prevPage: 2,
      isFirstPage: false,
      isLastPage: false,
      isOutOfRange: false,
    });
  });

  test('has no neighbours out of range, although the collection has a previous page', () => {
    const scope = pageScope(collection({ rows: 0, page: 11, limit: 10, count: 95 }));
    expect(scope).toMatchObject({ nextPage: null, prevPage: null, isLastPage: false, isOutOfRange: true });
  });

  test.each([
    [
      { rows: 10, hasNext: true },
      { nextPage: 3, isLastPage: false, isOutOfRange: false },
    ],
    [
      { rows: 0, hasNext: true },
      { nextPage: 3, isLastPage: false, isOutOfRange: false },
    ],
    [
      { rows: 4, hasNext: false },
      { nextPage: null, isLastPage: true, isOutOfRange: false },
    ],
    [
      { rows: 0, hasNext: false },
      { nextPage: null, isLastPage: false, isOutOfRange: true },
    ],
  ])('follows the collection when the total is unknown: %j', (given, expected) => {
    const scope = pageScope(collection({ page: 2, limit: 10, ...given }));
    expect(scope).toMatchObject({ totalPages: undefined, prevPage: 1, ...expected });
    expect(pageScope(scope)).toEqual(scope);
  });

  test('works out the pages from a count and a limit', () => {
    expect(pageScope({ currentPage: 2, count: 21, limit: 10 })).toMatchObject({ totalPages: 3, offsetValue: 10 });
  });
});

describe('paginateArray', () => {
  const rows = numbers(95);

  test('begins at page 1 of 25, and steps leave it as it is', () => {
    const first = paginateArray(rows);
    expect(first.page(2).per(3).items).toEqual([4, 5, 6]);
    expect(first).toMatchObject({ currentPage: 1, totalPages: 4, items: numbers(25) });
    expect(JSON.parse(JSON.stringify(first))).toEqual({ ...pageScope(first), items: numbers(25) });
  });

  test.each([
    ['3', 3],
    [' 2', 2],
    ['+2', 2],
    ['2abc', 2],
    ['1_0', 10],
    [2.9, 2],
    [4n, 4],
    ['1e1', 1],
    ['-2', 1],
    [0, 1],
    [null, 1],
    [undefined, 1],
    [Number.NaN, 1],
    [['2'], 1],
    [Object.create(null), 1],
  ])('page(%o) is page %i', (given, page) => {
    expect(paginateArray(rows).page(given).currentPage).toBe(page);
  });

  test.each([
    ['7up', 7],
    [2.9, 2],
    [1000, 40],
    [' 5', 20],
    ['+5', 20],
    [-5, 20],
    ['', 20],
    [null, 20],
  ])('per(%o) gives a size of %i', (given, size) => {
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

  test('a larger totalCount makes the array the page, and a smaller one cuts it', () => {
    expect(paginateArray([1, 2], { totalCount: 9 }).page(3).per(2)).toMatchObject({ items: [1, 2], totalPages: 5 });
    expect(paginateArray(rows, { totalCount: 12 }).page(2).per(10)).toMatchObject({ items: [11, 12], totalPages: 2 });
  });

  test('throws RangeError where Kaminari raises', () => {
    const zero = paginateArray(rows).page(3).per(0);
    expect({ ...zero }).toEqual({ items: [], limitValue: 0, offsetValue: 50, totalCount: 95 });
    for (const read of [() => zero.currentPage, () => zero.totalPages, () => pageScope(zero), () => zero.per(5)]) {
      expect(read).toThrow(RangeError);
    }
    expect(() => paginateArray(rows).padding(-1)).toThrow(RangeError);
  });

  test('the pages hold each row after the padding once, whatever the order of the steps', () => {
    const property = fc.property(fc.nat(60), fc.integer({ min: 1, max: 12 }), fc.nat(15), (total, size, padding) => {
      const all = paginateArray(numbers(total));
      const pages = numbers(all.per(size).padding(padding).totalPages).map((page) => {
        const scope = all.page(page).per(size).padding(padding);
        expect(all.padding(padding).per(size).page(page)).toEqual(scope);
        return scope.items;
      });
      expect(pages.flat()).toEqual(numbers(total).slice(padding));
    });
    fc.assert(property, { seed: 1 });
  });
});
