import { type Param, toText } from '../../support/params.ts';
import { toTextPattern } from '../query/patterns.ts';
import { createComparison, createPatternTest, passesFilter, type RowFilter, readCells } from '../query/row-filter.ts';
import { CLOSING, OPENING, parseExpressions, readExpression, readLiteral, takeOperator } from './expression.ts';
import type { DialectReader } from './reader.ts';
import type { Scanner } from './scanner.ts';

/** A field, or a function of one such as `tolower(title)`. */
interface Operand {
  readonly field: string;
  readonly convert?: (text: string) => unknown;
}

const PATH = /^\s*([\p{L}_][\p{L}\p{N}_./]*)/u;
const COMMA = /^\s*,/;

const CONVERSIONS: Readonly<Record<string, Operand['convert']>> = {
  tolower: (text) => text.toLowerCase(),
  toupper: (text) => text.toUpperCase(),
  trim: (text) => text.trim(),
  length: (text) => text.length,
};

export const odataReader: DialectReader = {
  normalizeParam([name, value]: Param): Param[] {
    if (name !== '$orderby') return [[name, value]];
    const fields = toText(value).split(',');
    return [[name, fields.map((field) => field.trim().replace(/\s+asc$/i, '')).join()]];
  },
  readParam: (name, value) => (name === '$filter' ? parseODataFilter(value) : undefined),
};

export function parseODataFilter(value: unknown): RowFilter {
  return parseExpressions(value, readTerm);
}

function readTerm(scanner: Scanner): RowFilter {
  const textFunction = scanner.take(/^\s*(contains|startswith|endswith)\(/i);
  if (textFunction) return readTextFunction(scanner, textFunction.toLowerCase());

  const operand = readOperand(scanner);
  const isLambda = /\.(any|all)$/.test(operand.field) && scanner.take(OPENING);
  return isLambda ? readLambda(scanner, operand.field) : applyTo(operand, readComparison(scanner, operand.field));
}

function readOperand(scanner: Scanner): Operand {
  const conversion = scanner.take(/^\s*(tolower|toupper|trim|length)\(/i);
  const field = scanner.expect(PATH).replaceAll('/', '.');
  if (!conversion) return { field };
  scanner.expect(CLOSING);
  return { field, convert: CONVERSIONS[conversion.toLowerCase()] };
}

/** Has a filter on the operand's field see the converted values. */
function applyTo({ field, convert }: Operand, filter: RowFilter): RowFilter {
  if (!convert) return filter;
  return (row) => passesFilter({ [field]: readCells(row, field).map((cell) => convert(toText(cell))) }, filter);
}

/** What follows the field in `year ge 2000` or `id in (1,2)`. A boolean field may stand alone. */
function readComparison(scanner: Scanner, field: string): RowFilter {
  const operator = takeOperator(scanner);
  if (operator) return createComparison(field, operator, readLiteral(scanner));
  if (!scanner.take(/^\s+in\s*\(/i)) return createComparison(field, 'eq', true);
  const values = scanner.readSeparated(COMMA, () => readLiteral(scanner));
  scanner.expect(CLOSING);
  return { or: values.map((value) => createComparison(field, 'eq', value)) };
}

/** The rest of `contains(title,'Cold')`, which may be compared with `true` or `false`. */
function readTextFunction(scanner: Scanner, name: string): RowFilter {
  const operand = readOperand(scanner);
  scanner.expect(COMMA);
  const text = toText(readLiteral(scanner));
  scanner.expect(CLOSING);

  const filter =
    name === 'endswith'
      ? createPatternTest(operand.field, toTextPattern(text, 'end'))
      : createComparison(operand.field, name === 'contains' ? 'contains' : 'startsWith', text);
  const operator = scanner.take(/^\s+(eq|ne)\b/i)?.toLowerCase();
  const isNegated = operator !== undefined && readLiteral(scanner) !== (operator === 'eq');
  return isNegated ? { not: applyTo(operand, filter) } : applyTo(operand, filter);
}

/** The rest of `tags/any(tag: tag eq 'new')` or `tags/any()`, where `path` is `tags.any`. */
function readLambda(scanner: Scanner, path: string): RowFilter {
  const field = path.replace(/\.\w+$/, '');
  if (scanner.take(CLOSING)) return createComparison(field, 'ne', null);
  const variable = scanner.expect(/^\s*(\w+)\s*:/);
  const filter = readExpression(scanner, readTerm);
  scanner.expect(CLOSING);
  return (row) => {
    const passes = (item: unknown): boolean => passesFilter({ ...row, [variable]: item }, filter);
    const items = readCells(row, field);
    return path.endsWith('.any') ? items.some(passes) : items.every(passes);
  };
}
