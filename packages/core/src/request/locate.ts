import { saysNothing } from '../conditions/emptiness.ts';
import { Condition, plainPartOf } from '../conditions/operators.ts';
import { bestMatch, type Endpoint, fillsSegment, isBlank, noMatch } from '../endpoints/best-match.ts';
import { toAbsoluteUrl } from '../endpoints/template.ts';
import { isAbsolute, joinPath, urlBelow } from '../endpoints/url.ts';
import { percentEncode } from '../http/body/form-text.ts';
import { EndpointError } from '../support/errors.ts';
import { deepMerge, EMPTY, filterKeys, ownValue, type Row } from '../support/objects.ts';
import type { QueryState } from './query-state.ts';
import type { ServerModel } from './server-model.ts';
import { endpointTarget, programTarget, type RequestTarget } from './target.ts';
import { translateConditions, withStandingFilter } from './translate.ts';

/** Which endpoints may serve: any, those of one record, or those of a list. */
export type Want = 'any' | 'member' | 'list';

/** Where a query's conditions lead; those that fill no placeholder are the target's `params`. It sends nothing. */
export function locateTarget(model: ServerModel, query: QueryState, want: Want = 'any'): RequestTarget {
  const params = withKeyBound(model, model.mapping.conditions(query.where), query.afterKey);
  refuseBlanks(model, query, params);
  if (query.at === undefined && !query.resolveTarget) return byEndpoint(model, params, query.parentPathParams, want);

  const id = ownValue(params, model.idKey);
  const member = want !== 'list' && fillsSegment(id);
  if (want === 'member' && !member) {
    throw new EndpointError(`This request is for one record of ${model.label}. Give its ${model.idName}.`);
  }
  const list = listAtOwnPlace(model, query, member ? filterKeys(params, (key) => key !== model.idKey) : params);
  return member ? { ...targetBelow(list, percentEncode(model.idKey, id)), member } : list;
}

/** The last key of a keyset walk takes the place of the chain's own `gt`. */
function withKeyBound({ idKey }: ServerModel, params: Readonly<Row>, afterKey: unknown): Readonly<Row> {
  if (afterKey === undefined) return params;
  const own = ownValue(params, idKey);
  const others = own instanceof Condition ? own.tests.filter(({ operator }) => operator !== 'gt') : [];
  return { ...params, [idKey]: new Condition([...others, { operator: 'gt', value: afterKey }], plainPartOf(own)) };
}

/** The target at `path` below another. */
export function targetBelow(target: RequestTarget, path: string): RequestTarget {
  return { ...target, url: urlBelow(target.url, path, target.endpoint?.template.text), member: false };
}

/** A URL parser ends the path at a `#`, and drops tabs and line breaks. */
const CUTS_OR_IS_DROPPED = /[#\t\n\r]/;

/** `.` or `..` before the query string, encoded or not. A parser takes a backslash for a slash, and drops final spaces. */
const DOT_SEGMENT = /^[^?]*(?<![^/\\])(\.|%2e){1,2}([/\\?]|[\0- ]*$)/i;

/** The target at a place that is relative to `base`, begins with a slash, or is absolute. */
export function targetAtPath(model: ServerModel, path: string, base: () => RequestTarget): RequestTarget {
  if (typeof path !== 'string' || path.trim() === '' || CUTS_OR_IS_DROPPED.test(path) || DOT_SEGMENT.test(path)) {
    throw new EndpointError(
      'A path must be a string that is not empty, without "#", line breaks, and "." or ".." segments.',
    );
  }
  if (isAbsolute(path)) return programTarget(model, path);
  if (!path.startsWith('/')) return targetBelow(base(), path);
  const { roots } = model.client;
  if (roots.baseUrl) return programTarget(model, toAbsoluteUrl(path, roots));
  const { url, home } = base();
  const root = joinPath(new URL('/', url).href, path);
  return programTarget(model, root, home);
}

function listAtOwnPlace(
  model: ServerModel,
  { at, resolveTarget, parentPathParams }: QueryState,
  params: Readonly<Row>,
): RequestTarget {
  const list = (): RequestTarget => {
    const given = resolveTarget?.();
    return given
      ? { ...given, params: deepMerge(given.params, params) }
      : byEndpoint(model, params, parentPathParams, 'list');
  };
  // A place that does not lie below the list needs no endpoint, so no condition goes into one.
  const isElsewhere =
    at !== undefined && (isAbsolute(at) || (String(at).startsWith('/') && Boolean(model.client.roots.baseUrl)));
  const base = isElsewhere ? undefined : list();
  const target = base && at === undefined ? base : { ...targetAtPath(model, at as string, list), member: false };
  return { ...target, params: base?.params ?? params, pathParams: { ...parentPathParams, ...target.pathParams } };
}

function byEndpoint(
  model: ServerModel,
  params: Readonly<Row>,
  parentPathParams: Readonly<Row>,
  want: Want,
): RequestTarget {
  const fits = ({ member }: Endpoint): boolean => member === (want === 'member');
  const endpoints = want === 'any' ? model.endpoints : model.endpoints.filter(fits);
  const match = bestMatch(endpoints, params, parentPathParams);
  if (match) return endpointTarget(match, parentPathParams);
  if (want === 'member' && endpoints.length === 0) {
    throw new EndpointError(`${model.label} has no URL for one record. Add an endpoint that holds :${model.idKey}.`);
  }
  throw noMatch(model.label, endpoints, { ...parentPathParams, ...params });
}

/** A missing id or path value must never select a wider endpoint. */
function refuseBlanks(
  { placeholders, mapping, client, label }: ServerModel,
  { unset }: QueryState,
  params: Readonly<Row>,
): void {
  const blank =
    unset.find((path) => client.strictParams || placeholders.has(mapping.names.toWire(path))) ??
    Object.keys(params).find((key) => placeholders.has(key) && (isBlank(params[key]) || saysNothing(params[key])));
  if (blank === undefined) return;
  throw new EndpointError(
    `"${blank}" has no usable value, and without it the request would reach other records of ${label}. Give it a value, or leave the key out.`,
  );
}

/** The target of a read: with the conditions in the dialect, the format's parameters for the includes, and the order. */
export function locateRead(model: ServerModel, query: QueryState, want?: Want): RequestTarget {
  const located = locateTarget(model, query, want);
  const target = located.params === EMPTY ? located : translateConditions(model, query, located);
  const { format } = model;
  if (!format.params && !format.packParams && query.order.length === 0) return target;
  const said = format.params?.(target.params, model.includePaths(query.includes)) ?? target.params;
  // LoopBack's order and paging go into its filter too, and must not replace the one that the endpoint has.
  const params = format.packParams
    ? withStandingFilter(said, model.dialect.filterParameter, target.url, undefined)
    : said;
  return { ...target, params: deepMerge(params, orderParams(model, query.order)), packParams: format.packParams };
}

function orderParams(
  { settings: { orderKey = 'sort' }, mapping }: ServerModel,
  order: readonly string[],
): Readonly<Row> {
  if (order.length === 0) return EMPTY;
  const fields = order.map((field) => field.replace(/[^-].*/s, (name) => mapping.names.toWire(name)));
  return typeof orderKey === 'function' ? orderKey(fields) : { [orderKey]: fields.join(',') };
}
