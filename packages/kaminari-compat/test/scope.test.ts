import { pageScope } from '@restchain/kaminari-compat';
import { describe, expect, test } from 'vitest';
import { collection } from './collection.ts';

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

  describe.each([
    {
      given: 'a full page with more to come',
      facts: { rows: 10, hasNext: true },
      position: { nextPage: 3, isLastPage: false, isOutOfRange: false },
    },
    {
      given: 'an empty page with more to come',
      facts: { rows: 0, hasNext: true },
      position: { nextPage: 3, isLastPage: false, isOutOfRange: false },
    },
    {
      given: 'a short last page',
      facts: { rows: 4, hasNext: false },
      position: { nextPage: null, isLastPage: true, isOutOfRange: false },
    },
    {
      given: 'an empty last page',
      facts: { rows: 0, hasNext: false },
      position: { nextPage: null, isLastPage: false, isOutOfRange: true },
    },
  ])('with an unknown total, $given', ({ facts, position }) => {
    const source = collection({ page: 2, limit: 10, ...facts });

    test('takes its position from the collection', () => {
      expect(pageScope(source)).toMatchObject({ totalPages: undefined, prevPage: 1, ...position });
    });

    test('gives a scope that can be read again', () => {
      const scope = pageScope(source);
      expect(pageScope(scope)).toEqual(scope);
    });
  });

  test('works out the pages from a count and a limit', () => {
    expect(pageScope({ currentPage: 2, count: 21, limit: 10 })).toMatchObject({ totalPages: 3, offsetValue: 10 });
  });
});
