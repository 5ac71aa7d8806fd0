import type { Untyped } from '../support/untyped.ts';

/** What a condition can say about a field. */
export type Operator =
  'eq' | 'ne' | 'gt' | 'gte' | 'lt' | 'lte' | 'in' | 'notIn' | 'contains' | 'startsWith' | 'isNull' | 'notNull';

/** One condition on one field. `value` is an array for `in` and `notIn`, and `null` for `isNull` and `notNull`. */
export interface Comparison {
  readonly field: string;
  readonly operator: Operator;
  readonly value: Untyped;
}

/** The conditions of a chain as a tree, under the server's names. */
export type Filter = { readonly and: readonly Filter[] } | { readonly or: readonly Filter[] } | Comparison;

export function isComparison(filter: Filter): filter is Comparison {
  return 'field' in filter;
}

/** The parts that must all hold. */
export function partsOfAnd(filter: Filter): Filter[] {
  return 'and' in filter ? filter.and.flatMap(partsOfAnd) : [filter];
}

/** The parts of which one must hold. */
export function partsOfOr(filter: Filter): Filter[] {
  return 'or' in filter ? filter.or.flatMap(partsOfOr) : [filter];
}

export function comparisonsIn(filter: Filter): Comparison[] {
  if (isComparison(filter)) return [filter];
  return ('and' in filter ? filter.and : filter.or).flatMap(comparisonsIn);
}

export function allOf(parts: readonly Filter[]): Filter {
  return parts.length === 1 ? (parts[0] as Filter) : { and: parts };
}

export function anyOf(parts: readonly Filter[]): Filter {
  return parts.length === 1 ? (parts[0] as Filter) : { or: parts };
}

/** For a server without lists: `in` as an OR of `eq`, and `notIn` as an AND of `ne`. */
export function withoutLists(filter: Filter): Filter {
  if ('and' in filter) return allOf(filter.and.map(withoutLists).flatMap(partsOfAnd));
  if ('or' in filter) return anyOf(filter.or.map(withoutLists).flatMap(partsOfOr));
  const { field, operator, value } = filter;
  const each = (single: Operator): Filter[] => value.map((item: unknown) => ({ field, operator: single, value: item }));
  if (operator === 'in') return anyOf(each('eq'));
  return operator === 'notIn' ? allOf(each('ne')) : filter;
}

/** For a message. It leaves the values out, which may be personal data. */
export function describeFilter(filter: Filter): string {
  if (isComparison(filter)) return `"${filter.field}" (${filter.operator})`;
  return 'and' in filter
    ? filter.and.map(describeFilter).join(' and ')
    : `any of ${filter.or.map(describeFilter).join(', ')}`;
}
