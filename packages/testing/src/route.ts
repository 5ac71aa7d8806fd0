import type { Client } from '@restchain/core';
import { redactUrl } from '@restchain/core/tooling';
import { demand, unretried } from './errors.ts';
import type { Handler } from './handler.ts';
import { compilePattern } from './pattern.ts';
import type { RecordedRequest } from './request.ts';
import { isStatus, respond } from './response.ts';
import { isRow } from './rows.ts';
import { sleep } from './waiting.ts';

/** A request, with the values of the template's placeholders. */
export interface RoutedRequest extends RecordedRequest {
  readonly params: Readonly<Record<string, string>>;
}

/** What a reply function gives. The status is 200 by default. */
export type StubReply =
  | { readonly status?: number; readonly body?: unknown; readonly headers?: HeadersInit }
  | readonly [status: number, body?: unknown, headers?: HeadersInit]
  | Response;

/** Computes a reply. */
export type Responder = (request: RoutedRequest) => StubReply | Promise<StubReply>;

/** The stub for one method and template. Its calls chain in any order. */
export interface Route {
  /** Answers with this status. A string body goes as it is, and other data as JSON. */
  reply(status: number, body?: (request: RoutedRequest) => unknown, headers?: HeadersInit): Route;
  reply(status: number, body?: unknown, headers?: HeadersInit): Route;
  /** Answers with what the function gives. */
  reply(responder: Responder): Route;
  /** Takes one request, and leaves the next to the earlier stubs. */
  once(): Route;
  /** Waits first. Without a reply of its own, the route delays the earlier stub that answers. */
  delay(milliseconds: number): Route;
  /** Fails as a broken connection does, which the client reports as a `NetworkError`. */
  fail(): Route;
}

type Outcome = (request: RoutedRequest) => Promise<Response>;

const LONGEST_DELAY = 2 ** 31 - 1;

export function createRoute(client: Client, method: string, template: string | URL): [Route, Handler] {
  const pattern = compilePattern(client, method, template);
  let outcome: Outcome | undefined;
  let wait = 0;
  let once = false;
  let used = false;

  const route: Route = {
    reply(first: number | Responder, body?: unknown, headers?: HeadersInit): Route {
      outcome = typeof first === 'function' ? computed(first) : fixed(first, body, headers);
      return route;
    },
    once(): Route {
      once = true;
      return route;
    },
    delay(milliseconds: number): Route {
      demand(
        typeof milliseconds === 'number' && milliseconds >= 0,
        'delay takes milliseconds, as a number that is not negative.',
      );
      wait = Math.min(milliseconds, LONGEST_DELAY);
      return route;
    },
    fail(): Route {
      outcome = () => Promise.reject(new TypeError('the stub broke the connection'));
      return route;
    },
  };
  const handler: Handler = {
    describe(): string {
      const note = once && used ? ' (once, already used)' : outcome ? '' : ' (has no reply)';
      return `${method.toUpperCase()} ${redactUrl(String(template))}${note}`;
    },
    async answer(request: RecordedRequest, signal: AbortSignal): Promise<Response | undefined> {
      const params = once && used ? undefined : pattern(request);
      if (!params) return undefined;
      used = true;
      if (wait > 0) await sleep(wait, signal);
      return outcome?.({ ...request, params });
    },
  };
  return [route, handler];
}

function fixed(status: number, body: unknown, headers: HeadersInit | undefined): Outcome {
  // Made at once, so that a mistake shows where it was made, and a later change to the body does not.
  const response = respond(status, typeof body === 'function' ? undefined : body, headers);
  if (typeof body === 'function') return computed(async (request) => [status, await body(request), headers]);
  let bytes: Promise<ArrayBuffer> | undefined;
  return async () => {
    bytes ??= response.arrayBuffer();
    return new Response(response.body && (await bytes), { status, headers: response.headers });
  };
}

function computed(responder: Responder): Outcome {
  return async (request) => {
    try {
      return toResponse(await responder(request));
    } catch (error) {
      throw unretried(error, request);
    }
  };
}

function toResponse(reply: unknown): Response {
  if (reply instanceof Response) return reply;
  if (Array.isArray(reply) && isStatus(reply[0])) return respond(reply[0], reply[1], reply[2]);
  demand(
    isRow(reply) && Object.keys(reply).every((key) => ['status', 'body', 'headers'].includes(key)),
    'A reply function must give { status, body, headers }, the same as an array, or a Response. To compute only the body, use reply(200, (request) => body).',
  );
  return respond((reply.status ?? 200) as number, reply.body, reply.headers as HeadersInit | undefined);
}
