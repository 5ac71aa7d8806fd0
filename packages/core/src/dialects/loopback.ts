import type { DialectDefinition } from '../conditions/dialect.ts';
import type { Filter, Operator } from '../conditions/filter.ts';
import type { Row } from '../support/objects.ts';
import { escapeRegExp, fieldOfComparison, toSimpleValues } from './values.ts';

// LoopBack 4. The preset puts `filter[where]` into one JSON `filter`, with the order and the paging.

const FIELD = /^(?!(and|or|nor|__proto__)$)[^$[\]]+$/;

const NAMES: Partial<Record<Operator, string>> = { ne: 'neq', notNull: 'neq', in: 'inq', notIn: 'nin' };

/** Only one operator of an object counts, so each comparison has an object of its own. */
function toWhere(filter: Filter): Row {
  if ('or' in filter) return { or: filter.or.map(toWhere) };
  if ('and' in filter)
    return filter.and.length === 1 ? toWhere(filter.and[0] as Filter) : { and: filter.and.map(toWhere) };
  const { operator } = filter;
  const field = fieldOfComparison(filter, FIELD);
  const value = toSimpleValues(filter);
  if (operator === 'eq' || operator === 'isNull') return { [field]: value };
  if (operator !== 'contains' && operator !== 'startsWith')
    return { [field]: { [NAMES[operator] ?? operator]: value } };
  // The memory connector matches no pattern against an empty text.
  if (value === '') return { [field]: { neq: null } };
  // `like` depends on the connector. A slash would make the pattern read as `/…/flags`.
  const pattern = escapeRegExp(String(value)).replaceAll('/', '\\x2f');
  return { [field]: { regexp: operator === 'startsWith' ? `^${pattern}` : pattern } };
}

export const loopbackDialect: DialectDefinition = {
  name: 'loopback',
  leavesAlone: (name) => name === 'filter',
  filterParameter: 'filter',
  filtersListsOnly: true,
  translate: (filter, written) => ({ ...written, 'filter[where]': toWhere(filter) }),
};
