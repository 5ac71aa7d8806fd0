import type { RequestScope } from '../http/request-scope.ts';
import { type Collection, type CollectionDetails, type Turn, toCollection } from '../pagination/collection.ts';
import type { Rows, Source } from '../pagination/page.ts';
import type { PagePosition, Placement } from '../pagination/position.ts';
import { COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { pagerOf } from '../request/pager.ts';
import type { Expected } from '../request/payload.ts';
import type { QueryState } from '../request/query-state.ts';
import { planWalk, readOnePage } from '../request/reading.ts';
import { tokenFor } from '../request/tokens.ts';
import { ownValue } from '../support/objects.ts';
import { materialize } from './records.ts';

/** Records, with what their collection will know. */
export interface Listing {
  readonly records: RecordInstance[];
  readonly details: CollectionDetails<RecordInstance>;
}

type Turner = (query: QueryState) => Promise<Collection<RecordInstance>>;

/** What the collection of one page knows, with the means to turn to the pages beside it. */
export function detailsOf(
  { model, query, scope }: { model: CompiledModel; query: QueryState; scope: RequestScope },
  { meta, response }: Source,
  { figures, next, previous }: Placement,
  turn: Turner | undefined,
): CollectionDetails<RecordInstance> {
  const to = (position: PagePosition | undefined): Turn<RecordInstance> =>
    position && turn && (() => turn({ ...query, all: false, position }));
  const nextToken = next && ((): string => tokenFor(model, query, next, scope));
  return { figures, meta, response, next: to(next), previous: to(previous), nextToken };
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
    const placed = await readOnePage(model, query, scope, pager);
    const { rows, source } = placed.page;
    return { pages: [{ rows, source }], details: detailsOf({ model, query, scope }, source, placed, turn) };
  }
  const pages: Rows[] = [];
  const walked = await planWalk(model, query, scope, pager, { ahead: 'all' });
  const missing = query.wantedKeys && new Set(query.wantedKeys.map(String));
  for await (const { rows, page } of walked.pages) {
    pages.push({ rows, source: page.source });
    if (missing) for (const row of rows) missing.delete(String(ownValue(row, model.idKey)));
    if (missing?.size === 0) break;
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
  for (const record of records) stateOf(record).placeIn(collection);
  return collection;
}
