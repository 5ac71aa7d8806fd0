import { toText } from '../../support/params.ts';
import { isRow } from '../../support/rows.ts';
import { toTextPattern } from '../query/patterns.ts';
import { createComparison, createPatternTest, passesFilter, type RowFilter, readCells } from '../query/row-filter.ts';
import { parseExpressions, readExpression, readLiteral, takeOperator } from './expression.ts';
import type { DialectReader } from './reader.ts';
import type { Scanner } from './scanner.ts';

const ATTRIBUTE = /^\s*([\p{L}_$][\p{L}\p{N}_:./$-]*)/u;
/** An attribute of the core schema may be named with its URN or without. */
const CORE_SCHEMA = /^urn:ietf:params:scim:schemas:core:2\.0:\w+:/;

export const scimReader: DialectReader = {
  readParam: (name, value, table) =>
    name === 'filter' && !isRow(value) ? parseScimFilter(value, table.columns) : undefined,
};

export function parseScimFilter(value: unknown, columns: readonly string[]): RowFilter {
  return parseExpressions(value, (scanner) => readTerm(scanner, columns));
}

function readTerm(scanner: Scanner, columns: readonly string[]): RowFilter {
  const name = scanner.expect(ATTRIBUTE).replace(CORE_SCHEMA, '');
  const field = findColumn(name.replaceAll('/', '.'), columns);
  if (scanner.take(/^\[/)) return readItemFilter(scanner, field);
  if (scanner.take(/^\s+pr\b/i)) return createComparison(field, 'ne', null);

  const operator = takeOperator(scanner);
  if (operator) return createComparison(field, operator, readLiteral(scanner));

  const word = scanner.expect(/^\s+(co|sw|ew)\b/i).toLowerCase();
  const text = toText(readLiteral(scanner));
  if (word === 'ew') return createPatternTest(field, toTextPattern(text, 'end'));
  return createComparison(field, word === 'co' ? 'contains' : 'startsWith', text);
}

/** SCIM ignores the case of an attribute's name. */
function findColumn(name: string, columns: readonly string[]): string {
  if (columns.includes(name)) return name;
  return columns.find((column) => column.toLowerCase() === name.toLowerCase()) ?? name;
}

/** The rest of `emails[type eq "work" and primary eq true]`, which one item must meet as a whole. */
function readItemFilter(scanner: Scanner, field: string): RowFilter {
  const filter = readExpression(scanner, () => readTerm(scanner, []));
  scanner.expect(/^\s*]/);
  return (row) => readCells(row, field).some((item) => isRow(item) && passesFilter(item, filter));
}
