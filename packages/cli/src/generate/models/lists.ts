// Which GET operations give a list of records, and where in the response its rows are.

import { type Field, fieldsOfBody, roleOf, samePlace } from '../../guess/fields.ts';
import { isListName, isNamedAfterPath, keyAttributes, ROW_WRAPPER, scoreOfArray } from '../../guess/rows.ts';
import { asList, type Path, type Row, ranked, sameItems, startsWith } from '../../support/data.ts';
import { squash } from '../../support/words.ts';
import type { Answer, Operation, Parameter, Route } from '../document/operations.ts';
import { endsWithPlaceholder } from '../document/paths.ts';
import { descriptionOf, isScalar, type Schema, type Schemas, schemaOfExample } from '../document/schemas.ts';
import { type DeclaredPaging, declaredPaging } from '../paging/extensions.ts';
import { findPagingParameters, isSurelyCursor, type PagingParameters } from '../paging/parameters.ts';

export interface List {
  readonly route: Route;
  readonly operation: Operation;
  readonly itemsPath: Path;
  /** Other arrays of the response that may as well be the rows. */
  readonly rivals: readonly Path[];
  /** The member of each item that is the row. */
  readonly rowKey?: string;
  readonly row: Schema;
  readonly isJsonApi: boolean;
  /** What the response has beside its rows. */
  readonly fields: readonly Field[];
  /** The query parameters, with those of an object such as `page[size]` one by one. */
  readonly query: readonly Parameter[];
  readonly pagingParameters: PagingParameters;
  readonly declared: DeclaredPaging | undefined;
}

/** What an envelope may have beside its rows and figures, and still be no record. */
const ENVELOPE_MEMBER =
  /^(ok|success|status|code|message|errors?|warnings?|object|kind|apiversion|meta(data)?|links?|included|ur[il]|href|self|expand|etag|requestid|schemas|jsonapi|pag(ing|ination|einfo)|(odata)?context|(prev|first|last)\w*)$/;
const DEEPEST = 3;

export function findList(route: Route, schemas: Schemas, root: Row): List | undefined {
  const operation = route.get;
  const answer = operation?.answer;
  if (!operation || !answer) return undefined;
  const query = operation.parameters.filter((each) => each.in === 'query').flatMap((each) => flatten(each, schemas));
  const pagingParameters = findPagingParameters(query);
  const declared = declaredPaging(operation.node, root);
  const search = { schemas, path: route.path, isPaged: declared !== undefined || isPaged(pagingParameters) };

  // An example stands in for a schema that says nothing of the rows.
  const bodies = [answer.schema, ...(isVague(answer.schema) ? [schemas.of(schemaOfExample(answer.example))] : [])];
  for (const body of bodies) {
    const [itemsPath, ...others] = declared?.itemsPath ? [declared.itemsPath] : findItemsPaths(body, search);
    if (!itemsPath) continue;
    const item = schemas.items(schemaAt(body, itemsPath, schemas));
    if (!canBeRecord(item)) return undefined;
    const fields = fieldsOf(answer, itemsPath, schemas);
    const rivals = isWellNamed(itemsPath, route.path) ? [] : others;
    const rows = { itemsPath, rivals, ...unwrap(item, answer, schemas) };
    return { route, operation, ...rows, fields, query, pagingParameters, declared };
  }
  return undefined;
}

/** Whether a GET takes a position as a list does, and gives an array or nothing that is described. */
export function looksPaged({ get }: Route, schemas: Schemas): boolean {
  if (!get?.answer) return false;
  const body = get.answer.schema;
  const hasArray = [...body.properties.keys()].some((name) => schemas.property(body, name).types.includes('array'));
  const { size, offset, page, cursors } = findPagingParameters(get.parameters.filter((each) => each.in === 'query'));
  return (hasArray || isVague(body)) && Boolean(page ?? (size && (offset ?? cursors.find(isSurelyCursor))));
}

function isVague({ properties }: Schema): boolean {
  return [...properties.keys()].every((name) => ENVELOPE_MEMBER.test(squash(name)));
}

export function schemaAt(schema: Schema, path: Path, schemas: Schemas): Schema {
  return path.reduce((parent, key) => schemas.property(parent, key), schema);
}

function isPaged({ size, offset, page, cursors }: PagingParameters): boolean {
  return Boolean(size ?? offset ?? page ?? cursors.find(isSurelyCursor));
}

function flatten(parameter: Parameter, schemas: Schemas): Parameter[] {
  const { name, schema } = parameter;
  if (!/^(page|paging|pagination|pageable|filter|options)$/.test(name) || schema.properties.size === 0)
    return [parameter];
  return [...schema.properties.keys()].map((key) => {
    const member = schemas.property(schema, key);
    const fullName = parameter.isExploded ? key : `${name}[${key}]`;
    return { ...parameter, name: fullName, required: false, schema: member, description: descriptionOf(member) ?? '' };
  });
}

interface Search {
  readonly schemas: Schemas;
  readonly path: string;
  readonly isPaged: boolean;
}

/** The places that may hold the rows, the likeliest first. */
function findItemsPaths(body: Schema, search: Search): Path[] {
  const { schemas, path } = search;
  const arrays = arrayPaths(body, schemas, []).filter((each) => isEnvelopeOf(body, each, search));
  const found = ranked(arrays, (each) => scoreOfArray(each, path) * (hasTypedItems(body, each, schemas) ? 1 : 0.9));
  return found.length === 0 && body.types.includes('array') ? [[]] : found;
}

