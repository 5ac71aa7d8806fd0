import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Received {
  readonly method: string;
  /** With the query string. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export interface Answer {
  readonly status?: number;
  readonly headers?: Record<string, string>;
  readonly json?: unknown;
}

/** A route that gives nothing answers through `response`, or never. */
export type Route = (request: Received, response: ServerResponse) => Answer | undefined;

export interface Site {
  readonly url: string;
  /** By method and path, such as `GET /books`. */
  readonly routes: Record<string, Route>;
  /** Without preflights and the page itself. */
  readonly requests: Received[];
  readonly preflights: Received[];
  /** What it answers for CORS. By default it allows everything, so that only the client can hold a header back. */
  readonly cors: Record<string, string>;
  lines(): string[];
}

/** A loopback origin that lasts for one test. It has an empty page at `/`. */
export async function startSite(): Promise<Site> {
  const routes: Site['routes'] = {};
  const requests: Received[] = [];
  const preflights: Received[] = [];
  const cors: Site['cors'] = {
    'access-control-allow-origin': '*',
    'access-control-allow-methods': '*',
    'access-control-allow-headers': '*, authorization',
    'access-control-expose-headers': '*',
  };
  const server = createServer(async (incoming, response) => {
    const { method = '', url: path = '', headers } = incoming;
    if (path === '/') return response.setHeader('content-type', 'text/html').end('<link rel="icon" href="data:,">');
    const { pathname, searchParams: query } = new URL(path, 'http://127.0.0.1');
    const request = { method, path, query, headers, body: await text(incoming) };
    response.setHeaders(new Headers(cors));
    (method === 'OPTIONS' ? preflights : requests).push(request);
    const route: Route = routes[`${method} ${pathname}`] ?? (() => ({ status: method === 'OPTIONS' ? 204 : 404 }));
    const answer = route(request, response);
    if (!answer) return;
    response.writeHead(answer.status ?? 200, { 'content-type': 'application/json', ...answer.headers });
    response.end(JSON.stringify(answer.json));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const lines = (): string[] => requests.map(({ method, path }) => `${method} ${path}`);
  return { url, routes, requests, preflights, cors, lines };
}

export function redirect(status: number, location: string): Route {
  return () => ({ status, headers: { location } });
}
