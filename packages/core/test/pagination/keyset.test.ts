import { ConfigurationError, EndpointError, op, PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, failure, idsOf, jsonText, sequence, shop } from '../support/server.ts';
import { KEYSET_DIALECT, serveTable } from '../support/table.ts';
import { range } from '../support/walks.ts';

const keyset = { keyset: true };
const walk = async (chain, options = {}) => idsOf(await drain(chain.findEach({ ...keyset, ...options })));

test.each(['offset', 'page', 'start', 'cursor', 'link'] as const)(
  'by %s, a keyset walk orders by the key and asks for what follows the last, at the first position',
  async (strategy) => {
    const { Book, site } = await serveTable(6, { strategy });
    expect(await walk(Book)).toEqual(range(1, 6));
    expect(site.calls.map(({ query }) => query)).toEqual([
      { sort: 'id', limit: '4' },
      { sort: 'id', limit: '4', id_gt: '4' },
      { sort: 'id', limit: '4', id_gt: '6' },
    ]);
  },
);

describe('a keyset walk', () => {
  test("puts the last key in place of the chain's own gt, and keeps its other conditions", async () => {
    const { Book, site } = await serveTable(20);
    expect(await walk(Book.where({ id: op.gt(2) }).where({ id: op.lt(9) }))).toEqual(range(3, 8));
    expect(site.calls.map(({ search }) => search.getAll('id_gt'))).toEqual([['2'], ['6'], ['8']]);
  });

  test('goes past short pages', async () => {
    const { Book } = await serveTable(10, { cap: 3, echo: 'asked', total: 'none' });
    expect(await walk(Book)).toEqual(range(1, 10));
  });

  test('visits every row although each is deleted in turn', async () => {
    const { Book, books } = await serveTable(10);
    for await (const book of Book.findEach(keyset)) books.rows = books.rows.filter(({ id }) => id !== book.id);
    expect(books.rows).toEqual([]);
  });

  test('takes start and batchSize', async () => {
    const { Book } = await serveTable(10);
    const batches = await drain(Book.findInBatches({ ...keyset, start: 4, batchSize: 3 }));
    expect(batches.map(idsOf)).toEqual([[5, 6], [7, 8, 9], [10]]);
  });

  test('takes the order of its key', async () => {
    const { Book } = await serveTable(5);
    expect(await walk(Book.order('id'))).toEqual(range(1, 5));
  });

  test.each([[['title']], [['-id']], [['id', 'title']]])('refuses the order %j', async (order) => {
    const { Book, site } = await serveTable(5);
    expect(await failure(walk(Book.order(...order)))).toBeInstanceOf(ConfigurationError);
    expect(site.calls).toEqual([]);
  });

  test('refuses a dialect without gt before the first batch', async () => {
    const { Book, site } = await shop(() => [{ id: 1 }]);
    expect(await failure(walk(Book))).toBeInstanceOf(EndpointError);
    expect(site.calls).toEqual([]);
  });
});

describe('the keys of a keyset walk', () => {
  async function walkPages(...pages) {
    const answers = sequence(...pages.map((ids) => ids.map((id) => ({ id }))), []);
    return walk((await shop(answers, { dialect: KEYSET_DIALECT }, { checkConditions: false })).Book);
  }

  test.each([
    { fault: 'a repeat within a page', pages: [['a', 'b', 'a']] },
    {
      fault: 'a repeat of the page before',
      pages: [
        ['a', 'b'],
        ['b', 'c'],
      ],
    },
    { fault: 'a return to the first page', pages: [['a'], ['b'], ['c'], ['a']] },
    { fault: 'numbers out of order', pages: [[1, 3], [2]] },
    { fault: 'digits in the order of text', pages: [['1', '10', '2']] },
    { fault: 'long digits out of order', pages: [['9007199254740993', '9007199254740992']] },
    { fault: 'a missing one', pages: [[1, undefined]] },
  ])('are a PaginationError for $fault', async ({ pages }) => {
    expect(await failure(walkPages(...pages))).toBeInstanceOf(PaginationError);
  });

  test("may be texts in any order of the server's", async () => {
    expect(await walkPages(['b', 'Z'], ['ä', 'a'])).toEqual(['b', 'Z', 'ä', 'a']);
  });

  test('go through a token with every digit', async () => {
    const pages = sequence(jsonText('[{"id":9007199254740993}]'), jsonText('[{"id":9007199254740995}]'));
    const { Book, site } = await shop(pages, { dialect: KEYSET_DIALECT });
    const batches = Book.findInBatches({ ...keyset, batchSize: 1 });
    const { nextToken } = (await batches.next()).value;
    await batches.return();
    site.handler = () => [];
    await Book.after(nextToken);
    expect(site.calls.at(-1).query.id_gt).toBe('9007199254740993');
  });
});
