import type { Operator } from '@restchain/core';
import { type Param, toText } from '../../support/params.ts';
import { isRow, type Row, toArray } from '../../support/rows.ts';
import { toLikePattern } from '../query/patterns.ts';
import { createComparison, createPatternTest, type RowFilter } from '../query/row-filter.ts';
import { type DialectReader, readObject, refuse } from './reader.ts';

const COMPARISONS: ReadonlyMap<string, Operator> = new Map([
  ['eq', 'eq'],
  ['neq', 'ne'],
  ['gt', 'gt'],
  ['gte', 'gte'],
  ['lt', 'lt'],
  ['lte', 'lte'],
]);

/** LoopBack 4. A list takes one JSON `filter`, while a count or a bulk write takes only its `where`. */
export const loopbackReader: DialectReader = {
  normalizeParam: ([name, value]) =>
    name === 'filter' ? Object.entries(readObject(value)).map(toParamOfMember) : [[name, value]],
  readParam: (name, value) => (name === 'where' ? readWhere(readObject(value)) : undefined),
};

function toParamOfMember([member, value]: Param): Param {
  if (member === 'order') return ['filter[order]', toArray(value).flatMap(readOrderFields)];
  if (member === 'limit') return ['filter[limit]', value];
  if (member === 'skip' || member === 'offset') return ['filter[skip]', value];
  return [member, value];
}

/** `'year desc, title'` gives `year DESC` and `title ASC`. */
function readOrderFields(order: unknown): string[] {
  return toText(order)
    .split(',')
    .map((text) => text.trim().split(/\s+/))
    .map(([field, direction = 'ASC']) => `${field} ${direction.toUpperCase()}`);
}

function readWhere(where: Row): RowFilter {
  return { and: Object.entries(where).map(([key, value]) => readMember(key, value)) };
}

function readMember(key: string, value: unknown): RowFilter {
  const readGroups = (): RowFilter[] => toArray(value).map((group) => readWhere(readObject(group)));
  if (key === 'and') return { and: readGroups() };
  if (key === 'or') return { or: readGroups() };
  if (Array.isArray(value)) refuse(`LoopBack finds no row for an array at "${key}", which needs inq`);
  if (!isRow(value)) return createComparison(key, 'eq', value);

  // MongoDB's connector takes the flags of a `like` in `options`.
  const { options, ...operators } = value;
  const [first, ...others] = Object.entries(operators);
  if (!first || others.length > 0) refuse(`LoopBack heeds one operator at "${key}", so join several with "and"`);
  return readOperator(key, first, options === 'i');
}

function readOperator(field: string, [name, value]: Param, hasCaselessOption: boolean): RowFilter {
  const operator = COMPARISONS.get(name);
  if (operator) return createComparison(field, operator, value);
  if (name === 'inq') return createComparison(field, 'in', toArray(value));
  if (name === 'nin') return createComparison(field, 'notIn', toArray(value));
  if (name === 'exists') return createComparison(field, toText(value) === 'true' ? 'ne' : 'eq', null);
  if (name === 'regexp') return createPatternTest(field, toRegExp(toText(value)));
  if (name === 'between') {
    const [low, high] = toArray(value);
    return { and: [createComparison(field, 'gte', low), createComparison(field, 'lte', high)] };
  }
  if (!/^n?i?like$/.test(name)) refuse(`it does not know the operator ${name}`);
  const ignoresCase = hasCaselessOption || name.endsWith('ilike');
  const like = createPatternTest(field, toLikePattern(toText(value), { ignoresCase }));
  return name.startsWith('n') ? { not: like } : like;
}

/** A pattern may stand alone, or between slashes with flags. */
function toRegExp(text: string): RegExp {
  const [, source = text, flags = ''] = /^\/(.*)\/([a-z]*)$/s.exec(text) ?? [];
  // With `g`, a `RegExp` would go on in one row where it stopped in the last.
  return new RegExp(source, flags.replace('g', ''));
}
