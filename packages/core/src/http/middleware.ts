import { ConfigurationError } from '../support/errors.ts';
import type { Middleware } from './options.ts';
import type { Exchange, RawReply } from './reply.ts';
import { type BodyReading, toRawReply } from './wire.ts';

const WITHOUT_BODY = [204, 205, 304];

/** Runs `exchange` inside the middleware, which sees a standard `Response`. */
export async function throughMiddleware(
  request: Request,
  middleware: readonly Middleware[],
  exchange: Exchange,
  reading: BodyReading,
): Promise<RawReply> {
  let inner: RawReply | undefined;
  const send = async (current: Request): Promise<Response> => {
    if (current.bodyUsed) {
      throw new ConfigurationError(
        'A middleware must pass on a Request whose body is unread. Read from request.clone().',
      );
    }
    // A middleware that builds its own request must not lose the timeout, nor let `fetch` follow redirects.
    const signal = current === request ? undefined : AbortSignal.any([request.signal, current.signal]);
    inner = await exchange(signal ? new Request(current, { signal, redirect: 'manual' }) : current);
    return toResponse(inner);
  };
  const run = async (at: number, current: Request): Promise<Response> => {
    const step = middleware[at];
    if (!step) return send(current);
    const response = await step(current, (next = current) => run(at + 1, next));
    if (typeof response?.status === 'number' && !response.bodyUsed) return response;
    throw new ConfigurationError(
      'A middleware must return a Response whose body is unread. Read from response.clone().',
    );
  };
  const response = await run(0, request);
  return { ...inner, ...(await toRawReply(response, inner?.url ?? request.url, reading)) };
}

function toResponse({ status, headers, url, bytes, stream }: RawReply): Response {
  const response = new Response(WITHOUT_BODY.includes(status) ? null : (stream ?? bytes), {
    status: Math.min(status, 599),
    headers,
  });
  return Object.defineProperty(response, 'url', { value: url });
}
