import { own, type Row } from '../data/plain.ts';
import { ConfigurationError } from '../errors/errors.ts';
import type { RequestOptions } from '../http/options.ts';
import { PLAIN_REFERENCE } from '../query/query.ts';
import { SPEC } from '../query/spec.ts';
import { linkUrl } from '../query/target.ts';
import { includedFor, readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew } from '../record/build.ts';
import { snapshot } from '../record/changes.ts';
import { hrefOfLink } from '../record/held.ts';
import { linkQuery } from '../record/load.ts';
import { save } from '../record/persist.ts';
import { stateOf } from '../record/state.ts';

import { valueAtHand } from './property.ts';
import { ownedQuery, settle } from './settle.ts';
import { assignRelation, slotOf } from './slots.ts';

/** `book.$create('cover', attributes)`. */
export async function createRelated(
  owner: object,
  name: string,
  attributes: Row | undefined,
  options: RequestOptions,
): Promise<object> {
  const relation = stateOf(owner).spec.relations.get(name);
  if (!relation) return createAtLink(owner, name, attributes, options);
  if (relation.kind === 'lookup') throw new ConfigurationError(`"${name}" is a lookup, which cannot be written.`);
  const many = relation.kind === 'hasMany';
  if (!many && valueAtHand(owner, relation)) throw alreadyThere(name);
  const query = ownedQuery(owner, relation);
  // What the owner belongs to does not lie below it, unless a link says where.
  const atEndpoint =
    relation.kind === 'belongsTo' &&
    valueAtHand(owner, relation) === null &&
    relation.target()[SPEC].endpoints.length > 0;
  const record = buildNew(relation.target(), attributes, atEndpoint ? { ...query, preset: undefined } : query);
  if (await save(record, 'save', options)) return record;
  if (many) query.owner?.created(record);
  else if (atEndpoint) assignRelation(owner, relation, record);
  else settle(owner, relation, slotOf(owner, relation), [record]);
  return record;
}

async function createAtLink(
  owner: object,
  name: string,
  attributes: Row | undefined,
  options: RequestOptions,
): Promise<object> {
  const { spec, source } = stateOf(owner);
  const value = readAttribute(owner, name);
  const link = snapshot(value);
  const href = own(link, 'href');
  if (typeof href !== 'string') {
    throw new ConfigurationError(
      `"${name}" is neither a relation of ${spec.label} nor an attribute that holds { href }.`,
    );
  }
  const isList = Array.isArray(value);
  if (!isList && (includedFor.has(value as object) || !hrefOfLink(link, spec.idKey))) throw alreadyThere(name);

  const url = linkUrl(spec, href, source);
  const Model = (url && spec.service.registry.find(url)?.model) ?? spec.service.anonymous;
  const record = buildNew(Model, attributes, linkQuery(Model[SPEC], href, source, PLAIN_REFERENCE, false));
  if (await save(record, 'save', options)) return record;
  if (isList) {
    value.push(record);
  } else {
    includedFor.set(record, link);
    writeAttribute(owner, name, record);
  }
  return record;
}

function alreadyThere(name: string): ConfigurationError {
  return new ConfigurationError(`"${name}" exists already. Update or destroy it instead.`);
}
