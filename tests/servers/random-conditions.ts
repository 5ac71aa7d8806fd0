import { type Operator, op } from '@restchain/core';
import * as fc from 'fast-check';
import { GENRES, type ShopBook, shopOf } from './shop.ts';

// Random conditions as plain data, the chain that says them, and the rows that they mean. The meaning is written out
// here, so that a fault in the library's own evaluation cannot hide one in a dialect.

export interface Test {
  field: keyof ShopBook;
  operator: Operator;
  value: any;
}

/** Every test of `all` holds, and in each list of `any`, every test of one group. */
export interface Query {
  all: Test[];
  any: Test[][][];
}

/** In lower case, since servers differ in whether a match heeds it. */
const TITLES = [
  ...["o'brien", "''", "it's 'ok'", 'say "hi"', 'a,b', 'a', 'b', 'ab', 'a, b', '100%', '100 days', '%41', 'a_b'],
  ...['axb', 'a.b', 'a*b', 'a+b', 'a b', 'a?b', 'a|b', '^a', 'a$', '(a)', 'a) or (b', '[ab]', 'a{2}', 'aa', 'a\\b'],
  ...['\\d', 'a/b', '/a/i', 'a//b', 'a&b=c', '#1', 'a;b', 'a:b', '007', '7', 'true', 'null', 'a and b', 'a or b'],
  ...[' a', 'a ', '', 'é', '本', '😀'],
];

export const oddShop = shopOf(TITLES);

const PARTS = [...new Set([...TITLES.flatMap((title) => [...title]), ...TITLES])];

const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  id: fc.integer({ min: 1, max: 60 }),
  title: fc.constantFrom(...TITLES),
  genre: fc.constantFrom(...GENRES),
  year: fc.integer({ min: 1988, max: 2022 }),
  available: fc.boolean(),
  published: fc.integer({ min: 1, max: 24 }).map((halfDays) => new Date(Date.UTC(2020, 0, 1, 12 * halfDays))),
  series: fc.constantFrom('north', 'null', 'south', 'east'),
  rating: fc.constantFrom(-2, -1, 0, 2, 2.5, 3, 10),
};

const RANGE = ['year', 'rating', 'published'];
const LIST = ['id', 'title', 'title', 'genre', 'year', 'series', 'rating'];
const EQUALITY = [...LIST, 'title', 'available', 'published'];

const FIELDS: Record<Operator, string[]> = {
  eq: EQUALITY,
  ne: EQUALITY,
  gt: RANGE,
  gte: RANGE,
  lt: RANGE,
  lte: RANGE,
  in: LIST,
  notIn: LIST,
  contains: ['title', 'title', 'title', 'series'],
  startsWith: ['title', 'title', 'title', 'series'],
  isNull: ['series', 'rating'],
  notNull: ['series', 'rating'],
};

export const OPERATORS = Object.keys(FIELDS) as Operator[];

function valueFor(field: string, operator: Operator): fc.Arbitrary<unknown> {
  const one = VALUES[field] as fc.Arbitrary<unknown>;
  if (operator === 'isNull' || operator === 'notNull') return fc.constant(null);
  if (operator === 'contains' || operator === 'startsWith') {
    return field === 'title' ? fc.constantFrom(...PARTS) : fc.constantFrom('nor', 'th', 'nul', 'in');
  }
  if (operator !== 'in' && operator !== 'notIn') return one;
  const short = fc.array(one, { minLength: 1, maxLength: 4 });
  return fc.oneof({ arbitrary: short, weight: 4 }, fc.array(one, { minLength: 18, maxLength: 40 }));
}

/** Queries of these operators, with up to `mostOrs` calls of `whereAny`. */
export function queriesOf(operators: readonly Operator[], mostOrs: number): fc.Arbitrary<Query> {
  const test = fc
    .constantFrom(...operators.flatMap((operator) => FIELDS[operator].map((field) => ({ field, operator }))))
    .chain((kind) => valueFor(kind.field, kind.operator).map((value) => ({ ...kind, value }) as Test));
  const group = fc.uniqueArray(test, { minLength: 1, maxLength: 2, selector: ({ field }) => field });
  const any = fc.array(fc.array(group, { minLength: 2, maxLength: 3 }), { maxLength: mostOrs });
  return fc.record({ all: fc.array(test, { maxLength: 3 }), any }).filter((query) => testsIn(query).length > 0);
}

/** Each title once under each operator for texts, so that no character is left to chance. */
export const textQueries: Query[] = TITLES.flatMap((title) =>
  (['eq', 'in', 'contains', 'startsWith'] as const).map((operator) => ({
    all: [{ field: 'title' as const, operator, value: operator === 'in' ? [title, 'axb'] : title }],
    any: [],
  })),
);

export function testsIn({ all, any }: Query): Test[] {
  return [...all, ...any.flat(2)];
}

export function chainFor(model, { all, any }: Query, toId: (id: number) => unknown) {
  const entry = ({ field, operator, value }: Test) => {
    const ids = () => (Array.isArray(value) ? value.map(toId) : toId(value));
    return [field, (op[operator] as any)(field === 'id' ? ids() : value)];
  };
  const conditions = (tests: Test[]) => Object.fromEntries(tests.map(entry));
  const narrowed = all.reduce((chain, test) => chain.where(conditions([test])), model);
  return any.reduce((chain, groups) => chain.whereAny(...groups.map(conditions)), narrowed);
}

/** Whether `ne` and `notIn` match a null is up to the server. */
export function meets(book: ShopBook, { all, any }: Query, neMatchesNull: boolean): boolean {
  const passes = (test: Test) => passesTest(book, test, neMatchesNull);
  return all.every(passes) && any.every((groups) => groups.some((group) => group.every(passes)));
}

function passesTest(book: ShopBook, test: Test, neMatchesNull: boolean): boolean {
  const { field, operator } = test;
  if (book[field] === null) return operator === 'isNull' || (neMatchesNull && ['ne', 'notIn'].includes(operator));
  const [cell, value] = field === 'published' ? [Date.parse(book[field]), +test.value] : [book[field], test.value];
  return MEANINGS[operator](cell, value);
}

const MEANINGS: Record<Operator, (cell: any, value: any) => boolean> = {
  eq: (cell, value) => cell === value,
  ne: (cell, value) => cell !== value,
  gt: (cell, value) => cell > value,
  gte: (cell, value) => cell >= value,
  lt: (cell, value) => cell < value,
  lte: (cell, value) => cell <= value,
  in: (cell, values) => values.includes(cell),
  notIn: (cell, values) => !values.includes(cell),
  contains: (cell, part) => cell.includes(part),
  startsWith: (cell, part) => cell.startsWith(part),
  isNull: () => false,
  notNull: () => true,
};
