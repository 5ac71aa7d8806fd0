// The grammar that the filters of OData and SCIM share.
import type { Operator } from '@restchain/core';
import { readJson } from '../../support/json.ts';
import { toText } from '../../support/params.ts';
import { toArray } from '../../support/rows.ts';
import type { RowFilter } from '../query/row-filter.ts';
import { Scanner } from './scanner.ts';

/** Reads what stands between `and`, `or` and `not`, such as `year ge 2000`. */
export type TermReader = (scanner: Scanner) => RowFilter;

export const OPENING: RegExp = /^\s*\(/;
export const CLOSING: RegExp = /^\s*\)/;

const OPERATORS: Readonly<Record<string, Operator>> = { eq: 'eq', ne: 'ne', gt: 'gt', ge: 'gte', lt: 'lt', le: 'lte' };
const JSON_WORD = /^(null|true|false|-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)$/i;

/** The value of a filter parameter. If it has several texts, all of them hold. */
export function parseExpressions(value: unknown, readTerm: TermReader): RowFilter {
  const texts = toArray(value).map(toText);
  return { and: texts.filter((text) => text.trim() !== '').map((text) => parseExpression(text, readTerm)) };
}

function parseExpression(text: string, readTerm: TermReader): RowFilter {
  const scanner = new Scanner(text);
  const filter = readExpression(scanner, readTerm);
  scanner.expect(/^\s*$/);
  return filter;
}

/** `not` binds before `and`, and `and` before `or`. */
export function readExpression(scanner: Scanner, readTerm: TermReader): RowFilter {
  const readAnd = (): RowFilter => ({ and: scanner.readSeparated(/^\s*and\b/i, () => readFactor(scanner, readTerm)) });
  return { or: scanner.readSeparated(/^\s*or\b/i, readAnd) };
}

function readFactor(scanner: Scanner, readTerm: TermReader): RowFilter {
  if (scanner.take(/^\s*not(?=[\s(])/i)) return { not: readFactor(scanner, readTerm) };
  if (!scanner.take(OPENING)) return readTerm(scanner);
  const group = readExpression(scanner, readTerm);
  scanner.expect(CLOSING);
  return group;
}

/** One of `eq`, `ne`, `gt`, `ge`, `lt` and `le`, if that comes next. */
export function takeOperator(scanner: Scanner): Operator | undefined {
  const word = scanner.take(/^\s+(eq|ne|gt|ge|lt|le)\b/i);
  return word === undefined ? undefined : OPERATORS[word.toLowerCase()];
}

/** A value. A date or a GUID, which OData writes without quotes, is given as text. */
export function readLiteral(scanner: Scanner): unknown {
  const scimText = scanner.take(/^\s*("(?:[^"\\]|\\.)*")/);
  if (scimText !== undefined) return readJson(scimText);
  const odataText = scanner.take(/^\s*'((?:[^']|'')*)'/);
  if (odataText !== undefined) return odataText.replaceAll("''", "'");
  const word = scanner.expect(/^\s*([\w.:+-]+)/);
  return JSON_WORD.test(word) ? readJson(word.toLowerCase()) : word;
}
