import { EMPTY, filterKeys, getOrCreate } from '../support/objects.ts';
import type { RequestOptions } from './options.ts';
import type { PauseClock } from './pausable-timeout.ts';
import type { Exchange, RawReply } from './reply.ts';

/** What `withOptions` and `withRequestCache` have laid around the running code. */
export interface AmbientContext {
  readonly options: RequestOptions;
  /** Innermost first. A read uses the first, and a write clears them all. */
  readonly caches: readonly RequestCache[];
}

const NONE: AmbientContext = { options: EMPTY, caches: [] };

/** The part of `AsyncLocalStorage` that is needed here. */
interface ContextStorage {
  getStore(): AmbientContext | undefined;
  run<T>(context: AmbientContext, work: () => T): T;
}

// Set by the context entry point, so that the rest of the library imports nothing from Node.
let storage: ContextStorage | undefined;

export function setContextStorage(given: ContextStorage): void {
  storage = given;
}

export function currentAmbientContext(): AmbientContext {
  return storage?.getStore() ?? NONE;
}

/** Runs `work` in the current context, but with no `timeout` of that, and with `signal` in place of its own. */
export function withAmbientSignal<T>(signal: AbortSignal, work: () => T): T {
  const context = storage?.getStore();
  if (!storage || !context) return work();
  const options = { ...filterKeys(context.options, (name) => name !== 'timeout'), signal };
  return storage.run({ ...context, options }, work);
}

/** Sends each distinct GET of each client once. */
export class RequestCache {
  #clients = new Map<object, Map<string, Promise<RawReply>>>();

  async read(
    client: object,
    request: Request,
    send: Exchange,
    pauseClock: PauseClock,
    fresh?: boolean,
  ): Promise<RawReply> {
    const replies = getOrCreate(this.#clients, client, () => new Map<string, Promise<RawReply>>());
    const key = JSON.stringify([request.url, [...request.headers]]);
    const earlier = replies.get(key);
    if (earlier && !fresh) {
      // The first caller's abort or timeout is not this one's. Under `throttle`, it may still wait for its turn.
      const reply = await pauseClock(() => earlier.catch(() => undefined));
      return reply ? { ...reply, fromCache: true } : this.read(client, request, send, pauseClock);
    }
    const pending = send(request);
    const forget = (): boolean => replies.delete(key);
    replies.set(key, pending);
    pending.then(({ status }) => status < 400 || status === 404 || forget(), forget);
    return { ...(await pending), discard: forget };
  }

  clear(): void {
    this.#clients = new Map();
  }
}
