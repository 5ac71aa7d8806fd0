import { Forbidden } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure } from '../support/server.ts';
import { queriesOf, type Setup, serveList } from '../support/walks.ts';

async function last(setup: Setup) {
  const { Book, site } = await serveList(setup);
  return { row: (await Book.last())?.n, requests: queriesOf(site) };
}

async function count(setup: Setup) {
  const { Book, site } = await serveList(setup);
  return { count: await Book.count(), requests: queriesOf(site) };
}

describe('an empty list costs one request', () => {
  test('for first()', async () => {
    const { Book, site } = await serveList({ count: 0 });
    expect({ row: await Book.first(), requests: queriesOf(site) }).toEqual({ row: null, requests: ['limit=1'] });
  });

  test('for last()', async () => {
    expect(await last({ count: 0 })).toEqual({ row: undefined, requests: ['limit=1'] });
  });

  test('for count(), even without a total', async () => {
    expect(await count({ count: 0, total: 'none' })).toEqual({ count: 0, requests: ['limit=1'] });
  });
});

describe('last()', () => {
  test('jumps to the row that the total names', async () => {
    expect(await last({ count: 23 })).toEqual({ row: 23, requests: ['limit=1', 'limit=1&offset=22'] });
  });

  test('jumps by page number without asking for the first page again', async () => {
    expect(await last({ count: 23, strategy: 'page', echo: 'none' })).toEqual({
      row: 23,
      requests: ['limit=1', 'limit=1&page=23'],
    });
  });

  test('walks a list by link, whatever its total', async () => {
    expect((await last({ count: 23, strategy: 'link', total: 'thisPage' })).row).toBe(23);
  });

  test('walks a list that has no total', async () => {
    expect(await last({ count: 13, total: 'none' })).toEqual({
      row: 13,
      requests: ['limit=1', 'limit=10', 'limit=10&offset=10'],
    });
  });

  test('walks a list whose first row is filtered out', async () => {
    expect(await last({ count: 7, hidden: [1], strategy: 'page', perPage: 6 })).toMatchObject({
      row: 7,
      requests: expect.not.arrayContaining([expect.stringContaining('limit=0')]),
    });
  });

  test.each(['empty', '404'] as const)('walks a list whose total points past its end (%s)', async (past) => {
    expect((await last({ count: 23, total: 'high', past })).row).toBe(23);
  });

  test('does not walk after a jump that is refused for another reason', async () => {
    const { Book, site } = await serveList({ count: 23, hole: { row: 23, status: 403 } });
    expect(await failure(Book.last())).toBeInstanceOf(Forbidden);
    expect(queriesOf(site)).toEqual(['limit=1', 'limit=1&offset=22']);
  });
});

describe('count() walks a list', () => {
  test('whose total is lower than the rows of its first page', async () => {
    expect((await count({ count: 23, total: 'zero' })).count).toBe(23);
  });

  test('whose first page is empty but has a next cursor', async () => {
    expect((await count({ count: 23, strategy: 'cursor', total: 'none', hidden: [1] })).count).toBe(22);
  });
});
