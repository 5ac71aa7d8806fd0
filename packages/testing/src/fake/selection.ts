import { bareName, flatten, nest, type Pair, pairsOf } from '../params.ts';
import { cellOf, own, wireCopy } from '../rows.ts';
import { satisfies } from './conditions.ts';
import type { Fake } from './fake.ts';
import { type Filter, filterFor } from './filter.ts';
import type { Location } from './location.ts';
import { readOrder } from './order.ts';
import { isJsonApi } from './resources.ts';
import type { Entry } from './table.ts';
import { compareCells } from './values.ts';

/** The rows that a query string asks for, in its order. */
export interface Selection {
  readonly entries: readonly Entry[];
  compare(left: Entry, right: Entry): number;
}

export function select(fake: Fake, location: Location, url: URL, entries: readonly Entry[]): Selection {
  const { paging } = fake.model;
  const pagingNames = paging ? [paging.paginationKey.parameter, paging.limitKey.parameter] : [];
  const pairs = pairsOf(url.search, location.options.arrayFormat === 'comma').filter(
    ([name]) => !pagingNames.includes(name),
  );
  const { fields, parameters } = readOrder(fake, flatten(pairs));
  const filters = filtersOf(
    fake,
    location,
    pairs.filter(([name]) => !parameters.includes(bareName(name))),
  );
  const compare = (left: Entry, right: Entry): number => {
    for (const field of fields) {
      const key = field.replace(/^-/, '');
      const order = compareCells(cellOf(left.row, key), cellOf(right.row, key));
      if (order) return key === field ? order : -order;
    }
    return left.serial - right.serial;
  };
  return { entries: entries.filter(({ row }) => filters.every((filter) => filter(row))).sort(compare), compare };
}

function filtersOf(fake: Fake, location: Location, pairs: readonly Pair[]): Filter[] {
  const { filters = {} } = fake.options;
  const rootOf = (name: string): string => name.replace(/\[.*/, '');
  const lift = ([name, value]: Pair): Pair => [
    isJsonApi(fake.model) || !(fake.table.has('filter') || own(filters, 'filter'))
      ? name.replace(/^filter\[([^\]]+)\]/, '$1')
      : name,
    value,
  ];
  const sent = flatten(pairs);
  const defaults = flatten(location.defaults);
  const isDefault = ([name]: Pair): boolean => defaults.get(bareName(name)) === sent.get(bareName(name));
  const conditions = pairs.filter((pair) => own(filters, rootOf(lift(pair)[0])) || !isDefault(pair));
  const settings = new Set([...defaults.keys()].map(rootOf));

  return Object.entries(nest(conditions.map(lift))).flatMap(([name, value]): Filter | [] => {
    const custom = Object.hasOwn(filters, name) && filters[name];
    if (custom) return (row) => Boolean(custom(wireCopy(row), value));
    // In a list, a condition on an attribute that no row has is one that no row meets.
    const narrows = location.kind === 'list' && !settings.has(name);
    return filterFor(fake, name, value) ?? (narrows ? () => satisfies(undefined, value) : []);
  });
}
