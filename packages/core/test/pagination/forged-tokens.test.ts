import { op, PaginationError, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, listen, numbered, shop } from '../support/server.ts';
import { KEYSET_DIALECT } from '../support/table.ts';
import { forge, tokenOf } from '../support/tokens.ts';

const CONDITIONS = { genre: 'crime', session_id: 'mine' };
const OWN = { ...CONDITIONS, sort: 'title' };

/** A chain with conditions, an order and a size, and a real token of it. */
async function chainBy(strategy, settings = {}) {
  const next = strategy === 'link' ? `?${new URLSearchParams(OWN)}&p=2` : 'c2';
  const definition = { pagination: { strategy }, dialect: KEYSET_DIALECT };
  const { Book, site } = await shop(() => ({ items: numbered(2), total: 9, next }), definition, settings);
  const chain = Book.where(CONDITIONS).order('title').per(2);
  const { nextToken: token } = await chain;
  site.calls.length = 0;
  site.handler = () => [];
  return { chain, token, site };
}

const link = (adds, rest = {}) => ({ link: { adds, ...rest } });

const REFUSED = [
  link('', { path: '/users' }),
  link('', { path: '/books/../users' }),
  link('', { drops: ['genre'] }),
  link('', { drops: ['session_id'] }),
  link('', { drops: ['sort'] }),
  ...['genre', 'GENRE', 'g%65nre', 'genre[]', 'genre[ne]', '[genre]', '+genre', 'session_id', 'session.id', 'sort'].map(
    (name) => link(`p=2&${name}=other`),
  ),
  ...['limit=3', 'limit=0', 'limit=-1', 'limit=1e3', 'limit=', 'limit=2&limit=2', 'LIMIT=9', '[limit]=9'].map((pair) =>
    link(pair),
  ),
  { params: { genre: 'other' } },
  { params: { cursor: 'c2', genre: null } },
  { params: { cursor: 'c2', session_id: 'theirs' } },
  { params: { cursor: 'c2', limit: 9 } },
  { params: { cursor: 'c2', deleted: true } },
  { params: { cursor: { ne: 1 } } },
  { params: { deleted: true } },
  { key: 1 },
  { key: { gt: 1 } },
  { offset: -1 },
  { offset: 1.5 },
  { offset: '2' },
  { size: 0 },
  { link: {} },
  { url: '/users' },
];

describe.each(['offset', 'page', 'cursor', 'link'])('by %s, a forged token with a right checksum', (strategy) => {
  test.each(['query', 'body'])('changes no path, condition, order or size in the %s', async (paramsIn) => {
    const { chain, token, site } = await chainBy(strategy, { paramsIn });
    const notRefused: object[] = [];
    for (const position of REFUSED) {
      const forged = chain.after(forge(token, position));
      const outcomes = await Promise.allSettled([forged, forged.all(), forged.first()]);
      if (!outcomes.every(({ reason }: any) => reason instanceof PaginationError)) notRefused.push(position);
    }
    expect(notRefused).toEqual([]);
    expect(site.calls).toEqual([]);
  });

  test('reaches no other origin, even a trusted one', async () => {
    const other = await listen(() => []);
    const { chain, token } = await chainBy(strategy, { trustedOrigins: [other.url] });
    expect(await failure(chain.after(forge(token, link('', { origin: other.url }))))).toBeInstanceOf(PaginationError);
    expect(other.calls).toEqual([]);
  });
});

test.each([
  { strategy: 'offset', position: { size: 1000 }, paging: { offset: '2', limit: '2' } },
  { strategy: 'page', position: { size: 1000 }, paging: { page: '2', limit: '2' } },
  {
    strategy: 'cursor',
    position: { size: 1000, params: { cursor: 'a&genre=b' } },
    paging: { cursor: 'a&genre=b', limit: '2' },
  },
  { strategy: 'link', position: { size: 1000, ...link('p=2#/../users') }, paging: { p: '2#/../users' } },
])(
  "by $strategy, what a forged token may say stays within the chain's request",
  async ({ strategy, position, paging }) => {
    const { chain, token, site } = await chainBy(strategy);
    await chain.after(forge(token, position));
    expect(site.calls.map(({ path, query }) => [path, query])).toEqual([['/books', { ...OWN, ...paging }]]);
  },
);

test('a forged link adds no parameter to a list by cursor', async () => {
  const { chain, token } = await chainBy('cursor');
  expect(await failure(chain.after(forge(token, link('deleted=true'))))).toBeInstanceOf(PaginationError);
});

test("a search at Stripe goes on from a token, although its cursor has another name than a list's", async () => {
  const page = { data: [{ id: 'a' }], has_more: true, next_page: 'p2' };
  const { Book, site } = await shop(() => page, {}, presets.stripe);
  await Book.after((await Book.per(1)).nextToken);
  expect(site.calls[1].query).toEqual({ page: 'p2', limit: '1' });
});

describe('a forged key', () => {
  test("does not reach below the chain's own gt", async () => {
    const { Book } = await shop(() => [{ id: 6 }], { dialect: KEYSET_DIALECT });
    const chain = Book.where({ id: op.gt(5) }).per(1);
    const { nextToken } = await chain;
    for (const key of [1, '1', '', 'a', ' 1', '1e0', '0x1']) {
      expect(await failure(chain.after(forge(nextToken, { key }))), `key ${key}`).toBeInstanceOf(PaginationError);
    }
  });

  test('is a PaginationError for a list that cannot be walked by key', async () => {
    const { Book } = await shop(() => [{ id: 6 }]);
    expect(await failure(Book.after(forge((await Book.per(1)).nextToken, { key: 1 })))).toBeInstanceOf(PaginationError);
  });
});

test.each([[null], [[]], ['text'], [{}]])('a token that holds %j is a PaginationError', async (content) => {
  const { chain } = await chainBy('offset');
  expect(await failure(chain.after(tokenOf(content)))).toBeInstanceOf(PaginationError);
});
