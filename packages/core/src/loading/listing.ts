import type { RequestScope } from '../http/request-scope.ts';
import { type Collection, type CollectionDetails, type Turn, toCollection } from '../pagination/collection.ts';
import { loadPage } from '../pagination/one-page.ts';
import type { Rows, Source } from '../pagination/page.ts';
import type { PagePosition, Placement } from '../pagination/position.ts';
import { walk } from '../pagination/walk.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { pagerOf, positionOf, walkPlan } from '../request/pager.ts';
import type { QueryState } from '../request/query-state.ts';
import type { Expected } from '../request/read-page.ts';
import { materialize } from './records.ts';

/** Records, with what their collection will know. */
export interface Listing {
  readonly records: RecordInstance[];
  readonly details: CollectionDetails<RecordInstance>;
}

type Turner = (query: QueryState) => Promise<Collection<RecordInstance>>;

/** What the collection of one page knows, with the means to turn to the pages beside it. */
export function detailsOf(
  query: QueryState,
  { meta, response }: Source,
  { figures, next, previous }: Placement,
  turn: Turner | undefined,
): CollectionDetails<RecordInstance> {
  const to = (position: PagePosition | undefined): Turn<RecordInstance> =>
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
): Promise<{ pages: Rows[]; details: CollectionDetails<RecordInstance> }> {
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

export function collectionOf({ records, details }: Listing): Collection<RecordInstance> {
  const collection = toCollection(records, details);
  for (const record of records) stateOf(record).identity.placeIn(collection);
  return collection;
}
