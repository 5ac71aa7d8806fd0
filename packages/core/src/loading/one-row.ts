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
  const wrappers = Object.keys(row).filter((key) => isObject(row[key]) && ownValue(row[key], primaryKey) !== undefined);
  if (wrappers.length !== 1) return;
  events.warn(
    'record-wrapped',
    `${label} gave a record without "${primaryKey}", while its member "${wrappers[0]}" has one. If that is the record, set itemKey: ${JSON.stringify(wrappers[0])}.`,
  );
}

export function nothingFound({ label }: Pick<Pager, 'label'>): NotFound {
  return new NotFound({ method: 'GET', url: label, status: 404 }, 'has no record that matches.');
}
