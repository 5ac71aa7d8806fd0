import { describe, expect, test } from 'vitest';
import { numbersOf, range, serveList, walkAll } from '../support/walks.ts';

describe.each(['offset', 'page'] as const)('by %s, a server that filters rows out of its pages', (strategy) => {
  test('loses no row although it states no limit', async () => {
    const hidden = range(1, 60).filter((n) => n % 4 === 0);
    const { Book } = await serveList({ count: 60, strategy, hidden, echo: 'none' });
    expect(numbersOf(await Book.per(10).all())).toEqual(range(1, 60, hidden));
  });

  describe('and states its limit', () => {
    const visible = [3, 13, 33, 43, 53];
    const sparse = { count: 60, strategy, shape: 'noKeys', hidden: range(1, 60, visible) } as const;

    test('is walked by that limit, even over an empty page', async () => {
      // The warning is for the last page, which ends before the total does.
      expect(await walkAll(sparse)).toEqual({ rows: visible, warnings: ['total-mismatch'] });
    });

    test('gives first() its first visible row', async () => {
      const { Book } = await serveList(sparse);
      expect((await Book.first()).n).toBe(3);
    });

    test('gives count() the total that it states', async () => {
      const { Book } = await serveList(sparse);
      expect(await Book.count()).toBe(60);
    });
  });
});
