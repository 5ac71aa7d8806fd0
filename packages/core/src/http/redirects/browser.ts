import { NetworkError, RequestError } from '../../support/errors.ts';
import { requestLine } from '../../support/redact.ts';
import type { Exchange, RawReply } from '../reply.ts';
import { headersNamed, isRead, PUBLIC_HEADERS } from './follow.ts';

/** The status that a browser gives for a redirect that it has not followed. */
const HIDDEN_REDIRECT = 0;

/**
 * A browser hides the status and target of a redirect, and follows it with every header but `Authorization`.
 * So it may follow only a read, and only with headers that may go wherever the redirect can lead.
 */
export async function followInBrowser(given: Request, send: Exchange): Promise<RawReply> {
  const sendDirectly = async (request: Request, advice: string): Promise<RawReply> => {
    const reply = await send(request);
    if (reply.status === HIDDEN_REDIRECT) throw hiddenRedirect(given, advice);
    return reply;
  };
  // A 302 cannot be told from a 303, and after it the browser would repeat a PUT or DELETE at the new URL.
  if (!isRead(given.method)) return sendDirectly(given, 'It may have taken effect. Send writes to their final URL.');

  const request = revalidating(given);
  const portable = headersNamed(request, [...PUBLIC_HEADERS, 'authorization']);
  const follow = (init: RequestInit): Promise<RawReply> => send(new Request(request, { ...init, redirect: 'follow' }));
  if ([...request.headers.keys()].every((name) => portable.has(name))) return follow({});

  const reply = await send(request);
  if (reply.status !== HIDDEN_REDIRECT) return reply;
  const { origin } = new URL(request.url);
  const onPageOrigin = origin === globalThis.origin;
  if (onPageOrigin) {
    try {
      // In this mode the browser fails rather than leave the origin.
      return await follow({ mode: 'same-origin' });
    } catch (error) {
      if (!(error instanceof NetworkError)) throw error;
    }
  }
  // Learn the target without the custom headers, and ask it again with them if it is on the same origin.
  const probe = await follow({ headers: portable });
  if (new URL(probe.url).origin !== origin) return probe;
  const advice = 'Its custom headers must not reach another origin, so send it to its final URL.';
  if (onPageOrigin) throw hiddenRedirect(request, advice);
  const { method, headers, signal, cache, credentials } = request;
  const final = new Request(probe.url, { method, headers, signal, cache, credentials, redirect: 'manual' });
  return sendDirectly(final, advice);
}

function hiddenRedirect(request: Request, advice: string): RequestError {
  return new RequestError(`was redirected, and a browser hides how and where. ${advice}`, requestLine(request));
}

/**
 * Makes the browser's own cache ask the server each time, since it knows nothing of writes or of who is signed in.
 * It then sends the ETag by itself, which unlike a header of ours needs no permission by CORS.
 */
function revalidating(request: Request): Request {
  const headers = new Headers(request.headers);
  if (headers.has('if-none-match') && headers.get('cache-control') === 'max-age=0') {
    headers.delete('if-none-match');
    headers.delete('cache-control');
  }
  return new Request(request, { headers, cache: request.cache === 'default' ? 'no-cache' : request.cache });
}

/** Only a browser drops forbidden headers. Globals such as `document` also exist under jsdom, where `fetch` is Node's. */
export function isBrowser(): boolean {
  return !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has('cookie');
}
