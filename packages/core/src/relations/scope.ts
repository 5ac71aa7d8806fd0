import { fillsSegment } from '../endpoints/best-match.ts';
import { urlBelow, withoutQuery } from '../endpoints/url.ts';
import { toSnakeCase } from '../mapping/names.ts';
import { COMPILED, type CompiledModel, type Relation } from '../record/compiled-model.ts';
import { idOfRecord, ownTarget } from '../record/own-url.ts';
import { stateOf } from '../record/state.ts';
import { locateTarget } from '../request/locate.ts';
import { EMPTY_QUERY, type QueryState } from '../request/query-state.ts';
import { routeOf } from '../request/registry.ts';
import { linkTarget, type RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, filterKeys, type Row } from '../support/objects.ts';
import { foreignKeyFor } from './declare.ts';
import type { Whereabouts } from './whereabouts.ts';

/** The attribute by which a target of `hasOne` or `hasMany` names its owner, if that is known. */
export function ownerKeyOf({ settings: { name } }: CompiledModel, relation: Relation): string | undefined {
  const { names } = relation.target()[COMPILED].mapping;
  if (relation.kind === 'belongsTo') return undefined;
  return relation.foreignKey ? names.toCode(relation.foreignKey) : name && foreignKeyFor(toSnakeCase(name), names);
}

/** The path parameters that a related record keeps: its owner's, and for a child the owner's id. */
export function ancestryOf(owner: object, relation: Relation, withOwner = true): Readonly<Row> {
  const { model, source } = stateOf(owner);
  const { idKey, mapping, endpoints } = relation.target()[COMPILED];
  // What a record belongs to is not its child, and lies below its ancestors only if it has no other URL.
  if (
    relation.kind === 'belongsTo' &&
    endpoints.some(({ member, template }) => member && template.names.length === 1)
  ) {
    return EMPTY;
  }
  const inherited = filterKeys(source.pathParams, (key) => key !== model.idKey && key !== idKey);
  const key = withOwner && ownerKeyOf(model, relation);
  const id = idOfRecord(owner);
  if (key && key !== idKey && fillsSegment(id)) return { ...inherited, [mapping.names.toWire(key)]: id };
  return Object.keys(inherited).length > 0 ? inherited : EMPTY;
}

/** The query for a relation's own place: its link, its foreign key, or the path below its owner. */
export function relationQuery(owner: object, relation: Relation, whereabouts: Whereabouts): QueryState {
  const model = relation.target()[COMPILED];
  const query = { ...EMPTY_QUERY, parentPathParams: ancestryOf(owner, relation) };
  const link =
    whereabouts.by === 'link'
      ? whereabouts
      : whereabouts.by === 'parts' && relation.kind !== 'hasMany' && whereabouts.parts?.[0];
  if (link && 'href' in link)
    return { ...query, resolveTarget: () => listAt(model, linkTarget(model, link.href, link.source)) };

  const key = relation.foreignKey && ownerKeyOf(stateOf(owner).model, relation);
  if (!key) {
    const resolveTarget = (): RequestTarget => {
      const { url, home, endpoint } = ownTarget(owner, true);
      return listAt(
        model,
        linkTarget(model, urlBelow(withoutQuery(url), relation.path, endpoint?.template.text), {
          ...stateOf(owner).source,
          home,
        }),
      );
    };
    return { ...query, resolveTarget };
  }
  const keyed = (): QueryState | undefined => {
    const id = idOfRecord(owner);
    return fillsSegment(id) ? { ...query, where: { [key]: id } } : undefined;
  };
  // Without the condition, the query would give the records of every owner.
  const resolveTarget = (): RequestTarget => {
    const late = keyed();
    if (late) return locateTarget(model, late, 'list');
    throw new EndpointError(`"${relation.name}" needs the id of its owner. Save the owner first.`);
  };
  return keyed() ?? { ...query, resolveTarget };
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
