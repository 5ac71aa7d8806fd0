import type { RequestOptions } from '../http/options.ts';
import { includedFor, readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew } from '../record/build.ts';
import { snapshot } from '../record/changes.ts';
import { COMPILED } from '../record/compiled-model.ts';
import { hrefOfLink } from '../record/held.ts';
import { linkQuery } from '../record/load.ts';
import { save } from '../record/persist.ts';
import { stateOf } from '../record/state.ts';
import { DEFAULT_INCLUDE_SETTINGS } from '../request/query-state.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { ownValue, type Row } from '../support/objects.ts';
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
  const relation = stateOf(owner).model.relations.get(name);
  if (!relation) return createAtLink(owner, name, attributes, options);
  if (relation.kind === 'lookup') throw new ConfigurationError(`"${name}" is a lookup, which cannot be written.`);
  const many = relation.kind === 'hasMany';
  if (!many && valueAtHand(owner, relation)) throw alreadyThere(name);
  const query = ownedQuery(owner, relation);
  // What the owner belongs to does not lie below it, unless a link says where.
  const atEndpoint =
    relation.kind === 'belongsTo' &&
    valueAtHand(owner, relation) === null &&
    relation.target()[COMPILED].endpoints.length > 0;
  const record = buildNew(relation.target(), attributes, atEndpoint ? { ...query, resolveTarget: undefined } : query);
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
  const { model, source } = stateOf(owner);
  const value = readAttribute(owner, name);
  const link = snapshot(value);
  const href = ownValue(link, 'href');
  if (typeof href !== 'string') {
    throw new ConfigurationError(
      `"${name}" is neither a relation of ${model.label} nor an attribute that holds { href }.`,
    );
  }
  const isList = Array.isArray(value);
  if (!isList && (includedFor.has(value as object) || !hrefOfLink(link, model.idKey))) throw alreadyThere(name);

  const url = linkUrl(model, href, source);
  const Model = (url && model.client.registry.find(url)?.model) ?? model.client.anonymous;
  const record = buildNew(Model, attributes, linkQuery(Model[COMPILED], href, source, DEFAULT_INCLUDE_SETTINGS, false));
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
