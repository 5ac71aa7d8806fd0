import type { ModelDescription } from '@restchain/core/tooling';
import { getOwn, isRow, type Row, setOwn } from '../../support/rows.ts';

export function isJsonApi({ format }: ModelDescription): boolean {
  return format.relationships === true && format.mediaType?.startsWith('application/vnd.api+json') === true;
}

export function getResourceType({ format, noun }: ModelDescription): string {
  return format.type ?? noun;
}

/** A JSON:API resource as a flat row. A `belongsTo` becomes its foreign key, and any other relationship its ids. */
export function flattenResource(model: ModelDescription, { id, attributes, relationships }: Row): Row {
  const row: Row = isRow(attributes) ? { ...attributes } : {};
  if (id !== undefined) setOwn(row, model.primaryKey, id);
  if (!isRow(relationships)) return row;

  for (const [key, relationship] of Object.entries(relationships)) {
    const linkage = getOwn(relationship, 'data');
    if (linkage === undefined) continue;
    const relation = model.relations().find((candidate) => candidate.key === key);
    const column = relation?.kind === 'belongsTo' ? relation.foreignKey : key;
    setOwn(row, column, readLinkedIds(linkage));
  }
  return row;
}

/** The ids of a to-many relationship, or the id or `null` of a to-one. */
function readLinkedIds(linkage: unknown): unknown {
  if (Array.isArray(linkage)) return linkage.map((identifier) => getOwn(identifier, 'id'));
  return getOwn(linkage, 'id') ?? null;
}
