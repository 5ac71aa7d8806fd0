import { rejectCircularData } from '../support/check.ts';
import { ownValue, type Row, setOwn, withoutUndefined } from '../support/objects.ts';
import { deepCopy, differingKeys } from '../support/values.ts';
import { assign, attributesOf, includedFor } from './attributes.ts';
import { unsavedRelations } from './relation-values.ts';
import { isRecord, modelOf, type RecordInstance, stateOf } from './state.ts';

/** A copy of an attribute as plain data, in which whatever was included is the link again. */
export function plainCopyOf(value: unknown): unknown {
  return rejectCircularData('An attribute', () =>
    deepCopy(value, (object) => includedFor.get(object) ?? (isRecord(object) ? nestedData(object) : undefined)),
  );
}

function nestedData(record: RecordInstance): unknown {
  const { nestedObject } = stateOf(record).snapshot;
  return nestedObject ? { ...nestedObject, ...changedAttributes(record) } : plainAttributesOf(record);
}

export function plainAttributesOf(record: RecordInstance): Row {
  return plainCopyOf(attributesOf(record)) as Row;
}

/** The new value of each attribute that differs from what was read; `undefined` for one that was removed. */
export function changedAttributes(record: RecordInstance): Row {
  const { snapshot, model } = stateOf(record);
  const current = plainAttributesOf(record);
  const changed: Row = {};
  for (const name of differingKeys(snapshot.attributes, current)) {
    if (!model.relationNames.has(name)) setOwn(changed, name, ownValue(current, name));
  }
  return changed;
}

/** `[old, new]` for each changed attribute and each assigned relation. */
export function changesOf(record: RecordInstance): Record<string, [unknown, unknown]> {
  const { attributes } = stateOf(record).snapshot;
  const relations = unsavedRelations(record).map(([{ name }, { assigned }]) => [name, assigned?.value] as const);
  const changes = [...Object.entries(changedAttributes(record)), ...relations];
  return Object.fromEntries(changes.map(([name, value]) => [name, [deepCopy(ownValue(attributes, name)), value]]));
}

/** Assigns attributes, and gives the names of all that this has set, by way of setters too. */
export function assignAndName(record: RecordInstance, attributes: unknown): Set<string> {
  const before = changedAttributes(record);
  assign(record, attributes);
  const names = new Set(differingKeys(before, changedAttributes(record)));
  for (const name of Object.keys(withoutUndefined(attributes as Row))) {
    names.add(name);
    const relation = modelOf(record).relations.get(name);
    if (relation?.kind === 'belongsTo') names.add(relation.foreignKey);
  }
  return names;
}
