import { untilAborted } from '../http/aborts.ts';
import type { RequestScope } from '../http/request-scope.ts';
import type { Collection } from '../pagination/collection.ts';
import { readAttribute } from '../record/attributes.ts';
import { snapshot } from '../record/changes.ts';
import type { ModelClass, Relation } from '../record/compiled-model.ts';
import { collectionOf, loadListing } from '../record/load.ts';
import { isRecord, stateOf } from '../record/state.ts';
import {
  DEFAULT_INCLUDE_SETTINGS,
  type IncludeNode,
  type IncludeSettings,
  type Includes,
  type QueryState,
} from '../request/query-state.ts';
import { defineHidden, EMPTY, getOrCreate, ownValue, toArray } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';
import { type Holder, holderOf, LinkFollower } from './links.ts';
import { type LoadPlan, RelationLoader } from './loader.ts';
import { loadLookup } from './lookups.ts';

type Wanted = Pick<QueryState, 'includes' | 'references'>;

/** Loads includes onto records, level by level. The first failure stops every other request, and is thrown. */
export async function include(
  records: readonly unknown[],
  { includes, references }: Wanted,
  scope: RequestScope,
): Promise<void> {
  if (includes === EMPTY) return;
  const holders = records.filter(isRecord).map(holderOf);
  const signals = [scope.operation.options, scope.operation.ambient.options].flatMap(({ signal }) => signal ?? []);
  await scope.sharing((branch) => {
    const work = (): Promise<void> => includeLevel(holders, includes, { scope: branch, references, path: '' });
    // The user's own loaders and stores watch no signal.
    return signals.length > 0 ? untilAborted(AbortSignal.any(signals), work) : work();
  });
}

interface Level {
  readonly scope: RequestScope;
  readonly references: QueryState['references'];
  /** The dotted path of the relations above, with its final dot. */
  readonly path: string;
}

/** How the relation `name` of a level is loaded, and its later pages with the same includes. */
export function planFor(
  { scope, references, path }: Level,
  name: string,
  { whole, below }: IncludeNode,
  batching: boolean,
): LoadPlan {
  const turn = async (Target: ModelClass, query: QueryState): Promise<Collection<object>> => {
    const later = scope.resume();
    const collection = collectionOf(await loadListing(Target, query, later, (next) => turn(Target, next)));
    await later.sharing((branch) =>
      includeLevel(collection.map(holderOf), below, { scope: branch, references, path: `${path}${name}.` }),
    );
    return collection;
  };
  return {
    scope,
    whole,
    batching,
    turn,
    reference: (ownValue(references, path + name) as IncludeSettings | undefined) ?? DEFAULT_INCLUDE_SETTINGS,
  };
}

async function includeLevel(holders: readonly Holder[], includes: Includes, level: Level): Promise<void> {
  if (holders.length === 0) return;
  await Promise.all(Object.entries(includes).map(([name, node]) => includeOne(holders, name, node, level)));
}

async function includeOne(holders: readonly Holder[], name: string, node: IncludeNode, level: Level): Promise<void> {
  const plan = planFor(level, name, node, true);
  const descend = (reached: Iterable<Holder>): Promise<void> =>
    includeLevel([...reached], node.below, { ...level, path: `${level.path}${name}.` });
  const owners = new Map<Relation | undefined, Holder[]>();
  for (const holder of holders) {
    getOrCreate(owners, isRecord(holder.object) ? relationOf(holder.object, name) : undefined, () => []).push(holder);
  }

  const work = [...owners].map(async ([relation, group]) => {
    const records = group.map(({ object }) => object);
    if (relation?.values) return loadLookup(records, relation, plan.reference);
    if (relation) {
      const values = await new RelationLoader(relation, plan).load(records);
      // A relationship that only the format knows has no property of its own yet.
      for (const [at, record] of records.entries()) {
        if (!stateOf(record).model.relations.has(name)) defineHidden(record, { [name]: values[at] });
      }
      return node.below === EMPTY
        ? undefined
        : descend([...new Set(values.flatMap(toArray))].filter(isRecord).map(holderOf));
    }
    const ignoring = Object.values(level.references).some(({ ignore }) => ignore.length > 0);
    const unedited = ignoring ? records.filter((record) => isRecord(record) && isUnedited(record, name)) : [];
    const follower = new LinkFollower(plan);
    await Promise.all(group.map((holder) => follower.follow(holder, name)));
    await descend(follower.reached.values());
    follower.finish();
    // The null that an ignored link leaves is no edit, and the link goes back as it came.
    for (const record of unedited) {
      stateOf(record).base = { ...stateOf(record).base, [name]: snapshot(readAttribute(record, name)) };
    }
  });
  await Promise.all(work);
}

function isUnedited(record: object, name: string): boolean {
  return deepEqual(snapshot(readAttribute(record, name)), ownValue(stateOf(record).base, name));
}

function relationOf(record: object, name: string): Relation | undefined {
  const { model, resource } = stateOf(record);
  const declared = model.relations.get(name);
  if (declared || !resource) return declared;
  const key = model.mapping.names.toWire(name);
  const data = resource.info.relationships?.[key]?.data;
  if (data === undefined) return undefined;
  return {
    name,
    key,
    path: key,
    kind: Array.isArray(data) ? 'hasMany' : 'hasOne',
    target: () => model.client.anonymous,
  };
}
