import type { Operator } from '@restchain/core';
import { type Param, toText } from '../../support/params.ts';
import { toArray } from '../../support/rows.ts';
import { toLikePattern } from '../query/patterns.ts';
import { createComparison, createPatternTest, type RowFilter } from '../query/row-filter.ts';
import { type DialectReader, refuse } from './reader.ts';
import { Scanner } from './scanner.ts';

/** Where in a filter the scanner stands. */
interface Context {
  readonly scanner: Scanner;
  /** Inside parentheses a value ends at a comma, unless it is in quotes. */
  readonly isNested: boolean;
  /** Whether an odd number of `not`s apply. */
  readonly isNegated: boolean;
}

const GROUP_PARAM = /^(not\.)?(and|or)$/;
const STARTS_WITH_OPERATOR =
  /^(not\.)?(n?eq|[gl]te?|i?like|i?match|in|is|isdistinct|(pl|ph|w)?fts|cs|cd|ov|sl|sr|nx[lr]|adj)(\(\w+\))?\./;

const COMPARISONS: ReadonlyMap<string, Operator> = new Map([
  ['eq', 'eq'],
  ['neq', 'ne'],
  ['gt', 'gt'],
  ['gte', 'gte'],
  ['lt', 'lt'],
  ['lte', 'lte'],
]);

/** PostgREST: `year=gte.2000` and `or=(genre.eq.crime,id.in.(1,2))`. */
export const postgrestReader: DialectReader = {
  normalizeParam([name, value]: Param): Param[] {
    if (name !== 'order') return [[name, value]];
    const fields = toText(value).split(',');
    return [[name, fields.map((field) => (/\.(asc|desc)$/.test(field) ? field : `${field}.asc`)).join()]];
  },
  readParam(name: string, value: unknown): RowFilter | undefined {
    const isGroup = GROUP_PARAM.test(name);
    const texts = listTexts(value, isGroup ? /^\(/ : STARTS_WITH_OPERATOR);
    if (isGroup) return { and: texts.map((text) => parse(name + text, readCondition)) };
    if (!texts.every((text) => STARTS_WITH_OPERATOR.test(text))) return undefined;
    return { and: texts.map((text) => parse(text, (context) => readTest(context, toField(name)))) };
  },
};

/** An array is a repeated parameter, or one text that was split at its commas. */
function listTexts(value: unknown, start: RegExp): string[] {
  const texts = toArray(value).map(toText);
  return texts.every((text) => start.test(text)) ? texts : [texts.join()];
}

function parse(text: string, read: (context: Context) => RowFilter): RowFilter {
  const scanner = new Scanner(text);
  const filter = read({ scanner, isNested: false, isNegated: false });
  scanner.expect(/^$/);
  return filter;
}

/** `size->>pages` names a member of a JSON column. */
function toField(name: string): string {
  return name.replace(/->>?/g, '.');
}

/** `year.gte.2000`, or a group such as `not.and(…)`. A `not` is handed down to the tests, where nulls are known. */
function readCondition(outer: Context): RowFilter {
  const { scanner } = outer;
  const group = scanner.take(/^\s*((?:not\.)?(?:and|or))\(/);
  if (!group) {
    const name = scanner.take(/^\s*"([^"]*)"\./) ?? scanner.expect(/^\s*([^.,()]+)\./);
    return readTest(outer, toField(name));
  }
  const isNegated = outer.isNegated !== group.startsWith('not.');
  const parts = scanner.readSeparated(/^,/, () => readCondition({ scanner, isNested: true, isNegated }));
  scanner.expect(/^\)/);
  return group.endsWith('and') === isNegated ? { or: parts } : { and: parts };
}

/** What follows a field, such as `not.in.(1,2)`. */
function readTest(context: Context, field: string): RowFilter {
  const { scanner } = context;
  const isNegated = context.isNegated !== Boolean(scanner.take(/^not\./));
  const operator = scanner.expect(/^[a-z]+/);
  const modifier = scanner.take(/^\((any|all)\)/);
  scanner.expect(/^\./);

  const filter = readOperand(context, field, operator, modifier);
  const result = isNegated ? { not: filter } : filter;
  // In SQL, a comparison with a null is neither true nor false.
  const judgesNulls = operator === 'is' || operator === 'isdistinct';
  return judgesNulls ? result : { and: [createComparison(field, 'ne', null), result] };
}

function readOperand({ scanner, isNested }: Context, field: string, operator: string, modifier?: string): RowFilter {
  if (operator === 'in' || operator === 'ov') return createComparison(field, 'in', readList(scanner));
  if (operator === 'cs') return { and: readList(scanner).map((text) => createComparison(field, 'eq', text)) };
  if (!modifier) return createTest(field, operator, isNested ? readItem(scanner) : scanner.expect(/^.*/s));
  const tests = readList(scanner).map((text) => createTest(field, operator, text));
  return modifier === 'any' ? { or: tests } : { and: tests };
}

/** `(a,b)`, or an array's `{a,b}`. */
function readList(scanner: Scanner): string[] {
  const isArray = scanner.expect(/^[({]/) === '{';
  const end = isArray ? /^}/ : /^\)/;
  if (scanner.take(end)) return [];
  const items = scanner.readSeparated(/^,/, () => readItem(scanner, isArray ? /^[^,}]*/ : undefined));
  scanner.expect(end);
  return items;
}

function readItem(scanner: Scanner, unquoted: RegExp = /^[^,)]*/): string {
  const quoted = scanner.take(/^"((?:[^"\\]|\\.)*)"/s);
  return quoted?.replace(/\\(.)/gs, '$1') ?? scanner.expect(unquoted);
}

function createTest(field: string, operator: string, text: string): RowFilter {
  const comparison = COMPARISONS.get(operator);
  if (comparison) return createComparison(field, comparison, text);
  if (operator === 'is') return readIs(field, text.toLowerCase());
  if (operator === 'isdistinct') return createComparison(field, 'ne', /^null$/i.test(text) ? null : text);

  const ignoresCase = operator.startsWith('i');
  if (operator.endsWith('match')) return createPatternTest(field, new RegExp(text, ignoresCase ? 'i' : ''));
  if (!operator.endsWith('like')) refuse(`it does not know the operator ${operator}`);
  return createPatternTest(field, toLikePattern(text.replaceAll('*', '%'), { ignoresCase }));
}

function readIs(field: string, word: string): RowFilter {
  if (word === 'null' || word === 'unknown') return createComparison(field, 'eq', null);
  if (word === 'not_null') return createComparison(field, 'ne', null);
  if (word === 'true' || word === 'false') return createComparison(field, 'eq', word === 'true');
  return refuse(`"is" takes null, true or false, and not ${word}`);
}
