import type { RequestScope } from '../http/request-scope.ts';
import type { Page, Pager } from '../pagination/page.ts';
import { keyOfRow } from '../pagination/rows.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import { pagerOf } from '../request/pager.ts';
import type { Expected } from '../request/payload.ts';
import type { QueryState } from '../request/query-state.ts';
import { AmbiguousResultError } from '../support/errors.ts';
import { EMPTY, isObject, ownValue, type Row } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';

/** The page of exactly one row. `id` is the primary key that was asked for, if one was. */
export async function loadRow(
  model: CompiledModel,
  query: QueryState,
  scope: RequestScope,
  expected: Expected = 'found',
  id?: unknown,
): Promise<Page> {
  const pager = pagerOf(model, query, expected);
  const page = await pager.load({ params: EMPTY }, scope);
  const { rows, stated, source } = page;
  if (rows.length > 1 || (rows.length === 1 && (stated.total ?? 1) > 1)) {
    throw new AmbiguousResultError(
      `${pager.label} gave several records where one was asked for. Narrow the conditions, or use findBy for the first.`,
    );
  }
  // A list that ignores the id must not pass another record off as the one that was asked for.
  const other = !source.single && id !== undefined && String(keyOfRow(rows[0], model.idKey) ?? id) !== String(id);
  if (rows.length === 0 || other) throw nothingFound(pager);
  if (source.single) warnIfWrapped(pager, rows[0] as Row);
  return page;
}

function warnIfWrapped({ primaryKey, events, label }: Pager, row: Row): void {
  if (ownValue(row, primaryKey) !== undefined) return;
  const [wrapper, ...rivals] = pathsToKeyed(row, primaryKey, 2);
  if (!wrapper || rivals.length > 0) return;
  const itemKey = JSON.stringify(wrapper.length === 1 ? wrapper[0] : wrapper);
  events.warn(
    'record-wrapped',
    `${label} gave a record without "${primaryKey}", while its member "${wrapper.join('.')}" has one. If that is the record, set itemKey: ${itemKey}.`,
  );
}

/** The paths to the nearest objects in `row` that have a primary key, down to a depth. */
function pathsToKeyed(row: Row, primaryKey: string, depth: number): string[][] {
  const members = Object.keys(row).filter((key) => isObject(row[key]));
  const keyed = members.filter((key) => ownValue(row[key], primaryKey) !== undefined);
  if (keyed.length > 0 || depth === 1) return keyed.map((key) => [key]);
  return members.flatMap((key) => pathsToKeyed(row[key] as Row, primaryKey, depth - 1).map((path) => [key, ...path]));
}

export function nothingFound({ label }: Pick<Pager, 'label'>): NotFound {
  return new NotFound({ method: 'GET', url: label, status: 404 }, 'has no record that matches.');
}
