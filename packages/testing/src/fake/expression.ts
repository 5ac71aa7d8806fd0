import { demand } from '../errors.ts';
import type { Row } from '../rows.ts';

const COMPARISON = /([\w./]+) (eq|ne|gt|ge|lt|le) ("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|[\w.:+-]+)( and (?=.)|$)/giy;
const OPERATORS: Readonly<Record<string, string>> = { ge: 'gte', le: 'lte' };

/** A filter of SCIM or OData as conditions, if it is no more than comparisons joined by `and`. */
export function readExpression(parameter: string, text: string): Row {
  const comparisons = [...text.matchAll(COMPARISON)];
  demand(
    comparisons.map(([whole]) => whole).join('') === text,
    `The fake reads only comparisons joined by "and", and not ${parameter}=${text}. Give ${parameter} a meaning in the filters option of stub.model.`,
  );
  const $and = comparisons.map(([, path = '', word = '', literal = '']) => {
    const operator = word.toLowerCase();
    return { [path.replaceAll('/', '.')]: { [`$${OPERATORS[operator] ?? operator}`]: unquote(literal) } };
  });
  return { $and };
}

function unquote(literal: string): string {
  if (literal.startsWith('"')) return JSON.parse(literal);
  if (literal.startsWith("'")) return literal.slice(1, -1).replaceAll("''", "'");
  return literal === 'null' ? '' : literal;
}
