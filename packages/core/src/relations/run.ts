import { lastSegment, withoutQuery } from '../endpoints/url.ts';
import { isAbort } from '../http/aborts.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { isOneOf } from '../loading/ignored-errors.ts';
import { type Listing, loadListing, loadRows } from '../loading/listing.ts';
import { loadRow } from '../loading/one-row.ts';
import { linkQuery, recordsOf } from '../loading/records.ts';
import type { Collection } from '../pagination/collection.ts';
import { firstRow } from '../pagination/ends.ts';
import { type BatchSettings, COMPILED, type ModelClass, type RecordRelation } from '../record/compiled-model.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { pagerOf } from '../request/pager.ts';
import { EMPTY_QUERY, type IncludeSettings, type QueryState } from '../request/query-state.ts';
import { startScope } from '../request/send.ts';
import { linkTarget } from '../request/target.ts';
import { getOrCreate } from '../support/objects.ts';
import { loadBatch, runLoader } from './batch.ts';
import type { Batch, Load, OwnerPlan, PlanOptions } from './plan.ts';
import { pathParamsOfRelated, restOfListQuery } from './relation-query.ts';
import type { ItemAtHand, LinkItem, RestOfList } from './source.ts';
import { fromFirstPage } from './whole-list.ts';

// The third step of loading a relation, and the only one that sends requests.

/** How the requests of one relation are made. */
export interface LoadContext extends PlanOptions {
  readonly scope: RequestScope;
  readonly settings: IncludeSettings;
  /** Loads another page of a list later, with the same includes. */
  turn(Target: ModelClass, query: QueryState): Promise<Collection<RecordInstance>>;
}

/** What each load gave; `undefined` for one whose error was ignored. */
export type LoadResults = ReadonlyMap<Load, Partial<Listing> | undefined>;

type BatchResults = Map<Batch, Promise<Map<string, RecordInstance[]>>>;

/** With `onFailure`, a load that fails stops no other. */
export async function runLoads(
  plans: readonly OwnerPlan[],
  relation: RecordRelation,
  context: LoadContext,
  onFailure?: (load: Load, error: unknown) => void,
): Promise<LoadResults> {
  const loads = new Set<Load>();
  for (const { parts } of plans) for (const part of parts ?? []) if (isLoad(part)) loads.add(part);
  const batches: BatchResults = new Map();
  const results = new Map<Load, Partial<Listing> | undefined>();
  const run = async (load: Load): Promise<void> => {
    try {
      results.set(load, await runLoad(load, relation, context, batches));
    } catch (error) {
      if (isOneOf(error, context.settings.ignore)) return;
      if (!onFailure || isAbort(error)) throw error;
      onFailure(load, error);
    }
  };
  await Promise.all(Array.from(loads, run));
  return results;
}

export function isLoad(part: Load | ItemAtHand): part is Load {
  return part.kind !== 'record' && part.kind !== 'row';
}

async function runLoad(
  load: Load,
  relation: RecordRelation,
  context: LoadContext,
  batches: BatchResults,
): Promise<Partial<Listing>> {
  const Target = relation.target();
  const { scope, settings, turn } = context;
  const { options } = settings;
  switch (load.kind) {
    case 'link':
      return loadLink(load.owner, relation, load.link, context);
    case 'id': {
      const model = Target[COMPILED];
      const query = {
        ...EMPTY_QUERY,
        where: { [model.idName]: load.id },
        parentPathParams: load.parentPathParams,
        options,
      };
      return { records: await recordsOf(Target, [await loadRow(model, query, scope, 'found', load.id)]) };
    }
    case 'inBatch': {
      const groups = await getOrCreate(batches, load.batch, () => runBatch(load.batch, relation, context));
      return { records: groups.get(String(load.id)) };
    }
    case 'loader': {
      const pathParams = pathParamsOfRelated(load.owner, relation);
      return { records: await runLoader(Target, () => relation.load?.(load.owner), settings, scope, pathParams) };
    }
    case 'list':
      return loadListing(Target, { ...load.query, options }, scope, (next) => turn(Target, next));
    case 'one':
      return loadOne(Target, { ...load.query, options }, scope);
  }
}

function runBatch(
  batch: Batch,
  relation: RecordRelation,
  { settings, scope }: LoadContext,
): Promise<Map<string, RecordInstance[]>> {
  const ids = [...batch.ids.values()];
  return loadBatch(
    { ...batch, ids, Target: relation.target(), batch: relation.batch as BatchSettings, settings },
    scope,
  );
}

async function loadOne(Target: ModelClass, query: QueryState, scope: RequestScope): Promise<Partial<Listing>> {
  // The relation's own URL may answer that there is none.
  if (query.resolveTarget) return loadListing(Target, query, scope, undefined, 'link');
  const found = await firstRow(pagerOf(Target[COMPILED], query, 'found'), scope);
  return { records: found && (await recordsOf(Target, [found])) };
}

/** What one of a relation's links leads to: a record, or for a to-many perhaps a list. */
async function loadLink(
  owner: RecordInstance,
  relation: RecordRelation,
  { href, source }: LinkItem,
  { scope, settings, whole, turn }: LoadContext,
): Promise<Partial<Listing>> {
  const Target = relation.target();
  const model = Target[COMPILED];
  const member = relation.kind !== 'hasMany' || linkTarget(model, href, source).member;
  const query = {
    ...linkQuery(model, href, source, settings, member),
    parentPathParams: pathParamsOfRelated(owner, relation),
  };
  const { pages, details } = await loadRows(
    model,
    query,
    scope,
    (next) => turn(Target, next),
    member ? undefined : 'link',
  );
  // The records of several links make one collection, which cannot turn the pages of each.
  if (details.next && (whole || details.figures?.totalPages))
    return loadListing(Target, fromFirstPage(model, query), scope);
  const records = await recordsOf(Target, pages);
  if (!member && !pages[0]?.source.single) return { records };
  const links = endsInRelationName(relation, href) ? { indirectLink: href } : { link: href };
  for (const record of records) stateOf(record).identity.markReachedThrough(links);
  return { records: records.slice(0, 1) };
}

/** However that name is spelled, as in `/books/1/main-author`. */
function endsInRelationName({ name, key, path }: RecordRelation, href: string): boolean {
  const letters = (text: string): string => text.replace(/\.json$|[-_]/g, '').toLowerCase();
  return [name, key, path].map(letters).includes(letters(lastSegment(withoutQuery(href))));
}

export async function loadRestOfList(
  owner: RecordInstance,
  relation: RecordRelation,
  rest: RestOfList,
): Promise<RecordInstance[]> {
  const Target = relation.target();
  return (await loadListing(Target, restOfListQuery(owner, relation, rest), startScope(Target[COMPILED]))).records;
}
