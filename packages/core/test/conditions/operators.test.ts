import { ConfigurationError, op } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { offlineClient, shop } from '../support/server.ts';
import { asTree, queryFor, refusalOf, treeFor } from './wire.ts';

const offlineBook = () => offlineClient().model({ path: 'books', ...asTree });

test.each(
  [
    [op.eq(1), 'a eq 1'],
    [op.ne(1), 'a ne 1'],
    [op.gt(1), 'a gt 1'],
    [op.gte(0), 'a gte 0'],
    [op.lt(1), 'a lt 1'],
    [op.lte(1), 'a lte 1'],
    [op.between(1, 2), 'a gte 1 and a lte 2'],
    [op.in([1, 2]), 'a in [1,2]'],
    [op.notIn(new Set([1, 2])), 'a notIn [1,2]'],
    [op.contains('x'), 'a contains "x"'],
    [op.startsWith('x'), 'a startsWith "x"'],
    [op.isNull(), 'a isNull null'],
    [op.notNull(), 'a notNull null'],
    [op.eq(null), 'a isNull null'],
    [op.ne(null), 'a notNull null'],
    [op.eq(false), 'a eq false'],
    [op.in([1, null]), 'a in [1] or a isNull null'],
    [op.notIn([1, null]), 'a notIn [1] and a notNull null'],
  ].map(([condition, tree]) => ({ condition, tree })),
)('a dialect gets $tree', async ({ condition, tree }) => {
  expect(await treeFor((Book) => Book.where({ a: condition }))).toBe(tree);
});

describe('an operator throws at once for', () => {
  test.each([
    ['undefined', () => op.eq(undefined as never)],
    ['NaN', () => op.gte(Number.NaN)],
    ['infinity', () => op.lt(Number.POSITIVE_INFINITY)],
    ['an invalid date', () => op.gt(new Date('never'))],
    ['a bound of null', () => op.lte(null as never)],
    ['a missing upper bound', () => op.between(1, undefined as never)],
    ['undefined in a list', () => op.in([1, undefined as never])],
    ['a text in place of a list', () => op.in('1,2' as never)],
    ['a number in place of a text', () => op.contains(1 as never)],
    ['another operator', () => op.ne(op.gt(1))],
  ])('%s', (_, make) => {
    expect(make).toThrow(ConfigurationError);
  });
});

describe('an operator as a value', () => {
  test('equals one that says the same, and no other', () => {
    expect(offlineBook().where({ year: op.gte(2000) }).whereValuesHash).toEqual({ year: op.gte(2000) });
    expect(op.gte(2000)).not.toEqual(op.gt(2000));
  });

  test('is frozen', () => {
    expect(Object.isFrozen(op.gt(1))).toBe(true);
  });

  test('does not follow later changes to its list or date', async () => {
    const [ids, since] = [[1], new Date(0)];
    const conditions = { id: op.in(ids), at: op.gt(since) };
    ids.push(2);
    since.setTime(1000);
    expect(await treeFor((Book) => Book.where(conditions))).toBe('id in [1] and at gt "1970-01-01T00:00:00.000Z"');
  });

  test('cannot be forged by JSON', async () => {
    const forged = JSON.parse(JSON.stringify(op.gt(1)));
    expect(await treeFor((Book) => Book.where({ a: forged }))).toBe(`a eq ${JSON.stringify(forged)}`);
  });

  test.each([
    ['an object', { author: { name: op.eq('Ann') } }],
    ['an array', { year: [op.lt(1900), op.gt(2000)] }],
  ])('is refused inside %s', (_, conditions) => {
    expect(() => offlineBook().where(conditions)).toThrow(ConfigurationError);
  });
});

