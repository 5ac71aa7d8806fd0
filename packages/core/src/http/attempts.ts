// This file relies on two things that ky does not promise: a custom `fetch` may reject with ky's own errors, and may
// give the same `Response` twice. So ky's version is pinned, and `retries.test.ts` fails if either changes.
import ky, {
  isHTTPError,
  isNetworkError,
  isTimeoutError,
  NetworkError as KyNetworkError,
  type Options,
  type RetryOptions,
} from 'ky';
import { NetworkError, TimeoutError } from '../support/errors.ts';
import { requestLine } from '../support/redact.ts';
import type { HeaderList } from './headers.ts';
import { DEFAULT_TIMEOUT, type RequestOptions, retryOptions } from './options.ts';
import { type Attempt, NO_CLOCK, withPausableTimeout } from './pausable-timeout.ts';
import { isRateLimited, LONGEST_WAIT, requestedWait, WINDOW_END } from './rate-limits.ts';
import type { RawReply } from './reply.ts';
import { toNetworkError } from './wire.ts';

const RETRY_DEFAULTS: RetryOptions = {
  maxRetryAfter: LONGEST_WAIT,
  afterStatusCodes: [408, 413, 429, 500, 502, 503, 504],
};

export interface PreparedRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderList;
  readonly body: BodyInit | undefined;
  readonly signal: AbortSignal | undefined;
  /** The method whose rule for retries holds, if not its own: a search by POST is retried like a GET. */
  readonly retriedLike?: 'get' | 'put';
  /** Whether an attempt may have to wait for its turn. */
  readonly isThrottled: boolean;
}

type KyFetch = (request: unknown) => Promise<Response>;

/**
 * Has ky time and repeat `attempt`, and gives the last reply, whatever its status. An attempt reads its whole body
 * before ky sees it, so that one timeout covers both and a cut body is retried.
 */
export async function withRetries(
  prepared: PreparedRequest,
  options: RequestOptions,
  attempt: Attempt,
): Promise<RawReply> {
  const { headers, signal, isThrottled } = prepared;
  const { timeout = DEFAULT_TIMEOUT } = options;
  const retry = retryOptions(options.retry);
  let reply: RawReply | undefined;
  const send: KyFetch = async (input) => {
    const request = input as Request;
    // Set here, since ky would copy them again and again.
    for (const [name, value] of Object.entries(headers)) request.headers.set(name, value);
    try {
      const answer = await (isThrottled && timeout
        ? withPausableTimeout(request, timeout, attempt)
        : attempt(request, NO_CLOCK));
      // An attempt that timed out may still end, while the next is under way.
      if (!request.signal.aborted) reply = answer;
      return responseForKy(answer, retry);
    } catch (cause) {
      // ky retries only its own kind of network error.
      throw cause instanceof NetworkError ? new KyNetworkError(request, { cause }) : cause;
    }
  };
  try {
    await runKy(prepared, isThrottled ? false : timeout, retry, send);
  } catch (error) {
    if (!reply || !isHTTPError(error)) throw toOwnError(error, prepared, timeout);
  }
  signal?.throwIfAborted();
  return reply as RawReply;
}

function runKy(
  prepared: PreparedRequest,
  timeout: number | false,
  retry: RetryOptions | undefined,
  send: KyFetch,
): Promise<Response> {
  const { method, url, body, signal } = prepared;
  // ky copies all its options once for each that it is given, so it gets none that is not needed.
  const init: Options = { timeout, redirect: 'manual', retry: 0, fetch: send };
  if (method !== 'GET') Object.assign(init, { method, body });
  if (signal) init.signal = signal;
  const retrying = (fetch: KyFetch): Promise<Response> =>
    ky(url, { ...init, fetch, retry: retryPolicy(prepared, retry) });
  if (body instanceof ReadableStream) return retrying(send);
  // To be ready for a retry, ky copies each request twice, which is costly. So it hears of retries only once an
  // attempt has failed, and is then shown that failure as its first.
  let failed: Response | undefined;
  const first: KyFetch = async (request) => {
    const response = await send(request);
    failed = response.body ? response.clone() : response;
    return response;
  };
  return ky(url, { ...init, fetch: retry?.shouldRetry ? first : send }).catch((failure: unknown) => {
    signal?.throwIfAborted();
    let shown = false;
    return retrying((request) => {
      if (shown) return send(request);
      shown = true;
      return isHTTPError(failure) ? Promise.resolve(failed ?? failure.response) : Promise.reject(failure);
    });
  });
}

function retryPolicy({ method, retriedLike }: PreparedRequest, given: RetryOptions | undefined): RetryOptions {
  const policy = { ...RETRY_DEFAULTS, ...given };
  const isAllowed = retriedLike && (given?.methods?.some((other) => other.toLowerCase() === retriedLike) ?? true);
  return isAllowed ? { ...policy, methods: [method.toLowerCase()] } : policy;
}

/** ky's errors hold the request with its credentials, so none of them becomes a cause. */
function toOwnError(error: unknown, prepared: PreparedRequest, timeout: number | false): unknown {
  if (isTimeoutError(error)) {
    return new TimeoutError(
      `took longer than ${timeout} ms. If the server needs more, raise the timeout option.`,
      requestLine(prepared),
    );
  }
  if (!isNetworkError(error)) return error;
  return error.cause instanceof NetworkError ? error.cause : toNetworkError(prepared, error.cause);
}

let accepted: Response | undefined;

/** The response by which ky judges whether and when to try again. */
function responseForKy(reply: RawReply, retry: RetryOptions | undefined): Response {
  accepted ??= new Response();
  if (reply.status < 400 || reply.hasSucceeded) return accepted;
  const wait = requestedWait(reply);
  // To come back sooner than the server allows would be refused again.
  if (retry?.maxRetryAfter === undefined && (wait ?? 0) > LONGEST_WAIT) return accepted;
  // ky would wait for the end of a window that is not used up, and would take a Unix time for seconds.
  const headers = new Headers([...reply.headers].filter(([name]) => !WINDOW_END.test(name)));
  if (wait !== undefined) headers.set('retry-after', String(Math.ceil(wait / 1000)));
  const status = isRateLimited(reply) ? 429 : Math.min(reply.status, 599);
  return new Response(retry?.shouldRetry ? reply.bytes : null, { status, headers });
}
