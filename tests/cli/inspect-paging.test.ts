import { describe, expect, test } from 'vitest';
import {
  allowOnly,
  books,
  byOffset,
  expectWholeWalk,
  inspectShop,
  linkTo,
  numberIn,
  pageOf,
  refuse,
  type Shop,
  sizeIn,
  skippedBy,
  tokenFor,
} from './support/inspect.ts';

function byToken(parameter: string, envelope: (token: string | null) => object): Shop['list'] {
  return (query, rows) => {
    const from = skippedBy(query[parameter]);
    if (Number.isNaN(from)) return refuse('Bad token');
    const to = from + sizeIn(query.limit, 20);
    return { body: { books: rows.slice(from, to), ...envelope(to < rows.length ? tokenFor(to) : null) } };
  };
}

const SHOPS: Record<string, Shop & { finding: RegExp }> = {
  'an offset': { list: byOffset, finding: /by "offset", the number of rows to skip/ },
  'an offset under rare names': {
    list: ({ firstResult, maxItems }, rows) => ({
      body: rows.slice(numberIn(firstResult, 0)).slice(0, sizeIn(maxItems, 20)),
    }),
    finding: /by "firstResult".*"maxItems"/,
  },
  'a start from 1 that is called offset': {
    list: ({ offset, limit }, rows) => ({
      body: rows.slice((numberIn(offset, 1) || 1) - 1).slice(0, sizeIn(limit, 20)),
    }),
    finding: /by "offset", the number of the first row/,
  },
  'a page number that is called offset': {
    list: ({ offset, limit }, rows) => ({ body: pageOf(rows, numberIn(offset, 0), sizeIn(limit, 20)) }),
    finding: /by "offset", the number of the page from 0/,
  },
  'pages from 1 of a fixed size': {
    list: ({ page }, rows) => ({ body: pageOf(rows, (numberIn(page, 1) || 1) - 1, 30) }),
    finding: /page from 1/,
  },
  'just two pages from 0 of a fixed size': {
    rows: books(45),
    list: ({ page }, rows) => ({ body: pageOf(rows, numberIn(page, 0), 30) }),
    finding: /page from 0/,
  },
  'pages of two rows, which are no offset': {
    rows: books(21),
    list: ({ page, limit }, rows) => ({ body: pageOf(rows, (numberIn(page, 1) || 1) - 1, sizeIn(limit, 2, 2)) }),
    finding: /page from 1/,
  },
  'pages of one row': {
    rows: books(9),
    list: ({ page }, rows) => ({ body: pageOf(rows, numberIn(page, 1) - 1, 1) }),
    finding: /by "page"/,
  },
  'pages on a server that refuses unknown parameters, limit too': {
    guard: allowOnly('page'),
    list: ({ page }, rows) => ({ body: pageOf(rows, numberIn(page, 1) - 1, 30) }),
    finding: /page from 1/,
  },
  'a skip on a server that refuses unknown parameters': {
    guard: allowOnly('skip', 'take'),
    list: ({ skip, take }, rows) => ({ body: { data: rows.slice(numberIn(skip, 0)).slice(0, sizeIn(take, 20)) } }),
    finding: /by "skip"/,
  },
  'pages in brackets': {
    list: (query, rows) => ({
      body: pageOf(rows, numberIn(query['pagination[page]'], 1) - 1, sizeIn(query['pagination[pageSize]'], 25)),
    }),
    finding: /"pagination\[page\]".*"pagination\[pageSize\]"/,
  },
  'a size that counts only beside a page': {
    list: ({ page, per_page }, rows) => ({ body: page ? pageOf(rows, Number(page) - 1, sizeIn(per_page, 10)) : rows }),
    finding: /by "page".*"per_page"/,
  },
  'an offset whose answer has the next offset under the same name': {
    list({ offset, limit }, rows) {
      const found = rows.slice(numberIn(offset, 0)).slice(0, sizeIn(limit, 20));
      return { body: { books: found, offset: numberIn(offset, 0) + found.length, total: found.length } };
    },
    finding: /Total: none/,
  },
  'a relative next link with a parameter of its own': {
    list({ shelf }, rows) {
      const from = skippedBy(shelf);
      const next = from + 20 < rows.length ? `?shelf=${encodeURIComponent(tokenFor(from + 20))}` : null;
      return { body: { books: rows.slice(from, from + 20), paging: { next } } };
    },
    finding: /next link in paging\.next/,
  },
  'a next link in a list of links': {
    list({ shelf }, rows, { url }) {
      const from = skippedBy(shelf);
      const next = from + 20 < rows.length ? [{ rel: 'next', href: linkTo(url, { shelf: tokenFor(from + 20) }) }] : [];
      return { body: { items: rows.slice(from, from + 20), links: [{ rel: 'self', href: url.href }, ...next] } };
    },
    finding: /next link in links\.next/,
  },
  'a next link that forgets the size': {
    list({ sheet, limit }, rows, { url }) {
      const [index, size] = [numberIn(sheet, 0), sizeIn(limit, 20)];
      const next = (index + 1) * size < rows.length ? linkTo(url, { sheet: index + 1 }) : null;
      return { body: { books: pageOf(rows, index, size), next } };
    },
    finding: /by "sheet", the number of the page from 0/,
  },
  'a cursor below meta': {
    list: byToken('cursor', (next_cursor) => ({ meta: { next_cursor } })),
    finding: /cursor in meta\.next_cursor/,
  },
  'a token that is called offset': {
    list: byToken('offset', (offset) => ({ next_page: offset && { offset } })),
    finding: /by "offset", which takes the cursor/,
  },
  'a token whose parameter has an unrelated name': {
    list: byToken('start_cursor', (token) => ({ next_cursor: token, has_more: token !== null })),
    finding: /by "start_cursor"/,
  },
  'a token in a header': {
    list({ continuation }, rows) {
      const from = skippedBy(continuation);
      return {
        headers: from + 20 < rows.length ? { 'x-continuation': tokenFor(from + 20) } : {},
        body: rows.slice(from, from + 20),
      };
    },
    finding: /the header x-continuation/,
  },
  'a cursor that never ends': {
    rows: books(70),
    list({ cursor, limit }, rows) {
      const found = rows.slice(skippedBy(cursor)).slice(0, sizeIn(limit, 20));
      return { body: { books: found, next_cursor: tokenFor(skippedBy(cursor) + found.length) } };
    },
    finding: /by "cursor"/,
  },
  "the last row's id": {
    list: ({ since_id, limit }, rows) => ({
      body: rows.filter(({ id }) => id > numberIn(since_id, 0)).slice(0, sizeIn(limit, 20)),
    }),
    finding: /by "since_id", which takes the last row's id/,
  },
  "the last row's id, in a list that begins with the newest": {
    rows: books().reverse(),
    list({ before, after, limit }, rows) {
      const found = rows.filter(({ id }) => id < numberIn(before, Infinity) && id > numberIn(after, 0));
      return { body: found.slice(0, sizeIn(limit, 20)) };
    },
    finding: /by "before"/,
  },
  'edges with a cursor': {
    list({ after, first }, rows) {
      const [from, size] = [skippedBy(after), sizeIn(first, 20)];
      const edges = rows.slice(from, from + size).map((node, index) => ({ node, cursor: tokenFor(from + index + 1) }));
      return { body: { edges, pageInfo: { endCursor: edges.at(-1)?.cursor, hasNextPage: from + size < rows.length } } };
    },
    finding: /each under "node"/,
  },
};