describe('several conditions on one field', () => {
  const JANUARY = new Date('2020-01-01');
  const JUNE = new Date('2020-06-01');

  test.each([
    ['operators add up', [op.gte(1), op.lt(9)], 'a gte 1 and a lt 9'],
    ['the same operator is said once', [op.ne(1), op.ne(1)], 'a ne 1'],
    ['a plain value replaces a plain value', [1, 2], 'a eq 2'],
    ['a plain value does not replace op.eq', [op.eq(1), 2], 'a eq 2 and a eq 1'],
    ['a plain value holds beside an operator', [1, op.gt(0), 2], 'a eq 2 and a gt 0'],
    ['a later bound cannot widen', [op.gte(5), op.gte(1)], 'a gte 5'],
    ['a later bound can narrow', [op.lte(5), op.lt(3)], 'a lt 3'],
    ['of two equal bounds, the one that excludes counts', [op.gte(5), op.gt(5)], 'a gt 5'],
    ['the stricter date counts', [op.gt(JUNE), op.gt(JANUARY)], `a gt "${JUNE.toISOString()}"`],
    ['two bounds that are texts are both said', [op.gt('a'), op.gt('B')], 'a gt "a" and a gt "B"'],
    ['undefined leaves an operator in place', [op.gt(1), undefined], 'a gt 1'],
  ])('%s', async (_, values, tree) => {
    expect(await treeFor((Book) => values.reduce((chain, a) => chain.where({ a }), Book))).toBe(tree);
  });

  test('unwhere removes them all', async () => {
    const build = (Book) =>
      Book.where({ a: op.gt(1), b: 2 })
        .where({ a: 5 })
        .unwhere('a');
    expect(await treeFor(build)).toBe('b eq 2');
  });
});

describe('empty lists', () => {
  test('op.in([]) matches nothing, with no request', async () => {
    const { Book, site } = await shop(() => [{ id: 1 }]);
    const none = Book.where({ id: op.in([]) });
    expect({ rows: [...(await none)], count: await none.count(), first: await none.first() }).toEqual({
      rows: [],
      count: 0,
      first: null,
    });
    expect(site.calls).toEqual([]);
  });

  test('op.notIn([]) adds no condition, even without a dialect', async () => {
    expect(await queryFor({}, (Book) => Book.where({ id: op.notIn([]), genre: 'crime' }))).toBe('genre=crime');
  });

  test('op.notIn([]) does not let destroyAll through', async () => {
    expect(await refusalOf(asTree, (Book) => Book.where({ id: op.notIn([]) }).destroyAll())).toContain('every record');
  });
});

describe('names and values', () => {
  const cents = { attributes: { price: { from: 'price_cents', write: (euros) => euros * 100 } } };

  test("a field goes under the server's name", async () => {
    expect(await treeFor((Book) => Book.where({ pageCount: op.gt(1) }), { keys: 'snake_case' })).toBe(
      'page_count gt 1',
    );
  });

  test("a bound goes through the attribute's write", async () => {
    expect(await treeFor((Book) => Book.where({ price: op.lt(2) }), cents)).toBe('price_cents lt 200');
  });

  test('so does each item of a list', async () => {
    expect(await treeFor((Book) => Book.where({ price: op.in([1, 2]) }), cents)).toBe('price_cents in [100,200]');
  });

  test('so does an operator in a group of whereAny', async () => {
    const build = (Book) => Book.whereAny({ price: op.lt(2) }, { price: op.isNull() });
    expect(await treeFor(build, cents)).toBe('price_cents lt 200 or price_cents isNull null');
  });

  test('a value of the path is not given to the dialect', async () => {
    const build = (Book) => Book.where({ shop_id: 1, year: op.gt(1) });
    expect(await treeFor(build, { path: 'shops/:shop_id/books' })).toBe('year gt 1');
  });

  test('an operator cannot fill a placeholder', async () => {
    const definition = { ...asTree, path: 'shops/:shop_id/books' };
    expect(await refusalOf(definition, (Book) => Book.where({ shop_id: op.gt(1) }))).toContain('shop_id');
  });

  test('a record that is built from a chain takes its plain values, and no operator', () => {
    const book = offlineBook()
      .where({ genre: 'crime', year: op.gt(2000) })
      .whereAny({ a: 1 }, { b: 2 })
      .build({});
    expect({ ...book }).toEqual({ genre: 'crime' });
  });
});
