import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { urlOf } from '../../servers/real-servers.ts';

export interface Asked {
  method: string;
  url: URL;
  path: string;
  query: Record<string, string>;
  headers: Record<string, any>;
  body: string;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string | number>;
  /** A text is sent as it is, and anything else as JSON. */
  body?: unknown;
}

export const NOT_FOUND: Reply = { status: 404, body: { message: 'Not found' } };

/** A server on loopback that lives as long as the test. */
export async function serve(answer: (asked: Asked) => Reply) {
  const requests: Asked[] = [];
  const server = createServer(async (request, response) => {
    const url = new URL(`http://${request.headers.host}${request.url}`);
    const query = Object.fromEntries(url.searchParams);
    const { method = '', headers: given } = request;
    const asked = { method, url, path: url.pathname, query, headers: given, body: await text(request) };
    requests.push(asked);
    const { status = 200, headers, body } = answer(asked);
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  return { origin: await urlOf(server.listen(0, '127.0.0.1')), requests };
}
