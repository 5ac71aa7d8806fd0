import type { RelationQueries } from '../api/records.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import { collectionOf } from '../loading/listing.ts';
import type { Collection, CollectionDetails } from '../pagination/collection.ts';
import { buildNew } from '../record/build.ts';
import {
  type AnyChain,
  COMPILED,
  CREATE_CHAIN,
  type ModelClass,
  type RecordRelation,
  type RelationList,
} from '../record/compiled-model.ts';
import { instantiate } from '../record/hydrate.ts';
import { nestedSource } from '../record/link-source.ts';
import { announce } from '../record/proxies.ts';
import type { RelationState } from '../record/relation-states.ts';
import { givenAsData } from '../record/relation-values.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { defineHidden, filterKeys, ownValue } from '../support/objects.ts';
import { locateRelation } from './locate.ts';
import { ownedQuery, pointBack } from './owned-query.ts';
import type { Load, OwnerPlan } from './plan.ts';
import { pathParamsOfRelated } from './relation-query.ts';
import { isLoad, type LoadResults, loadRestOfList } from './run.ts';
import { type ItemAtHand, isAtHand, type RelationSource } from './source.ts';

// The last step of loading a relation, and the only one that changes its owner.

export function attachResults(
  { owner, state, parts, isOneLoad, partial }: OwnerPlan,
  relation: RecordRelation,
  results: LoadResults,
): void {
  const recordsIn = (part: Load | ItemAtHand): readonly RecordInstance[] =>
    isLoad(part) ? (results.get(part)?.records ?? []) : [recordAtHand(owner, relation, part)];
  const [first] = parts ?? [];
  const details = isOneLoad && first && isLoad(first) ? results.get(first)?.details : undefined;
  attachRecords(owner, relation, state, parts?.flatMap(recordsIn) ?? null, details);
  if (partial) state.partial = true;
  announce(owner);
}

/** Remembers what a relation has loaded, as the record, the collection or the `null` that its property gives. */
export function attachRecords(
  owner: RecordInstance,
  relation: RecordRelation,
  state: RelationState,
  records: RecordInstance[] | null,
  details: CollectionDetails<RecordInstance> = {},
): void {
  if (relation.inverse) for (const record of records ?? []) pointBack(record, relation, owner);
  if (records && relation.kind === 'hasMany') {
    state.value = withQueries(collectionOf({ records, details }), owner, relation);
    state.partial = Boolean(details.next ?? details.previous);
    return;
  }
  const [record = null] = records ?? [];
  if (record) stateOf(record).placeIn(owner);
  state.value = record;
}

export function recordAtHand(owner: RecordInstance, relation: RecordRelation, item: ItemAtHand): RecordInstance {
  if (item.kind === 'record') return item.record;
  const Target = relation.target();
  const { row, source, isNew } = item;
  const { idKey, mapping } = Target[COMPILED];
  // An embedded row says for itself where it belongs.
  const pathParams = filterKeys(pathParamsOfRelated(owner, relation), (key) => !fillsSegment(ownValue(row, key)));
  const record =
    isNew && !fillsSegment(row[idKey])
      ? buildNew(Target, mapping.rename(row))
      : instantiate(Target, row, { source: nestedSource(source, pathParams), unchecked: isNew });
  if (isNew) givenAsData.add(record);
  return record;
}

/** Gives a loaded to-many relation some members of its chain. An array has other uses for `find`, `includes` and `at`. */
function withQueries(
  collection: Collection<RecordInstance>,
  owner: RecordInstance,
  relation: RecordRelation,
): Collection<RecordInstance> {
  const chain = (): AnyChain => {
    const source = locateRelation(owner, relation);
    const list = { load: async () => collection, whole: wholeListOf(owner, relation, source) };
    return relation.target()[CREATE_CHAIN](ownedQuery(owner, relation, source), list);
  };
  const queries: Pick<AnyChain, keyof RelationQueries<ModelClass>> = {
    where: (params) => chain().where(params),
    order: (...fields) => chain().order(...fields),
    page: (page) => chain().page(page),
    per: (size) => chain().per(size),
    all: (params) => chain().all(params),
    first: () => chain().first(),
    last: () => chain().last(),
    requestNew: (attributes, options) => chain().requestNew(attributes, options),
    build: (attributes) => chain().build(attributes),
    create: (attributes, options) => chain().create(attributes, options),
    createOrThrow: (attributes, options) => chain().createOrThrow(attributes, options),
  };
  return defineHidden(collection, queries);
}

/** For an embedded list whose link gives only its rest: the embedded part and that rest together. */
export function wholeListOf(
  owner: RecordInstance,
  relation: RecordRelation,
  source: RelationSource,
): RelationList | undefined {
  if (source.kind !== 'items' || !source.rest?.continues) return undefined;
  const { items, rest } = source;
  const load = async (): Promise<Collection<RecordInstance>> => {
    const records = await loadRestOfList(owner, relation, rest);
    const embedded = items.filter(isAtHand).map((item) => recordAtHand(owner, relation, item));
    return collectionOf({ records: [...embedded, ...records], details: {} });
  };
  return { load };
}
