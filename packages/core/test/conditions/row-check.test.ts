import { ConditionError, ConfigurationError, op } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, idsOf, offlineClient, sequence, shop, status } from '../support/server.ts';
import { asTree } from './wire.ts';

/** What becomes of a read whose server answers with one row that has `a`. */
async function verdictOn(condition: unknown, a: unknown, definition: object) {
  const { Book, warnings } = await shop(() => [{ id: 1, a }], definition);
  return Book.where({ a: condition }).then(
    () => warnings[0] ?? 'accepted',
    ({ name }) => name,
  );
}

const NOON = new Date('2020-06-01T12:00:00Z');

describe('a row under an operator', () => {
  test.each([
    ['another value', op.eq('crime'), 'poetry'],
    ['a longer text', op.eq('crime'), 'true crime'],
    ['a null for a value', op.eq('crime'), null],
    ['the other boolean', op.eq(true), false],
    ['an integer that differs in its last digit', op.eq(9007199254740993n), '9007199254740992'],
    ['the excluded value', op.ne(1), 1],
    ['the bound itself', op.gt(5), 5],
    ['digits below the bound', op.gte(10), '9'],
    ['a date before the bound', op.gte(NOON), '2020-06-01T11:00:00Z'],
    ['a value outside the list', op.in([1, 2]), 3],
    ['an excluded item', op.notIn([1, 2]), 2],
    ['a text without the part', op.contains('cold'), 'Warm'],
    ['a text that has the start later', op.startsWith('cold'), 'In cold blood'],
    ['a value for a null', op.isNull(), 0],
    ['a null for not null', op.notNull(), null],
    ['an array without the value', op.eq('a'), ['b', 'c']],
  ])('is a ConditionError with %s', async (_, condition, cell) => {
    expect(await verdictOn(condition, cell, asTree)).toBe('ConditionError');
  });

  test.each([
    ['another case, accents and outer spaces', op.eq('poesie'), ' POÉSIE '],
    ['the digits of the number', op.in([7]), '7.00'],
    ['a boolean as a number', op.eq(true), 1],
    ['an array that holds the value', op.eq('a'), ['b', 'a']],
    ['an object', op.eq(1), { id: 2 }],
    ['no such attribute', op.eq(1), undefined],
    ['an excluded value in another case', op.ne('a'), 'A'],
    ['a null under ne', op.ne(1), null],
    ['a range of texts', op.gt('m'), 'a'],
    ['the same moment in another zone', op.eq(NOON), '2020-06-01T14:00:00+02:00'],
    ['a time without a zone, hours before the bound', op.gte(NOON), '2020-06-01 05:00:00'],
    ['a date in Unix seconds', op.lt(NOON), 1_500_000_000],
    ['an empty text for a null', op.isNull(), ''],
    ['a part in another case', op.contains('cold'), 'In Cold Blood'],
  ])('is accepted with %s', async (_, condition, cell) => {
    expect(await verdictOn(condition, cell, asTree)).toBe('accepted');
  });
});

describe('a row under a plain value', () => {
  test('gives a warning if it contradicts it', async () => {
    expect(await verdictOn('crime', 'poetry', {})).toBe('condition-ignored');
  });

  test('is a ConditionError if the dialect has translated the value', async () => {
    expect(await verdictOn('crime', 'poetry', asTree)).toBe('ConditionError');
  });

  test.each([
    ['a part of the text', 'crime', 'True Crime'],
    ['one item of a list with commas', 'crime,poetry', 'poetry'],
    ['the word all', 'all', 'poetry'],
    ['an asterisk', '*', 'poetry'],
    ['an object', { gte: 5 }, 1],
  ])('is accepted for %s', async (_, condition, cell) => {
    expect(await verdictOn(condition, cell, {})).toBe('accepted');
  });

  test('is not compared with a value of the path', async () => {
    const { Book, warnings } = await shop(() => [{ id: 1, owner: 7 }], { path: 'users/:owner/books' });
    expect(await Book.where({ owner: 'me' })).toHaveLength(1);
    expect(warnings).toEqual([]);
  });
});

describe('a row under an OR', () => {
  const read = async (row: object) => (await shop(() => [row], asTree)).Book.whereAny({ a: 1 }, { b: op.gt(2) });

  test('is a ConditionError if it contradicts every group', async () => {
    expect(await failure(read({ id: 1, a: 2, b: 2 }))).toBeInstanceOf(ConditionError);
  });

  test('is accepted if one group cannot be judged', async () => {
    expect(await read({ id: 1, a: 2 })).toHaveLength(1);
  });
});

