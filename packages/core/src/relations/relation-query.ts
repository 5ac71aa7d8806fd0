import { fillsSegment } from '../endpoints/best-match.ts';
import { urlBelow, withoutQuery } from '../endpoints/url.ts';
import { toSnakeCase } from '../mapping/names.ts';
import { idOfRecord } from '../record/address.ts';
import { readAttribute } from '../record/attributes.ts';
import { COMPILED, type CompiledModel, type RecordRelation } from '../record/compiled-model.ts';
import { ownTarget } from '../record/own-url.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { locateTarget } from '../request/locate.ts';
import { EMPTY_QUERY, type QueryState } from '../request/query-state.ts';
import { routeOf } from '../request/registry.ts';
import { linkTarget, type RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, filterKeys, ownValue, type Row } from '../support/objects.ts';
import { foreignKeyFor } from './declare.ts';
import type { LinkItem, RelationSource, RestOfList } from './source.ts';

/** The attribute by which a target of `hasOne` or `hasMany` names its owner, if that is known. */
export function ownerKeyOf({ settings: { name } }: CompiledModel, relation: RecordRelation): string | undefined {
  if (relation.kind === 'belongsTo') return undefined;
  const { names } = relation.target()[COMPILED].mapping;
  if (relation.foreignKey) return names.toCode(relation.foreignKey);
  return name && foreignKeyFor(toSnakeCase(name), names);
}

/** Those of the owner's path parameters that a related record keeps. */
export function inheritedPathParams(owner: RecordInstance, relation: RecordRelation): Readonly<Row> {
  const { model, identity } = stateOf(owner);
  const { idKey, endpoints } = relation.target()[COMPILED];
  // What a record belongs to is not its child, and lies below its ancestors only if it has no other URL.
  const hasUrlAtTop = endpoints.some(({ member, template }) => member && template.names.length === 1);
  if (relation.kind === 'belongsTo' && hasUrlAtTop) return EMPTY;
  const inherited = filterKeys(identity.source.pathParams, (key) => key !== model.idKey && key !== idKey);
  const all = { ...placeholdersFromAttributes(owner, relation, inherited), ...inherited };
  return Object.keys(all).length > 0 ? all : EMPTY;
}

/** Where no endpoint of the target can be filled otherwise, the owner may hold the rest of a composite key. */
function placeholdersFromAttributes(owner: RecordInstance, relation: RecordRelation, inherited: Row): Row {
  const { model, snapshot } = stateOf(owner);
  const { idKey, endpoints, placeholders, mapping } = relation.target()[COMPILED];
  const ownerKey = ownerKeyOf(model, relation);
  const known = [idKey, ownerKey && mapping.names.toWire(ownerKey), ...Object.keys(inherited)];
  const wanted = endpoints.filter(({ member }) => member === (relation.kind === 'belongsTo'));
  if (wanted.some(({ template }) => template.names.every((name) => known.includes(name)))) return EMPTY;
  const missing = [...placeholders].filter((name) => !known.includes(name));
  const values = missing.map((name) => [
    name,
    readAttribute(owner, model.mapping.names.toCode(name)) ?? ownValue(snapshot.row, name),
  ]);
  return Object.fromEntries(values.filter(([, value]) => fillsSegment(value)));
}

/** The owner's attributes that fill placeholders of the target, under their names in code. */
export function otherKeysOf(owner: RecordInstance, relation: RecordRelation): Readonly<Row> {
  const { model, identity } = stateOf(owner);
  const names = Object.keys(inheritedPathParams(owner, relation))
    .filter((key) => !Object.hasOwn(identity.source.pathParams, key))
    .map((key) => model.mapping.names.toCode(key));
  return Object.fromEntries(names.map((name) => [name, readAttribute(owner, name)]));
}

/** The inherited path parameters, and for a child the owner's id. */
export function pathParamsOfRelated(owner: RecordInstance, relation: RecordRelation): Readonly<Row> {
  const { idKey, mapping } = relation.target()[COMPILED];
  const inherited = inheritedPathParams(owner, relation);
  const key = ownerKeyOf(modelOf(owner), relation);
  const id = idOfRecord(owner);
  return key && key !== idKey && fillsSegment(id) ? { ...inherited, [mapping.names.toWire(key)]: id } : inherited;
}

/** The query for a relation's own place: its link, its foreign key, or the path below its owner. */
export function relationQuery(owner: RecordInstance, relation: RecordRelation, source: RelationSource): QueryState {
  const target = relation.target()[COMPILED];
  const query = { ...EMPTY_QUERY, parentPathParams: pathParamsOfRelated(owner, relation) };
  const link = linkOf(relation, source);
  if (link) return { ...query, resolveTarget: () => listAt(target, linkTarget(target, link.href, link.source)) };
  const key = relation.foreignKey && ownerKeyOf(modelOf(owner), relation);
  if (!key) return { ...query, resolveTarget: () => listAt(target, targetBelowOwner(owner, relation)) };

  const byForeignKey = (): QueryState | undefined => {
    const id = idOfRecord(owner);
    return fillsSegment(id) ? { ...query, where: { [key]: id }, foreignKey: { name: key, id } } : undefined;
  };
  // Without the condition, the query would give the records of every owner.
  const onceOwnerIsSaved = (): RequestTarget => {
    const late = byForeignKey();
    if (late) return locateTarget(target, late, 'list');
    throw new EndpointError(`"${relation.name}" needs the id of its owner. Save the owner first.`);
  };
  return byForeignKey() ?? { ...query, resolveTarget: onceOwnerIsSaved };
}

function linkOf(relation: RecordRelation, source: RelationSource): Omit<LinkItem, 'kind'> | undefined {
  if (source.kind === 'listLink') return source;
  if (source.kind === 'items' && source.rest && !source.rest.continues) return source.rest;
  const [first] = source.kind === 'items' && relation.kind !== 'hasMany' ? source.items : [];
  return first?.kind === 'link' ? first : undefined;
}

function targetBelowOwner(owner: RecordInstance, relation: RecordRelation): RequestTarget {
  const { url, home, endpoint } = ownTarget(owner, 'read');
  const below = urlBelow(withoutQuery(url), relation.path, endpoint?.template.text);
  return linkTarget(relation.target()[COMPILED], below, { ...stateOf(owner).identity.source, home });
}

/** The list's URL also tells the path parameters of its records' own endpoint. */
function listAt({ endpoints, idKey }: CompiledModel, target: RequestTarget): RequestTarget {
  const route = routeOf(
    endpoints.filter(({ member }) => member),
    new URL(urlBelow(target.url, '0', target.url)),
  );
  return {
    ...target,
    member: false,
    pathParams: filterKeys({ ...route?.pathParams, ...target.pathParams }, (key) => key !== idKey),
  };
}

/** The query for what follows the embedded part of a list. */
export function restOfListQuery(owner: RecordInstance, relation: RecordRelation, rest: RestOfList): QueryState {
  return { ...relationQuery(owner, relation, { ...rest, kind: 'listLink' }), all: true, followsLinks: true };
}
