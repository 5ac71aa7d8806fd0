import { filterKeys, merge, NOTHING, own, type Row } from '../data/plain.ts';
import { bestMatch, type Endpoint, fillsSegment, isBlank, noMatch } from '../endpoints/best-match.ts';
import { absolute } from '../endpoints/template.ts';
import { below, isAbsolute, joinPath } from '../endpoints/url.ts';
import { EndpointError } from '../errors/errors.ts';
import { percentEncode } from '../http/form-text.ts';
import { saysNothing } from './conditions.ts';
import type { Includes, Query } from './query.ts';
import { SPEC, type Spec } from './spec.ts';
import { endpointTarget, type Target, writtenTarget } from './target.ts';

/** Which endpoints may serve: any, those of one record, or those of a list. */
export type Want = 'any' | 'member' | 'list';

/** Where a query's conditions lead; those that fill no placeholder are the target's `params`. It sends nothing. */
export function locate(spec: Spec, query: Query, want: Want = 'any'): Target {
  const params = spec.mapping.conditions(query.where);
  refuseBlanks(spec, query, params);
  if (query.at === undefined && !query.preset) return byEndpoint(spec, params, query.known, want);

  const id = own(params, spec.idKey);
  const member = want !== 'list' && fillsSegment(id);
  if (want === 'member' && !member) {
    throw new EndpointError(`This request is for one record of ${spec.label}. Give its ${spec.idName}.`);
  }
  const list = presetList(spec, query, member ? filterKeys(params, (key) => key !== spec.idKey) : params);
  return member ? { ...descend(list, percentEncode(spec.idKey, id)), member } : list;
}

/** The target at `path` below another. */
export function descend(target: Target, path: string): Target {
  return { ...target, url: below(target.url, path, target.endpoint?.template.text), member: false };
}

/** The target at a place that is relative to `base`, begins with a slash, or is absolute. */
export function place(spec: Spec, path: string, base: () => Target): Target {
  // A URL parser drops line breaks and final spaces, and takes a backslash for a slash.
  if (typeof path !== 'string' || /^\s*$|[#\t\n\r]|^[^?]*(?<![^/\\])(\.|%2e){1,2}([/\\?]|[\0- ]*$)/i.test(path)) {
    throw new EndpointError(
      'A path must be a string that is not empty, without "#", line breaks, and "." or ".." segments.',
    );
  }
  if (isAbsolute(path)) return writtenTarget(spec, path);
  if (!path.startsWith('/')) return descend(base(), path);
  const { roots } = spec.service;
  if (roots.baseUrl) return writtenTarget(spec, absolute(path, roots));
  const { url, home } = base();
  const root = joinPath(new URL('/', url).href, path);
  return writtenTarget(spec, root, home);
}

function presetList(spec: Spec, { at, preset, known }: Query, params: Readonly<Row>): Target {
  let base: Target | undefined;
  const list = (): Target => {
    const given = preset?.();
    base = given ? { ...given, params: merge(given.params, params) } : byEndpoint(spec, params, known, 'list');
    return base;
  };
  const target = at === undefined ? list() : { ...place(spec, at, list), member: false };
  return { ...target, params: base?.params ?? params, pathParams: { ...known, ...target.pathParams } };
}

function byEndpoint(spec: Spec, params: Readonly<Row>, known: Readonly<Row>, want: Want): Target {
  const fits = ({ member }: Endpoint): boolean => member === (want === 'member');
  const endpoints = want === 'any' ? spec.endpoints : spec.endpoints.filter(fits);
  const match = bestMatch(endpoints, params, known);
  if (match) return endpointTarget(match, known);
  if (want === 'member' && endpoints.length === 0) {
    throw new EndpointError(`${spec.label} has no URL for one record. Add an endpoint that holds :${spec.idKey}.`);
  }
  throw noMatch(spec.label, endpoints, { ...known, ...params });
}

/** A missing id or path value must never select a wider endpoint. */
function refuseBlanks({ placeholders, mapping, service, label }: Spec, { unset }: Query, params: Readonly<Row>): void {
  const blank =
    unset.find((path) => service.strictParams || placeholders.has(mapping.names.toWire(path))) ??
    Object.keys(params).find((key) => placeholders.has(key) && (isBlank(params[key]) || saysNothing(params[key])));
  if (blank === undefined) return;
  throw new EndpointError(
    `"${blank}" has no usable value, and without it the request would reach other records of ${label}. Give it a value, or leave the key out.`,
  );
}

/** The target of a read: with the format's parameters for the conditions and includes, and with the order. */
export function locateRead(spec: Spec, query: Query, want?: Want): Target {
  const target = locate(spec, query, want);
  const { format } = spec;
  if (!format.params && query.order.length === 0) return target;
  const params = format.params?.(target.params, includePaths(spec, query.includes)) ?? target.params;
  return { ...target, params: merge(params, orderParams(spec, query.order)) };
}

function orderParams({ settings: { orderKey = 'sort' }, mapping }: Spec, order: readonly string[]): Readonly<Row> {
  if (order.length === 0) return NOTHING;
  const fields = order.map((field) => field.replace(/[^-].*/s, (name) => mapping.names.toWire(name)));
  return typeof orderKey === 'function' ? orderKey(fields) : { [orderKey]: fields.join(',') };
}

/** The includes that the server can answer in the same response. */
function includePaths(spec: Spec, includes: Includes): string[] {
  if (!spec.format.relationships) return [];
  return Object.entries(includes).flatMap(([name, { below: nested }]) => {
    const relation = spec.relations.get(name);
    if (relation?.load || relation?.values) return [];
    const target = relation?.target()[SPEC] ?? spec;
    if (target.endpoints.length > 0 && !target.format.relationships) return [];
    const key = relation?.key ?? spec.mapping.names.toWire(name);
    return [key, ...includePaths(target, nested).map((path) => `${key}.${path}`)];
  });
}
