import { toText } from '../../support/params.ts';
import { isRow, type Row, toArray } from '../../support/rows.ts';
import { type TextPosition, toTextPattern } from '../query/patterns.ts';
import { createComparison, createPatternTest, type RowFilter } from '../query/row-filter.ts';
import { type DialectReader, readObject, refuse } from './reader.ts';

const COMPARISONS = ['eq', 'ne', 'gt', 'gte', 'lt', 'lte'] as const;

const TEXT_POSITIONS: ReadonlyMap<string, TextPosition> = new Map([
  ['contains', 'anywhere'],
  ['startsWith', 'start'],
  ['endsWith', 'end'],
]);

/** json-server 1.x: `_where={"year":{"gte":2000}}`, or `year:gte=2000`. */
export const jsonServer1Reader: DialectReader = {
  readParam(name: string, value: unknown): RowFilter | undefined {
    if (name === '_where') return readWhere(readObject(value), []);
    const [, field, operator] = /^(.+):(\w+)$/.exec(name) ?? [];
    return field && operator ? readOperator(field, operator, value) : undefined;
  },
};

/** `path` names the nested field that `where` is about. */
function readWhere(where: Row, path: readonly string[]): RowFilter {
  return { and: Object.entries(where).map(([key, value]) => readMember(key, value, path)) };
}

function readMember(key: string, value: unknown, path: readonly string[]): RowFilter {
  if (key === 'or') return { or: toArray(value).map((group) => readWhere(readObject(group), path)) };
  if (isRow(value)) return readWhere(value, [...path, key]);
  const filter = path.length > 0 ? readOperator(path.join('.'), key, value) : undefined;
  return filter ?? refuse(`"${key}" is no operator, and holds none, as { "eq": 1 } would`);
}

function readOperator(field: string, name: string, value: unknown): RowFilter | undefined {
  const operator = COMPARISONS.find((comparison) => comparison === name);
  if (operator) return createComparison(field, operator, value);
  if (name === 'in') {
    const values = typeof value === 'string' ? value.split(',') : toArray(value);
    return { or: values.map((item) => createComparison(field, 'eq', item)) };
  }
  const position = TEXT_POSITIONS.get(name);
  return position && createPatternTest(field, toTextPattern(toText(value), position, { ignoresCase: true }));
}
