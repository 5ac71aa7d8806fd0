import { AmbiguousResultError, EndpointError, Forbidden, NotFound, ParseError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { list } from '../support/lists.ts';
import { failure, idsOf, numbered, shop, status } from '../support/server.ts';

describe('find, on a list that ignores its conditions, fails for', () => {
  test.each([
    { answered: 'a record with another id', answer: [{ id: 2 }], wanted: 1, error: NotFound },
    { answered: 'several records', answer: numbered(2), wanted: 1, error: AmbiguousResultError },
    {
      answered: 'one record of a larger total',
      answer: { items: [{ id: 1 }], total: 5 },
      wanted: { isbn: 1 },
      error: AmbiguousResultError,
    },
  ])('$answered', async ({ answer, wanted, error }) => {
    const { Book } = await shop(() => answer, { endpoints: ['books'] });
    expect(await failure(Book.find(wanted))).toBeInstanceOf(error);
  });
});

describe('telling a record from a list', () => {
  const CARTS = { endpoints: ['users/:user_id/cart', 'carts/:id'] };

  test('a record that is found by id may have an attribute named items', async () => {
    const { Book } = await shop({ 'GET /books/1': { id: 1, items: [{ id: 9 }] } });
    expect((await Book.find(1)).id).toBe(1);
  });

  test('a singleton may have nothing but an attribute named items', async () => {
    const { Book: Cart } = await shop({ 'GET /cart': { items: [{ id: 9 }] } }, { endpoints: ['cart'] });
    expect((await Cart.find({})).items).toEqual([{ id: 9 }]);
  });

  test('a record with items that is found by a path value is not its first item', async () => {
    const { Book: Cart } = await shop(() => ({ id: 7, items: [{ id: 9 }] }), CARTS);
    expect((await Cart.find({ user_id: 1 })).id).toBe(7);
  });

  test("an empty list at a record's URL is no record", async () => {
    const { Book: Cart } = await shop(() => ({ items: [], total: 0 }), CARTS);
    expect(await failure(Cart.find(1))).toBeInstanceOf(NotFound);
  });

  test('an unknown envelope is an error that says where its list is', async () => {
    const { Book } = await shop({ 'GET /books': { data: { docs: numbered(2) } } });
    const error = await failure(Book.first());
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toContain('["data","docs"]');
  });

  test.each([
    { answered: 'null for items', answer: { items: null } },
    { answered: 'only a total of 0', answer: { total: 0 } },
    { answered: 'a 204', answer: status(204) },
  ])('$answered is an empty list', async ({ answer }) => {
    const { Book } = await shop(() => answer);
    expect(await Book.all()).toEqual([]);
    expect(await Book.first()).toBeNull();
    expect(await Book.count()).toBe(0);
  });
});

describe('first and last', () => {
  test.each([
    { server: 'offsets and a total', habits: {} },
    { server: 'pages of a fixed size', habits: { strategy: 'page', fixedSize: 4 } },
    { server: 'no total', habits: { total: 'none' } },
    { server: 'too high a total and a 404 past the end', habits: { total: 'high', past: '404' } },
    { server: 'cursors', habits: { strategy: 'cursor' } },
  ])('are the ends of a list with $server', async ({ habits }) => {
    const { Book } = await shop(list(numbered(11), habits), { pagination: { strategy: habits.strategy, perPage: 4 } });
    expect((await Book.first()).id).toBe(1);
    expect((await Book.last()).id).toBe(11);
  });

  test('after page(n) are the ends of that page', async () => {
    const { Book } = await shop(list(numbered(11)));
    const secondPage = Book.page(2).per(3);
    expect((await secondPage.first()).id).toBe(4);
    expect((await secondPage.last()).id).toBe(6);
  });
});

test('when find fails for one of many ids, the other requests stop', async () => {
  const { Book, site } = await shop(
    ({ path }) => (path === '/books/1' ? status(403) : undefined),
    {},
    { concurrency: 2 },
  );
  expect(await failure(Book.find(idsOf(numbered(20))))).toBeInstanceOf(Forbidden);
  await expect.poll(() => site.open).toBe(0);
  expect(site.calls.length).toBeLessThanOrEqual(3);
});

describe('a chain with a condition on the id', () => {
  test.each([{ id: [] }, { id: [1] }, { id: 1 }, { id: 'ann@shop.example' }, { id: { $in: [1] } }])(
    '%j neither finds nor destroys another id',
    async (condition) => {
      const { Book, site } = await shop(() => ({ id: 2 }));
      const mine = Book.where(condition);
      expect(await failure(mine.find(2))).toBeInstanceOf(NotFound);
      expect(await mine.findBy({ id: 2 })).toBeNull();
      expect(await failure(mine.destroy(2))).toBeInstanceOf(EndpointError);
      expect(site.calls).toEqual([]);
    },
  );

  test('finds an id that it allows, also as text', async () => {
    const { Book, site } = await shop(() => ({ id: 2 }));
    await Book.where({ id: [1, 2] }).find('2');
    expect(site.lines()).toEqual(['GET /books/2']);
  });
});
