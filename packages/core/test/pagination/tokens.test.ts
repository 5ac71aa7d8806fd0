import { createClient, EndpointError, op, PaginationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, failure, idsOf, listen, numbered, sequence, shop } from '../support/server.ts';
import { serveTable } from '../support/table.ts';
import { contentOf } from '../support/tokens.ts';
import { range } from '../support/walks.ts';

describe.each(['offset', 'page', 'start', 'cursor', 'link', 'keyset'])('by %s', (kind) => {
  /** Ten rows in batches of four, and a model of another client to go on with. */
  async function tokensOfWalk() {
    const keyset = kind === 'keyset';
    const { Book, site, definition } = await serveTable(10, { strategy: (keyset ? 'offset' : kind) as any });
    const batches = await drain(Book.findInBatches({ keyset }));
    const Later: any = createClient({ baseUrl: site.url }).model(definition);
    return { Later, tokens: batches.map(({ nextToken }) => nextToken) };
  }

  test('a token is short and URL-safe, and null at the end', async () => {
    const short = expect.stringMatching(/^[\w.-]{1,150}$/);
    expect((await tokensOfWalk()).tokens).toEqual([short, short, null]);
  });

  test('after(token) gives that page, with its figures and the next token', async () => {
    const { Later, tokens } = await tokensOfWalk();
    const page = await Later.after(tokens[0]);
    expect([idsOf(page), page.currentPage, page.count]).toEqual([range(5, 8), 2, 10]);
    const last = await Later.after(page.nextToken);
    expect([idsOf(last), last.nextToken]).toEqual([[9, 10], null]);
  });

  test('all(), a stream and next() give the rest', async () => {
    const { Later, tokens } = await tokensOfWalk();
    const rest = Later.after(tokens[0]);
    expect(idsOf(await rest.all())).toEqual(range(5, 10));
    expect(idsOf(await drain(rest))).toEqual(range(5, 10));
    expect(idsOf(await drain(rest.findEach({ batchSize: 5 })))).toEqual(range(5, 10));
    expect(idsOf(await (await rest).next())).toEqual([9, 10]);
  });
});

test.each([null, undefined, ''])('after(%j) starts at the top', async (token) => {
  const { Book } = await serveTable(6);
  expect(idsOf(await Book.after(token).all())).toEqual(range(1, 6));
});

test('destroyAll refuses a token, since it would delete the rows before it too', async () => {
  const { Book, site } = await serveTable(6);
  const crime = Book.where({ genre: 'crime' });
  expect(await failure(crime.after((await crime.page(1)).nextToken).destroyAll())).toBeInstanceOf(EndpointError);
  expect(site.calls).toHaveLength(1);
});

describe('a token is a PaginationError, and nothing is sent, if it', () => {
  const chainOf = (Book) => Book.where({ genre: 'crime', year: op.gt(2000) }).order('title');

  test.each([
    { fault: 'is a number', use: (Book) => chainOf(Book).after(4) },
    { fault: 'is an array', use: (Book, token) => chainOf(Book).after([token]) },
    { fault: 'is a URL', use: (Book) => chainOf(Book).after('/books?offset=4') },
    { fault: 'is cut short', use: (Book, token) => chainOf(Book).after(token.slice(0, -1)) },
    { fault: 'has a changed letter', use: (Book, token) => chainOf(Book).after(token.replace('.e', '.f')) },
    { fault: 'has an unknown version', use: (Book, token) => chainOf(Book).after(token.replace('1', '2')) },
    { fault: 'is from another value', use: (Book, token) => chainOf(Book).where({ genre: 'law' }).after(token) },
    {
      fault: 'is from another operator',
      use: (Book, token) =>
        chainOf(Book)
          .where({ year: op.lt(3000) })
          .after(token),
    },
    { fault: 'is from more conditions', use: (Book, token) => chainOf(Book).unwhere('genre').after(token) },
    { fault: 'is from another order', use: (Book, token) => chainOf(Book).order('-year').after(token) },
    { fault: 'is from another path', use: (Book, token) => chainOf(Book).at('/users').after(token) },
  ])('$fault', async ({ use }) => {
    const { Book, site } = await serveTable(6);
    const { nextToken } = await chainOf(Book).page(1);
    expect(await failure(use(Book, nextToken))).toBeInstanceOf(PaginationError);
    expect(await failure(use(Book, nextToken).all())).toBeInstanceOf(PaginationError);
    expect(site.calls).toHaveLength(1);
  });
});

