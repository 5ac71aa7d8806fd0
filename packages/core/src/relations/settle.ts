import { fillsSegment } from '../endpoints/best-match.ts';
import type { Collection, CollectionDetails } from '../pagination/collection.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew, instantiate, nestedSource } from '../record/build.ts';
import { COMPILED, CREATE_CHAIN, type Relation } from '../record/compiled-model.ts';
import { foreignIdOf, givenAsData } from '../record/held.ts';
import { collectionOf } from '../record/load.ts';
import { idOfRecord } from '../record/own-url.ts';
import { type Slot, stateOf } from '../record/state.ts';
import type { QueryState } from '../request/query-state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { defineHidden, filterKeys, ownValue, type Row } from '../support/objects.ts';
import { ancestryOf, ownerKeyOf, relationQuery } from './scope.ts';
import { assignRelation, setSlot, slotOf } from './slots.ts';
import { type Part, type Whereabouts, whereaboutsOf } from './whereabouts.ts';

/** The record for a part that needs no request. */
export function recordAtHand(owner: object, relation: Relation, part: Part): object | undefined {
  if ('record' in part) return part.record;
  if (!('row' in part)) return undefined;
  const Target = relation.target();
  const { row, source, isNew } = part;
  const { idKey, mapping } = Target[COMPILED];
  // An embedded row says for itself where it belongs.
  const pathParams = filterKeys(ancestryOf(owner, relation), (key) => !fillsSegment(ownValue(row, key)));
  const record =
    isNew && !fillsSegment(row[idKey])
      ? buildNew(Target, mapping.rename(row))
      : instantiate(Target, row, { source: nestedSource(source, pathParams), unchecked: isNew });
  if (isNew) givenAsData.add(record);
  return record;
}

/** Remembers what a relation has loaded, as the record, the collection or the `null` that its property gives. */
export function settle(
  owner: object,
  relation: Relation,
  slot: Slot,
  records: readonly object[] | null,
  details: CollectionDetails<object> = {},
): unknown {
  if (relation.inverse) for (const record of records ?? []) pointBack(record, relation, owner);
  if (records && relation.kind === 'hasMany') {
    slot.value = withQueries(collectionOf({ records: [...records], details }), owner, relation);
    slot.partial = Boolean(details.next ?? details.previous);
  } else {
    const [record = null] = records ?? [];
    if (record) stateOf(record).parent ??= owner;
    slot.value = record;
  }
  return slot.value;
}

/** What a loaded to-many relation has of its chain. An array has other uses for `find`, `includes`, `at` and `count`. */
const QUERIES = [
  'where',
  'order',
  'page',
  'per',
  'all',
  'first',
  'last',
  'requestNew',
  'build',
  'create',
  'createOrThrow',
];

function withQueries(collection: Collection<object>, owner: object, relation: Relation): Collection<object> {
  const forward = (name: string, ...args: unknown[]): unknown => {
    const chain = relation.target()[CREATE_CHAIN](ownedQuery(owner, relation), { load: async () => collection });
    return (chain as Record<string, (...args: unknown[]) => unknown>)[name]?.(...args);
  };
  return defineHidden(collection, Object.fromEntries(QUERIES.map((name) => [name, forward.bind(undefined, name)])));
}

/** The relation's query, with the hooks that tie new records to the owner. */
export function ownedQuery(
  owner: object,
  relation: Relation,
  whereabouts: Whereabouts = whereaboutsOf(owner, relation),
): QueryState {
  const tie = (record: object): void => {
    const key = ownerKeyOf(stateOf(owner).model, relation);
    const id = idOfRecord(owner);
    if (key && fillsSegment(id) && !stateOf(record).model.format.relationships) writeAttribute(record, key, id);
  };
  const built = (record: object): void => {
    const state = stateOf(record);
    const back = state.model.format.relationships && inverseOf(record, relation, owner);
    tie(record);
    if (back) {
      // Such a format creates at the target's own endpoint, and names the owner in a relationship.
      assignRelation(record, back, owner);
      if (state.model.endpoints.length > 0) state.draft &&= { ...state.draft, resolveTarget: undefined };
    } else if (relation.inverse) {
      pointBack(record, relation, owner);
    }
  };
  const created = (record: object): void => {
    const list = slotOf(owner, relation).value as (object[] & Row) | null | undefined;
    if (!Array.isArray(list)) return;
    list.push(record);
    stateOf(record).parent ??= list;
    if (typeof list.count === 'number') list.count++;
  };
  // The owner may have been saved since the record was built.
  const creating = (record: object): void => {
    const key = ownerKeyOf(stateOf(owner).model, relation);
    if (key && readAttribute(record, key) === undefined) tie(record);
  };
  const hasNoListEndpoint =
    whereabouts.by === 'loader' || (whereabouts.by === 'parts' && !whereabouts.partial && !relation.foreignKey);
  return { ...relationQuery(owner, relation, whereabouts), hasNoListEndpoint, owner: { built, creating, created } };
}

/** The child's relation to its owner: the one that `inverse` names, else its only to-one relation of that class. */
function inverseOf(child: object, { inverse, name }: Relation, owner: object): Relation | undefined {
  const { relations, label } = stateOf(child).model;
  if (!inverse) {
    const candidates = [...relations.values()].filter(
      ({ kind, target }) => kind === 'belongsTo' && owner instanceof target(),
    );
    return candidates.length === 1 ? candidates[0] : undefined;
  }
  const relation = relations.get(inverse);
  if (relation?.kind === 'hasMany') {
    throw new ConfigurationError(
      `The inverse of "${name}" must be a relation to one record, which "${inverse}" of ${label} is not.`,
    );
  }
  return relation;
}

function pointBack(child: object, relation: Relation, owner: object): void {
  const back = inverseOf(child, relation, owner);
  if (!back) {
    defineHidden(child, { [relation.inverse as string]: owner });
  } else if (!stateOf(child).slots?.get(back.name)?.unsaved) {
    setSlot(child, back, { foreignId: foreignIdOf(child, back), value: owner });
  }
}
