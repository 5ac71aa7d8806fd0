import { RequestError } from '../errors/errors.ts';
import { requestLine } from './redact.ts';
import type { Exchange, RawReply } from './reply.ts';

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
/** The only headers that go on to another origin. */
const PUBLIC_HEADERS = ['accept', 'content-type'];

/** Follows redirects by hand, because `fetch` would carry custom headers to any origin. */
export async function followRedirects(request: Request, send: Exchange, hops = 0): Promise<RawReply> {
  const spare = request.body ? request.clone() : undefined;
  const reply = await send(request);
  const { status } = reply;
  const location = REDIRECTS.includes(status) && reply.headers.get('location');
  const reads = isRead(request.method);
  // After 301 or 302 nobody knows whether a write took place, so it is neither repeated nor turned into a GET.
  if (!location || (!reads && status < 303)) return reply;

  const url = URL.canParse(location, request.url) ? new URL(location, request.url) : undefined;
  const follow = async (method: string, body?: ArrayBuffer): Promise<RawReply> => {
    if (!url?.protocol.startsWith('http') || hops === MOST_REDIRECTS) {
      throw new RequestError(
        'is redirected in a circle, or to no HTTP URL. Check the URL and the server.',
        requestLine(request),
      );
    }
    url.username = url.password = '';
    const headers =
      url.origin === new URL(request.url).origin ? new Headers(request.headers) : headersNamed(request, PUBLIC_HEADERS);
    if (!body) headers.delete('content-type');
    return followRedirects(
      new Request(url, { method, headers, body, signal: request.signal, redirect: 'manual' }),
      send,
      hops + 1,
    );
  };
  if (reads || status !== 303) return follow(request.method, await spare?.arrayBuffer());
  const result = await follow('GET').catch(() => undefined);
  return { ...(result && result.status < 300 ? result : { ...reply, bytes: new Uint8Array() }), seeOther: true };
}

/**
 * A browser hides the status and target of a redirect, and follows it with every header but `Authorization`.
 * So it may follow only a request without custom headers.
 */
export async function followInBrowser(request: Request, send: Exchange): Promise<RawReply> {
  const safe = [...PUBLIC_HEADERS, 'authorization', 'if-none-match', 'cache-control'];
  const follow = (): Promise<RawReply> =>
    send(new Request(request, { redirect: 'follow', headers: headersNamed(request, safe) }));
  const hidden = (): RequestError =>
    new RequestError(
      'was redirected, and a browser hides how. Send the request to its final URL.',
      requestLine(request),
    );
  const asked = new URL(request.url);

  if ([...request.headers.keys()].every((name) => safe.includes(name))) {
    const reply = await follow();
    // A POST that ends in a plain 200 may have become a GET on the way, unless it led to a record below its URL.
    const { pathname } = new URL(reply.url);
    const below = pathname.startsWith(asked.pathname) && pathname.length > asked.pathname.length + 1;
    if (request.method === 'POST' && reply.status === 200 && reply.url !== request.url && !below) throw hidden();
    return reply;
  }
  const reply = await send(request);
  if (reply.status !== 0) return reply;
  if (!isRead(request.method)) throw hidden();
  // Learn the target without the custom headers, and ask it again with them if it is on the same origin.
  const probe = await follow();
  if (new URL(probe.url).origin !== asked.origin) return probe;
  const { method, headers, signal } = request;
  const final = await send(new Request(probe.url, { method, headers, signal, redirect: 'manual' }));
  if (final.status === 0) throw hidden();
  return final;
}

/** Only a browser drops forbidden headers. Globals such as `document` also exist under jsdom, where `fetch` is Node's. */
export function isBrowser(): boolean {
  return !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has('cookie');
}

export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

function headersNamed(request: Request, names: readonly string[]): Headers {
  return new Headers([...request.headers].filter(([name]) => names.includes(name)));
}
