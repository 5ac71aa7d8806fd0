import type { RequestOptions } from '../http/options.ts';
import type { RequestScope } from '../http/request-scope.ts';
import type { RecordRelation, Relation } from '../record/compiled-model.ts';
import { relationStateOf } from '../record/relation-values.ts';
import { isRecord, modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { startScope } from '../request/send.ts';
import { getOrCreate } from '../support/objects.ts';
import { attachResults } from './attach.ts';
import { loadRelation } from './load.ts';
import { type Load, type OwnerPlan, Planner } from './plan.ts';
import { isLoad, type LoadContext, type LoadResults, runLoads } from './run.ts';

// Under `autoInclude`, the first record that awaits a relation loads it for its siblings too. Each of them takes its
// share only when it is awaited itself, so that none gets the data of another context, or another's failure.

type Siblings = readonly RecordInstance[];

/** What was loaded for all the siblings. */
interface SharedLoad {
  /** Without those that have been taken. */
  readonly plans: Map<RecordInstance, OwnerPlan>;
  readonly results: LoadResults;
  readonly failures: ReadonlyMap<Load, unknown>;
}

/** For a record that came with others, but in no collection with them. */
const loadedTogether = new WeakMap<RecordInstance, Siblings>();

/** By the siblings, the options of the awaiting context, and the relation's name. */
const sharedLoads = new WeakMap<Siblings, WeakMap<RequestOptions, Map<string, Promise<SharedLoad>>>>();

/** By the siblings, the bulk reads that are under way. */
const sharedLookups = new WeakMap<Siblings, Map<Relation, Promise<unknown>>>();

/** The records that a relation is loaded for along with this one, or `undefined` if `autoInclude` does not hold for it. */
export function siblingsToInclude(record: RecordInstance): Siblings | undefined {
  const { model, parent } = stateOf(record);
  if (model.settings.autoInclude === false) return undefined;
  return loadedTogether.get(record) ?? (model.settings.autoInclude && Array.isArray(parent) ? parent : undefined);
}

export function markLoadedTogether(records: Siblings): void {
  for (const record of records) loadedTogether.set(record, records);
}

/** How a relation is loaded when no chain says anything about it. */
export type LazyContextFor = (scope: RequestScope) => LoadContext;

/** Attaches the owner's share of the relation. It attaches nothing where the owner must ask alone. */
export async function autoInclude(
  owner: RecordInstance,
  relation: Relation,
  siblings: Siblings,
  contextFor: LazyContextFor,
): Promise<void> {
  const scope = startScope(modelOf(owner));
  const owners = (): RecordInstance[] =>
    siblings.filter((other) => isRecord(other) && modelOf(other).relations.get(relation.name) === relation);
  if (relation.kind === 'lookup') {
    // A store knows no context, and one bulk read fails for all alike.
    const underWay = getOrCreate(sharedLookups, siblings, () => new Map<Relation, Promise<unknown>>());
    const read = (): Promise<unknown> =>
      scope.sharing((branch) => loadRelation(owners(), relation, contextFor(branch)));
    await getOrCreate(underWay, relation, () => read().finally(() => underWay.delete(relation)));
    return;
  }
  const byContext = getOrCreate(sharedLoads, siblings, () => new WeakMap());
  const byName = getOrCreate(byContext, scope.operation.ambient.options, () => new Map<string, Promise<SharedLoad>>());
  const key = `${modelOf(owner).serial} ${relation.name}`;
  const shared = await getOrCreate(byName, key, () =>
    scope.sharing((branch) => loadForAll(owners(), relation, contextFor(branch))),
  );
  takeShare(owner, relation, shared);
}

async function loadForAll(owners: Siblings, relation: RecordRelation, context: LoadContext): Promise<SharedLoad> {
  const planner = new Planner(relation, context);
  const plans = new Map<RecordInstance, OwnerPlan>();
  for (const owner of owners) {
    try {
      const plan = planner.planFor(owner);
      if (plan) plans.set(owner, plan);
    } catch {
      // That record meets its error when it asks alone.
    }
  }
  const failures = new Map<Load, unknown>();
  const results = await runLoads([...plans.values()], relation, context, (load, error) => failures.set(load, error));
  markLoadedTogether([...new Set([...results.values()].flatMap((listing) => listing?.records ?? []))]);
  return { plans, results, failures };
}

function takeShare(owner: RecordInstance, relation: RecordRelation, { plans, results, failures }: SharedLoad): void {
  const plan = plans.get(owner);
  plans.delete(owner);
  // The record may have been reloaded, or given another foreign key.
  if (!plan || plan.state !== relationStateOf(owner, relation)) return;
  for (const load of (plan.parts ?? []).filter(isLoad)) {
    if (load.kind === 'inBatch') {
      const lacksItsRow = !plan.isOneLoad && !results.get(load)?.records?.length;
      if (failures.has(load) || lacksItsRow) return;
    } else if (failures.has(load)) {
      throw failures.get(load);
    }
  }
  attachResults(plan, relation, results);
}
