import type { Client } from '@restchain/core';
import { redactUrl } from '@restchain/core/tooling';
import type { Handler } from './handler.ts';
import {
  type Responder,
  type ResponseFactory,
  type RoutedRequest,
  replyWithFunction,
  replyWithStatus,
} from './reply.ts';
import type { RecordedRequest } from './request.ts';
import { createRequestMatcher } from './request-matcher.ts';
import { ensure } from './support/checks.ts';
import { sleep } from './support/waiting.ts';

/** The stub for one method and template. Its calls chain in any order. */
export interface Route {
  /** Answers with this status. A string body goes as it is, and other data as JSON. */
  reply(status: number, body?: (request: RoutedRequest) => unknown, headers?: ResponseInit['headers']): Route;
  reply(status: number, body?: unknown, headers?: ResponseInit['headers']): Route;
  /** Answers with what the function gives. */
  reply(responder: Responder): Route;
  /** Takes one request, and leaves the next to the earlier stubs. */
  once(): Route;
  /** Waits first. Without a reply of its own, the route delays the earlier stub that answers. */
  delay(milliseconds: number): Route;
  /** Fails as a broken connection does, which the client reports as a `NetworkError`. */
  fail(): Route;
}

/** `setTimeout` fires at once for anything longer. */
const MAX_DELAY = 2 ** 31 - 1;

/** Gives the `route` that a test sets up, and the `handler` that answers as it says. */
export function createRoute(
  client: Client,
  method: string,
  template: string | URL,
): { route: Route; handler: Handler } {
  const matchRequest = createRequestMatcher(client, method, template);
  let makeResponse: ResponseFactory | undefined;
  let delayMilliseconds = 0;
  let answersOnce = false;
  let wasUsed = false;
  const isUsedUp = (): boolean => answersOnce && wasUsed;

  const route: Route = {
    reply(statusOrResponder: number | Responder, body?: unknown, headers?: ResponseInit['headers']): Route {
      if (typeof statusOrResponder === 'function') makeResponse = replyWithFunction(statusOrResponder);
      else makeResponse = replyWithStatus(statusOrResponder, body, headers);
      return route;
    },
    once(): Route {
      answersOnce = true;
      return route;
    },
    delay(milliseconds: number): Route {
      ensure(
        typeof milliseconds === 'number' && milliseconds >= 0,
        'delay takes milliseconds, as a number that is not negative.',
      );
      delayMilliseconds = Math.min(milliseconds, MAX_DELAY);
      return route;
    },
    fail(): Route {
      // `fetch` reports a broken connection as a `TypeError`.
      makeResponse = () => Promise.reject(new TypeError('the stub broke the connection'));
      return route;
    },
  };

  const handler: Handler = {
    describe(): string {
      const line = `${method.toUpperCase()} ${redactUrl(String(template))}`;
      if (isUsedUp()) return `${line} (once, already used)`;
      if (!makeResponse) return `${line} (has no reply)`;
      return line;
    },
    async answer(request: RecordedRequest, signal: AbortSignal): Promise<Response | undefined> {
      if (isUsedUp()) return undefined;
      const params = matchRequest(request);
      if (!params) return undefined;
      wasUsed = true;
      if (delayMilliseconds > 0) await sleep(delayMilliseconds, signal);
      return makeResponse?.({ ...request, params });
    },
  };
  return { route, handler };
}
