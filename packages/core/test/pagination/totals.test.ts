import { describe, expect, test } from 'vitest';
import { json, numbered, shop } from '../support/server.ts';
import {
  loadPage,
  range,
  requestsOfWalk,
  type Setup,
  serveList,
  turnPages,
  walkAll,
  walkFrom,
} from '../support/walks.ts';

describe('a total that is too high', () => {
  test('makes a walk warn', async () => {
    expect(await walkAll({ count: 23, total: 'high' })).toEqual({ rows: range(1, 23), warnings: ['total-mismatch'] });
  });

  test('makes a walk by cursor warn', async () => {
    const { Book, warnings } = await shop(() => ({ items: numbered(2), total: 3 }), {
      pagination: { strategy: 'cursor' },
    });
    await Book.per(10).all();
    expect(warnings).toEqual(['total-mismatch']);
  });
});

describe('a total that is too low', () => {
  test.each(['low', 'zero'] as const)('makes a walk go on, and warn once (%s)', async (total) => {
    expect(await walkAll({ count: 23, total })).toEqual({ rows: range(1, 23), warnings: ['total-mismatch'] });
  });

  test.each(['low', 'zero'] as const)('does not end next() (%s)', async (total) => {
    expect((await turnPages({ count: 23, strategy: 'page', total })).rows).toEqual(range(1, 23));
  });

  test('is not given as the count of a page that lies past it', async () => {
    expect(await loadPage(3, { count: 23, total: 'low' })).toMatchObject({ rows: [21, 22, 23], count: undefined });
  });
});

test('a total that grows from page to page is followed', async () => {
  expect(await walkAll({ count: 35, total: 'oneMore' })).toEqual({ rows: range(1, 35), warnings: [] });
});

test('without a total, a page that is shorter than its stated limit ends a walk', async () => {
  expect(await requestsOfWalk({ count: 7, total: 'none' })).toEqual(['limit=10']);
});

describe('a total that counts only the remaining rows', () => {
  test('does not end a walk, and warns once that it shrank', async () => {
    expect(await walkAll({ count: 30, total: 'remaining' })).toEqual({
      rows: range(1, 30),
      warnings: ['total-shrank', 'total-mismatch'],
    });
  });

  test('does not make a walk from the middle take its first page for a repeat of the last', async () => {
    expect((await walkFrom(10, { count: 25, strategy: 'page', total: 'remaining' })).rows).toEqual(range(11, 25));
  });
});

describe('a count of pages in place of a total', () => {
  const counted = { count: 23, total: 'pages', past: '400' } as const;

  test.each(['offset', 'page'] as const)('ends a walk by %s', async (strategy) => {
    expect(await walkAll({ ...counted, strategy })).toEqual({ rows: range(1, 23), warnings: [] });
  });

  test('ends next()', async () => {
    expect(await turnPages({ ...counted, count: 20, strategy: 'page' })).toEqual({ rows: range(1, 20), warnings: [] });
  });

  test('is not contradicted by offset by rows that reach into the last page from between two', async () => {
    expect(await walkFrom(6, { count: 10, perPage: 5, total: 'pages' })).toEqual({ rows: range(7, 10), warnings: [] });
  });

  test('is not contradicted by offset by an end within the last page', async () => {
    expect(await walkFrom(25, { count: 23, total: 'pages' })).toEqual({ rows: [], warnings: [] });
  });

  test('only warns by offset if the server refuses to page that far', async () => {
    expect(await walkAll({ count: 45, total: 'pages', reach: 20, past: '416' })).toEqual({
      rows: range(1, 20),
      warnings: ['total-mismatch'],
    });
  });
});

describe('the warning of a mismatch names what the server stated', () => {
  async function messageOf(setup: Setup) {
    const { Book, api } = await serveList(setup);
    let text = '';
    api.on('warning', ({ message }) => {
      text += message;
    });
    await Book.all();
    return text;
  }

  test.each([
    { total: 'right', claim: 'a total of 45 rows' },
    { total: 'pages', claim: 'a total of 5 pages' },
  ] as const)('$claim', async ({ total, claim }) => {
    expect(await messageOf({ count: 45, reach: 20, total })).toContain(claim);
  });
});

test('a total is read from Content-Range', async () => {
  const { Book } = await shop(() => json(numbered(1), 200, { 'content-range': 'items 0-0/319' }), {
    pagination: { totalKey: { header: 'Content-Range' } },
  });
  expect(await Book.count()).toBe(319);
});
