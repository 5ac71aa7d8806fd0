import { check, checkKeys, either, FUNCTION, TEXT } from '../support/check.ts';
import { EMPTY, isPlain, withoutUndefined } from '../support/objects.ts';
import type { Untyped } from '../support/untyped.ts';
import type { Filter, Operator } from './filter.ts';
import { checkedParameters } from './refusals.ts';
import { translateByTable } from './table.ts';

type Parameters = Record<string, unknown>;

/** For each operator, the name of its parameter with `{field}` in it, or a function that gives the parameters. */
export type DialectTable = {
  readonly [Name in Operator]?: string | ((field: string, value: Untyped) => Parameters);
};

/** A dialect in full. The presets have this form, and a table or a function is short for it. */
export interface DialectDefinition {
  /** By this name, the fake server of `@restchain/testing` knows a built-in dialect. */
  readonly name?: string;
  /**
   * The parameters for `filter` together with `written`, which holds the conditions that are not translated; or `null`
   * if no row can match. It throws an `EndpointError` for what it cannot say exactly.
   */
  translate(filter: Filter, written: Readonly<Parameters>): Parameters | null;
  /** Whether a plain value goes as it is written. By default none does. */
  leavesAlone?(name: string, value: unknown): boolean;
  /** The most values in one `in`, or 0 if there is no `in`. It bounds a batch. */
  readonly longestList?: number;
  /** The parameter that takes a whole filter. One that the endpoint or the `params` option has is given in `written`. */
  readonly filterParameter?: string;
  /** The server passes over all other conditions beside that parameter, so the endpoint and `params` must have none. */
  readonly filterStandsAlone?: boolean;
  /** The URL of one record takes no filter, so `find(id)` compares the row itself. */
  readonly filtersListsOnly?: boolean;
}

/** How a server's conditions are written. */
export type Dialect = DialectTable | ((filter: Filter) => Parameters) | DialectDefinition;

const OPERATORS: readonly Operator[] = [
  'eq',
  'ne',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'notIn',
  'contains',
  'startsWith',
  'isNull',
  'notNull',
];

export function compileDialect(dialect: Dialect = EMPTY): DialectDefinition {
  if (typeof dialect === 'function') return { translate: (filter) => checkedParameters(dialect(filter)) };
  if ('translate' in dialect) {
    check('dialect.translate', dialect.translate, FUNCTION);
    return dialect;
  }
  const entry = either(['a name with {field} in it', TEXT[1]], FUNCTION);
  checkKeys('dialect', dialect, Object.fromEntries(OPERATORS.map((name) => [name, entry])));
  const given = withoutUndefined(dialect);
  // Without `eq`, values go plainly, and so does a list unless the table has `in`.
  const table: DialectTable = given.eq ? given : { eq: '{field}', in: '{field}', ...given };
  return {
    translate: (filter, written) => translateByTable(table, filter, written),
    leavesAlone(_, value) {
      if (Array.isArray(value)) return !given.in && !given.eq;
      return !given.eq || isPlain(value);
    },
    longestList: given.in ? Infinity : 0,
  };
}
