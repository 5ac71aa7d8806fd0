import { ensure } from '../../support/checks.ts';
import type { Row } from '../../support/rows.ts';

const FIELD = /[\w./]+/.source;
const OPERATOR = /eq|ne|gt|ge|lt|le/.source;
const SCIM_STRING = /"(?:[^"\\]|\\.)*"/.source;
const ODATA_STRING = /'(?:[^']|'')*'/.source;
/** A number, a date, `true`, `false` or `null`. */
const UNQUOTED_LITERAL = /[\w.:+-]+/.source;
const AND_OR_END = / and (?=.)|$/.source;
const COMPARISON = new RegExp(
  `(${FIELD}) (${OPERATOR}) (${SCIM_STRING}|${ODATA_STRING}|${UNQUOTED_LITERAL})(?:${AND_OR_END})`,
  'giy',
);

const RENAMED_OPERATORS: Readonly<Record<string, string>> = { ge: 'gte', le: 'lte' };

/** A filter of SCIM or OData as conditions, if it is no more than comparisons joined by `and`. */
export function parseFilterExpression(parameter: string, expression: string): Row {
  const comparisons = [...expression.matchAll(COMPARISON)];
  const parsedText = comparisons.map(([text]) => text).join('');
  ensure(
    parsedText === expression,
    `The fake reads only comparisons joined by "and", and not ${parameter}=${expression}. Give ${parameter} a meaning in the filters option of stub.model.`,
  );
  return { $and: comparisons.map(toCondition) };
}

function toCondition([, field = '', operator = '', literal = '']: RegExpMatchArray): Row {
  // OData writes a nested field as `author/name`.
  const dottedField = field.replaceAll('/', '.');
  const lowerCaseOperator = operator.toLowerCase();
  const operatorName = RENAMED_OPERATORS[lowerCaseOperator] ?? lowerCaseOperator;
  return { [dottedField]: { [`$${operatorName}`]: parseLiteral(literal) } };
}

/** Gives the text that a plain query parameter would have for the same value. */
function parseLiteral(literal: string): string {
  if (literal.startsWith('"')) return JSON.parse(literal);
  if (literal.startsWith("'")) return literal.slice(1, -1).replaceAll("''", "'");
  if (literal === 'null') return '';
  return literal;
}
