import { CREATE_CHAIN, type Relation, type RelationList } from '../record/compiled-model.ts';
import { relationStateOf } from '../record/relation-values.ts';
import type { RecordInstance } from '../record/state.ts';
import { withCallerStack } from '../support/caller-stack.ts';
import { attachRecords, recordAtHand, wholeListOf } from './attach.ts';
import { loadLazily } from './lazy.ts';
import { locateRelation } from './locate.ts';
import { ownedQuery } from './owned-query.ts';
import { isAtHand } from './source.ts';

/** The value of a relation if it needs no request, else `undefined`. */
export function valueAtHand(owner: RecordInstance, relation: Relation): unknown {
  const state = relationStateOf(owner, relation);
  if (state.value !== undefined || relation.kind === 'lookup') return state.value;
  const source = locateRelation(owner, relation);
  if (source.kind === 'none') attachRecords(owner, relation, state, null);
  if (source.kind === 'items' && source.items.every(isAtHand)) {
    attachRecords(
      owner,
      relation,
      state,
      source.items.map((item) => recordAtHand(owner, relation, item)),
    );
    state.partial = source.partial;
  }
  return state.value;
}

/** `book.author`: the value, or something to await for it. Reading the property sends nothing. */
export function readRelation(owner: RecordInstance, relation: Relation): unknown {
  const value = valueAtHand(owner, relation);
  if (value !== undefined) return value;
  const load = (): Promise<unknown> => withCallerStack(loadLazily(owner, relation));
  if (relation.kind === 'hasMany') {
    const source = locateRelation(owner, relation);
    // A link may lead to a list of any length.
    const isCountable = source.kind === 'items' && !source.partial && source.items.every(({ kind }) => kind !== 'link');
    const list = {
      load,
      size: isCountable ? source.items.length : undefined,
      whole: wholeListOf(owner, relation, source),
    } as RelationList;
    return relation.target()[CREATE_CHAIN](ownedQuery(owner, relation, source), list);
  }
  const lazy: Pick<Promise<unknown>, 'then' | 'catch' | 'finally'> = {
    // biome-ignore lint/suspicious/noThenProperty: awaiting the relation is what loads it
    then: (resolve, reject) => load().then(resolve, reject),
    catch: (reject) => load().catch(reject),
    finally: (end) => load().finally(end),
  };
  return lazy;
}
