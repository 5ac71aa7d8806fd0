import { Forbidden, NotFound, PaginationError, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { drain, failure, idsOf, json, numbered, sequence, shop, status } from '../support/server.ts';
import { numbersOf, range, requestsOfWalk, serveList, turnPages, walkAll } from '../support/walks.ts';

describe('hasMoreKey', () => {
  const flagged = (strategy, ...pages) =>
    shop(sequence(...pages), { pagination: { strategy, hasMoreKey: 'more', perPage: 2 } });

  describe.each(['offset', 'page', 'cursor', 'link'])('by %s', (strategy) => {
    test.each([false, 'false'])('ends a walk at %j, whatever else the page says', async (more) => {
      const { Book, site } = await flagged(strategy, { items: numbered(2), total: 9, next: '/books?p=2', more });
      expect(idsOf(await Book.all())).toEqual([1, 2]);
      expect(site.calls).toHaveLength(1);
      expect(await Book.page(1).then(({ hasNext, nextToken }) => [hasNext, nextToken])).toEqual([false, null]);
    });

    test.each([true, 'true'])('goes on at %j, past a short page that reaches the total', async (more) => {
      const first = { items: [{ id: 1 }], total: 1, next: '/books?p=2', more };
      const { Book } = await flagged(strategy, first, first, { items: [{ id: 2 }], more: false });
      expect(await Book.page(1).then(({ hasNext, nextToken }) => [hasNext, nextToken])).toEqual([
        true,
        expect.any(String),
      ]);
      expect(idsOf(await Book.all())).toEqual([1, 2]);
    });

    test('throws if it says that there is more, and there is no way on', async () => {
      const { Book } = await flagged(strategy, { items: numbered(2), more: true });
      expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
    });
  });

  test('throws the refusal of a page that it has promised', async () => {
    const { Book } = await flagged('offset', { items: numbered(2), more: true }, status(404));
    expect(await failure(Book.all())).toBeInstanceOf(NotFound);
  });

  test('leads next() past a total that is too low', async () => {
    expect((await turnPages({ count: 35, total: 'low', flag: 'header' })).rows).toEqual(range(1, 35));
  });

  test('leads last() past a total that is too low', async () => {
    const { Book } = await serveList({ count: 35, total: 'low', flag: 'body' });
    expect((await Book.last()).n).toBe(35);
  });
});

describe('a computed walk that would end goes on', () => {
  test.each(['body', 'header'] as const)('if a next page is named in the %s', async (namesNext) => {
    expect((await walkAll({ count: 25, cap: 4, echo: 'asked', total: 'none', namesNext })).rows).toEqual(range(1, 25));
  });

  test("if its preset knows the server's sign", async () => {
    const pages = sequence(json([{ id: 1 }], 200, { 'x-total': '1', 'x-next-page': '2' }), [{ id: 2 }], []);
    const { Book } = await shop(pages, {}, presets.gitlab);
    expect(idsOf(await Book.per(1).all())).toEqual([1, 2]);
  });

  test('but not after an empty page, whatever its links say', async () => {
    const next = '/books?more';
    const pages = sequence(
      { items: numbered(2), next },
      json({ items: [], next }, 200, { link: `<${next}>; rel=next` }),
    );
    const { Book, site } = await shop(pages);
    expect(idsOf(await Book.all())).toEqual([1, 2]);
    expect(site.calls).toHaveLength(2);
  });
});

describe('a total that is a multiple of 1,000', () => {
  test('is walked past if the server has stopped counting there', async () => {
    expect(await walkAll({ count: 1700, totalCap: 1000, perPage: 500 })).toEqual({
      rows: range(1, 1700),
      warnings: ['total-mismatch'],
    });
  });

  test('costs one more request if it is right, and another total none', async () => {
    expect(await requestsOfWalk({ count: 1000, perPage: 500 })).toHaveLength(3);
    expect(await requestsOfWalk({ count: 1500, perPage: 500 })).toHaveLength(3);
  });

  test.each([400, 403, 422, 500])('ends the walk if the page beyond it is answered %i', async (code) => {
    const setup = { count: 1200, totalCap: 1000, perPage: 500, hole: { row: 1001, status: code } };
    expect((await walkAll(setup)).rows).toEqual(range(1, 1000));
  });

  test('excuses no error on a later page', async () => {
    const setup = { count: 2200, totalCap: 1000, perPage: 500, hole: { row: 1501, status: 403 } };
    expect(await failure(walkAll(setup))).toBeInstanceOf(Forbidden);
  });
});

describe('pagination.optional', () => {
  const optional = { pagination: { optional: true, perPage: 2 } };

  test('is needed for a server that never moves on', async () => {
    const { Book } = await shop(() => numbered(5), { pagination: { perPage: 2 } });
    expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
  });

  test('takes such a list for whole, in every reader', async () => {
    const { Book } = await shop(() => numbered(5), optional);
    expect(idsOf(await Book.all())).toEqual(range(1, 5));
    expect(idsOf(await drain(Book.findEach()))).toEqual(range(1, 5));
    expect([await Book.count(), (await Book.last()).id]).toEqual([5, 5]);
  });

  test('still walks a server that pages without showing it', async () => {
    const { Book } = await shop(
      ({ query }) =>
        numbered(5)
          .slice(Number(query.offset ?? 0))
          .slice(0, 2),
      optional,
    );
    expect(idsOf(await Book.all())).toEqual(range(1, 5));
  });

  test.each([{ total: 9 }, { next: '/books?page=2' }])(
    'excuses no repeated page that shows paging by %j',
    async (sign) => {
      const { Book } = await shop(() => ({ items: numbered(2), ...sign }), optional);
      expect(await failure(Book.all())).toBeInstanceOf(PaginationError);
    },
  );
});

describe('the warning page-size-ignored', () => {
  test('is given for more rows than per() asked for', async () => {
    const { Book, warnings } = await serveList({ count: 30, fixedSize: 20 });
    await Book.per(5);
    expect(warnings).toEqual(['page-size-ignored']);
  });

  test("is not given for more rows than the model's default", async () => {
    const { Book, warnings } = await serveList({ count: 30, fixedSize: 20 });
    await Book.page(1);
    expect(warnings).toEqual([]);
  });
});

test.each([
  { strategy: 'page', cap: 4 },
  { strategy: 'page', fixedSize: 15 },
  { strategy: 'page', cap: 4, echo: 'none', total: 'none' },
  { strategy: 'offset', cap: 4 },
] as const)('without per, page(n).all() begins with the row that page(n) begins with: %j', async (habits) => {
  const { Book } = await serveList({ count: 50, ...habits });
  const [first] = numbersOf(await Book.page(3));
  expect(numbersOf(await Book.page(3).all())).toEqual(range(first, 50));
});

test('cursorAlone leaves conditions and order out of later pages, and keeps the size and the params option', async () => {
  const pages = sequence({ items: [{ id: 1 }], next: 'c2' }, { items: [{ id: 2 }] });
  const pagination = { strategy: 'cursor', cursorAlone: true, perPage: 1 };
  const { Book, site } = await shop(pages, { pagination }, { params: { v: 2 } });
  await Book.where({ genre: 'crime' }).order('title').all();
  expect(site.calls.map(({ query }) => query)).toEqual([
    { v: '2', limit: '1', genre: 'crime', sort: 'title' },
    { v: '2', limit: '1', cursor: 'c2' },
  ]);
});
