import { sameId } from '../support/ids.ts';
import { isPlain, ownValue, valueAt } from '../support/objects.ts';
import { readAttribute } from './attributes.ts';
import type { RecordRelation, Relation } from './compiled-model.ts';
import type { EmbeddedValue, RelationState } from './relation-states.ts';
import { type RecordInstance, stateOf } from './state.ts';

/** The URL of a link: a string that is no mere id, or `{ href }` with at most the primary key beside it. */
export function hrefOfLink(value: unknown, primaryKey: string): string | undefined {
  if (typeof value === 'string') return value.includes('/') ? value : undefined;
  if (!isPlain(value) || typeof value.href !== 'string') return undefined;
  return Object.keys(value).every((key) => key === 'href' || key === primaryKey) ? value.href : undefined;
}

/** The id that the owner holds for a `belongsTo` or a `lookup`, even if its mapping hides it. */
export function foreignIdOf(owner: RecordInstance, relation: Relation): unknown {
  if (relation.kind !== 'belongsTo' && relation.kind !== 'lookup') return undefined;
  const { foreignKey } = relation;
  const { snapshot, model } = stateOf(owner);
  const id = readAttribute(owner, foreignKey);
  const isHidden = id === undefined && !Object.hasOwn(snapshot.attributes, foreignKey);
  return isHidden ? ownValue(snapshot.row, model.mapping.names.toWire(foreignKey)) : id;
}

/** What the owner knows about a relation. A change of the foreign key, or of the rest of a composite one, makes it forget. */
export function relationStateOf(owner: RecordInstance, relation: Relation): RelationState {
  const { relations } = stateOf(owner);
  const foreignId = foreignIdOf(owner, relation);
  const state = relations.get(relation.name);
  const stillHolds = state && sameId(state.foreignId, foreignId) && hasSameOtherKeys(owner, state);
  return stillHolds ? state : relations.set(relation.name, { foreignId });
}

function hasSameOtherKeys(owner: RecordInstance, { otherKeys }: RelationState): boolean {
  return !otherKeys || Object.entries(otherKeys).every(([name, value]) => sameId(value, readAttribute(owner, name)));
}

/** Records that were made from plain data given to a relation, and so are sent as data. */
export const givenAsData = new WeakSet<RecordInstance>();

/** What the owner's row holds for a relation. */
export function embeddedValueOf(owner: RecordInstance, { key }: Relation): EmbeddedValue | undefined {
  const { row } = stateOf(owner).snapshot;
  if (ownValue(row, key) !== undefined) return { value: row[key] };
  const embedded = valueAt(row, ['_embedded', key]);
  const link = valueAt(row, ['_links', key]);
  // What WordPress embeds for the link to a list is only its first page.
  const isFirstPage = Array.isArray(ownValue(embedded, 0)) && Boolean(link);
  if (embedded !== undefined && !isFirstPage) return { value: embedded, section: '_embedded' };
  return link === undefined ? undefined : { value: link, section: '_links' };
}

/** The relations that were assigned and not saved. A later change of the foreign key undoes an assignment. */
export function unsavedRelations(record: RecordInstance): [RecordRelation, RelationState][] {
  const { relations, model } = stateOf(record);
  return relations.entries().flatMap(([name, state]): [RecordRelation, RelationState][] => {
    const relation = model.relations.get(name);
    if (!relation || relation.kind === 'lookup' || !state.unsaved) return [];
    return sameId(state.foreignId, foreignIdOf(record, relation)) ? [[relation, state]] : [];
  });
}
