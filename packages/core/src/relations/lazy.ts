import pLimit, { type LimitFunction } from 'p-limit';
import { currentAmbientContext } from '../http/ambient.ts';
import { RequestScope } from '../http/request-scope.ts';
import type { Relation } from '../record/compiled-model.ts';
import { relationStateOf } from '../record/relation-values.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { EMPTY, getOrCreate } from '../support/objects.ts';
import { autoInclude, siblingsToInclude } from './auto-include.ts';
import { loadContextFor } from './include.ts';
import { loadRelation } from './load.ts';
import type { LoadContext } from './run.ts';

/** So many records of one collection may load a relation lazily before that is taken for a loop. */
const MOST_WITHOUT_WARNING = 9;

/** The lazy loads of one collection. */
interface LazyLoads {
  /** By the relation's name, the records that have loaded it. */
  readonly loadedBy: Map<string, Set<RecordInstance>>;
  /** One for all requests, and one for each loader of the user's, which may itself await another relation. */
  readonly limits: Map<unknown, LimitFunction>;
}

const lazyLoads = new WeakMap<object, LazyLoads>();

/** `await book.author`. */
export function loadLazily(owner: RecordInstance, relation: Relation): Promise<unknown> {
  const state = relationStateOf(owner, relation);
  const context = currentAmbientContext().options;
  // A second caller in the same context gets the pending promise, and a failure is not remembered.
  if (state.pending?.context === context) return state.pending.value;
  if (state.value !== undefined) return Promise.resolve(state.value);
  const value = load(owner, relation).finally(() => {
    if (state.pending?.value === value) state.pending = undefined;
  });
  state.pending = { value, context };
  return value;
}

async function load(owner: RecordInstance, relation: Relation): Promise<unknown> {
  const siblings = siblingsToInclude(owner);
  const state = relationStateOf(owner, relation);
  if (siblings) await autoInclude(owner, relation, siblings, (scope) => lazyContext(scope, relation, true));
  else countLazyLoad(owner, relation);
  if (state.value !== undefined) return state.value;
  const { concurrency } = modelOf(owner).client;
  const runsUserCode = relation.kind !== 'lookup' && (relation.load || typeof relation.batch === 'function');
  const limits = lazyLoadsOf(owner)?.limits;
  const limit = limits && getOrCreate(limits, runsUserCode ? relation : undefined, () => pLimit(concurrency));
  const [value] = await RequestScope.start(concurrency, EMPTY, limit).sharing((scope) =>
    loadRelation([owner], relation, lazyContext(scope, relation, false)),
  );
  return value;
}

function lazyContext(scope: RequestScope, { name }: Relation, batching: boolean): LoadContext {
  return loadContextFor({ scope, references: EMPTY, path: '' }, name, { whole: false, below: EMPTY }, batching);
}

function lazyLoadsOf(owner: RecordInstance): LazyLoads | undefined {
  const { parent } = stateOf(owner);
  return Array.isArray(parent)
    ? getOrCreate(lazyLoads, parent, () => ({ loadedBy: new Map(), limits: new Map() }))
    : undefined;
}

function countLazyLoad(owner: RecordInstance, { name }: Relation): void {
  const loadedBy = lazyLoadsOf(owner)?.loadedBy;
  const records = loadedBy && getOrCreate(loadedBy, name, () => new Set<RecordInstance>());
  if (!records || records.has(owner)) return;
  records.add(owner);
  if (records.size !== MOST_WITHOUT_WARNING + 1) return;
  const { label, client } = modelOf(owner);
  client.transport.events.warn(
    'n-plus-one',
    `Ten records of one collection of ${label} have each loaded "${name}" by themselves. Add includes('${name}') to the query, or set autoInclude: true.`,
  );
}
