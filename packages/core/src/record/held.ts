import { isPlain, ownValue, valueAt } from '../support/objects.ts';
import { readAttribute } from './attributes.ts';
import type { Relation } from './compiled-model.ts';
import { type Slot, type State, stateOf } from './state.ts';

/** What a row holds for a relation, and in which of HAL's sections if not under the key itself. */
export type Held = NonNullable<Slot['form']>;

/** Records that were made from plain data given to a relation, and so are sent as data. */
export const givenAsData = new WeakSet<object>();

export function heldFor({ raw }: State, { key }: Relation): Held | undefined {
  if (ownValue(raw, key) !== undefined) return { value: raw[key] };
  for (const section of ['_embedded', '_links'] as const) {
    const value = valueAt(raw, [section, key]);
    // What WordPress embeds for the link to a list is only its first page.
    const firstPage = section === '_embedded' && Array.isArray(ownValue(value, 0)) && valueAt(raw, ['_links', key]);
    if (value !== undefined && !firstPage) return { value, section };
  }
  return undefined;
}

/** The URL of a link: a string that is no mere id, or `{ href }` with at most the primary key beside it. */
export function hrefOfLink(value: unknown, primaryKey: string): string | undefined {
  if (typeof value === 'string') return value.includes('/') ? value : undefined;
  if (!isPlain(value) || typeof value.href !== 'string') return undefined;
  return Object.keys(value).every((key) => key === 'href' || key === primaryKey) ? value.href : undefined;
}

/** The id that the owner holds for a `belongsTo` or a `lookup`, even if its mapping hides it. */
export function foreignIdOf(owner: object, { kind, foreignKey = '' }: Relation): unknown {
  if (kind === 'hasOne' || kind === 'hasMany') return undefined;
  const { base, raw, model } = stateOf(owner);
  const id = readAttribute(owner, foreignKey);
  return id === undefined && !Object.hasOwn(base, foreignKey)
    ? ownValue(raw, model.mapping.names.toWire(foreignKey))
    : id;
}

export function sameId(a: unknown, b: unknown): boolean {
  return a === b || String(a ?? '') === String(b ?? '');
}

/** The relations that were assigned and not saved. A later change of the foreign key undoes an assignment. */
export function unsavedRelations(record: object): [Relation, Slot][] {
  const { slots = [], model } = stateOf(record);
  return [...slots].flatMap(([name, slot]): [Relation, Slot][] => {
    const relation = model.relations.get(name);
    return relation && slot.unsaved && sameId(slot.foreignId, foreignIdOf(record, relation)) ? [[relation, slot]] : [];
  });
}
