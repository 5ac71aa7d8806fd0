import type { Events } from '../support/events.ts';
import { requestLine } from '../support/redact.ts';
import { isAsyncIterable } from './body/sendable.ts';
import type { ResponseCache } from './cache/response-cache.ts';
import type { HttpRequest } from './http-request.ts';
import { throughMiddleware } from './middleware.ts';
import { retryOptions } from './options.ts';
import type { Attempt, PauseClock } from './pausable-timeout.ts';
import { LONGEST_WAIT } from './rate-limits.ts';
import type { followRedirects } from './redirects/follow.ts';
import type { Exchange, Limits, RawReply, ResponseInfo } from './reply.ts';
import type { Throttle } from './throttle.ts';
import { type Fetch, fetchReply } from './wire.ts';

/** What the attempts of one request leave for the transport. */
export interface AttemptLog {
  /** The last request on the wire, with the credentials that middleware has added. */
  sent?: Request;
  /** Writes to the cache, to be made once the body has proved readable. */
  readonly cacheWrites: (() => Promise<unknown>)[];
}

/** What the layers need of their client. */
export interface LayerContext {
  readonly events: Events;
  readonly cache: ResponseCache;
  readonly limits: Limits;
  readonly throttle: Throttle | undefined;
  readonly fetch: Fetch | undefined;
  readonly followRedirects: typeof followRedirects;
}

const readsWithBody = new WeakSet<Request>();

/** Whether a request that the client's `fetch` was given only reads, as a search by POST does, which looks like a create. */
export function isReadRequest(request: Request): boolean {
  return request.method === 'GET' || readsWithBody.has(request);
}

/** The attempts of one request, each of which is announced by events. */
export function attemptsOf(context: LayerContext, request: HttpRequest, log: AttemptLog): Attempt {
  const { events } = context;
  let retryCount = -1;
  let mayHaveTakenEffect = false;
  return async (sent, pauseClock) => {
    if (++retryCount > 0) events.emit('retry', () => ({ ...requestLine(request), retryCount }));
    events.emit('request', () => requestLine(request));
    const started = performance.now();
    const earlierMayHave = mayHaveTakenEffect;
    mayHaveTakenEffect = true;
    const reply = await layersOf(context, request, log, pauseClock)(sent);
    const { status, fromCache = false } = reply;
    mayHaveTakenEffect = earlierMayHave || status >= 500;
    events.emit('response', () => ({
      ...requestLine(request),
      status,
      duration: performance.now() - started,
      fromCache,
    }));
    const wasDeletedBefore = earlierMayHave && request.method === 'DELETE' && (status === 404 || status === 410);
    return wasDeletedBefore ? { ...reply, bytes: new Uint8Array(), hasSucceeded: true } : reply;
  };
}

/**
 * One attempt, from the outside in: middleware, caches, redirects, throttle, `fetch`. The caches lie inside the
 * middleware, so that they see the headers that it adds and keep users apart.
 */
function layersOf(context: LayerContext, request: HttpRequest, log: AttemptLog, pauseClock: PauseClock): Exchange {
  const { limits, cache, throttle } = context;
  const { options, fresh, cacheTag: tag } = request;
  const [requestCache] = request.requestCaches;
  const reading = {
    maxBytes: limits.responseBytes,
    asStream: request.responseType === 'stream',
    sendsStream: isAsyncIterable(request.body),
  };
  let exchange: Exchange = (sent) => {
    log.sent = sent;
    if (!request.writes && request.method !== 'GET') readsWithBody.add(sent);
    return fetchReply(context.fetch ?? fetch, sent, reading);
  };
  const wrap = (layer: (sent: Request, next: Exchange) => Promise<RawReply>): void => {
    const next = exchange;
    exchange = (sent) => layer(sent, next);
  };
  if (throttle) {
    const patience = retryOptions(options.retry)?.maxRetryAfter ?? LONGEST_WAIT;
    wrap(async (sent, next) => inTurnOf(await pauseClock(() => throttle.takeTurn(sent, patience)), () => next(sent)));
  }
  wrap((sent, next) => context.followRedirects(sent, next, options.redirectedWrites === 'succeed'));
  if (request.method === 'GET' && !request.writes && !reading.asStream) {
    const defer = (write: () => Promise<unknown>): void => void log.cacheWrites.push(write);
    if (options.cache) wrap((sent, next) => cache.read(sent, next, { options, tag, fresh, defer }));
    if (requestCache) wrap((sent, next) => requestCache.read(context, sent, next, pauseClock, fresh));
  }
  const { middleware } = options;
  if (middleware?.length) wrap((sent, next) => throughMiddleware(sent, middleware, next, reading));
  return exchange;
}

async function inTurnOf(endTurn: (response?: ResponseInfo) => void, send: () => Promise<RawReply>): Promise<RawReply> {
  let reply: RawReply | undefined;
  try {
    reply = await send();
    return reply;
  } finally {
    endTurn(reply);
  }
}
