import { fillsSegment } from '../endpoints/best-match.ts';
import { idOfRecord } from '../record/address.ts';
import { writeAttribute } from '../record/attributes.ts';
import { type BelongsToRelation, COMPILED, type RecordRelation, type Relation } from '../record/compiled-model.ts';
import { embeddedValueOf, foreignIdOf, hrefOfLink } from '../record/relation-values.ts';
import { isRecord, type RecordInstance, stateOf, withoutProxy } from '../record/state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { isPlain, isThenable, ownValue } from '../support/objects.ts';
import { deepCopy, deepEqual } from '../support/values.ts';

/** `book.author = value`. */
export function assignRelation(owner: RecordInstance, relation: Relation, value: unknown): void {
  if (value === undefined) return;
  const { name } = relation;
  if (relation.kind === 'lookup')
    throw new ConfigurationError(`"${name}" is looked up by ${relation.foreignKey}. Set that instead.`);
  if (isThenable(value))
    throw new ConfigurationError(`"${name}" was given something that is not loaded yet. Await it first.`);
  if (relation.kind !== 'hasMany' && Array.isArray(value))
    throw new ConfigurationError(`"${name}" takes one record, not an array.`);

  const { model, snapshot, relations } = stateOf(owner);
  const earlier = relations.get(name);
  // As after `update({ ...book.$attributes })`.
  if (value !== null && !earlier?.assigned && deepEqual(value, ownValue(snapshot.attributes, name))) return;

  const embedded = embeddedValueOf(owner, relation);
  const form = embedded?.value ? embedded : earlier?.form;
  const savesKeyOnly = relation.kind === 'belongsTo' && relation.savesKeyOnly;
  const hasForm = Boolean(model.format.relationships || form) && !savesKeyOnly;
  const keySaysIt = relation.kind === 'belongsTo' && writeForeignKey(owner, relation, value, hasForm);
  relations.set(name, {
    foreignId: foreignIdOf(owner, relation),
    assigned: { value: toWire(value, relation) },
    form,
    unsaved: hasForm || !keySaysIt,
  });
}

/** Sets the foreign key if the value names a saved record or none, and tells whether it did. */
function writeForeignKey(
  owner: RecordInstance,
  relation: BelongsToRelation,
  value: unknown,
  hasForm: boolean,
): boolean {
  const { name, foreignKey } = relation;
  const hasKey = foreignIdOf(owner, relation) !== undefined;
  if (foreignKey === name || (hasForm && !hasKey)) return false;
  const id = idNamedBy(relation, value, hasKey);
  if (id !== undefined) writeAttribute(owner, foreignKey, id);
  return id !== undefined;
}

function idNamedBy({ target, savesKeyOnly }: BelongsToRelation, value: unknown, hasKey: boolean): unknown {
  if (value === null) return null;
  if (isRecord(value)) return stateOf(value).identity.persisted ? idOfRecord(value) : undefined;
  const { idName, idKey } = target()[COMPILED];
  if (isPlain(value)) return savesKeyOnly ? ownValue(value, idName) : undefined;
  const isBareId = (hasKey || savesKeyOnly) && fillsSegment(value) && !hrefOfLink(value, idKey);
  return isBareId ? value : undefined;
}

/** Plain data is given under the target's names in code. */
function toWire(value: unknown, relation: RecordRelation): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => toWire(item, relation));
  if (!isPlain(value)) return isRecord(value) ? withoutProxy(value) : value;
  const { mapping, idKey } = relation.target()[COMPILED];
  return hrefOfLink(value, idKey) ? { ...value } : mapping.toRow(deepCopy(value));
}
