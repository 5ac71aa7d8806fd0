import { getOrCreate } from '../support/objects.ts';
import type { PauseClock } from './pausable-timeout.ts';
import type { Exchange, RawReply } from './reply.ts';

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
