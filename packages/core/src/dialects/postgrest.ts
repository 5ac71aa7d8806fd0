import type { DialectDefinition } from '../conditions/dialect.ts';
import { type Comparison, type Filter, isComparison, type Operator, partsOfAnd } from '../conditions/filter.ts';
import { type Row, setOwn } from '../support/objects.ts';
import { escapeRegExp, fieldOfComparison, toSimpleValues } from './values.ts';

const FIELD = /^(?!(not|and|or)$)[\p{L}_][\p{L}\p{N}_$]*$/u;
const OWN_PARAMETER = /^(select|order|limit|offset|columns|on_conflict|(not\.)?(and|or))$/;

const WORDS: Partial<Record<Operator, string>> = { ne: 'neq', notIn: 'not.in', isNull: 'is', notNull: 'not.is' };

/** Inside parentheses, a value with a reserved character needs quotes. */
function quote(text: string): string {
  return /^[\w-]+$/.test(text) && !/^null$/i.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** The operator and value of a comparison, as in `gte.2000`. */
function writeTest(comparison: Comparison, isNested: boolean): string {
  const { operator } = comparison;
  const value = toSimpleValues(comparison);
  const write = (word: string, text: string): string => `${word}.${isNested ? quote(text) : text}`;
  const word = WORDS[operator] ?? operator;
  // PostgREST takes `in.("")` for an empty list.
  if (Array.isArray(value) && value.length === 1 && value[0] === '') return write(operator === 'in' ? 'eq' : 'neq', '');
  if (Array.isArray(value)) return `${word}.(${value.map((item) => quote(String(item))).join()})`;
  if (value === null) return `${word}.null`;
  const text = String(value);
  if (operator !== 'contains' && operator !== 'startsWith') return write(word, text);
  // In `like`, every `*` becomes a wildcard, and none can be escaped.
  if (text.includes('*')) return write('match', (operator === 'startsWith' ? '^' : '') + escapeRegExp(text));
  return write('like', `${operator === 'contains' ? '*' : ''}${text.replace(/[\\%_]/g, '\\$&')}*`);
}

function writeNested(filter: Filter): string {
  if (isComparison(filter)) return `${fieldOfComparison(filter, FIELD)}.${writeTest(filter, true)}`;
  return 'and' in filter ? `and(${filter.and.map(writeNested).join()})` : `or(${filter.or.map(writeNested).join()})`;
}

export const postgrestDialect: DialectDefinition = {
  name: 'postgrest',
  leavesAlone: (name) => OWN_PARAMETER.test(name),
  translate(filter, written) {
    const parameters: Row = { ...written };
    const rest: string[] = [];
    for (const part of partsOfAnd(filter)) {
      if (isComparison(part) && !OWN_PARAMETER.test(part.field) && !Object.hasOwn(parameters, part.field)) {
        setOwn(parameters, fieldOfComparison(part, FIELD), writeTest(part, false));
      } else if ('or' in part && !Object.hasOwn(parameters, 'or')) {
        parameters.or = `(${part.or.map(writeNested).join()})`;
      } else {
        rest.push(writeNested(part));
      }
    }
    if (rest.length === 0) return parameters;
    if (written.and !== undefined) rest.push(`and${written.and}`);
    return { ...parameters, and: `(${rest.join()})` };
  },
};
