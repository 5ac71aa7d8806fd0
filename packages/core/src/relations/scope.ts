import { filterKeys, NOTHING, type Row } from '../data/plain.ts';
import { fillsSegment } from '../endpoints/best-match.ts';
import { below, withoutQuery } from '../endpoints/url.ts';
import { EndpointError } from '../errors/errors.ts';
import { toSnakeCase } from '../mapping/names.ts';
import { locate } from '../query/locate.ts';
import { EMPTY_QUERY, type Query } from '../query/query.ts';
import { routeOf } from '../query/registry.ts';
import { type Relation, SPEC, type Spec } from '../query/spec.ts';
import { linkTarget, type Target } from '../query/target.ts';
import { idOfRecord, ownTarget } from '../record/own-url.ts';
import { stateOf } from '../record/state.ts';
import { foreignKeyFor } from './declare.ts';
import type { Whereabouts } from './whereabouts.ts';

/** The attribute by which a target of `hasOne` or `hasMany` names its owner, if that is known. */
export function ownerKeyOf({ settings: { name } }: Spec, relation: Relation): string | undefined {
  const { names } = relation.target()[SPEC].mapping;
  if (relation.kind === 'belongsTo') return undefined;
  return relation.foreignKey ? names.toCode(relation.foreignKey) : name && foreignKeyFor(toSnakeCase(name), names);
}

/** The path parameters that a related record keeps: its owner's, and for a child the owner's id. */
export function ancestryOf(owner: object, relation: Relation, withOwner = true): Readonly<Row> {
  const { spec, source } = stateOf(owner);
  const { idKey, mapping, endpoints } = relation.target()[SPEC];
  // What a record belongs to is not its child, and lies below its ancestors only if it has no other URL.
  if (
    relation.kind === 'belongsTo' &&
    endpoints.some(({ member, template }) => member && template.names.length === 1)
  ) {
    return NOTHING;
  }
  const inherited = filterKeys(source.pathParams, (key) => key !== spec.idKey && key !== idKey);
  const key = withOwner && ownerKeyOf(spec, relation);
  const id = idOfRecord(owner);
  if (key && key !== idKey && fillsSegment(id)) return { ...inherited, [mapping.names.toWire(key)]: id };
  return Object.keys(inherited).length > 0 ? inherited : NOTHING;
}

/** The query for a relation's own place: its link, its foreign key, or the path below its owner. */
export function relationQuery(owner: object, relation: Relation, whereabouts: Whereabouts): Query {
  const spec = relation.target()[SPEC];
  const query = { ...EMPTY_QUERY, known: ancestryOf(owner, relation) };
  const link =
    whereabouts.by === 'link'
      ? whereabouts
      : whereabouts.by === 'parts' && relation.kind !== 'hasMany' && whereabouts.parts?.[0];
  if (link && 'href' in link) return { ...query, preset: () => listAt(spec, linkTarget(spec, link.href, link.source)) };

  const key = relation.foreignKey && ownerKeyOf(stateOf(owner).spec, relation);
  if (!key) {
    const preset = (): Target => {
      const { url, home, endpoint } = ownTarget(owner, true);
      return listAt(
        spec,
        linkTarget(spec, below(withoutQuery(url), relation.path, endpoint?.template.text), {
          ...stateOf(owner).source,
          home,
        }),
      );
    };
    return { ...query, preset };
  }
  const keyed = (): Query | undefined => {
    const id = idOfRecord(owner);
    return fillsSegment(id) ? { ...query, where: { [key]: id } } : undefined;
  };
  // Without the condition, the query would give the records of every owner.
  const preset = (): Target => {
    const late = keyed();
    if (late) return locate(spec, late, 'list');
    throw new EndpointError(`"${relation.name}" needs the id of its owner. Save the owner first.`);
  };
  return keyed() ?? { ...query, preset };
}

/** The list's URL also tells the path parameters of its records' own endpoint. */
function listAt({ endpoints, idKey }: Spec, target: Target): Target {
  const route = routeOf(
    endpoints.filter(({ member }) => member),
    new URL(below(target.url, '0', target.url)),
  );
  return {
    ...target,
    member: false,
    pathParams: filterKeys({ ...route?.pathParams, ...target.pathParams }, (key) => key !== idKey),
  };
}
