import type { DialectDefinition, DialectTable } from '../conditions/dialect.ts';
import { type Comparison, type Filter, isComparison, partsOfAnd, partsOfOr } from '../conditions/filter.ts';
import { cannotSay } from '../conditions/refusals.ts';
import { addParameters, combineComparisons, translateByTable } from '../conditions/table.ts';
import { EMPTY, isPlain, type Row } from '../support/objects.ts';
import { checkComparisons } from './values.ts';

// Feathers 5 behind `qs`, which at its defaults turns a longer list or deeper brackets into something else.

const LONGEST_LIST = 20;
const DEEPEST_BRACKETS = 5;
const FIELD = /^[^$[\]][^[\]]*$/;

const nested =
  (name: string) =>
  (field: string, value: unknown): Row => ({ [field]: { [name]: value } });

const TABLE: DialectTable = {
  eq: '{field}',
  ne: nested('$ne'),
  gt: nested('$gt'),
  gte: nested('$gte'),
  lt: nested('$lt'),
  lte: nested('$lte'),
  in: nested('$in'),
  notIn: nested('$nin'),
};

function toQuery(filter: Filter): Row | null {
  const parts = partsOfAnd(filter);
  const comparisons = combineComparisons(parts.filter(isComparison));
  const choices = parts
    .filter((part) => !isComparison(part))
    .map((part) => partsOfOr(part).flatMap((group) => toQuery(group) ?? []));
  if (!comparisons || choices.some((groups) => groups.length === 0)) return null;
  // There is no `$eq`, and `f=v` cannot stand beside `f[$gt]=w`.
  const besideOthers = (comparison: Comparison): Comparison => {
    const isAlone = !comparisons.some((other) => other !== comparison && other.field === comparison.field);
    return comparison.operator === 'eq' && !isAlone
      ? { ...comparison, operator: 'in', value: [comparison.value] }
      : comparison;
  };
  const query = translateByTable(TABLE, { and: comparisons.map(besideOthers) }, EMPTY);
  if (choices.length <= 1) return choices[0] ? { ...query, $or: choices[0] } : query;
  return { ...query, $and: choices.map(($or) => ({ $or })) };
}

function checkSize(filter: Filter, value: unknown, brackets: number): void {
  if (Array.isArray(value) && value.length > LONGEST_LIST) {
    throw cannotSay(filter, `Feathers may cut a list of more than ${LONGEST_LIST} items. Ask for them in parts.`);
  }
  if (brackets > DEEPEST_BRACKETS)
    throw cannotSay(filter, 'Feathers does not read a query that is nested so deeply. Use one whereAny.');
  if (Array.isArray(value) || isPlain(value))
    for (const item of Object.values(value)) checkSize(filter, item, brackets + 1);
}

export const feathersDialect: DialectDefinition = {
  name: 'feathers',
  leavesAlone: () => true,
  longestList: LONGEST_LIST,
  translate(filter, written) {
    checkComparisons(filter, FIELD);
    const query = toQuery(filter);
    checkSize(filter, query, -1);
    return query && addParameters(written, query, filter);
  },
};
