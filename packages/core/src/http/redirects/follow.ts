import { RequestError } from '../../support/errors.ts';
import { requestLine } from '../../support/redact.ts';
import type { Exchange, RawReply } from '../reply.ts';

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
/** The only headers that go on to another origin. */
export const PUBLIC_HEADERS = ['accept', 'content-type'];

/** Follows redirects by hand, because `fetch` would carry custom headers to any origin. */
export async function followRedirects(
  request: Request,
  send: Exchange,
  writesSucceed: boolean,
  hops = 0,
): Promise<RawReply> {
  const spare = request.body ? request.clone() : undefined;
  const reply = await send(request);
  const { status } = reply;
  const location = REDIRECTS.includes(status) && reply.headers.get('location');
  const reads = isRead(request.method);
  // After 301 or 302 nobody knows whether a write took place, so it is neither repeated nor turned into a GET.
  // Classic Rails answers so after a success, which `redirectedWrites` can vouch for.
  if (!location || (!reads && status < 303 && !writesSucceed)) return reply;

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
      writesSucceed,
      hops + 1,
    );
  };
  if (reads || status > 303) return follow(request.method, await spare?.arrayBuffer());
  const result = await follow('GET').catch(() => undefined);
  return { ...(result && result.status < 300 ? result : { ...reply, bytes: new Uint8Array() }), hasSucceeded: true };
}

export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

export function headersNamed(request: Request, names: readonly string[]): Headers {
  return new Headers([...request.headers].filter(([name]) => names.includes(name)));
}
