import type { DialectDefinition } from '../conditions/dialect.ts';
import { type Filter, type Operator, withoutLists } from '../conditions/filter.ts';
import { andWritten, fieldOfComparison, toSimpleValue } from './values.ts';

const FIELD = /^(?!(not|null|true|false|INF|NaN)$)[\p{L}_][\p{L}\p{N}_]*([./][\p{L}_][\p{L}\p{N}_]*)*$/u;

const WORDS: Partial<Record<Operator, string>> = { gte: 'ge', lte: 'le', isNull: 'eq', notNull: 'ne' };

function writeFilter(filter: Filter): string {
  if ('or' in filter) return filter.or.map(writeFilter).join(' or ');
  if ('and' in filter)
    return filter.and.map((part) => ('or' in part ? `(${writeFilter(part)})` : writeFilter(part))).join(' and ');
  const { operator } = filter;
  const field = fieldOfComparison(filter, FIELD).replaceAll('.', '/');
  const value = toSimpleValue(filter, filter.value);
  const literal =
    typeof value === 'string' && !(filter.value instanceof Date) ? `'${value.replaceAll("'", "''")}'` : String(value);
  if (operator === 'contains' || operator === 'startsWith') return `${operator.toLowerCase()}(${field},${literal})`;
  return `${field} ${WORDS[operator] ?? operator} ${literal}`;
}

/** OData 4. Lists go as an OR, since `in` came only with 4.01. */
export const odataDialect: DialectDefinition = {
  name: 'odata',
  leavesAlone: (name) => /^[$@]/.test(name),
  filterParameter: '$filter',
  filtersListsOnly: true,
  translate: (filter, written) => ({
    ...written,
    $filter: andWritten(written.$filter, withoutLists(filter), writeFilter),
  }),
};
