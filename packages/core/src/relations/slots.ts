import { isThenable, own } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import { ConfigurationError } from '../errors/errors.ts';
import type { Relation } from '../query/spec.ts';
import { readAttribute, writeAttribute } from '../record/attributes.ts';
import { heldFor } from '../record/held.ts';
import { idOfRecord } from '../record/own-url.ts';
import { isRecord, type Slot, stateOf } from '../record/state.ts';

/** The id that the owner holds for a `belongsTo` or a `lookup`, even if its mapping hides it. */
export function foreignIdOf(owner: object, { kind, foreignKey = '' }: Relation): unknown {
  if (kind === 'hasOne' || kind === 'hasMany') return undefined;
  const { base, raw, spec } = stateOf(owner);
  const id = readAttribute(owner, foreignKey);
  return id === undefined && !Object.hasOwn(base, foreignKey) ? own(raw, spec.mapping.names.toWire(foreignKey)) : id;
}

export function sameId(a: unknown, b: unknown): boolean {
  return a === b || String(a ?? '') === String(b ?? '');
}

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
  if (isThenable(value))
    throw new ConfigurationError(`"${name}" was given something that is not loaded yet. Await it first.`);
  if (kind !== 'hasMany' && Array.isArray(value))
    throw new ConfigurationError(`"${name}" takes one record, not an array.`);

  const state = stateOf(owner);
  const hasForm = Boolean(state.spec.format.relationships || heldFor(state, relation)?.value);
  const byKey = kind === 'belongsTo' && (value === null || (isRecord(value) && stateOf(value).persisted));
  if (byKey && foreignKey !== name && (!hasForm || readAttribute(owner, foreignKey) !== undefined)) {
    writeAttribute(owner, foreignKey, value && idOfRecord(value));
  }
  const unsaved = hasForm || !byKey || foreignKey === name;
  setSlot(owner, relation, { foreignId: foreignIdOf(owner, relation), given: { value: copy(value) }, unsaved });
}
