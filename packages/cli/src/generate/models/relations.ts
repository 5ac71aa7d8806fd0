import { createClient } from '@restchain/core';
import type { Relation } from '../../description/model.ts';
import { camelCase } from '../../support/words.ts';
import { Names } from '../../writer/names.ts';
import { endingOf, nounsOf, outlineOf, placeholdersOf, segmentsOf } from '../document/paths.ts';
import type { Schemas } from '../document/schemas.ts';
import type { Endpoints } from './endpoints.ts';
import { keyFor } from './keys.ts';
import type { List } from './lists.ts';
import type { RecordRoute } from './records.ts';

/** A list with what is known of its model before its relations are. */
export interface Resource {
  readonly list: List;
  readonly className: string;
  readonly record: RecordRoute | undefined;
  readonly primaryKey: string;
  readonly endpoints: Endpoints;
}

const RECORD_PROTOTYPE: object = createClient().model({}).prototype;

/** A `hasMany` for each list below one of the owner's records. */
export function relationsOf(owner: Resource, resources: readonly Resource[], schemas: Schemas): Relation[] {
  const { list, record } = owner;
  const recordPath = record?.key === undefined ? `${outlineOf(list.route.path)}/{}` : outlineOf(record.route.path);
  // Core would read an attribute of a relation's name as embedded rows, or as their ids.
  const attributes = [...list.row.properties.keys(), ...(record?.body?.schema.properties.keys() ?? [])];
  const names = new Names([...attributes, ...owner.endpoints.placeholders, owner.primaryKey]);

  return resources.flatMap((child) => {
    const outline = outlineOf(child.list.route.path);
    const isBelow = outline.startsWith(`${recordPath}/`) && !outline.slice(recordPath.length).includes('{}');
    const place = isBelow ? placeOf(child, owner, segmentsOf(recordPath).length, schemas) : undefined;
    if (!place) return [];
    const wish = camelCase(outline.slice(recordPath.length)) || 'items';
    const isReserved = wish in RECORD_PROTOTYPE || wish === 'then' || wish === 'href';
    return {
      name: isReserved ? names.claim(`${wish}List`) : names.claim(wish, `${wish}List`),
      target: child.className,
      ...place,
    };
  });
}

function placeOf(
  child: Resource,
  owner: Resource,
  depth: number,
  schemas: Schemas,
): Pick<Relation, 'path' | 'foreignKey'> | undefined {
  const { path } = child.list.route;
  const { record, list } = owner;
  if (record?.key !== undefined) {
    // Core gives a path below a record the ending of the record's own.
    const rest = segmentsOf(path).slice(depth).join('/');
    const ending = endingOf(record.route.path);
    if (ending === endingOf(path)) return { path: rest };
    if (ending === '') return { path: rest + endingOf(path) };
  }
  const placeholder = placeholdersOf(path).at(-1) as string;
  const parameter = child.list.operation.parameters.find((each) => each.in === 'path' && each.name === placeholder);
  const noun = nounsOf(list.route.path).at(-1) ?? '';
  const key = record?.key ?? keyFor({ placeholder, parameter, noun, row: list.row, schemas });
  // The child takes its other placeholders from the owner's, by their names.
  const ancestors = child.endpoints.placeholders.slice(0, -1);
  const canBeFilled =
    key === owner.primaryKey && ancestors.every((name) => owner.endpoints.placeholders.includes(name));
  return canBeFilled ? { foreignKey: child.endpoints.placeholders.at(-1) } : undefined;
}