test('a token fits the same conditions in another sequence, and as text', async () => {
  const { Book } = await serveTable(6);
  const { nextToken } = await Book.where({ genre: 'crime', year: 2000 }).page(1);
  expect(idsOf(await Book.where({ year: '2000' }).where({ genre: 'crime' }).after(nextToken))).toEqual([5, 6]);
});

test("a token holds no credential, which is sent afresh, but keeps a link's cursor whatever its name", async () => {
  const page = { items: [{ id: 1 }], next: '/books?api_key=old-secret&page_token=p2' };
  const { Book, site } = await shop(() => page, { pagination: { strategy: 'link' } });
  const withKey = (api_key) => Book.options({ params: { api_key } });
  const { nextToken } = await withKey('old-secret').page(1);
  expect(JSON.stringify(contentOf(nextToken))).not.toContain('secret');
  await withKey('new-secret').after(nextToken);
  expect(site.calls[1].query).toEqual({ api_key: 'new-secret', page_token: 'p2' });
});

describe('a token needs trusted: true where', () => {
  test.each([
    { reason: 'its link has another path', next: '/scroll/7?genre=crime', pagination: { strategy: 'link' } },
    { reason: 'its link drops a condition', next: '/books?scroll=7', pagination: { strategy: 'link' } },
    { reason: 'its cursor goes alone', next: '7', pagination: { strategy: 'cursor', cursorAlone: true } },
  ])('$reason', async ({ next, pagination }) => {
    const { Book, site } = await shop(sequence({ items: [{ id: 1 }], next }, []), { pagination });
    const crime = Book.where({ genre: 'crime' });
    const page = await crime.page(1);
    const error = await failure(crime.after(page.nextToken));
    expect(error).toBeInstanceOf(PaginationError);
    expect(error.message).toContain('after(token, { trusted: true })');
    await page.next();
    await crime.after(page.nextToken, { trusted: true });
    expect(site.calls).toHaveLength(3);
    expect(site.calls[2].url).toBe(site.calls[1].url);
  });
});

test('even a trusted token leads to no origin that the client does not trust', async () => {
  const other = await listen(() => []);
  const { Book } = await shop(() => ({ items: [{ id: 1 }], next: `${other.url}/books` }), {
    pagination: { strategy: 'link' },
  });
  const { nextToken } = await Book.page(1);
  expect((await failure(Book.after(nextToken, { trusted: true }))).name).toBe('UntrustedOriginError');
  expect(other.calls).toEqual([]);
});

test.each(['offset', 'cursor'] as const)(
  'by %s, a token from larger pages asks for no more than per()',
  async (strategy) => {
    const { Book } = await serveTable(20, { strategy });
    const { nextToken } = await Book.per(8);
    expect(idsOf(await Book.per(3).after(nextToken))).toEqual([9, 10, 11]);
  },
);

test.each(['page', 'link'] as const)('by %s, a token that no page of per() rows fits is refused', async (strategy) => {
  const { Book } = await serveTable(20, { strategy });
  const { nextToken } = await Book.per(8);
  expect(await failure(Book.per(3).after(nextToken))).toBeInstanceOf(PaginationError);
});

describe('toPage()', () => {
  test('gives the figures and the items as plain data', async () => {
    const { Book } = await serveTable(10);
    const page = await Book.page(2);
    expect(structuredClone(page.toPage())).toStrictEqual({
      items: numbered(8).slice(4),
      count: 10,
      limit: 4,
      currentPage: 2,
      totalPages: 3,
      nextPage: 3,
      prevPage: 1,
      nextToken: page.nextToken,
    });
  });

  test("gives each item as its class's toJSON() does", async () => {
    const { Book } = await serveTable(2);
    class Public extends Book {
      toJSON() {
        return { number: this.id };
      }
    }
    expect((await Public.all()).toPage()).toMatchObject({ items: [{ number: 1 }, { number: 2 }], nextToken: null });
  });
});
