import type { DialectDefinition } from '../conditions/dialect.ts';
import {
  type Comparison,
  type Filter,
  isComparison,
  type Operator,
  partsOfAnd,
  partsOfOr,
  withoutLists,
} from '../conditions/filter.ts';
import { addParameters } from '../conditions/table.ts';
import { stringifyJson } from '../support/json.ts';
import { deepMerge, type Row, valueAt } from '../support/objects.ts';
import { fieldOfComparison, toSimpleValues } from './values.ts';

// json-server 1.x. All goes in `_where`, since its other parameters turn "2" into a number and split at commas.

const FIELD = /^(?!(or|__proto__)(\.|$))[^.]+(\.[^.]+)*$/;

/** `_where` has no `and`. What finds its place taken goes into an `or`, which holds beside the fields. */
function toWhere(filters: readonly Filter[]): Row {
  let where: Row = {};
  const rest: Filter[] = [];
  for (const part of filters.flatMap(partsOfAnd).flatMap(withoutNotIn)) {
    const path = isComparison(part) ? pathOf(part) : undefined;
    if (path && valueAt(where, path) === undefined) {
      const nested = path.reduceRight((inner: unknown, key) => ({ [key]: inner }), toSimpleValues(part as Comparison));
      where = deepMerge(where, nested as Row);
    } else {
      rest.push(part);
    }
  }
  if (rest.length === 0) return where;
  const choice = rest.find((part) => 'or' in part);
  const others = rest.filter((part) => part !== choice);
  return { ...where, or: choice ? partsOfOr(choice).map((group) => toWhere([group, ...others])) : [toWhere(others)] };
}

function withoutNotIn(filter: Filter): Filter[] {
  return isComparison(filter) && filter.operator === 'notIn' ? partsOfAnd(withoutLists(filter)) : [filter];
}

function pathOf(comparison: Comparison): string[] {
  const { operator } = comparison;
  const names: Partial<Record<Operator, string>> = { isNull: 'eq', notNull: 'ne' };
  return [...fieldOfComparison(comparison, FIELD).split('.'), names[operator] ?? operator];
}

export const jsonServer1Dialect: DialectDefinition = {
  name: 'jsonServer1',
  leavesAlone: (name) => /^_(where|sort|page|per_page|embed|dependent)$/.test(name),
  filterParameter: '_where',
  filtersListsOnly: true,
  translate: (filter, written) => addParameters(written, { _where: stringifyJson(toWhere([filter])) }, filter),
};
