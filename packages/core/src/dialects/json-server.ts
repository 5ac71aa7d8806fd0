import type { DialectDefinition, DialectTable } from '../conditions/dialect.ts';
import type { Comparison } from '../conditions/filter.ts';
import { requireComparisons, translateByTable } from '../conditions/table.ts';
import { checkComparisons, escapeRegExp } from './values.ts';

// json-server 0.17. It ORs a repeated parameter, except `_ne`, which it ANDs.

/** Other names are its own parameters, or end in one of its operators. */
const FIELD =
  /^(?!(q|callback|_|_(start|end|page|limit|sort|order|embed|expand|delay))$)(?!.*_(gte|lte|ne|like)$)[^[\]]+$/;

const TABLE: DialectTable = {
  eq: '{field}',
  in: '{field}',
  ne: '{field}_ne',
  notIn: '{field}_ne',
  gte: '{field}_gte',
  lte: '{field}_lte',
  contains: (field, text) => ({ [`${field}_like`]: escapeRegExp(text) }),
  startsWith: (field, text) => ({ [`${field}_like`]: `^${escapeRegExp(text)}` }),
};

/** It has no `_gt`, and would pass over one. */
function withoutStrictBounds(comparison: Comparison): Comparison[] {
  const { operator } = comparison;
  if (operator !== 'gt' && operator !== 'lt') return [comparison];
  return [
    { ...comparison, operator: `${operator}e` },
    { ...comparison, operator: 'ne' },
  ];
}

export const jsonServerDialect: DialectDefinition = {
  name: 'jsonServer',
  leavesAlone: () => true,
  filtersListsOnly: true,
  translate(filter, written) {
    checkComparisons(filter, FIELD);
    return translateByTable(TABLE, { and: requireComparisons(filter).flatMap(withoutStrictBounds) }, written);
  },
};
