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
import { EMPTY, filterKeys, getOrCreate, type Row } from '../support/objects.ts';
import { isSecret } from '../support/redact.ts';
import type { ServerModel } from './server-model.ts';
import type { RequestTarget } from './target.ts';

/** What a request has beside its target. */
export interface RequestDetails {
  /** Those of the chain and of the call, merged. */
  readonly options: RequestOptions;
  /** Set for anything but a read. */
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

/** The final URL and options of a request. `inherited` holds what an include takes from its chain. */
export function planRequest(
  target: RequestTarget,
  call: RequestDetails,
  ambient: AmbientContext,
  inherited: RequestOptions = EMPTY,
): [url: string, options: RequestOptions] {
  const context = target.ambient ? ambient.options : withTracingOnly(ambient.options);
  const options = [context, inherited, call.options].reduce(mergeOptions, target.options);
  const params = call.params && call.params !== EMPTY ? { ...target.params, ...call.params } : target.params;
  const writing =
    call.asGiven && options.params ? { ...options, params: filterKeys(options.params, isSecret) } : options;
  return [withParams(target.url, params, writing), options];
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
  const handedOn = scope.nested ? optionsForIncludes(operation.options) : EMPTY;
  const [url, options] = planRequest(
    target,
    call,
    operation.ambient,
    target.origin === operation.origin ? handedOn : withoutCredentials(handedOn),
  );
  if (target.withheld && !options.auth) {
    transport.events.warn(
      'credentials-withheld',
      `${target.origin} gets none of the client's credentials. If it should, add it to trustedOrigins.`,
    );
  }
  const { errorKey } = model.settings;
  const request: HttpRequest = {
    method: (call.method ?? options.method ?? 'GET').toUpperCase(),
    url,
    body: call.body,
    options,
    mediaType: model.format.mediaType ?? 'application/json',
    writes: call.writes ?? false,
    fresh: call.fresh,
    responseType: call.responseType,
    findFailure: errorKey ? (body, headers) => readKey(errorKey, { body, headers, items: [] }) : undefined,
    cacheTag: model.resourceName,
    invalidatedTags: call.writes ? tagsDroppedBy(model, target) : [],
    requestCaches: operation.ambient.caches,
  };
  const start = (): Promise<Reply> => (shared?.scope ?? scope).schedule((signal) => transport.send(request, signal));
  return shared
    ? getOrCreate(
        getOrCreate(shared.replies, call.options, () => new Map()),
        `${model.serial} ${url}`,
        start,
      )
    : start();
}

/** A write outdates its own model, and the one whose URL it goes to, which for a custom request may be another. */
function tagsDroppedBy({ invalidatedTags, client }: ServerModel, { url, endpoint }: RequestTarget): Iterable<string> {
  return endpoint ? invalidatedTags : new Set([...invalidatedTags, ...client.tagsAt(new URL(url))]);
}
