import { NetworkError, type RequestLine, RestchainError } from '../support/errors.ts';
import { redact, requestLine } from '../support/redact.ts';
import { readResponse } from './body/response-body.ts';
import type { RawReply } from './reply.ts';

/** What the `fetch` setting must do. */
export type Fetch = (request: Request) => Promise<Response>;

/** A `fetch` that has this member can give a reply without building a `Response`, as `nodeFetch` can. */
export const FETCH_REPLY = Symbol.for('restchain.fetchReply');

export type ReplyFetch = (request: Request, reading: BodyReading) => Promise<RawReply>;

/** How the body of a response is read. */
export interface BodyReading {
  readonly maxBytes: number;
  /** The body of a success is handed on unread. */
  readonly asStream: boolean;
  /** The request's own body is a stream, which a `Request` does not tell. */
  readonly sendsStream: boolean;
}

/** One request on the wire. */
export async function fetchReply(
  fetch: Fetch & { [FETCH_REPLY]?: ReplyFetch },
  request: Request,
  reading: BodyReading,
): Promise<RawReply> {
  try {
    const direct = fetch[FETCH_REPLY];
    if (direct) return await direct(request, reading);
    return await toRawReply(await fetch(request), request.url, reading);
  } catch (cause) {
    throw cause instanceof RestchainError || request.signal.aborted ? cause : toNetworkError(request, cause);
  }
}

export function toRawReply(response: Response, url: string, { maxBytes, asStream }: BodyReading): Promise<RawReply> {
  const { status, headers, body, ok } = response;
  if (!asStream || !ok) return readResponse(response, url, maxBytes);
  return Promise.resolve({
    status,
    headers,
    url: response.url || url,
    bytes: new Uint8Array(),
    stream: body ?? new Blob([]).stream(),
  });
}

export function toNetworkError(request: RequestLine, cause: unknown): NetworkError {
  const { message, code } = ((cause as Error | undefined)?.cause ?? cause ?? {}) as Record<string, string>;
  return new NetworkError(
    `failed: ${redact(String(message || code || cause))}. Check that the server is up and can be reached.`,
    requestLine(request),
    { cause },
  );
}
