import type { RequestScope } from '../http/request-scope.ts';
import type { Rows, Source } from '../pagination/page.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { instantiate } from '../record/hydrate.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { EMPTY_QUERY, type IncludeSettings, type QueryState } from '../request/query-state.ts';
import { linkTarget } from '../request/target.ts';
import type { Row } from '../support/objects.ts';
import { tolerate } from './ignored-errors.ts';
import { loadRow } from './one-row.ts';

/** The records for rows that were found, after their `afterFind`. */
export async function recordsOf(Model: ModelClass, found: readonly Rows[]): Promise<RecordInstance[]> {
  const records: RecordInstance[] = [];
  const pending: Promise<unknown>[] = [];
  for (const { rows, source } of found) {
    const origin = { source, pending };
    for (const row of rows) records.push(instantiate(Model, row, origin));
  }
  if (pending.length > 0) await Promise.all(pending);
  const { callbacks, classFor } = Model[COMPILED].settings;
  if (callbacks?.afterFind || classFor) {
    await Promise.all(records.map(async (record) => stateOf(record).model.settings.callbacks?.afterFind?.(record)));
  }
  return records;
}

/** `recordsOf`, after each row's link is loaded if the query is `expanded`. */
export function materialize(
  Model: ModelClass,
  { expanded }: QueryState,
  found: readonly Rows[],
  scope: RequestScope,
): Promise<RecordInstance[]> {
  if (!expanded) return recordsOf(Model, found);
  const model = Model[COMPILED];
  const expand = async (row: Row, source: Source, branch: RequestScope): Promise<Rows> => {
    if (typeof row.href !== 'string' || source.single) return { source, rows: [row] };
    const page = await tolerate(expanded, loadRow(model, linkQuery(model, row.href, source, expanded, true), branch));
    return page ? { source: page.source, rows: [{ ...row, ...page.rows[0] }] } : { source, rows: [] };
  };
  return scope.sharing(async (branch) => {
    const loading = found.flatMap(({ rows, source }) => rows.map((row) => expand(row, source, branch)));
    return recordsOf(Model, await Promise.all(loading));
  });
}

/** The query for a link that came in `source`. */
export function linkQuery(
  model: CompiledModel,
  href: string,
  source: Source,
  { options }: IncludeSettings,
  member: boolean,
): QueryState {
  return { ...EMPTY_QUERY, options, resolveTarget: () => ({ ...linkTarget(model, href, source), member }) };
}
