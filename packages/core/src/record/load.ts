import { isAbort } from '../http/aborts.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { type Collection, type CollectionDetails, type Turn, toCollection } from '../pagination/collection.ts';
import { loadPage } from '../pagination/one-page.ts';
import type { Page, Pager, Rows, Source } from '../pagination/page.ts';
import type { PagePosition, Placement } from '../pagination/position.ts';
import { keyOfRow } from '../pagination/rows.ts';
import { walk } from '../pagination/walk.ts';
import { pagerOf, positionOf, walkPlan } from '../request/pager.ts';
import { EMPTY_QUERY, type ErrorClass, type IncludeSettings, type QueryState } from '../request/query-state.ts';
import type { Expected } from '../request/read-page.ts';
import { linkTarget } from '../request/target.ts';
import { AmbiguousResultError } from '../support/errors.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { NotFound } from '../support/status-errors.ts';
import { instantiate } from './build.ts';
import { COMPILED, type CompiledModel, type ModelClass } from './compiled-model.ts';
import { stateOf } from './state.ts';

/** Records, with what their collection will know. */
export interface Listing {
  readonly records: object[];
  readonly details: CollectionDetails<object>;
}

export function isOneOf(error: unknown, classes: readonly ErrorClass[]): boolean {
  return classes.some((Class) => error instanceof Class) && !isAbort(error);
}

/** What `work` gives, or `undefined` if it fails with an error that the reference ignores. */
export function tolerate<T>({ ignore }: IncludeSettings, work: Promise<T>): Promise<T | undefined> {
  return ignore.length === 0
    ? work
    : work.catch((error: unknown) => (isOneOf(error, ignore) ? undefined : Promise.reject(error)));
}

/** The records for rows that were found, after their `afterFind`. */
export async function recordsOf(Model: ModelClass, found: readonly Rows[]): Promise<object[]> {
  const records: object[] = [];
  const pending: Promise<unknown>[] = [];
  for (const { rows, source } of found) {
    const arrival = { source, pending };
    for (const row of rows) records.push(instantiate(Model, row, arrival));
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
): Promise<object[]> {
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

type Turner = (query: QueryState) => Promise<Collection<object>>;

/** What the collection of one page knows, with the means to turn to the pages beside it. */
export function detailsOf(
  query: QueryState,
  { meta, response }: Source,
  { figures, next, previous }: Placement,
  turn: Turner | undefined,
): CollectionDetails<object> {
  const to = (position: PagePosition | undefined): Turn<object> =>
    position && turn && (() => turn({ ...query, all: false, position }));
  return { figures, meta, response, next: to(next), previous: to(previous) };
}

/** The rows of one page, or of every page after `all()`. `turn` loads the collection of a neighbouring page. */
export async function loadRows(
  model: CompiledModel,
  query: QueryState,
  scope: RequestScope,
  turn?: Turner,
  expected?: Expected,
): Promise<{ pages: Rows[]; details: CollectionDetails<object> }> {
  const pager = pagerOf(model, query, expected);
  if (!query.all) {
    const placed = await loadPage(pager, positionOf(model, query), scope);
    const { rows, source } = placed.page;
    return { pages: [{ rows, source }], details: detailsOf(query, source, placed, turn) };
  }
  const pages: Rows[] = [];
  for await (const { rows, page } of walk(pager, walkPlan(model, query, 'all'), scope)) {
    pages.push({ rows, source: page.source });
  }
  const { meta, response } = (pages[0] as Rows).source;
  return { pages, details: { meta, response } };
}

export async function loadListing(
  Model: ModelClass,
  query: QueryState,
  scope: RequestScope,
  turn?: Turner,
  expected?: Expected,
): Promise<Listing> {
  const { pages, details } = await loadRows(Model[COMPILED], query, scope, turn, expected);
  return { records: await materialize(Model, query, pages, scope), details };
}

export function collectionOf({ records, details }: Listing): Collection<object> {
  const collection = toCollection(records, details);
  for (const record of records) stateOf(record).parent ??= collection;
  return collection;
}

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