function hasTypedItems(body: Schema, itemsPath: Path, schemas: Schemas): boolean {
  return schemas.items(schemaAt(body, itemsPath, schemas)).properties.size > 0;
}

function isWellNamed(itemsPath: Path, urlPath: string): boolean {
  const name = itemsPath.at(-1) ?? '';
  return isNamedAfterPath(name, urlPath) || isListName(name);
}

function arrayPaths(schema: Schema, schemas: Schemas, path: Path): Path[] {
  if (path.length >= DEEPEST) return [];
  return [...schema.properties.keys()].flatMap((key) => {
    const member = schemas.property(schema, key);
    if (!member.types.includes('array')) return arrayPaths(member, schemas, [...path, key]);
    return canBeRecord(schemas.items(member)) ? [[...path, key]] : [];
  });
}

/** Whether a body is there to carry this array, and is not a record that happens to have one. */
function isEnvelopeOf(body: Schema, itemsPath: Path, { schemas, path, isPaged }: Search): boolean {
  const holders = itemsPath.map((_, depth) => schemaAt(body, itemsPath.slice(0, depth), schemas));
  const hasGoodName = isWellNamed(itemsPath, path);
  const namesOne = endsWithPlaceholder(path);
  const hasKey = holders.some((holder) => keyAttributes([...holder.properties.keys()], holder.name ?? '').length > 0);
  if (hasKey) return isPaged && hasGoodName && !namesOne;

  const standsAlone = holders.every((holder, depth) =>
    [...holder.properties.keys()].every(
      (key) => key === itemsPath[depth] || isFigure(key, schemas.property(holder, key)),
    ),
  );
  if (namesOne) return isPaged ? hasGoodName || standsAlone : hasGoodName && standsAlone;
  return isPaged || standsAlone || (hasGoodName && itemsPath.length === 1 && hasTypedItems(body, itemsPath, schemas));
}

function isFigure(name: string, schema: Schema): boolean {
  return (
    ENVELOPE_MEMBER.test(squash(name)) || /meta/i.test(name) || roleOf(toField({ path: [name] }, schema)) !== undefined
  );
}

function canBeRecord({ types }: Schema): boolean {
  return types.length === 0 || types.includes('object');
}

function unwrap(item: Schema, answer: Answer, schemas: Schemas): Pick<List, 'row' | 'rowKey' | 'isJsonApi'> {
  const names = [...item.properties.keys()];
  const isResource = ['type', 'id', 'attributes'].every((name) => names.includes(name));
  const isJsonApi = isResource && (answer.mediaType.includes('vnd.api') || names.includes('relationships'));
  if (isJsonApi) return { isJsonApi, row: resourceRow(item, schemas) };

  const rowKey = names.length === 1 ? names[0] : names.find((name) => ROW_WRAPPER.test(name));
  const inner = rowKey === undefined ? undefined : schemas.property(item, rowKey);
  const hasKey = (schema: Schema): boolean => keyAttributes([...schema.properties.keys()], rowKey ?? '').length > 0;
  return inner && hasKey(inner) && !hasKey(item) ? { isJsonApi, rowKey, row: inner } : { isJsonApi, row: item };
}

/** A JSON:API resource as core reads it: its id beside its attributes. */
export function resourceRow(resource: Schema, schemas: Schemas): Schema {
  const id = { properties: { id: resource.properties.get('id') }, required: ['id'] };
  return schemas.of({ allOf: [id, resource.properties.get('attributes')] });
}

function fieldsOf({ schema, example, headers }: Answer, itemsPath: Path, schemas: Schemas): Field[] {
  const inExample = fieldsOfBody(example).filter(({ place }) => 'path' in place && !sameItems(place.path, itemsPath));
  const declared = declaredFields(schema, [], itemsPath, schemas).map((field) => ({
    ...field,
    value: field.value ?? inExample.find(({ place }) => samePlace(place, field.place))?.value,
  }));
  return [
    ...declared,
    ...headers.map((header) => ({
      ...toField({ header: header.name }, header.schema),
      description: header.description,
    })),
    ...inExample.filter(({ place }) => !declared.some((field) => samePlace(field.place, place))),
  ];
}

function declaredFields(schema: Schema, path: Path, itemsPath: Path, schemas: Schemas): Field[] {
  if (path.length >= DEEPEST && !startsWith(itemsPath, path)) return [];
  return [...schema.properties.keys()].flatMap((key) => {
    const member = schemas.property(schema, key);
    if (member.properties.size > 0) return declaredFields(member, [...path, key], itemsPath, schemas);
    return isScalar(member) ? [toField({ path: [...path, key] }, member)] : [];
  });
}

function toField(place: Field['place'], schema: Schema): Field {
  const { types, keywords } = schema;
  const kinds = types.map((type) => (type === 'integer' ? 'number' : type));
  const type = (['string', 'number', 'boolean'] as const).find((each) => kinds.includes(each)) ?? 'unknown';
  const isUrl = /^(uri|url|iri)/.test(String(keywords.format));
  return {
    place,
    type,
    isUrl,
    description: descriptionOf(schema),
    value: keywords.example ?? asList(keywords.examples)[0],
  };
}
