import { entryOf, hide, NOTHING, own, toArray } from '../data/plain.ts';
import { equal } from '../data/values.ts';
import { untilAborted } from '../http/aborts.ts';
import type { Run } from '../http/run.ts';
import type { Collection } from '../pagination/collection.ts';
import type { IncludeNode, Includes, Query, Reference } from '../query/query.ts';
import { PLAIN_REFERENCE } from '../query/query.ts';
import type { ModelClass, Relation } from '../query/spec.ts';
import { readAttribute } from '../record/attributes.ts';
import { snapshot } from '../record/changes.ts';
import { collectionOf, loadListing } from '../record/load.ts';
import { isRecord, stateOf } from '../record/state.ts';
import { type Holder, holderOf, LinkFollower } from './links.ts';
import { type LoadPlan, RelationLoader } from './loader.ts';
import { loadLookup } from './lookups.ts';

type Wanted = Pick<Query, 'includes' | 'references'>;

/** Loads includes onto records, level by level. The first failure stops every other request, and is thrown. */
export async function include(records: readonly unknown[], { includes, references }: Wanted, run: Run): Promise<void> {
  if (includes === NOTHING) return;
  const holders = records.filter(isRecord).map(holderOf);
  const signals = [run.journey.options, run.journey.ambient.options].flatMap(({ signal }) => signal ?? []);
  await run.sharing((branch) => {
    const work = (): Promise<void> => includeLevel(holders, includes, { run: branch, references, path: '' });
    // The user's own loaders and stores watch no signal.
    return signals.length > 0 ? untilAborted(AbortSignal.any(signals), work) : work();
  });
}

interface Level {
  readonly run: Run;
  readonly references: Query['references'];
  /** The dotted path of the relations above, with its final dot. */
  readonly path: string;
}

/** How the relation `name` of a level is loaded, and its later pages with the same includes. */
export function planFor(
  { run, references, path }: Level,
  name: string,
  { whole, below }: IncludeNode,
  batching: boolean,
): LoadPlan {
  const turn = async (Target: ModelClass, query: Query): Promise<Collection<object>> => {
    const later = run.resume();
    const collection = collectionOf(await loadListing(Target, query, later, (next) => turn(Target, next)));
    await later.sharing((branch) =>
      includeLevel(collection.map(holderOf), below, { run: branch, references, path: `${path}${name}.` }),
    );
    return collection;
  };
  return {
    run,
    whole,
    batching,
    turn,
    reference: (own(references, path + name) as Reference | undefined) ?? PLAIN_REFERENCE,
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
    entryOf(owners, isRecord(holder.object) ? relationOf(holder.object, name) : undefined, () => []).push(holder);
  }

  const work = [...owners].map(async ([relation, group]) => {
    const records = group.map(({ object }) => object);
    if (relation?.values) return loadLookup(records, relation, plan.reference);
    if (relation) {
      const values = await new RelationLoader(relation, plan).load(records);
      // A relationship that only the format knows has no property of its own yet.
      for (const [at, record] of records.entries()) {
        if (!stateOf(record).spec.relations.has(name)) hide(record, { [name]: values[at] });
      }
      return node.below === NOTHING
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
  return equal(snapshot(readAttribute(record, name)), own(stateOf(record).base, name));
}

function relationOf(record: object, name: string): Relation | undefined {
  const { spec, resource } = stateOf(record);
  const declared = spec.relations.get(name);
  if (declared || !resource) return declared;
  const key = spec.mapping.names.toWire(name);
  const data = resource.info.relationships?.[key]?.data;
  if (data === undefined) return undefined;
  return {
    name,
    key,
    path: key,
    kind: Array.isArray(data) ? 'hasMany' : 'hasOne',
    target: () => spec.service.anonymous,
  };
}
