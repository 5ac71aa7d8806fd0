import type { RetryOptions } from 'ky';
import { deepMerge, EMPTY, filterKeys, isObject } from '../support/objects.ts';
import { isTracing } from '../support/redact.ts';
import type { ResponseInfo } from './reply.ts';
import { anySignal } from './signals.ts';

/** A header's value. `null` and `undefined` send no header. */
export type HeaderValue = string | number | boolean | null | undefined;

/** Credentials for the `Authorization` header. A later `auth` replaces an earlier one whole. */
export type Auth =
  | {
      bearer: string | (() => string | null | undefined | PromiseLike<string | null | undefined>);
      /** Called with the refused token after a 401. It renews what `bearer` gives, or returns the new token. */
      refresh?: (refused: string) => unknown;
    }
  | { basic: { username: string; password: string } };

/** Wraps each attempt of a request. */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Response | Promise<Response>;

/** Where cached responses are kept. A Keyv instance is one. */
export interface CacheStore {
  get(key: string): unknown;
  /** `value` survives JSON, and `ttl` is in whole milliseconds. */
  set(key: string, value: unknown, ttl: number): unknown;
  delete(key: string): unknown;
}

/** How GET responses are cached. */
export interface CacheOptions {
  /** Milliseconds for which an entry is fresh; 60,000 by default. */
  ttl?: number;
  /** By default the client's own memory, bounded at 32 MiB. */
  store?: CacheStore;
  /** A string is a namespace. A function's result stands in for the URL, and then tracing headers do not count. */
  key?: string | ((request: Request) => string);
}

/** How an array is written in a query string: `a[]=1`, `a=1&a=2`, `a=1,2` or `a[0]=1`. */
export type ArrayFormat = 'brackets' | 'repeat' | 'comma' | 'indices';

/** Options of a request. They merge from client to model, endpoint, context, chain and call. */
export interface RequestOptions {
  /**
   * A value may be a function, which is called for each request. `null` removes a header.
   *
   * @example
   * Book.options({ headers: { 'X-Request-Id': () => crypto.randomUUID() } });
   */
  headers?: Headers | Record<string, HeaderValue | (() => HeaderValue | PromiseLike<HeaderValue>)>;
  /** Query parameters, under the server's names. Conditions win over them. */
  params?: Record<string, unknown>;
  /**
   * `false` turns an earlier `auth` off.
   *
   * @example
   * Book.options({ auth: { bearer: 'a token' } });
   */
  auth?: Auth | false;
  /** Milliseconds for one attempt, the body included; 15,000 by default. */
  timeout?: number | false;
  /** Signals add up: any of them aborts the request. */
  signal?: AbortSignal;
  /**
   * A count or ky's retry options; 2 by default, for idempotent methods.
   *
   * @example
   * Book.options({ retry: { limit: 5, retryOnTimeout: true } });
   */
  retry?: number | RetryOptions;
  /** Replaces the verb. A write takes it only from its chain or its call. */
  method?: string;
  /** How a body is written; `'json'` by default. */
  encoding?: 'json' | 'form' | 'multipart';
  /** Reads a body that is no JSON. */
  parse?: (text: string, response: ResponseInfo) => unknown;
  /** Lists add up, and the earliest is outermost. */
  middleware?: readonly Middleware[];
  /**
   * Caches successful GETs, until their `ttl` ends or this client writes to their model. Off by default.
   *
   * @example
   * Book.options({ cache: { ttl: 30_000 } });
   */
  cache?: boolean | CacheOptions;
  /** `'brackets'` by default. */
  arrayFormat?: ArrayFormat;
  /** Writes the whole query string. */
  serializeParams?: (params: Record<string, unknown>) => string | URLSearchParams;
  /** Gives each POST or PATCH a random `Idempotency-Key`, or a header of this name, and retries it with that key. */
  idempotencyKey?: boolean | string;
  /** `'succeed'` counts a 301 or 302 after a write as success, as classic Rails needs. By default it fails. */
  redirectedWrites?: 'succeed' | 'fail';
  /** With `method: 'POST'`, `'body'` sends the conditions, order and paging of a read as JSON. */
  paramsIn?: 'query' | 'body';
  /** What a row that contradicts its conditions leads to. By default that depends on the kind of condition. */
  checkConditions?: 'throw' | 'warn' | false;
}

export const DEFAULT_TIMEOUT = 15_000;

export function mergeOptions(earlier: RequestOptions, later: RequestOptions): RequestOptions {
  if (later === EMPTY) return earlier;
  if (earlier === EMPTY) return later;
  const options = { ...earlier, ...later, ...mergeCredentials(earlier, later) };
  if (earlier.params && later.params) options.params = deepMerge(earlier.params, later.params);
  if (earlier.middleware && later.middleware) options.middleware = [...earlier.middleware, ...later.middleware];
  if (earlier.signal && later.signal) options.signal = anySignal([earlier.signal, later.signal]);
  if (isObject(earlier.cache) && later.cache) options.cache = { ...earlier.cache, ...(later.cache as CacheOptions) };
  if (earlier.retry !== undefined && later.retry !== undefined) {
    options.retry = { ...retryOptions(earlier.retry), ...retryOptions(later.retry) };
  }
  return options;
}

/** Merges the headers. `auth` and an Authorization header say the same thing, so the later of the two counts. */
function mergeCredentials(earlier: RequestOptions, later: RequestOptions): RequestOptions {
  const setsAuth = later.auth !== undefined;
  if (!later.headers && !(earlier.headers && setsAuth)) return EMPTY;
  const names = Object.keys(later.headers ?? EMPTY).map((name) => name.toLowerCase());
  const replaced = setsAuth ? [...names, 'authorization'] : names;
  const kept = filterKeys(earlier.headers ?? EMPTY, (name) => !replaced.includes(name.toLowerCase()));
  const headers = { ...kept, ...later.headers } as RequestOptions['headers'];
  return !setsAuth && earlier.auth && names.includes('authorization') ? { headers, auth: false } : { headers };
}

export function retryOptions(retry: number | RetryOptions | undefined): RetryOptions | undefined {
  return typeof retry === 'number' ? { limit: retry } : retry;
}

function without(options: RequestOptions, names: readonly string[]): RequestOptions {
  return options === EMPTY ? options : filterKeys(options, (name) => !names.includes(name));
}

/** For another origin than the options were given for. Keys travel in `params` too, and middleware signs. */
export function withoutCredentials(options: RequestOptions): RequestOptions {
  return without(options, ['auth', 'headers', 'params', 'middleware']);
}

/** The same, with the headers that only trace. */
export function withTracingOnly(options: RequestOptions): RequestOptions {
  const { headers } = options;
  return headers
    ? { ...withoutCredentials(options), headers: filterKeys(headers, isTracing) }
    : withoutCredentials(options);
}

/** What a chain hands on to its includes: nothing that shapes one endpoint's request or answer. */
export function optionsForIncludes(options: RequestOptions): RequestOptions {
  const handedOn = without(options, [
    'params',
    'method',
    'paramsIn',
    'encoding',
    'parse',
    'arrayFormat',
    'serializeParams',
  ]);
  const { cache } = options;
  if (!isObject(cache) || typeof cache.key !== 'function') return handedOn;
  return { ...handedOn, cache: filterKeys(cache, (name) => name !== 'key') };
}
