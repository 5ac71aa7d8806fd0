import type { RequestOptions } from '../http/options.ts';
import { linkQuery } from '../loading/records.ts';
import { writeRecord } from '../persistence/write-record.ts';
import { addressOfRecord, ownHrefIn } from '../record/address.ts';
import { includedFor, readAttribute, writeAttribute } from '../record/attributes.ts';
import { buildNew } from '../record/build.ts';
import { plainCopyOf } from '../record/changes.ts';
import { COMPILED } from '../record/compiled-model.ts';
import { linkSourceOf } from '../record/link-source.ts';
import { isList } from '../record/own-url.ts';
import { hrefOfLink, relationStateOf } from '../record/relation-values.ts';
import { modelOf, type RecordInstance, stateOf } from '../record/state.ts';
import { DEFAULT_INCLUDE_SETTINGS } from '../request/query-state.ts';
import { linkTarget, linkUrl, type RequestTarget } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { ownValue, type Row } from '../support/objects.ts';
import { assignRelation } from './assign.ts';
import { attachRecords } from './attach.ts';
import { ownedQuery } from './owned-query.ts';
import { valueAtHand } from './property.ts';

/** `book.$create('cover', attributes)`. */
export async function createRelated(
  owner: RecordInstance,
  name: string,
  attributes: Row | undefined,
  options: RequestOptions,
): Promise<RecordInstance> {
  const relation = modelOf(owner).relations.get(name);
  if (!relation) return createAtLink(owner, name, attributes, options);
  if (relation.kind === 'lookup') throw new ConfigurationError(`"${name}" is a lookup, which cannot be written.`);
  const current = relation.kind === 'hasMany' ? undefined : valueAtHand(owner, relation);
  if (current) throw alreadyThere(name);
  const Target = relation.target();
  const query = ownedQuery(owner, relation);
  // What the owner belongs to does not lie below it, unless a link says where.
  const atOwnEndpoint = relation.kind === 'belongsTo' && current === null && Target[COMPILED].endpoints.length > 0;
  const record = buildNew(Target, attributes, atOwnEndpoint ? { ...query, resolveTarget: undefined } : query);
  const { ok } = await writeRecord(record, { kind: 'save' }, options);
  if (!ok) return record;
  if (relation.kind === 'hasMany') query.owner?.created(record);
  else if (atOwnEndpoint) assignRelation(owner, relation, record);
  else attachRecords(owner, relation, relationStateOf(owner, relation), [record]);
  return record;
}

async function createAtLink(
  owner: RecordInstance,
  name: string,
  attributes: Row | undefined,
  options: RequestOptions,
): Promise<RecordInstance> {
  const model = modelOf(owner);
  const source = linkSourceOf(owner);
  const value = readAttribute(owner, name);
  const link = plainCopyOf(value);
  const href = ownValue(link, 'href');
  if (typeof href !== 'string') {
    throw new ConfigurationError(
      `"${name}" is neither a relation of ${model.label} nor an attribute that holds { href }.`,
    );
  }
  const holdsOneRecord = !Array.isArray(value) && (includedFor.has(value as object) || !hrefOfLink(link, model.idKey));
  if (holdsOneRecord) throw alreadyThere(name);
  const url = linkUrl(model, href, source);
  const Model = (url && model.client.registry.find(url)?.model) ?? model.client.anonymous;
  const record = buildNew(Model, attributes, linkQuery(Model[COMPILED], href, source, DEFAULT_INCLUDE_SETTINGS, false));
  const { ok } = await writeRecord(record, { kind: 'save' }, options);
  if (!ok) return record;
  if (Array.isArray(value)) {
    value.push(record);
  } else if (!leadsToListOf(record, linkTarget(Model[COMPILED], href, source))) {
    includedFor.set(record, link);
    writeAttribute(owner, name, record);
  }
  return record;
}

/** A link to a list stays a link, since the new record is only one of its rows. */
function leadsToListOf(record: RecordInstance, link: RequestTarget): boolean {
  const { model, identity } = stateOf(record);
  if (isList(model, link)) return true;
  const address = addressOfRecord(record);
  const href = ownHrefIn(model, address) ?? address.link;
  const own = (href && linkUrl(model, href, identity.source)?.pathname) || '';
  const below = `${new URL(link.url).pathname.replace(/\/$/, '')}/`;
  return own.startsWith(below) && own !== below;
}

function alreadyThere(name: string): ConfigurationError {
  return new ConfigurationError(`"${name}" exists already. Update or destroy it instead.`);
}
