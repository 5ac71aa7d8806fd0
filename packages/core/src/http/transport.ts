import { ConfigurationError } from '../support/errors.ts';
import { Events } from '../support/events.ts';
import { EMPTY } from '../support/objects.ts';
import { requestLine } from '../support/redact.ts';
import { untilAborted } from './aborts.ts';
import { readAnswerOf } from './answer.ts';
import { type PreparedRequest, withRetries } from './attempts.ts';
import { Authorizer } from './auth/authorizer.ts';
import { awaitToken } from './auth/token.ts';
import { percentDecode } from './body/form-text.ts';
import { type EncodedBody, encodeBody } from './body/request-body.ts';
import { ResponseCache } from './cache/response-cache.ts';
import { addHeaders, type HeaderList, setHeader } from './headers.ts';
import type { HttpRequest } from './http-request.ts';
import { type AttemptLog, attemptsOf, type LayerContext } from './layers.ts';
import type { Auth } from './options.ts';
import { followInBrowser, isBrowser } from './redirects/browser.ts';
import { followRedirects, isRead } from './redirects/follow.ts';
import type { Limits, RawReply, Reply } from './reply.ts';
import { followSignals } from './signals.ts';
import { Throttle, type ThrottleSettings } from './throttle.ts';
import type { Fetch } from './wire.ts';

/** Sends a client's requests: it authorizes one, has `attempts.ts` time and repeat it, and reads the answer. */
export class Transport implements LayerContext {
  readonly events = new Events();
  readonly cache = new ResponseCache(this.events);
  readonly limits: Limits;
  readonly throttle: Throttle | undefined;
  readonly followRedirects = isBrowser() ? followInBrowser : followRedirects;
  fetch: Fetch | undefined;
  readonly #authorizer = new Authorizer();
  /** Under `throttle`, the open requests with `auth: false`, which is how `bearer` and `refresh` ask for a token. */
  readonly #tokenRequests = new Set<Promise<unknown>>();
  readonly #writeCounts = new Map<string, number>();

  constructor(limits: Limits, fetch: Fetch | undefined, throttle: ThrottleSettings | undefined) {
    this.limits = limits;
    this.fetch = fetch;
    this.throttle = throttle && new Throttle(throttle);
  }

  /** `stop` is the signal of the chain that is resolving, beside the user's own. */
  send(request: HttpRequest, stop?: AbortSignal): Promise<Reply> {
    // Now as well as afterwards, since the caller of an aborted write goes on before it has ended.
    if (request.writes) for (const cache of request.requestCaches) cache.clear();
    for (const tag of request.invalidatedTags) this.#writeCounts.set(tag, this.countWrites(tag) + 1);
    const own = request.options.signal;
    if (!own) return stop ? untilAborted(stop, () => this.#send(request, stop)) : this.#send(request, undefined);
    // ky and `fetch` get a signal that ends with the request, so that the user's keeps nothing of it.
    const [{ signal }, release] = followSignals(stop ? [own, stop] : [own]);
    return untilAborted(signal, () => this.#send(request, signal)).finally(release);
  }

  /** How many writes this client has begun to the model with this cache tag. */
  countWrites(tag: string): number {
    return this.#writeCounts.get(tag) ?? 0;
  }

  async #send(request: HttpRequest, signal: AbortSignal | undefined): Promise<Reply> {
    try {
      const log: AttemptLog = { cacheWrites: [] };
      const reply = await readAnswerOf(request, await this.#authorize(request, signal, log), this.limits, log.sent);
      if (log.cacheWrites.length > 0) await Promise.all(log.cacheWrites.map((write) => write()));
      return reply;
    } catch (error) {
      if (!signal?.aborted) this.events.emit('error', () => ({ ...requestLine(request), error }));
      throw error;
    } finally {
      // Also after a failure, since the server may have done the write all the same.
      if (request.writes) await this.#dropCached(request);
    }
  }

  async #dropCached({ requestCaches, options, invalidatedTags }: HttpRequest): Promise<void> {
    for (const cache of requestCaches) cache.clear();
    this.cache.watch(options);
    await Promise.all(Array.from(invalidatedTags, (tag) => this.cache.invalidate(tag)));
  }

  async #authorize(request: HttpRequest, signal: AbortSignal | undefined, log: AttemptLog): Promise<RawReply> {
    const { method, options, mediaType } = request;
    const [url, login] = splitLogin(request.url);
    const { body, type } = bodyOfRequest(request);
    const headers: HeaderList = type ? { accept: mediaType, 'content-type': type } : { accept: mediaType };
    if (request.defaultHeaders) await addHeaders(headers, request.defaultHeaders);
    if (options.headers) await addHeaders(headers, options.headers);
    if (body === undefined || body instanceof FormData) delete headers['content-type'];
    const retriedLike = prepareForRetries(request, headers);
    const prepared = { method, url, headers, body, signal, retriedLike, isThrottled: this.throttle !== undefined };
    const attempt = attemptsOf(this, request, log);
    const send = (authorization?: string): Promise<RawReply> => {
      if (authorization) setHeader(headers, 'authorization', authorization);
      return withRetries(prepared, options, attempt);
    };
    const auth = options.auth ?? (headers.authorization ? undefined : login);
    if (auth === false && this.throttle) return whileListedIn(this.#tokenRequests, send());
    if (!auth) return send();
    return this.#authorizer.send(
      auth,
      send,
      (work) => awaitToken(work, request, options, this.#tokenRequests),
      !(body instanceof ReadableStream),
    );
  }
}

function whileListedIn<T>(open: Set<Promise<unknown>>, work: Promise<T>): Promise<T> {
  open.add(work);
  return work.finally(() => open.delete(work));
}

function bodyOfRequest({ method, body, options, mediaType }: HttpRequest): Partial<EncodedBody> {
  if (body === undefined) return EMPTY;
  if (isRead(method))
    throw new ConfigurationError(`A ${method} request cannot have a body. Use params, or another method.`);
  return encodeBody(body, options, mediaType);
}

/** Gives a POST or PATCH its idempotency key, and names the method that it may then be retried like. */
function prepareForRetries(
  { method, options, writes }: HttpRequest,
  headers: HeaderList,
): PreparedRequest['retriedLike'] {
  const { idempotencyKey, paramsIn } = options;
  if (!writes && paramsIn === 'body') return 'get';
  if (!idempotencyKey || (method !== 'POST' && method !== 'PATCH')) return undefined;
  const name = idempotencyKey === true ? 'idempotency-key' : idempotencyKey.toLowerCase();
  setHeader(headers, name, headers[name] ?? randomUuid());
  return 'put';
}

/** A page without HTTPS lacks `crypto.randomUUID`. */
function randomUuid(): string {
  const randomDigit = (): number => (crypto.getRandomValues(new Uint8Array(1))[0] as number) % 16;
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => randomDigit().toString(16));
}

/** `fetch` refuses a URL with a user name, and quotes it in its error. */
function splitLogin(url: string): [url: string, login?: Auth] {
  if (!url.includes('@')) return [url];
  const parsed = new URL(url);
  const basic = { username: percentDecode(parsed.username), password: percentDecode(parsed.password) };
  parsed.username = parsed.password = '';
  return basic.username || basic.password ? [parsed.href, { basic }] : [url];
}
