import { withParams } from '../endpoints/url.ts';
import { readKey } from '../formats/keys.ts';
import type { AmbientContext } from '../http/ambient.ts';
import type { HttpRequest, ResponseType } from '../http/http-request.ts';
import {
  mergeOptions,
  optionsForIncludes,
  type RequestOptions,
  withoutCredentials,
  withTracingOnly,
} from '../http/options.ts';
import type { Reply } from '../http/reply.ts';
import { RequestScope } from '../http/request-scope.ts';
import { stringifyJson } from '../support/json.ts';
import { deepMerge, EMPTY, filterKeys, getOrCreate, type Row } from '../support/objects.ts';
import { isSecret } from '../support/redact.ts';
import type { ServerModel } from './server-model.ts';
import type { RequestTarget } from './target.ts';

/** What a request has beside its target. */
export interface RequestDetails {
  /** Those of the chain and of the call, merged. */
  readonly options: RequestOptions;
  /** Absent for the read of a query, whose verb comes from its options. */
  readonly method?: string;
  readonly body?: unknown;
  /** Whether it changes something. */
  readonly writes?: boolean;
  /** The URL is a next link, which gets none of the `params` option but its credentials. */
  readonly asGiven?: boolean;
  readonly fresh?: boolean;
  readonly responseType?: ResponseType;
  /** Paging parameters. */
  readonly params?: Readonly<Row>;
}

export function startScope(model: ServerModel, options?: RequestOptions): RequestScope {
  return RequestScope.start(model.client.concurrency, options);
}

/** A request as it will be sent. */
export interface PlannedRequest {
  readonly method: string;
  readonly url: string;
  readonly body: unknown;
  readonly options: RequestOptions;
}

/** The options of a request, from the client's to the call's. `inherited` holds what an include takes from its chain. */
export function optionsFor(
  target: RequestTarget,
  own: RequestOptions,
  ambient: AmbientContext,
  inherited: RequestOptions = EMPTY,
): RequestOptions {
  const context = target.ambient ? ambient.options : withTracingOnly(ambient.options);
  return [context, inherited, own].reduce(mergeOptions, target.options);
}

export function planRequest(target: RequestTarget, call: RequestDetails, options: RequestOptions): PlannedRequest {
  const params = call.params && call.params !== EMPTY ? { ...target.params, ...call.params } : target.params;
  const { packParams } = target;
  const readPurpose = target.member ? 'record' : 'list';
  const isPacked = packParams && !call.asGiven;
  const pack = isPacked ? (all: Row): Row => packParams(all, call.writes ? 'write' : readPurpose) : undefined;
  const writing =
    call.asGiven && options.params ? { ...options, params: filterKeys(options.params, isSecret) } : options;
  const isSearchInBody = options.paramsIn === 'body' && call.method === undefined;
  const method = (call.method ?? options.method ?? (isSearchInBody ? 'POST' : 'GET')).toUpperCase();
  if (isSearchInBody) {
    return {
      method,
      url: withParams(target.url, EMPTY, writing),
      body: nestBrackets(pack?.(params) ?? params),
      options,
    };
  }
  // A next link has the conditions in it already.
  return {
    method,
    url: withParams(target.url, call.asGiven ? EMPTY : params, writing, pack),
    body: call.body,
    options,
  };
}

/** `{ 'page[after]': 1 }` as `{ page: { after: 1 } }`. */
function nestBrackets(params: Readonly<Row>): Row {
  let nested: Row = {};
  for (const [name, value] of Object.entries(params)) {
    const path = /^[^[\]]+(\[[^[\]]*])+$/.test(name) ? name.split(/[[\]]+/).filter(Boolean) : [name];
    nested = deepMerge(nested, path.reduceRight((inner: unknown, key) => ({ [key]: inner }), value) as Row);
  }
  return nested;
}

/** The options of a request in a scope, where an include inherits some of its chain's. */
export function optionsInScope(
  target: RequestTarget,
  own: RequestOptions,
  { operation, nested }: RequestScope,
): RequestOptions {
  const handedOn = nested ? optionsForIncludes(operation.options) : EMPTY;
  return optionsFor(
    target,
    own,
    operation.ambient,
    target.origin === operation.origin ? handedOn : withoutCredentials(handedOn),
  );
}

export async function sendRequest(
  model: ServerModel,
  target: RequestTarget,
  call: RequestDetails,
  scope: RequestScope,
): Promise<Reply> {
  const { operation, shared } = scope;
  const { transport } = model.client;
  if (!scope.nested) operation.origin ??= target.origin;
  const { method, url, body, options } = planRequest(target, call, optionsInScope(target, call.options, scope));
  if (target.withheld && !options.auth) {
    transport.events.warn(
      'credentials-withheld',
      `${target.origin} gets none of the client's credentials. If it should, add it to trustedOrigins.`,
    );
  }
  const { errorKey } = model.settings;
  const request: HttpRequest = {
    method,
    url,
    body,
    options,
    mediaType: model.format.mediaType ?? 'application/json',
    defaultHeaders: model.format.headers,
    writes: call.writes ?? false,
    fresh: call.fresh,
    responseType: call.responseType,
    findFailure: errorKey ? (data, headers) => readKey(errorKey, { body: data, headers, items: [] }) : undefined,
    cacheTag: model.resourceName,
    invalidatedTags: call.writes ? tagsDroppedBy(model, target) : [],
    requestCaches: operation.ambient.caches,
  };
  const start = (): Promise<Reply> => (shared?.scope ?? scope).schedule((signal) => transport.send(request, signal));
  if (!shared) return start();
  const key = `${model.serial} ${url} ${body === undefined ? '' : stringifyJson(body)}`;
  return getOrCreate(
    getOrCreate(shared.replies, call.options, () => new Map()),
    key,
    start,
  );
}

/** A write outdates its own model, and the one whose URL it goes to, which for a custom request may be another. */
function tagsDroppedBy({ invalidatedTags, client }: ServerModel, { url, endpoint }: RequestTarget): Iterable<string> {
  return endpoint ? invalidatedTags : new Set([...invalidatedTags, ...client.tagsAt(new URL(url))]);
}
