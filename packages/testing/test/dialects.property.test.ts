import { type Definition, EndpointError, op, presets } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakeBooks, ids, range } from './setup.ts';

// All in lower case, since whether a match heeds case is up to the server.
const TITLES = [
  ...['', ' ', 'a', 'ab', ' a', 'a,b', "o'brien", '"a"', 'a\\', 'a\\"b', '50%', 'a_b', 'a*b', 'a.b', 'a+b', 'a/b'],
  ...['(a)', 'a) or (b', "a' or 'b", '[a]', '{a}', '^a$', 'a|b', 'a&b=c', 'eq.a', 'null', 'true', '7', '007', 'é😀'],
];
const PARTS = [...TITLES, '%', '_', '*', '.', ',', '\\', "'", '"', '(', '/'];
const DATES = range(4).map((day) => new Date(Date.UTC(2020, 0, day, 12)));

type Row = Record<string, any>;

const ROWS: Row[] = [...TITLES, null, null].map((title, index) => ({
  id: index + 1,
  title,
  price: index % 7 === 0 ? null : (index % 5) * 1.5 - 3,
  at: index % 6 === 0 ? null : DATES[index % DATES.length],
  sold: index % 3 === 0,
}));

interface Test {
  field: string;
  operator: string;
  value?: any;
}

interface Query {
  all: Test[];
  /** One `whereAny` each, as its groups. */
  choices: Test[][][];
}

function testsOf(field: string, value: fc.Arbitrary<unknown>, operators: string[]): fc.Arbitrary<Test> {
  return fc.record({ field: fc.constant(field), operator: fc.constantFrom(...operators), value });
}

function testsOfColumn(field: string, value: fc.Arbitrary<unknown>): fc.Arbitrary<Test> {
  const list = fc.array(fc.option(value, { freq: 12 }), { maxLength: 4 });
  return fc.oneof(
    { weight: 3, arbitrary: testsOf(field, value, ['eq', 'ne', 'gt', 'gte', 'lt', 'lte']) },
    { weight: 2, arbitrary: testsOf(field, list, ['in', 'notIn']) },
    { weight: 1, arbitrary: testsOf(field, fc.constant(undefined), ['isNull', 'notNull']) },
  );
}

const anyTest = fc.oneof(
  testsOfColumn('title', fc.constantFrom(...TITLES)),
  testsOf('title', fc.constantFrom(...TITLES), ['eq']),
  testsOf('title', fc.constantFrom(...PARTS), ['contains', 'startsWith']),
  testsOfColumn('price', fc.constantFrom(-3, -1.5, 0, 1e-7, 1.5, 3, 10)),
  testsOfColumn('at', fc.constantFrom(...DATES)),
  testsOf('sold', fc.boolean(), ['eq', 'ne']),
  testsOf('id', fc.array(fc.nat(99), { minLength: 15, maxLength: 60 }), ['in', 'notIn']),
);
const group = fc.uniqueArray(anyTest, { minLength: 1, maxLength: 2, selector: ({ field }) => field });
const choice = fc.array(group, { minLength: 1, maxLength: 3 });
const anyQuery: fc.Arbitrary<Query> = fc.oneof(
  fc.record({ all: fc.array(anyTest, { minLength: 1, maxLength: 2 }), choices: fc.constant([]) }),
  fc.record({ all: fc.array(anyTest, { maxLength: 2 }), choices: fc.array(choice, { maxLength: 2 }) }),
);

/** The evaluation in memory. `isSql` is for a server on which `ne` and `notIn` never match a null. */
function passes(row: Row, { field, operator, value }: Test, isSql: boolean): boolean {
  const plain = (given: any): any => (given instanceof Date ? given.getTime() : given);
  const cell = plain(row[field]);
  const isListed = [value].flat().map(plain).includes(cell);
  if (operator === 'eq' || operator === 'in') return isListed;
  if (operator === 'notIn' && value.length === 0) return true;
  if (operator === 'ne' || operator === 'notIn') return !isListed && !(isSql && cell === null);
  if (cell === null) return operator === 'isNull';
  const results: Record<string, () => boolean> = {
    isNull: () => false,
    notNull: () => true,
    gt: () => cell > plain(value),
    gte: () => cell >= plain(value),
    lt: () => cell < plain(value),
    lte: () => cell <= plain(value),
    contains: () => cell.includes(value),
    startsWith: () => cell.startsWith(value),
  };
  return (results[operator] as () => boolean)();
}

function evaluate({ all, choices }: Query, isSql: boolean): number[] {
  const passesAll = (row: Row, tests: Test[]): boolean => tests.every((test) => passes(row, test, isSql));
  const passesChoices = (row: Row): boolean => choices.every((groups) => groups.some((tests) => passesAll(row, tests)));
  return ROWS.filter((row) => passesAll(row, all) && passesChoices(row)).map(({ id }) => id);
}

function toChain(Book: any, { all, choices }: Query): any {
  const toConditions = (tests: Test[]): object =>
    Object.fromEntries(tests.map(({ field, operator, value }) => [field, (op as any)[operator](value)]));
  const narrowed = all.reduce((chain, test) => chain.where(toConditions([test])), Book.where({}));
  return choices.reduce((chain, groups) => chain.whereAny(...groups.map(toConditions)), narrowed);
}

const SERVERS: Record<string, Definition> = {
  ...presets,
  'a table of your own': {
    dialect: {
      gte: 'min_{field}',
      lte: 'max_{field}',
      contains: 'find[{field}]',
      in: (field, values) => ({ [`any_${field}`]: JSON.stringify(values) }),
    },
  },
  'a function of your own': { dialect: (filter) => ({ q: JSON.stringify(filter) }) },
};
const WITH_EVERY_OPERATOR = ['jsonServer1', 'loopback', 'postgrest', 'odata4', 'scim2', 'a function of your own'];

test.each(Object.entries(SERVERS))('%s gives the rows that match, or sends nothing', async (name, definition) => {
  const numRuns = definition.dialect ? 120 : 60;
  let answeredCount = 0;
  const check = async (query: Query): Promise<void> => {
    const { Book, stub } = fakeBooks(definition, ROWS);
    const result = await ids(toChain(Book, query).all()).catch((error: unknown) => error);
    if (result instanceof EndpointError) {
      expect(stub.requests).toEqual([]);
      return;
    }
    expect(result).toEqual(evaluate(query, name === 'postgrest'));
    answeredCount += 1;
  };
  await fc.assert(fc.asyncProperty(anyQuery, check), { seed: 13, numRuns });
  expect(answeredCount).toBeGreaterThan(numRuns * (WITH_EVERY_OPERATOR.includes(name) ? 0.8 : 0.05));
});
