import type { Source } from '../pagination/page.ts';
import { COMPILED, type RecordRelation } from '../record/compiled-model.ts';
import { linkSourceOf } from '../record/link-source.ts';
import { embeddedValueOf, relationStateOf } from '../record/relation-values.ts';
import { type RecordInstance, stateOf } from '../record/state.ts';
import { ConfigurationError } from '../support/errors.ts';
import { sameId } from '../support/ids.ts';
import { ownValue, type Row, toArray } from '../support/objects.ts';
import { locateInValue, withNextLink } from './embedded.ts';
import { NO_RELATED, type RelatedItem, type RelationSource } from './source.ts';

// The first step of loading a relation: where its data is. Nothing is sent or changed.

/** Looks in this order: assigned, embedded or linked, the loader, the foreign key or the owner's URL. */
export function locateRelation(owner: RecordInstance, relation: RecordRelation): RelationSource {
  const { assigned, foreignId, unsaved } = relationStateOf(owner, relation);
  if (assigned) return locateInValue(relation, assigned.value, linkSourceOf(owner), { isNew: unsaved });
  const inRow = isRowOutdated(owner, relation, foreignId) ? undefined : locateInRow(owner, relation);
  if (inRow) return inRow;
  if (relation.load) return { kind: 'loader' };
  if (relation.kind !== 'belongsTo') return { kind: 'owner' };
  // A relationship that the format names without saying what it holds is unknown, and not empty.
  const relationships = stateOf(owner).snapshot.resource?.info.relationships;
  if (foreignId === undefined && ownValue(relationships, relation.key) !== undefined) return { kind: 'owner' };
  if (foreignId === undefined || foreignId === null || foreignId === '') return NO_RELATED;
  return { kind: 'items', items: [{ kind: 'id', id: foreignId }] };
}

/** Whether the foreign key has changed since the row's embedded data or link was read. */
function isRowOutdated(owner: RecordInstance, relation: RecordRelation, foreignId: unknown): boolean {
  const { snapshot, relations } = stateOf(owner);
  if (relations.isOutdated(relation.name)) return true;
  if (relation.kind !== 'belongsTo' || relation.foreignKey === relation.name) return false;
  const { attributes } = snapshot;
  const keyCounts = relation.savesKeyOnly || Object.hasOwn(attributes, relation.foreignKey);
  return keyCounts && !sameId(foreignId, attributes[relation.foreignKey]);
}

function locateInRow(owner: RecordInstance, relation: RecordRelation): RelationSource | undefined {
  const inRelationship = locateInRelationship(owner, relation);
  const embedded = embeddedValueOf(owner, relation);
  if (inRelationship || !embedded) return inRelationship;
  const source = linkSourceOf(owner);
  const found = locateInValue(relation, embedded.value, source, { isLink: embedded.section === '_links' });
  return relation.kind === 'hasMany' ? withNextLink(found, stateOf(owner).snapshot.row, relation, source) : found;
}

/** For formats whose relations lie beside the attributes, as JSON:API's do. */
function locateInRelationship(owner: RecordInstance, relation: RecordRelation): RelationSource | undefined {
  const { model, snapshot } = stateOf(owner);
  const { resource } = snapshot;
  const { href, data } = resource?.info.relationships?.[relation.key] ?? {};
  if (!resource || (href === undefined && data === undefined)) return undefined;
  if (data === null) return NO_RELATED;
  const { source } = resource;
  const rows = toArray<Row>(data ?? []);
  const isAbsent = (row: Row): boolean => Boolean(source.resources?.get(row)?.identifier);
  const absent = rows.filter(isAbsent);
  const otherType = findOtherType(relation, absent, source);
  const prefersLink = !data || (absent.length > 0 && (!relation.batch || otherType !== undefined));
  if (href !== undefined && prefersLink) {
    if (relation.kind === 'hasMany') return { kind: 'listLink', href, source };
    return { kind: 'items', items: [{ kind: 'link', href, source }] };
  }
  if (otherType === undefined) {
    const toItem = (row: Row): RelatedItem =>
      isAbsent(row) ? { kind: 'id', id: row[model.idKey] } : { kind: 'row', row, source };
    return { kind: 'items', items: rows.map(toItem) };
  }
  if (relation.load) return undefined;
  throw new ConfigurationError(
    `"${relation.name}" names a resource of type "${otherType}", which its target cannot load. Include it, or give the relation a loader.`,
  );
}

function findOtherType(relation: RecordRelation, rows: readonly Row[], source: Source): string | undefined {
  const { type } = relation.target()[COMPILED].format;
  return type && rows.map((row) => source.resources?.get(row)?.type).find((other) => other !== type);
}