test.each(Object.entries(SHOPS))('it proves %s', async (_, shop) => {
  const inspected = await inspectShop(shop);
  expect(inspected.stderr).toMatch(shop.finding);
  expect(inspected.stderr).toContain('Proved');
  await expectWholeWalk(inspected);
});

describe('the largest page size', () => {
  const sized =
    (sizeFor: (asked: number) => number | string): Shop['list'] =>
    ({ offset, limit }, rows) => {
      const size = sizeFor(numberIn(limit, 20));
      return typeof size === 'string' ? refuse(size) : { body: rows.slice(numberIn(offset, 0)).slice(0, size) };
    };

  test.each<[string, number, (asked: number) => number | string]>([
    ['a silent cap', 64, (asked) => Math.min(asked, 64)],
    ['a refusal that names it', 75, (asked) => (asked > 75 ? 'limit must be between 1 and 75' : asked)],
    ['a refusal that does not', 250, (asked) => (asked > 250 ? 'Bad request' : asked)],
    ['a fall back to the default', 200, (asked) => (asked > 200 ? 20 : asked)],
    ['a choice of sizes', 50, (asked) => ([10, 20, 50].includes(asked) ? asked : 'Bad size')],
    ['no cap', 1000, (asked) => asked],
  ])('is found behind %s', async (_, largest, sizeFor) => {
    const Book = await expectWholeWalk(await inspectShop({ rows: books(1234), list: sized(sizeFor) }));
    expect(await Book.page(1)).toHaveLength(largest);
  });
});

describe('the total', () => {
  const withFigures =
    (figures: (total: number, length: number) => object): Shop['list'] =>
    ({ offset, limit }, rows) => {
      const found = rows.slice(numberIn(offset, 0)).slice(0, sizeIn(limit, 20));
      return { body: { books: found, ...figures(rows.length, found.length) } };
    };

  test.each<[string, (total: number, length: number) => object]>([
    ['beside a total that counts the page', (total, length) => ({ total: length, meta: { count: total } })],
    ['beside the total of the unfiltered list', (total) => ({ total: 900, total_matches: total })],
    ['under a name that says nothing', (total) => ({ build: 4711, stock: total })],
  ])('is found %s', async (_, figures) => {
    const Book = await expectWholeWalk(await inspectShop({ list: withFigures(figures) }));
    expect((await Book.fetch()).count).toBe(137);
  });
});
