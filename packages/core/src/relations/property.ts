import { CREATE_CHAIN, type Relation, type RelationList } from '../record/compiled-model.ts';
import { stateOf } from '../record/state.ts';
import { DEFAULT_INCLUDE_SETTINGS } from '../request/query-state.ts';
import { startScope } from '../request/send.ts';
import { EMPTY } from '../support/objects.ts';
import { planFor } from './include.ts';
import { RelationLoader } from './loader.ts';
import { loadLookup } from './lookups.ts';
import { ownedQuery, recordAtHand, settle } from './settle.ts';
import { slotOf } from './slots.ts';
import { whereaboutsOf } from './whereabouts.ts';

/** The value of a relation if it needs no request, else `undefined`. */
export function valueAtHand(owner: object, relation: Relation): unknown {
  const slot = slotOf(owner, relation);
  if (slot.value !== undefined || relation.values) return slot.value;
  const whereabouts = whereaboutsOf(owner, relation);
  if (whereabouts.by !== 'parts' || whereabouts.parts?.some((part) => 'href' in part || 'id' in part)) return undefined;
  return settle(
    owner,
    relation,
    slot,
    whereabouts.parts?.map((part) => recordAtHand(owner, relation, part) as object) ?? null,
  );
}

/** `book.author`: the value, or something to await for it. Reading the property sends nothing. */
export function readRelation(owner: object, relation: Relation): unknown {
  const value = valueAtHand(owner, relation);
  if (value !== undefined) return value;
  const load = (): Promise<unknown> => loadLazily(owner, relation);
  if (relation.kind === 'hasMany') {
    const whereabouts = whereaboutsOf(owner, relation);
    const parts = whereabouts.by === 'parts' ? whereabouts.parts : undefined;
    const size = parts?.some((part) => 'href' in part) ? undefined : parts?.length;
    return relation.target()[CREATE_CHAIN](ownedQuery(owner, relation, whereabouts), { load, size } as RelationList);
  }
  const lazy: Pick<Promise<unknown>, 'then' | 'catch' | 'finally'> = {
    // biome-ignore lint/suspicious/noThenProperty: awaiting the relation is what loads it
    then: (resolve, reject) => load().then(resolve, reject),
    catch: (reject) => load().catch(reject),
    finally: (end) => load().finally(end),
  };
  return lazy;
}

function loadLazily(owner: object, relation: Relation): Promise<unknown> {
  const slot = slotOf(owner, relation);
  const loading = async (): Promise<unknown> => {
    if (relation.values) return loadLookup([owner], relation, DEFAULT_INCLUDE_SETTINGS).then(() => slot.value);
    return startScope(stateOf(owner).model).sharing((scope) => {
      const plan = planFor(
        { scope, references: EMPTY, path: '' },
        relation.name,
        { whole: false, below: EMPTY },
        false,
      );
      return new RelationLoader(relation, plan).load([owner]).then(([value]) => value);
    });
  };
  // A second caller gets the pending promise, and a failure is not remembered.
  slot.pending ??= loading().finally(() => {
    slot.pending = undefined;
  });
  return slot.pending;
}
