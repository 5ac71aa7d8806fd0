import { errorForStatus } from '../support/error-for-status.ts';
import { ConfigurationError, ParseError } from '../support/errors.ts';
import { Events } from '../support/events.ts';
import { requestLine } from '../support/redact.ts';
import { untilAborted } from './aborts.ts';
import type { RequestCache } from './ambient.ts';
import { type Fetch, fetchReply, withRetries } from './attempts.ts';
import { Authorizer } from './auth/authorizer.ts';
import { awaitToken } from './auth/token.ts';
import { percentDecode } from './body/form-text.ts';
import { encodeBody } from './body/request-body.ts';
import { parseBody, textOf } from './body/response-body.ts';
import { ResponseCache } from './cache/response-cache.ts';
import { addHeaders, type HeaderList, setHeader } from './headers.ts';
import { throughMiddleware } from './middleware.ts';
import type { Auth, RequestOptions } from './options.ts';
import { followInBrowser, isBrowser } from './redirects/browser.ts';
import { followRedirects, isRead } from './redirects/follow.ts';
import type { Exchange, Limits, RawReply, Reply } from './reply.ts';

export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly body: unknown;
  readonly options: RequestOptions;
  readonly mediaType: string;
  /** Whether the request changes something. A search may be a POST, and is no write. */
  readonly writes: boolean;
  /** Whether the caches must ask the server. */
  readonly fresh?: boolean;
  readonly cacheTag: string;
  /** The tags whose entries a write drops. */
  readonly invalidatedTags: Iterable<string>;
  readonly requestCaches: readonly RequestCache[];
}

/**
 * Sends a client's requests. From the outside in: auth, retries and timeout, middleware, caches, redirects, `fetch`.
 * The caches lie inside the middleware, so that they see the headers that it adds and keep users apart.
 */
export class Transport {
  readonly events = new Events();
  readonly cache = new ResponseCache(this.events);
  readonly limits: Limits;
  fetch: Fetch | undefined;
  readonly #authorizer = new Authorizer();
  readonly #follow = isBrowser() ? followInBrowser : followRedirects;

  constructor(limits: Limits, fetch: Fetch | undefined) {
    this.limits = limits;
    this.fetch = fetch;
  }

  /** `stop` is the signal of the chain that is resolving, beside the user's own. */
  send(request: HttpRequest, stop?: AbortSignal): Promise<Reply> {
    // Now as well as afterwards, since the caller of an aborted write goes on before it has ended.
    if (request.writes) for (const cache of request.requestCaches) cache.clear();
    const own = request.options.signal;
    // A signal for each request keeps a shared one from collecting listeners, of which Node warns.
    const signal = own ? AbortSignal.any(stop ? [own, stop] : [own]) : stop;
    return signal ? untilAborted(signal, () => this.#send(request, signal)) : this.#send(request, signal);
  }

  async #send(request: HttpRequest, signal: AbortSignal | undefined): Promise<Reply> {
    try {
      const deferred: Write[] = [];
      const reply = await this.#authorize(request, signal, deferred);
      const { status, headers, url } = reply;
      const succeeded = status < 300 || reply.seeOther;
      let data: unknown;
      try {
        data = await parseBody(reply, request, request.options, this.limits.depth);
      } catch (error) {
        // A write may be acknowledged in plain words, such as "Created".
        const acknowledged =
          request.writes && error instanceof ParseError && headers.get('content-type')?.startsWith('text/plain');
        if (succeeded && !acknowledged && !reply.seeOther) throw error;
        data = textOf(reply);
      }
      if (!succeeded) throw errorForStatus({ ...requestLine(request), status, headers, body: data });
      if (deferred.length > 0) await Promise.all(deferred.map((write) => write()));
      return { data, status, headers, url };
    } catch (error) {
      if (!signal?.aborted) this.events.emit('error', () => ({ ...requestLine(request), error }));
      throw error;
    } finally {
      // Also after a failure, since the server may have done the write all the same.
      if (request.writes) {
        for (const cache of request.requestCaches) cache.clear();
        this.cache.watch(request.options);
        await Promise.all(Array.from(request.invalidatedTags, (tag) => this.cache.invalidate(tag)));
      }
    }
  }

  async #authorize(request: HttpRequest, signal: AbortSignal | undefined, deferred: Write[]): Promise<RawReply> {
    const { method, options, mediaType } = request;
    const [url, login] = splitLogin(request.url);
    const headers: HeaderList = { accept: mediaType };
    if (request.body !== undefined && isRead(method)) {
      throw new ConfigurationError(`A ${method} request cannot have a body. Use params, or another method.`);
    }
    const { body, type } = request.body === undefined ? NO_BODY : encodeBody(request.body, options, mediaType);
    if (type) headers['content-type'] = type;
    if (options.headers) await addHeaders(headers, options.headers);
    if (body === undefined || body instanceof FormData) delete headers['content-type'];

    const attempt = this.#attempts(request, (write) => deferred.push(write));
    const send = (authorization?: string): Promise<RawReply> => {
      if (authorization) setHeader(headers, 'authorization', authorization);
      return withRetries({ method, url, headers, body, signal }, options, attempt);
    };
    const auth = options.auth ?? (headers.authorization ? undefined : login);
    if (!auth) return send();
    return this.#authorizer.send(
      auth,
      send,
      (work) => awaitToken(work, request, options),
      !(body instanceof ReadableStream),
    );
  }

  #attempts(request: HttpRequest, defer: (write: Write) => void): Exchange {
    const { events, limits } = this;
    const {
      options,
      fresh,
      cacheTag: tag,
      requestCaches: [requestCache],
    } = request;
    const wire: Exchange = (sent) => fetchReply(this.fetch ?? fetch, sent, limits.responseBytes);
    let exchange: Exchange = (sent) => this.#follow(sent, wire);
    const wrap = (layer: (sent: Request, next: Exchange) => Promise<RawReply>): void => {
      const next = exchange;
      exchange = (sent) => layer(sent, next);
    };
    if (request.method === 'GET' && !request.writes) {
      if (options.cache) wrap((sent, next) => this.cache.read(sent, next, { options, tag, fresh, defer }));
      if (requestCache) wrap((sent, next) => requestCache.read(this, sent, next, fresh));
    }
    const { middleware } = options;
    if (middleware?.length) wrap((sent, next) => throughMiddleware(sent, middleware, next, limits.responseBytes));

    let retryCount = -1;
    return async (sent) => {
      if (++retryCount > 0) events.emit('retry', () => ({ ...requestLine(request), retryCount }));
      events.emit('request', () => requestLine(request));
      const started = performance.now();
      const reply = await exchange(sent);
      const { status, fromCache = false } = reply;
      events.emit('response', () => ({
        ...requestLine(request),
        status,
        duration: performance.now() - started,
        fromCache,
      }));
      return reply;
    };
  }
}

type Write = () => Promise<unknown>;

const NO_BODY = { body: undefined, type: undefined };

/** `fetch` refuses a URL with a user name, and quotes it in its error. */
function splitLogin(url: string): [url: string, login?: Auth] {
  if (!url.includes('@')) return [url];
  const parsed = new URL(url);
  const basic = { username: percentDecode(parsed.username), password: percentDecode(parsed.password) };
  parsed.username = parsed.password = '';
  return basic.username || basic.password ? [parsed.href, { basic }] : [url];
}
