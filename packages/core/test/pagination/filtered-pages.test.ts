import { BadRequest } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure } from '../support/server.ts';
import {
  loadPage,
  numbersOf,
  queriesOf,
  range,
  requestsOfWalk,
  serveList,
  turnPages,
  walkAll,
} from '../support/walks.ts';

describe.each(['offset', 'page'] as const)('by %s, a server that filters rows out of its pages', (strategy) => {
  test('loses no row although it states no limit', async () => {
    const hidden = range(1, 60).filter((n) => n % 4 === 0);
    const { Book } = await serveList({ count: 60, strategy, hidden, echo: 'none' });
    expect(numbersOf(await Book.per(10).all())).toEqual(range(1, 60, hidden));
  });

  test('is noticed on a later page, although its rows have no keys', async () => {
    expect(await walkAll({ count: 30, strategy, shape: 'noKeys', hidden: range(14, 18) })).toEqual({
      rows: range(1, 30, range(14, 18)),
      warnings: [],
    });
  });

  test('is walked by the size that its totals of rows and pages agree on', async () => {
    const setup = { count: 30, strategy, shape: 'noKeys', hidden: [3], total: 'rowsAndPages', echo: 'none' } as const;
    expect(await walkAll(setup)).toEqual({ rows: range(1, 30, [3]), warnings: [] });
  });

  test('is noticed on its last page, whose rest would be the same rows again', async () => {
    expect((await walkAll({ count: 4, perPage: 4, strategy, hidden: [1, 2] })).rows).toEqual([3, 4]);
  });

  test('fails a walk with a refusal, which is no filtered page', async () => {
    const hole = { row: 11, status: 400 };
    expect(await failure(walkAll({ count: 30, strategy, hidden: [3], hole }))).toBeInstanceOf(BadRequest);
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

describe('telling a filtered page from a capped one', () => {
  test('takes two requests: for as many rows as came, and for the whole page again', async () => {
    expect(await requestsOfWalk({ count: 20, hidden: [3] })).toEqual([
      'limit=10',
      'limit=9&offset=0',
      'limit=10&offset=0',
      'limit=10&offset=10',
    ]);
  });

  test('is not tried on a short page that the total shows to be the last', async () => {
    expect(await requestsOfWalk({ count: 7 })).toEqual(['limit=10']);
  });

  test('is not tried on an empty page', async () => {
    expect(await requestsOfWalk({ count: 0, total: 'high' })).toEqual(['limit=10']);
  });

  test('is not tried where no page of the smaller size begins at the same row', async () => {
    expect(await requestsOfWalk({ count: 30, strategy: 'page', hidden: [13] })).not.toContain('limit=9&page=2');
  });

  test('is not tried on the numbered page that a walk starts at, whose place is not known yet', async () => {
    const { Book, site } = await serveList({ count: 40, strategy: 'page', cap: 5, echo: 'asked' });
    await Book.page(2).all();
    expect(queriesOf(site).filter((query) => query === 'limit=5&page=3')).toHaveLength(1);
  });

  test('is not misled where the smaller page is short because the list ends', async () => {
    const setup = {
      count: 10,
      strategy: 'page',
      perPage: 9,
      laterCap: 3,
      after: 1,
      echo: 'asked',
      flag: 'body',
    } as const;
    expect((await walkAll(setup)).rows).toEqual(range(1, 10));
  });

  test('is tried at most three times on a server that is only capped', async () => {
    const requests = await requestsOfWalk({ count: 60, cap: 4, laterCap: 2, after: 3, echo: 'asked' });
    expect(requests.filter((query) => query.startsWith('limit=2&'))).toHaveLength(2);
  });
});

describe('a filtered server without a total or a limit', () => {
  test('is walked past a short page', async () => {
    const setup = { count: 30, hidden: [13], total: 'none', echo: 'none' } as const;
    expect(await walkAll(setup)).toEqual({ rows: range(1, 30, [13]), warnings: ['duplicate-rows'] });
  });
});

describe('a filtered server', () => {
  test('that also caps its pages in silence is walked by the rows received', async () => {
    expect(await walkAll({ count: 6, perPage: 5, cap: 4, hidden: [1], echo: 'none' })).toEqual({
      rows: range(2, 6),
      warnings: ['duplicate-rows'],
    });
  });

  test('that then lowers its cap is followed at the new size', async () => {
    expect(await walkAll({ count: 30, strategy: 'page', hidden: [7], laterCap: 5, after: 3 })).toEqual({
      rows: range(1, 30, [7]),
      warnings: [],
    });
  });

  test('ends a walk with an empty page that its shrunken total no longer promises', async () => {
    const deletes = { after: 3, count: 10, at: 'end' } as const;
    expect(await walkAll({ count: 20, hidden: [3], deletes })).toEqual({
      rows: range(1, 10, [3]),
      warnings: ['total-shrank'],
    });
  });
});

describe('one filtered page', () => {
  test('keeps the limit that the server states', async () => {
    expect(await loadPage(2, { count: 20, strategy: 'page', hidden: [1, 20] })).toMatchObject({
      limit: 10,
      offset: 10,
      warnings: [],
    });
  });

  test('leads next() on by that limit', async () => {
    expect(await turnPages({ count: 23, strategy: 'page', hidden: [3] })).toEqual({
      rows: range(1, 23, [3]),
      warnings: [],
    });
  });
});
