import type { ModelDescription } from '@restchain/core/tooling';
import { isRow, own, put, type Row } from '../rows.ts';

export function isJsonApi({ format }: ModelDescription): boolean {
  return format.relationships === true && format.mediaType?.startsWith('application/vnd.api+json') === true;
}

export function typeOf({ format, noun }: ModelDescription): string {
  return format.type ?? noun;
}

/** A JSON:API resource as a flat row. A `belongsTo` becomes its foreign key, and any other relationship its ids. */
export function rowOfResource(model: ModelDescription, { id, attributes, relationships }: Row): Row {
  const row: Row = { ...(isRow(attributes) && attributes), ...(id !== undefined && { [model.primaryKey]: id }) };
  for (const [key, relationship] of Object.entries(isRow(relationships) ? relationships : {})) {
    const data = own(relationship, 'data');
    if (data === undefined) continue;
    const relation = model.relations().find((candidate) => candidate.key === key);
    const ids = Array.isArray(data) ? data.map((item) => own(item, 'id')) : (own(data, 'id') ?? null);
    put(row, relation?.kind === 'belongsTo' ? relation.foreignKey : key, ids);
  }
  return row;
}
