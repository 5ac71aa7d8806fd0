import { wrapStubError } from './errors.ts';
import type { RecordedRequest } from './request.ts';
import { createResponse, isStatus } from './response.ts';
import { ensure } from './support/checks.ts';
import { isRow } from './support/rows.ts';

/** A request, with the values of the template's placeholders. */
export interface RoutedRequest extends RecordedRequest {
  readonly params: Readonly<Record<string, string>>;
}

/** What a reply function gives. The status is 200 by default. */
export type StubReply =
  | { readonly status?: number; readonly body?: unknown; readonly headers?: ResponseInit['headers'] }
  | readonly [status: number, body?: unknown, headers?: ResponseInit['headers']]
  | Response;

/** Computes a reply. */
export type Responder = (request: RoutedRequest) => StubReply | Promise<StubReply>;

/** Makes a fresh response for each request that a route takes. */
export type ResponseFactory = (request: RoutedRequest) => Promise<Response>;

const REPLY_KEYS: readonly string[] = ['status', 'body', 'headers'];

/** For `reply(status, body, headers)`, where the body may be a function of the request. */
export function replyWithStatus(status: number, body: unknown, headers: ResponseInit['headers']): ResponseFactory {
  if (typeof body === 'function') {
    // Only to check the status and the headers, so that a mistake throws where it was made.
    createResponse(status, undefined, headers);
    return replyWithFunction(async (request) => [status, await body(request), headers]);
  }

  // Made at once, so that a later change to the body does not show.
  const original = createResponse(status, body, headers);
  let bytes: Promise<ArrayBuffer> | undefined;
  return async () => {
    bytes ??= original.arrayBuffer();
    const content = original.body === null ? null : await bytes;
    return new Response(content, { status, headers: original.headers });
  };
}

/** For `reply(request => …)`. */
export function replyWithFunction(responder: Responder): ResponseFactory {
  return async (request) => {
    try {
      return toResponse(await responder(request));
    } catch (error) {
      throw wrapStubError(error, request);
    }
  };
}

function toResponse(reply: unknown): Response {
  if (reply instanceof Response) return reply;
  const isReplyArray = Array.isArray(reply) && isStatus(reply[0]);
  if (isReplyArray) {
    const [status, body, headers] = reply;
    return createResponse(status, body, headers);
  }
  ensure(
    isRow(reply) && Object.keys(reply).every((key) => REPLY_KEYS.includes(key)),
    'A reply function must give { status, body, headers }, the same as an array, or a Response. To compute only the body, use reply(200, (request) => body).',
  );
  return createResponse((reply.status ?? 200) as number, reply.body, reply.headers as ResponseInit['headers']);
}
