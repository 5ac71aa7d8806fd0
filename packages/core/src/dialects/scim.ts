import type { DialectDefinition } from '../conditions/dialect.ts';
import { type Comparison, type Filter, isComparison, type Operator, withoutLists } from '../conditions/filter.ts';
import { stringifyJson } from '../support/json.ts';
import { andWritten, fieldOfComparison, toSimpleValue } from './values.ts';

const FIELD = /^(?!(and|or|not)$)[A-Za-z][\w:.$-]*$/i;
const OWN_PARAMETER = /^(filter|attributes|excludedAttributes|sortBy|sortOrder|startIndex|count)$/;

const WORDS: Partial<Record<Operator, string>> = { gte: 'ge', lte: 'le', contains: 'co', startsWith: 'sw' };

/** Up to this many comparisons, a filter is multiplied out. */
const MOST_WITHOUT_PARENTHESES = 200;

function writeComparison(comparison: Comparison): string {
  const { operator } = comparison;
  const field = fieldOfComparison(comparison, FIELD);
  if (operator === 'isNull') return `not (${field} pr)`;
  if (operator === 'notNull') return `${field} pr`;
  return `${field} ${WORDS[operator] ?? operator} ${stringifyJson(toSimpleValue(comparison, comparison.value))}`;
}

function writeNested(filter: Filter): string {
  if (isComparison(filter)) return writeComparison(filter);
  if ('or' in filter) return filter.or.map(writeNested).join(' or ');
  return filter.and.map((part) => ('or' in part ? `(${writeNested(part)})` : writeNested(part))).join(' and ');
}

/** The filter as an OR of ANDs, or `undefined` if that would be too long. */
function multiplyOut(filter: Filter): Comparison[][] | undefined {
  if (isComparison(filter)) return [[filter]];
  let groups: Comparison[][] = 'or' in filter ? [] : [[]];
  for (const part of 'or' in filter ? filter.or : filter.and) {
    const own = multiplyOut(part);
    if (!own) return undefined;
    groups = 'or' in filter ? [...groups, ...own] : groups.flatMap((group) => own.map((more) => [...group, ...more]));
    if (groups.flat().length > MOST_WITHOUT_PARENTHESES) return undefined;
  }
  return groups;
}

/** SCIMMY misreads or refuses several forms with parentheses, and `and` binds before `or` without them. */
function writeFilter(filter: Filter): string {
  const groups = multiplyOut(filter);
  return groups ? groups.map((group) => group.map(writeComparison).join(' and ')).join(' or ') : writeNested(filter);
}

/** SCIM 2. */
export const scimDialect: DialectDefinition = {
  name: 'scim',
  leavesAlone: (name) => OWN_PARAMETER.test(name),
  filterParameter: 'filter',
  filtersListsOnly: true,
  translate: (filter, written) => ({
    ...written,
    filter: andWritten(written.filter, withoutLists(filter), writeFilter),
  }),
};
