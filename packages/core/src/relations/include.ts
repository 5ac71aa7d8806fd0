import { untilAborted } from '../http/aborts.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { anySignal } from '../http/signals.ts';
import { collectionOf, loadListing } from '../loading/listing.ts';
import type { Collection } from '../pagination/collection.ts';
import { COMPILED, type ModelClass, type Relation } from '../record/compiled-model.ts';
import { isRecord, modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import {
  DEFAULT_INCLUDE_SETTINGS,
  type IncludeNode,
  type IncludeSettings,
  type Includes,
  type QueryState,
} from '../request/query-state.ts';
import { defineHidden, EMPTY, getOrCreate, ownValue, toArray } from '../support/objects.ts';
import { markLoadedTogether } from './auto-include.ts';
import { loadRelation } from './load.ts';
import type { LoadContext } from './run.ts';
import { type Holder, holderOf, includeLinks, withoutCountingAsEdit } from './undeclared-links.ts';

interface Level {
  readonly scope: RequestScope;
  readonly references: QueryState['references'];
  /** The dotted path of the relations above, with its final dot. */
  readonly path: string;
}

/** Loads includes onto records, level by level. The first failure stops every other request, and is thrown. */
export async function include(
  records: readonly RecordInstance[],
  { includes, references }: Pick<QueryState, 'includes' | 'references'>,
  scope: RequestScope,
): Promise<void> {
  if (includes === EMPTY) return;
  await runIncludes(scope, (branch) =>
    includeLevel(records.map(holderOf), includes, { scope: branch, references, path: '' }),
  );
}

/** For `reload`: includes again what was included before. */
export async function includeAgain(record: RecordInstance, scope: RequestScope): Promise<void> {
  const { included } = stateOf(record).relations;
  if (included.length === 0) return;
  await runIncludes(scope, async (branch) => {
    for (const [name, { node, references, path }] of included) {
      await includeOne([holderOf(record)], name, node, { scope: branch, references, path });
    }
  });
}

function runIncludes(scope: RequestScope, work: (branch: RequestScope) => Promise<void>): Promise<void> {
  const signals = [scope.operation.options, scope.operation.ambient.options].flatMap(({ signal }) => signal ?? []);
  // The user's own loaders and stores watch no signal.
  return scope.sharing((branch) =>
    signals.length > 0 ? untilAborted(anySignal(signals), () => work(branch)) : work(branch),
  );
}

/** How the relation `name` of a level is loaded, and its later pages with the same includes. */
export function loadContextFor(
  { scope, references, path }: Level,
  name: string,
  { whole, below }: IncludeNode,
  batching: boolean,
): LoadContext {
  const turn = async (Target: ModelClass, query: QueryState): Promise<Collection<RecordInstance>> => {
    const later = scope.resume();
    const collection = collectionOf(await loadListing(Target, query, later, (next) => turn(Target, next)));
    await later.sharing((branch) =>
      includeLevel(collection.map(holderOf), below, { scope: branch, references, path: `${path}${name}.` }),
    );
    return collection;
  };
  const settings = (ownValue(references, path + name) as IncludeSettings | undefined) ?? DEFAULT_INCLUDE_SETTINGS;
  return { scope, whole, batching, turn, settings };
}

async function includeLevel(holders: readonly Holder[], includes: Includes, level: Level): Promise<void> {
  if (holders.length === 0) return;
  await Promise.all(Object.entries(includes).map(([name, node]) => includeOne(holders, name, node, level)));
}

async function includeOne(holders: readonly Holder[], name: string, node: IncludeNode, level: Level): Promise<void> {
  const { references, path } = level;
  const context = loadContextFor(level, name, node, true);
  const descend = (reached: readonly Holder[]): Promise<void> =>
    includeLevel(reached, node.below, { ...level, path: `${path}${name}.` });
  const inclusion = { node, references, path };
  // The records of one list may be of several classes, each with a relation of its own or none.
  const groups = new Map<Relation | undefined, Holder[]>();
  for (const holder of holders) {
    const { object } = holder;
    if (isRecord(object)) stateOf(object).relations.markIncluded(name, inclusion);
    getOrCreate(groups, isRecord(object) ? relationOf(object, name) : undefined, () => []).push(holder);
  }
  const ignoresErrors = Object.values(references).some(({ ignore }) => ignore.length > 0);
  const includeGroup = async ([relation, group]: [Relation | undefined, Holder[]]): Promise<void> => {
    if (relation) {
      const related = await includeRelation(
        group.map(({ record }) => record),
        relation,
        context,
      );
      if (node.below !== EMPTY) await descend([...new Set(related.flatMap(toArray))].filter(isRecord).map(holderOf));
      return;
    }
    const follow = (): Promise<void> => includeLinks(group, name, context, descend);
    await (ignoresErrors ? withoutCountingAsEdit(group, name, follow) : follow());
  };
  await Promise.all(Array.from(groups, includeGroup));
}

async function includeRelation(
  owners: readonly RecordInstance[],
  relation: Relation,
  context: LoadContext,
): Promise<unknown[]> {
  const values = await loadRelation(owners, relation, context);
  if (relation.kind !== 'lookup' && relation.target()[COMPILED].settings.autoInclude) {
    markLoadedTogether([...new Set(values.flatMap(toArray))].filter(isRecord));
  }
  // A relationship that only the format knows has no property of its own yet.
  for (const [at, owner] of owners.entries()) {
    if (!modelOf(owner).relations.has(relation.name)) defineHidden(owner, { [relation.name]: values[at] });
  }
  return values;
}

function relationOf(record: RecordInstance, name: string): Relation | undefined {
  const { model, snapshot } = stateOf(record);
  const declared = model.relations.get(name);
  if (declared || !snapshot.resource) return declared;
  const key = model.mapping.names.toWire(name);
  const data = snapshot.resource.info.relationships?.[key]?.data;
  if (data === undefined) return undefined;
  return {
    name,
    key,
    path: key,
    kind: Array.isArray(data) ? 'hasMany' : 'hasOne',
    target: () => model.client.anonymous,
  };
}
