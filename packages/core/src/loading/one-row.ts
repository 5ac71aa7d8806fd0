import type { RequestScope } from '../http/request-scope.ts';
import type { Page, Pager } from '../pagination/page.ts';
import { keyOfRow } from '../pagination/rows.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import { pagerOf } from '../request/pager.ts';
import type { QueryState } from '../request/query-state.ts';
import type { Expected } from '../request/read-page.ts';
import { AmbiguousResultError } from '../support/errors.ts';
import { EMPTY } from '../support/objects.ts';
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
  return page;
}

export function nothingFound({ label }: Pick<Pager, 'label'>): NotFound {
  return new NotFound({ method: 'GET', url: label, status: 404 }, 'has no record that matches.');
}