describe('the ConditionError', () => {
  const ignoring = () => shop(() => ({ items: [{ id: 1, email: 'bob@example.com' }], total: 9 }), asTree);

  test('names the condition and blames the server, without the values', async () => {
    const { message } = await failure((await ignoring()).Book.where({ email: op.eq('ann@example.com') }));
    expect(message).toMatch(/"email" \(eq\).*the server has ignored it/);
    expect(message).not.toContain('example.com');
  });

  test.each(['count', 'exists', 'first', 'last', 'all'])('is thrown by %s', async (finder) => {
    const chain = (await ignoring()).Book.where({ email: op.startsWith('ann') });
    expect(await failure(chain[finder]())).toBeInstanceOf(ConditionError);
  });

  test('is thrown before any row of that page is delivered', async () => {
    const pages = [
      [1, 2],
      [3, 40],
    ].map((years) => ({ items: years.map((year) => ({ id: year, year })), total: 4 }));
    const { Book } = await shop(sequence(...pages), asTree);
    const delivered: number[] = [];
    const walk = async () => {
      for await (const { year } of Book.where({ year: op.lt(10) }).per(2)) delivered.push(year);
    };
    expect(await failure(walk())).toBeInstanceOf(ConditionError);
    expect(delivered).toEqual([1, 2]);
  });

  test("is found under the server's names and values", async () => {
    const attributes = { price: { from: 'cents', read: (cents) => cents / 100, write: (euros) => euros * 100 } };
    const { Book } = await shop(() => [{ id: 1, cents: 250 }], { ...asTree, attributes });
    expect(await Book.where({ price: op.lt(3) })).toHaveLength(1);
    expect(await failure(Book.where({ price: op.lt(2) }))).toBeInstanceOf(ConditionError);
  });
});

describe('a row that contradicts an argument of findBy', () => {
  const first = { id: 1, owner: 'ann' };

  test('is a ConditionError if the server gives it without the argument too', async () => {
    const { Book, site } = await shop(() => [first]);
    expect(await failure(Book.where({ shop: 1 }).findBy({ owner: 'me' }))).toBeInstanceOf(ConditionError);
    expect(site.calls.map(({ query }) => [query.shop, query.owner])).toEqual([
      ['1', 'me'],
      ['1', undefined],
    ]);
  });

  test.each([
    { otherwise: 'gives another row', answer: { items: [{ id: 2 }], total: 1 } },
    { otherwise: 'gives another total', answer: { items: [first], total: 9 } },
    { otherwise: 'refuses', answer: status(400) },
  ])('stands if, without the argument, the server $otherwise', async ({ answer }) => {
    const { Book, warnings } = await shop(({ query }) => (query.owner ? { items: [first], total: 1 } : answer));
    expect((await Book.findBy({ owner: 'me' })).id).toBe(1);
    expect(warnings).toEqual([]);
  });

  test('costs no second request if it fits', async () => {
    const { Book, site } = await shop(() => [first]);
    await Book.findBy({ owner: 'ann' });
    expect(site.calls).toHaveLength(1);
  });
});

describe('checkConditions', () => {
  const rows = () => [{ id: 1, a: 2 }];

  test("'throw' makes a plain value an error", async () => {
    expect(await verdictOn(1, 2, { options: { checkConditions: 'throw' } })).toBe('ConditionError');
  });

  test("'warn' delivers the rows of an operator", async () => {
    expect(await verdictOn(op.eq(1), 2, { options: { checkConditions: 'warn' } })).toBe('condition-ignored');
  });

  test('false accepts any row, and asks no second time', async () => {
    const { Book, site, warnings } = await shop(rows, {}, { checkConditions: false });
    expect((await Book.where({ id: op.in([5, 6]) }).findBy({ a: 1 })).a).toBe(2);
    expect({ requests: site.calls.length, warnings }).toEqual({ requests: 1, warnings: [] });
  });

  test("of a chain goes before the model's", async () => {
    const { Book } = await shop(rows, { options: { checkConditions: 'throw' } });
    expect(idsOf(await Book.where({ a: op.eq(1) }).options({ checkConditions: false }))).toEqual([1]);
  });

  test('warns once for a walk of several pages', async () => {
    const page = ({ query }) => ({ items: [{ id: Number(query.offset ?? 0), a: 2 }], total: 3 });
    const { Book, warnings } = await shop(page);
    expect(await Book.where({ a: 1 }).per(1).all()).toHaveLength(3);
    expect(warnings).toEqual(['condition-ignored']);
  });

  test('refuses any other value', () => {
    expect(() => offlineClient({ checkConditions: true })).toThrow(ConfigurationError);
  });
});
