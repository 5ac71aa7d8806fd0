import { own, put, type Row } from '../data/plain.ts';
import { copy, differingKeys } from '../data/values.ts';
import { refusingCircles } from '../errors/check.ts';
import { attributesOf, includedFor } from './attributes.ts';
import { unsavedRelations } from './held.ts';
import { isRecord, stateOf } from './state.ts';

/** A copy of an attribute as plain data, in which whatever was included is the link again. */
export function snapshot(value: unknown): unknown {
  return refusingCircles('An attribute', () =>
    copy(value, (object) => includedFor.get(object) ?? (isRecord(object) ? nestedData(object) : undefined)),
  );
}

function nestedData(record: object): unknown {
  const { nested } = stateOf(record);
  return nested ? { ...nested, ...changedAttributes(record) } : snapshot(attributesOf(record));
}

/** The new value of each attribute that differs from what was read; `undefined` for one that was removed. */
export function changedAttributes(record: object): Row {
  const { base, spec } = stateOf(record);
  const current = snapshot(attributesOf(record)) as Row;
  const changed: Row = {};
  for (const name of differingKeys(base, current)) {
    if (!spec.relationNames.has(name)) put(changed, name, own(current, name));
  }
  return changed;
}

/** `[old, new]` for each changed attribute and each assigned relation. */
export function changesOf(record: object): Record<string, [unknown, unknown]> {
  const { base } = stateOf(record);
  const assigned = unsavedRelations(record).map(([{ name }, { given }]) => [name, given?.value] as const);
  const changes = [...Object.entries(changedAttributes(record)), ...assigned];
  return Object.fromEntries(changes.map(([name, value]) => [name, [copy(own(base, name)), value]]));
}
