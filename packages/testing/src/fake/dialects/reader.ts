import { readJson } from '../../support/json.ts';
import type { Param } from '../../support/params.ts';
import { isRow, type Row } from '../../support/rows.ts';
import type { RowFilter } from '../query/row-filter.ts';
import type { Table } from '../store/table.ts';

/** How the fake understands the requests of one built-in dialect. */
export interface DialectReader {
  /** Rewrites a parameter as the preset's `pagination` and `orderKey` would name and spell it. */
  normalizeParam?(param: Param): Param[];
  /** What a parameter says about rows, or `undefined` if it is not in the server's own language. */
  readParam?(name: string, value: unknown, table: Table): RowFilter | undefined;
}

/** Gives up on a parameter. The test then fails with an error that quotes the parameter and this reason. */
export function refuse(reason: string): never {
  throw new SyntaxError(reason);
}

/** An object that came as JSON text, in brackets, or in the body of a search. */
export function readObject(value: unknown): Row {
  const object = typeof value === 'string' ? readJson(value) : value;
  return isRow(object) ? object : refuse('it expects an object');
}
