import type { DialectDefinition } from '../conditions/dialect.ts';
import { meetsFilter } from '../conditions/evaluate.ts';
import {
  allOf,
  type Comparison,
  type Filter,
  isComparison,
  type Operator,
  partsOfAnd,
  partsOfOr,
  withoutLists,
} from '../conditions/filter.ts';
import { cannotSay } from '../conditions/refusals.ts';
import { addParameters } from '../conditions/table.ts';
import { stringifyJson } from '../support/json.ts';
import { deepMerge, type Row } from '../support/objects.ts';
import { fieldOfComparison, toSimpleValues } from './values.ts';

// json-server 1.x. All goes in `_where`, since its other parameters turn "2" into a number and split at commas.

const FIELD = /^(?!(.*\.)?(or|__proto__)(\.|$))[^.]+(\.[^.]+)*$/;
const OPERATOR_IN_PATH = /\.(eq|ne|gte?|lte?|in|contains|startsWith|endsWith)(\.|$)/;

const NAMES: Partial<Record<Operator, string>> = { isNull: 'eq', notNull: 'ne' };

/** The filter in the operators that json-server has, and with a `notNull` wherever it would let a null through. */
function spellOut(filter: Filter): Filter {
  if ('and' in filter) return { and: filter.and.map(spellOut) };
  if ('or' in filter) return { or: filter.or.map(spellOut) };
  const field = fieldOfComparison(filter, FIELD);
  if (OPERATOR_IN_PATH.test(field)) {
    throw cannotSay(filter, 'json-server would read a part of that name as an operator. Use another field.');
  }
  const guards = fieldsToGuard(filter).map((field): Filter => ({ field, operator: 'notNull', value: null }));
  return allOf([filter.operator === 'notIn' ? withoutLists(filter) : filter, ...guards]);
}

/** json-server compares a null as 0, and skips a condition on `author.name` for a row without an author. */
function fieldsToGuard({ field, operator, value }: Comparison): string[] {
  const matchesNull = operator === 'isNull' || operator === 'ne' || operator === 'notIn';
  if (matchesNull) return [];
  const names = field.split('.');
  const parents = names.slice(1).map((_, index) => names.slice(0, index + 1).join('.'));
  const isRange = /^[gl]te?$/.test(operator) && typeof value !== 'string' && !(value instanceof Date);
  const holdsZero = isRange && meetsFilter({ zero: 0 }, { field: 'zero', operator, value });
  return holdsZero ? [...parents, field] : parents;
}

/** `_where` has no `and`. What finds its place taken goes into an `or`, which holds beside the fields. */
function toWhere(filters: readonly Filter[]): Row {
  const placed: Comparison[] = [];
  const rest: Filter[] = [];
  for (const part of filters.flatMap(partsOfAnd)) {
    if (!isComparison(part)) rest.push(part);
    else if (!placed.some((other) => needsSamePlace(part, other))) placed.push(part);
    else if (!placed.some((other) => isSame(part, other))) rest.push(part);
  }
  const where = placed.reduce((all: Row, comparison) => deepMerge(all, toNested(comparison)), {});
  const [choice, ...others] = rest;
  if (!choice) return where;
  // Each group of an OR repeats all that is left, so the ORs come last.
  if (rest.some(isComparison)) return { ...where, or: [toWhere(rest)] };
  return { ...where, or: partsOfOr(choice).map((group) => toWhere([group, ...others])) };
}

/** An object holds either operators or the fields below it. */
function needsSamePlace(a: Comparison, b: Comparison): boolean {
  if (a.field === b.field) return nameOf(a) === nameOf(b);
  return a.field.startsWith(`${b.field}.`) || b.field.startsWith(`${a.field}.`);
}

function isSame(a: Comparison, b: Comparison): boolean {
  return a.field === b.field && a.operator === b.operator && a.value === b.value;
}

function nameOf({ operator }: Comparison): string {
  return NAMES[operator] ?? operator;
}

function toNested(comparison: Comparison): Row {
  const test: Row = { [nameOf(comparison)]: toSimpleValues(comparison) };
  return comparison.field.split('.').reduceRight((inner, key) => ({ [key]: inner }), test);
}

export const jsonServer1Dialect: DialectDefinition = {
  name: 'jsonServer1',
  leavesAlone: (name) => /^_(where|sort|page|per_page|embed|dependent)$/.test(name),
  filterParameter: '_where',
  filterStandsAlone: true,
  filtersListsOnly: true,
  translate: (filter, written) =>
    addParameters(written, { _where: stringifyJson(toWhere([spellOut(filter)])) }, filter),
};
