import { toText } from '../../support/params.ts';
import { toArray } from '../../support/rows.ts';
import { type TextPosition, toTextPattern } from '../query/patterns.ts';
import { createComparison, createPatternTest, type RowFilter, readCells } from '../query/row-filter.ts';
import type { Table } from '../store/table.ts';
import type { DialectReader } from './reader.ts';

type Lookup = (field: string, value: unknown) => RowFilter;

const LOOKUPS: ReadonlyMap<string, Lookup> = new Map<string, Lookup>([
  ['exact', (field, value) => createComparison(field, 'eq', value)],
  ['gt', (field, value) => createComparison(field, 'gt', value)],
  ['gte', (field, value) => createComparison(field, 'gte', value)],
  ['lt', (field, value) => createComparison(field, 'lt', value)],
  ['lte', (field, value) => createComparison(field, 'lte', value)],
  ['in', (field, value) => createComparison(field, 'in', toList(value))],
  ['range', readRange],
  ['isnull', (field, value) => createComparison(field, /^(true|1)$/i.test(toText(value)) ? 'eq' : 'ne', null)],
  ['contains', (field, value) => createComparison(field, 'contains', toText(value))],
  ['startswith', (field, value) => createComparison(field, 'startsWith', toText(value))],
  ['endswith', (field, value) => createPatternTest(field, toTextPattern(toText(value), 'end'))],
  ['iexact', createCaselessLookup('whole')],
  ['icontains', createCaselessLookup('anywhere')],
  ['istartswith', createCaselessLookup('start')],
  ['iendswith', createCaselessLookup('end')],
  ['regex', (field, value) => createPatternTest(field, new RegExp(toText(value)))],
  ['iregex', (field, value) => createPatternTest(field, new RegExp(toText(value), 'i'))],
]);

/** django-filter's `year__gte=2000`, and `author__name=Ann` for a nested field. */
export const djangoReader: DialectReader = {
  readParam(name: string, value: unknown, table: Table): RowFilter | undefined {
    const words = name.split('__');
    if (words.length === 1 || table.columns.includes(name)) return undefined;

    const lookup = LOOKUPS.get(words.at(-1) ?? '');
    if (lookup) return lookup(toField(words.slice(0, -1), table), value);
    const field = toField(words, table);
    const isNestedField = table.storedRows.some(({ row }) => readCells(row, field).length > 0);
    return isNestedField ? createComparison(field, 'in', toArray(value)) : undefined;
  },
};

/** A serializer may flatten a nested field into a column such as `author__name`. */
function toField(words: readonly string[], table: Table): string {
  const column = words.join('__');
  return table.columns.includes(column) ? column : words.join('.');
}

function toList(value: unknown): readonly unknown[] {
  return typeof value === 'string' ? value.split(',') : toArray(value);
}

function readRange(field: string, value: unknown): RowFilter {
  const [low, high] = toList(value);
  return { and: [createComparison(field, 'gte', low), createComparison(field, 'lte', high)] };
}

function createCaselessLookup(position: TextPosition): Lookup {
  return (field, value) => createPatternTest(field, toTextPattern(toText(value), position, { ignoresCase: true }));
}
