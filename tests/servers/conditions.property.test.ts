import { EndpointError, type Operator } from '@restchain/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { connect, idsOf } from './connect.ts';
import {
  chainFor,
  meets,
  OPERATORS,
  oddShop,
  type Query,
  queriesOf,
  type Test,
  testsIn,
  textQueries,
} from './random-conditions.ts';
import { realServers } from './real-servers.ts';

// A longer search: SEED=7 RUNS=1000 npx vitest run tests/servers/conditions
const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 120);

interface Abilities {
  lacks?: Operator[];
  lacksOr?: boolean;
  neMatchesNull?: false;
  /** What the server cannot be told although it has the operators. Only that may be refused. */
  cannotBeTold?(query: Query): boolean;
  /** What is left out, because the server answers it wrongly. */
  hitsBug?(query: Query): boolean;
}

const textsOf = ({ value }: Test): string[] => [value].flat().filter((item) => typeof item === 'string');
const isRange = ({ operator }: Test) => ['gt', 'gte', 'lt', 'lte'].includes(operator);
const isText = ({ operator }: Test) => operator === 'contains' || operator === 'startsWith';

function hasTwoOnOneField(tests: Test[], isOfKind: (test: Test) => boolean): boolean {
  const fields = tests.filter(isOfKind).map(({ field }) => field);
  return new Set(fields).size < fields.length;
}

/** At most how many comparisons a query has as an OR of ANDs of single values. */
function sizeWithoutParentheses({ all, any }: Query): number {
  const lengthOf = (test: Test, operator: Operator) => (test.operator === operator ? test.value.length : 1);
  const ways = (tests: Test[]) => tests.reduce((product, test) => product * lengthOf(test, 'in'), 1);
  const width = (tests: Test[]) => tests.reduce((sum, test) => sum + lengthOf(test, 'notIn'), 0);
  const allWays = any.reduce(
    (product, groups) => product * groups.reduce((sum, group) => sum + ways(group), 0),
    ways(all),
  );
  return allWays * any.reduce((sum, groups) => sum + Math.max(...groups.map(width)), width(all));
}

const ABILITIES: Record<string, Abilities> = {
  jsonServer: {
    lacks: ['isNull', 'notNull'],
    lacksOr: true,
    neMatchesNull: false,
    // It ORs a repeated `_like`.
    cannotBeTold: ({ all }) => hasTwoOnOneField(all, isText),
  },
  jsonServer1: {},
  feathers: {
    lacks: ['contains', 'startsWith', 'isNull', 'notNull'],
    cannotBeTold: (query) => {
      const tests = testsIn(query);
      const valuesOn = (field: string) => tests.flatMap((test) => (test.field === field ? test.value : []));
      // `qs` reads lists of up to 20 items, and brackets 5 deep.
      const isTooDeep = query.any.length > 1 && query.any.flat(2).some(({ value }) => Array.isArray(value));
      return isTooDeep || tests.some(({ field }) => valuesOn(field).length > 20);
    },
  },
  django: {
    lacks: ['ne', 'notIn'],
    lacksOr: true,
    cannotBeTold: ({ all }) =>
      all.some((test) => textsOf(test).some((text) => text === '' || text !== text.trim())) ||
      all.some((test) => test.operator === 'in' && textsOf(test).some((text) => text.includes(','))) ||
      hasTwoOnOneField(all, ({ operator }) => operator === 'contains') ||
      hasTwoOnOneField(all, ({ operator }) => operator === 'startsWith') ||
      hasTwoOnOneField(all, ({ value }) => value === null),
  },
  scim2: {
    hitsBug: (query) =>
      // SCIMMY does not undo the escapes in a text.
      testsIn(query).some((test) => textsOf(test).some((text) => /["\\]/.test(text))) ||
      // It searches an absent attribute as the text "undefined".
      testsIn(query).some((test) => isText(test) && test.field === 'series' && 'undefined'.includes(test.value)) ||
      // It misreads `a and b and (c or d)`. The dialect does without parentheses only up to this size.
      sizeWithoutParentheses(query) > 200,
  },
  odata4: {
    // odata-v4-inmemory compares a null as 0, and fails when it searches one for a text.
    hitsBug: (query) =>
      testsIn(query).some(
        (test) => (test.field === 'rating' && isRange(test)) || (test.field === 'series' && isText(test)),
      ),
  },
  loopback: {},
};

for (const server of realServers) {
  const { lacks = [], lacksOr, neMatchesNull = true, cannotBeTold, hitsBug } = ABILITIES[server.preset] as Abilities;

  const mayBeRefused = (query: Query): boolean =>
    testsIn(query).some(({ operator }) => lacks.includes(operator)) ||
    Boolean(lacksOr && query.any.length > 0) ||
    Boolean(cannotBeTold?.(query));

  const withinItsOperators = queriesOf(
    OPERATORS.filter((operator) => !lacks.includes(operator)),
    lacksOr ? 0 : 2,
  );
  const queries = fc.oneof({ arbitrary: withinItsOperators, weight: 5 }, queriesOf(OPERATORS, 2));

  describe.skipIf(!server.isInstalled())(server.preset, () => {
    test('conditions give exactly their rows, or are refused before any request', async () => {
      const { Book, requests, warnings } = await connect(server, oddShop);
      let withSomeRows = 0;
      const property = fc.asyncProperty(queries, async (query) => {
        fc.pre(!hitsBug?.(query));
        requests.length = 0;
        const answer = await chainFor(Book, query, server.toId)
          .per(50)
          .then(idsOf, (error) => error);
        if (answer instanceof EndpointError && mayBeRefused(query)) return void expect(requests).toEqual([]);
        if (answer instanceof Error) throw answer;
        const expected = idsOf(oddShop.books.filter((book) => meets(book, query, neMatchesNull)));
        expect(answer, requests.join('\n')).toEqual(expected);
        if (expected.length > 0) withSomeRows++;
      });
      await fc.assert(property, {
        seed: SEED,
        numRuns: textQueries.length + RUNS,
        examples: textQueries.map((query) => [query]),
      });
      expect(withSomeRows).toBeGreaterThan(RUNS / 2);
      expect(warnings).toEqual([]);
    });
  });
}
