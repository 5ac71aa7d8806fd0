import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { COMPILED, type Relation } from '../record/compiled-model.ts';
import { foreignIdOf, heldFor, hrefOfLink, sameId } from '../record/held.ts';
import { idOfRecord } from '../record/own-url.ts';
import { isRecord, type Slot, stateOf } from '../record/state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { isPlain, isThenable, ownValue } from '../support/objects.ts';
import { deepCopy, deepEqual } from '../support/values.ts';

/** What the owner knows about a relation. A change of the foreign key makes it forget. */
export function slotOf(owner: object, relation: Relation): Slot {
  const foreignId = foreignIdOf(owner, relation);
  const slot = stateOf(owner).slots?.get(relation.name);
  return slot && sameId(slot.foreignId, foreignId) ? slot : setSlot(owner, relation, { foreignId });
}

export function setSlot(owner: object, { name }: Relation, slot: Slot): Slot {
  const state = stateOf(owner);
  state.slots ??= new Map();
  state.slots.set(name, slot);
  return slot;
}

/** `book.author = value`. */
export function assignRelation(owner: object, relation: Relation, value: unknown): void {
  const { name, kind, foreignKey = '' } = relation;
  if (value === undefined) return;
  if (kind === 'lookup') throw new ConfigurationError(`"${name}" is looked up by ${foreignKey}. Set that instead.`);
  if (isThenable(value)) {
    throw new ConfigurationError(`"${name}" was given something that is not loaded yet. Await it first.`);
  }
  if (kind !== 'hasMany' && Array.isArray(value)) {
    throw new ConfigurationError(`"${name}" takes one record, not an array.`);
  }

  const state = stateOf(owner);
  const earlier = state.slots?.get(name);
  // As after `update({ ...book.$attributes })`.
  if (value !== null && !earlier?.given && deepEqual(value, ownValue(state.base, name))) return;
  const held = heldFor(state, relation);
  const form = held?.value ? held : earlier?.form;
  const hasForm = Boolean(state.model.format.relationships || form);
  const byKey = kind === 'belongsTo' && (value === null || (isRecord(value) && stateOf(value).persisted));
  if (byKey && foreignKey !== name && (!hasForm || readAttribute(owner, foreignKey) !== undefined)) {
    writeAttribute(owner, foreignKey, value && idOfRecord(value));
  }
  const unsaved = hasForm || !byKey || foreignKey === name;
  setSlot(owner, relation, {
    foreignId: foreignIdOf(owner, relation),
    given: { value: toWire(value, relation) },
    form,
    unsaved,
  });
}

/** Plain data is given under the target's names in code. */
function toWire(value: unknown, relation: Relation): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => toWire(item, relation));
  if (!isPlain(value)) return value;
  const { mapping, idKey } = relation.target()[COMPILED];
  return hrefOfLink(value, idKey) ? { ...value } : mapping.toRow(deepCopy(value));
}
