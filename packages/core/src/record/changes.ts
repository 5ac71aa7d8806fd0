import { rejectCircularData } from '../support/check.ts';
import { ownValue, type Row, setOwn } from '../support/objects.ts';
import { deepCopy, differingKeys } from '../support/values.ts';
import { attributesOf, includedFor } from './attributes.ts';
import { unsavedRelations } from './held.ts';
import { isRecord, stateOf } from './state.ts';

/** A copy of an attribute as plain data, in which whatever was included is the link again. */
export function snapshot(value: unknown): unknown {
  return rejectCircularData('An attribute', () =>
    deepCopy(value, (object) => includedFor.get(object) ?? (isRecord(object) ? nestedData(object) : undefined)),
  );
}

function nestedData(record: object): unknown {
  const { nested } = stateOf(record);
  return nested ? { ...nested, ...changedAttributes(record) } : snapshot(attributesOf(record));
}

/** The new value of each attribute that differs from what was read; `undefined` for one that was removed. */
export function changedAttributes(record: object): Row {
  const { base, model } = stateOf(record);
  const current = snapshot(attributesOf(record)) as Row;
  const changed: Row = {};
  for (const name of differingKeys(base, current)) {
    if (!model.relationNames.has(name)) setOwn(changed, name, ownValue(current, name));
  }
  return changed;
}

/** `[old, new]` for each changed attribute and each assigned relation. */
export function changesOf(record: object): Record<string, [unknown, unknown]> {
  const { base } = stateOf(record);
  const assigned = unsavedRelations(record).map(([{ name }, { given }]) => [name, given?.value] as const);
  const changes = [...Object.entries(changedAttributes(record)), ...assigned];
  return Object.fromEntries(changes.map(([name, value]) => [name, [deepCopy(ownValue(base, name)), value]]));
}
