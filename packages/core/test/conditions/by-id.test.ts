import { ConditionError, EndpointError, NotFound, op, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, json, shop } from '../support/server.ts';

const book = { id: 5, year: 1990 };

const CALLS = {
  find: (chain) => chain.find(5),
  update: (chain) => chain.update(5, { title: 'New' }),
  destroy: (chain) => chain.destroy(5),
};

describe.each(Object.entries(CALLS))('%s by id', (name, call) => {
  test.each([
    { excluded: 'a bound', id: op.gt(5) },
    { excluded: 'a list', id: op.in([1, 2]) },
    { excluded: 'ne, as a text', id: op.ne('5') },
  ])('sends nothing for an id that $excluded on the key excludes', async ({ id }) => {
    const { Book, site } = await shop(() => book);
    expect(await failure(call(Book.where({ id })))).toBeInstanceOf(name === 'find' ? NotFound : EndpointError);
    expect(site.calls).toEqual([]);
  });

  test('needs no dialect for an operator that the id meets', async () => {
    const { Book, site } = await shop(() => book);
    await call(Book.where({ id: op.between(1, 9) }));
    expect(site.calls.map(({ url }) => url)).toEqual(['/books/5']);
  });

  test('sends an operator on another field, if the dialect says it on any URL', async () => {
    const { Book, site } = await shop(() => book, presets.feathers);
    await call(Book.where({ year: op.lt(2000) }));
    expect(site.calls.map(({ query }) => query)).toEqual([{ 'year[$lt]': '2000' }]);
  });

  test('refuses an operator that the dialect lacks', async () => {
    const { Book, site } = await shop(() => book);
    expect(await failure(call(Book.where({ year: op.lt(2000) })))).toBeInstanceOf(EndpointError);
    expect(site.calls).toEqual([]);
  });
});

test('find of several ids gives only those that the key allows', async () => {
  const { Book, site } = await shop(({ path }) => ({ id: Number(path.split('/')[2]) }));
  expect(
    idsOf(
      await Book.where({ id: op.gt(1) })
        .ignore(NotFound)
        .find([1, 2]),
    ),
  ).toEqual([null, 2]);
  expect(site.lines()).toEqual(['GET /books/2']);
});

test('find is a ConditionError if the server passes over the operator', async () => {
  const { Book } = await shop(() => book, presets.feathers);
  expect(await failure(Book.where({ year: op.gt(2000) }).find(5))).toBeInstanceOf(ConditionError);
});

describe.each(['odata4', 'scim2', 'jsonServer', 'jsonServer1', 'loopback'])(
  "under %s, whose record's URL takes no filter",
  (preset) => {
    test('find gives a row that meets the conditions', async () => {
      const { Book, site } = await shop(() => book, presets[preset]);
      expect((await Book.where({ year: op.lt(2000) }).find(5)).id).toBe(5);
      expect(site.lines()).toEqual(['GET /books/5']);
    });

    test('find does not find a row that fails them', async () => {
      const { Book } = await shop(() => book, presets[preset]);
      expect(await failure(Book.where({ year: op.gte(2000) }).find(5))).toBeInstanceOf(NotFound);
    });

    test.each(['update', 'destroy'])('%s is refused, since the conditions would not guard it', async (name) => {
      const { Book, site } = await shop(() => book, presets[preset]);
      expect(await failure(CALLS[name](Book.where({ year: op.gte(2000) })))).toBeInstanceOf(EndpointError);
      expect(site.calls).toEqual([]);
    });
  },
);

describe('under postgrest, where a row has no URL of its own', () => {
  test.each([
    ['find', 'GET'],
    ['update', 'PATCH'],
    ['destroy', 'DELETE'],
  ])('%s names the key beside the other conditions', async (name, method) => {
    const { Book, site } = await shop(() => [book], presets.postgrest);
    await CALLS[name](Book.where({ year: op.lt(2000) }));
    expect(site.lines()).toEqual([`${method} /books?id=eq.5&year=lt.2000`]);
  });

  test('find takes an empty list for no record', async () => {
    const { Book } = await shop(() => [], presets.postgrest);
    expect(await failure(Book.find(5))).toBeInstanceOf(NotFound);
  });

  test('a list of ids is a list', async () => {
    const { Book, site } = await shop(() => [book], presets.postgrest);
    expect(idsOf(await Book.where({ id: [5, 6] }))).toEqual([5]);
    expect(site.calls[0].query).toEqual({ id: 'in.(5,6)' });
  });

  test('a created row is read from the list that answers', async () => {
    const { Book, site } = await shop(() => [book], presets.postgrest);
    expect((await Book.createOrThrow({ year: 1990 })).id).toBe(5);
    expect(site.calls[0].headers.prefer).toContain('return=representation');
  });

  test('the total is read from Content-Range', async () => {
    const { Book, site } = await shop(() => json([book], 206, { 'content-range': '0-0/7' }), presets.postgrest);
    expect(await Book.count()).toBe(7);
    expect(site.calls[0].headers.prefer).toContain('count=exact');
  });
});
