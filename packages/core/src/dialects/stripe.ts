import type { DialectDefinition, DialectTable } from '../conditions/dialect.ts';
import { translateByTable } from '../conditions/table.ts';
import type { Row } from '../support/objects.ts';
import { checkComparisons } from './values.ts';

// The lists of Stripe, which compare only for equality and ranges.

/** Times are whole seconds, so a bound between two of them is rounded to the side that keeps its meaning. */
const range =
  (operator: string, round: (seconds: number) => number) =>
  (field: string, value: unknown): Row => ({
    [field]: { [operator]: value instanceof Date ? round(+value / 1000) : value },
  });

const TABLE: DialectTable = {
  eq: '{field}',
  gt: range('gt', Math.floor),
  gte: range('gte', Math.ceil),
  lt: range('lt', Math.ceil),
  lte: range('lte', Math.floor),
};

export const stripeDialect: DialectDefinition = {
  name: 'stripe',
  leavesAlone: () => true,
  longestList: 0,
  translate(filter, written) {
    checkComparisons(filter, /^(?!(limit|starting_after|ending_before|expand|query|page)$)\w+$/);
    return translateByTable(TABLE, filter, written);
  },
};
