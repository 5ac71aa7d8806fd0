import ky, {
  isHTTPError,
  isNetworkError,
  isTimeoutError,
  type Options,
  NetworkError as Retriable,
  type RetryOptions,
} from 'ky';
import { NetworkError, type RequestLine, RestchainError, TimeoutError } from '../support/errors.ts';
import { redact, requestLine } from '../support/redact.ts';
import { readResponse } from './body/response-body.ts';
import type { HeaderList } from './headers.ts';
import { DEFAULT_TIMEOUT, type RequestOptions, retryOptions } from './options.ts';
import type { Exchange, RawReply } from './reply.ts';

const LONGEST_WAIT = 60_000;
const WINDOW_END = /rate-?limit-(reset|retry-after)$/;
const RETRY_DEFAULTS: RetryOptions = {
  maxRetryAfter: LONGEST_WAIT,
  afterStatusCodes: [408, 413, 429, 500, 502, 503, 504],
};

/** What the `fetch` setting must do. */
export type Fetch = (request: Request) => Promise<Response>;

export interface PreparedRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderList;
  readonly body: BodyInit | undefined;
  readonly signal: AbortSignal | undefined;
}

let accepted: Response | undefined;

/**
 * Has ky time and repeat `attempt`, and gives the last reply, whatever its status.
 * An attempt reads its whole body before ky sees it, so that one timeout covers both and a cut body is retried.
 */
export async function withRetries(
  outgoing: PreparedRequest,
  options: RequestOptions,
  attempt: Exchange,
): Promise<RawReply> {
  const { method, url, headers, body, signal } = outgoing;
  const { timeout = DEFAULT_TIMEOUT } = options;
  const retry = retryOptions(options.retry);
  let reply: RawReply | undefined;
  const send = async (input: unknown): Promise<Response> => {
    const request = input as Request;
    // Set here, since ky would copy them again and again.
    for (const [name, value] of Object.entries(headers)) request.headers.set(name, value);
    let answer: RawReply;
    try {
      answer = await attempt(request);
    } catch (cause) {
      // ky retries only its own kind of network error.
      throw cause instanceof NetworkError ? new Retriable(request, { cause }) : cause;
    }
    // An attempt that timed out may still end, while the next is under way.
    if (!request.signal.aborted) reply = answer;
    return responseForKy(answer, retry);
  };
  // ky copies all its options once for each that it is given, so it gets none that is not needed.
  const init: Options = { timeout, redirect: 'manual', retry: 0, fetch: send };
  if (method !== 'GET') Object.assign(init, { method, body });
  if (signal) init.signal = signal;
  const retrying = (fetch: Options['fetch']): Promise<Response> =>
    ky(url, { ...init, fetch, retry: { ...RETRY_DEFAULTS, ...retry } });
  // To be ready for a retry, ky copies each request twice, which is costly. So it hears of retries only once an
  // attempt has failed, and is then shown that failure as its first.
  const resume = (failure: unknown): Promise<Response> => {
    let shown = false;
    const fetch = (request: unknown): Promise<Response> => {
      if (shown) return send(request);
      shown = true;
      return isHTTPError(failure) ? Promise.resolve(failure.response) : Promise.reject(failure);
    };
    return retrying(fetch);
  };
  try {
    if (body instanceof ReadableStream) await retrying(send);
    else await ky(url, init).catch(resume);
  } catch (error) {
    // ky's errors hold the request with its credentials, so none of them becomes a cause.
    if (isTimeoutError(error)) {
      throw new TimeoutError(
        `took longer than ${timeout} ms. If the server needs more, raise the timeout option.`,
        requestLine(outgoing),
      );
    }
    if (isNetworkError(error)) {
      throw error.cause instanceof NetworkError ? error.cause : toNetworkError(outgoing, error.cause);
    }
    if (!reply || !isHTTPError(error)) throw error;
  }
  signal?.throwIfAborted();
  return reply as RawReply;
}

/** The response by which ky judges whether to try again. */
function responseForKy(reply: RawReply, retry: RetryOptions | undefined): Response {
  const { status, headers } = reply;
  // To come back sooner than the server allows would be refused again.
  const final = status < 400 || (retry?.maxRetryAfter === undefined && retryAfter(reply) > LONGEST_WAIT);
  accepted ??= new Response();
  if (final) return accepted;
  // Many servers name the end of a rate limit's window on every answer, and ky would always wait for it.
  const heeded = [...headers].filter(([name]) => status === 429 || !WINDOW_END.test(name));
  return new Response(null, { status: Math.min(status, 599), headers: heeded });
}

/** One request on the wire. */
export async function fetchReply(fetch: Fetch, request: Request, maxBytes: number): Promise<RawReply> {
  try {
    return await readResponse(await fetch(request), request.url, maxBytes);
  } catch (cause) {
    throw cause instanceof RestchainError || request.signal.aborted ? cause : toNetworkError(request, cause);
  }
}

/** The milliseconds that the server asks for. A number of seconds as large as a date since 2001 is that date. */
function retryAfter({ status, headers }: RawReply): number {
  const windowEnd = status === 429 ? [...headers].find(([name]) => WINDOW_END.test(name))?.[1] : undefined;
  const value = headers.get('retry-after') ?? windowEnd ?? '0';
  if (!/^\d+$/.test(value)) return Date.parse(value) - Date.now();
  return Number(value) * 1000 - (Number(value) >= 1e9 ? Date.now() : 0);
}

function toNetworkError(request: RequestLine, cause: unknown): NetworkError {
  const { message, code } = ((cause as Error | undefined)?.cause ?? cause ?? {}) as Record<string, string>;
  return new NetworkError(
    `failed: ${redact(String(message || code || cause))}. Check that the server is up and can be reached.`,
    requestLine(request),
    { cause },
  );
}
