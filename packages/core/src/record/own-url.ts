import { bestMatch, type Endpoint, noMatch } from '../endpoints/best-match.ts';
import { withoutQuery } from '../endpoints/url.ts';
import { locateTarget } from '../request/locate.ts';
import { EMPTY_QUERY } from '../request/query-state.ts';
import { endpointTarget, linkTarget, type RequestTarget } from '../request/target.ts';
import { EndpointError } from '../support/errors.ts';
import { EMPTY, filterKeys, type Row, setOwn, valueAt } from '../support/objects.ts';
import { addressOfRecord, findFaultOfHref, keyInAddress, ownHrefIn, pathValuesOf } from './address.ts';
import { readAttribute } from './attributes.ts';
import type { CompiledModel } from './compiled-model.ts';
import type { Address } from './identity.ts';
import { modelOf, type RecordInstance, stateOf } from './state.ts';

/**
 * The record's own URL: its `href`, else the link that it was read through, else an endpoint that holds its key, else
 * its link to itself. All of these come from its address, never from attributes that may have been assigned since.
 */
export function ownTarget(
  record: RecordInstance,
  purpose: 'read' | 'write' | 'link',
  address: Address = addressOfRecord(record),
): RequestTarget {
  const model = modelOf(record);
  const href = ownHrefIn(model, address);
  const fault = purpose === 'write' && href && findFaultOfHref(model, address, href);
  if (fault) {
    throw new EndpointError(
      `This record of ${model.label} has an href that names ${fault}, so nothing was written. If href is ordinary data here, hide or rename it in attributes.`,
    );
  }
  const target =
    targetOfLink(model, address, href ?? address.link) ??
    targetOfEndpoint(model, address) ??
    targetOfLink(model, address, address.formatLink ?? selfLinkIn(address.row)) ??
    targetOfLink(model, address, address.indirectLink) ??
    // The URL that gave a singleton may be that of a search, so it serves only for reading.
    (purpose === 'read' ? targetOfSingleton(model, address) : undefined);
  if (target) return target;
  throw noOwnUrl(record, address);
}

export function selfLinkIn(row: Row): unknown {
  return valueAt(row, ['_links', 'self', 'href']);
}

function targetOfLink(model: CompiledModel, { source }: Address, link: unknown): RequestTarget | undefined {
  if (typeof link !== 'string' || withoutQuery(link) === '') return undefined;
  const target = linkTarget(model, link, source);
  if (isList(model, target)) return undefined;
  return { ...target, member: true, pathParams: { ...source.pathParams, ...target.pathParams } };
}

function targetOfEndpoint(model: CompiledModel, address: Address): RequestTarget | undefined {
  const match = bestMatch(recordEndpoints(model), EMPTY, pathValuesOf(model, address));
  return match && endpointTarget(match, address.source.pathParams);
}

function targetOfSingleton(model: CompiledModel, { source }: Address): RequestTarget | undefined {
  if (!source.single || !source.response) return undefined;
  return { ...linkTarget(model, source.response.url, source), member: true };
}

function recordEndpoints({ endpoints }: CompiledModel): Endpoint[] {
  return endpoints.filter(({ member }) => member);
}

function noOwnUrl(record: RecordInstance, address: Address): EndpointError {
  const { model, identity } = stateOf(record);
  const { label, idKey } = model;
  const endpoints = recordEndpoints(model);
  const cause =
    endpoints.length > 0
      ? noMatch(label, endpoints, pathValuesOf(model, address)).message
      : `This record of ${label} has no URL of its own. Add an endpoint that holds :${idKey}, or have the server send an href.`;
  const isNew = !identity.address && keyInAddress(model, address) === undefined;
  return new EndpointError(isNew ? `This record was never saved: call save() to create it. ${cause}` : cause);
}

/** Whether a link leads to one of the lists of a model that has other endpoints for its records. */
export function isList({ placeholders, idKey }: CompiledModel, { endpoint }: RequestTarget): boolean {
  return endpoint !== undefined && !endpoint.member && placeholders.has(idKey);
}

/** Where a new record is posted: the place of the chain that built it, else the best list endpoint. */
export function creationTarget(record: RecordInstance): RequestTarget {
  const { model, identity } = stateOf(record);
  const query = identity.builtBy ?? EMPTY_QUERY;
  const values: Row = {};
  for (const key of model.placeholders) {
    const inCode = readAttribute(record, model.mapping.names.toCode(key));
    const value = inCode === undefined ? readAttribute(record, key) : inCode;
    if (key !== model.idKey && value !== undefined) setOwn(values, key, value);
  }
  const unset = query.unset.filter((name) => readAttribute(record, name) === undefined);
  const parentPathParams = filterKeys(
    { ...identity.source.pathParams, ...query.parentPathParams },
    (key) => key !== model.idKey,
  );
  return { ...locateTarget(model, { ...query, where: values, unset, parentPathParams }, 'list'), params: EMPTY };
}
