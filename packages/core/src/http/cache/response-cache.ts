import type { Events } from '../../support/events.ts';
import { getOrCreate, isObject } from '../../support/objects.ts';
import { redact } from '../../support/redact.ts';
import { listenForErrors, throwingStoreErrors } from '../../support/store-errors.ts';
import { withDeadline } from '../aborts.ts';
import type { CacheOptions, CacheStore, RequestOptions } from '../options.ts';
import type { Exchange, RawReply } from '../reply.ts';
import { entryKey, fromEntry, toEntry, weigh } from './entry.ts';
import { type Generation, Generations, LONGEST_TTL } from './generations.ts';
import { memoryStore } from './memory-store.ts';

const DEFAULT_TTL = 60_000;
const MEMORY_BYTES = 32 * 2 ** 20;
const PATIENCE = 500;
/** How long an entry with an ETag is kept past its `ttl`, to be revalidated. */
const STALE_TIME = 3_600_000;

export interface CacheUse {
  readonly options: RequestOptions;
  /** Names the model, alike in every process. */
  readonly tag: string;
  readonly fresh?: boolean;
  /** Takes a write to the store, to be made once the body has proved readable, and outside the attempt's timeout. */
  defer(write: () => Promise<unknown>): void;
}

/** What a store holds for a request. */
interface Stored {
  /** The generation under which a new answer is stored. */
  readonly generation: Generation;
  /** Whether there is anything under the key, usable or not. */
  readonly isOccupied: boolean;
  readonly cached?: RawReply;
  readonly isFresh: boolean;
}

/** Caches GET responses. A write drops a model's entries by giving the model a new generation in the store. */
export class ResponseCache {
  readonly #events: Events;
  readonly #memory = memoryStore(MEMORY_BYTES, weigh);
  /** Weak, since a chain may bring a store that lives for one request. */
  readonly #stores = new Set<WeakRef<CacheStore>>();
  readonly #generations = new WeakMap<CacheStore, Generations>();

  constructor(events: Events) {
    this.#events = events;
  }

  /** Notes the store of these options, so that writes reach it even if nothing was read through it here. */
  watch({ cache }: RequestOptions): void {
    if (isObject(cache) && cache.store) this.#generationsOf(cache.store as CacheStore);
  }

  async read(request: Request, send: Exchange, use: CacheUse): Promise<RawReply> {
    const { options, defer } = use;
    const { ttl = DEFAULT_TTL, store = this.#memory, key: customKey } = options.cache as CacheOptions;
    if (!crypto.subtle) {
      this.#events.warn('cache-store-failed', 'The cache needs crypto.subtle, which a page has only over HTTPS.');
      return send(request);
    }
    // Outside the store's deadline, which a busy process could otherwise miss with no store at fault.
    const key = await entryKey(request, customKey);
    const patience = Math.min(PATIENCE, (options.timeout || Infinity) / 2);
    const found = await this.#ask(store, () => this.#lookUp(store, key, request.url, ttl, use), patience);
    if (!found) return send(request);
    if (found.cached && found.isFresh) return found.cached;

    const reply = await revalidate(request, found.cached, send);
    const entry = mayBeStored(reply) && toEntry(reply, request.url, found.generation);
    const lifetime = Math.min(Math.ceil(ttl) + (reply.headers.has('etag') ? STALE_TIME : 0), LONGEST_TTL);
    const drop = (): Promise<unknown> => this.#ask(store, () => store.delete(key));
    const keep = async (): Promise<void> => {
      await store.set(key, entry, lifetime);
      await this.#generationsOf(store).keep(store, use.tag, found.generation);
    };
    if (entry && lifetime > 0) defer(() => this.#ask(store, keep));
    // A failed request makes no deferred write, and what is gone must not be served again.
    else if (found.isOccupied && [404, 410].includes(reply.status)) void drop();
    else if (found.isOccupied) defer(drop);
    return reply;
  }

  async invalidate(tag: string): Promise<void> {
    const renewals = [...this.#stores].map((reference) => {
      const store = reference.deref();
      if (!store) return this.#stores.delete(reference);
      return this.#ask(store, () => this.#generationsOf(store).renew(store, tag));
    });
    await Promise.all(renewals);
  }

  async #lookUp(store: CacheStore, key: string, url: string, ttl: number, { tag, fresh }: CacheUse): Promise<Stored> {
    const generations = this.#generationsOf(store);
    const [generation, value] = await Promise.all([generations.read(store, tag), store.get(key)]);
    const [entry, reply] = fromEntry(value, url) ?? [];
    const isCurrent = entry !== undefined && generations.isCurrent(entry, tag, generation);
    const isFresh = isCurrent && !fresh && Date.now() - entry.storedAt < ttl;
    return {
      generation,
      isOccupied: Boolean(value),
      cached: isCurrent ? reply : undefined,
      isFresh,
    };
  }

  #generationsOf(store: CacheStore): Generations {
    return getOrCreate(this.#generations, store, () => {
      for (const reference of this.#stores) if (!reference.deref()) this.#stores.delete(reference);
      this.#stores.add(new WeakRef(store));
      listenForErrors(store);
      return new Generations();
    });
  }

  /** What `action` gives, or `undefined` and a warning if the store fails or hangs. */
  async #ask<T>(store: CacheStore, action: () => T | Promise<T>, patience = PATIENCE): Promise<T | undefined> {
    try {
      return await withDeadline(
        throwingStoreErrors(store, action),
        patience,
        () => new Error(`no answer within ${patience} ms`),
      );
    } catch (error) {
      this.#events.warn(
        'cache-store-failed',
        `The cache store failed, so requests go to the server: ${redact(String(error))}`,
      );
      return undefined;
    }
  }
}

function mayBeStored({ status, headers }: RawReply): boolean {
  return status >= 200 && status < 300 && !/no-store/i.test(headers.get('cache-control') ?? '');
}

/** Asks the server, which may answer that what is cached still holds. */
async function revalidate(request: Request, cached: RawReply | undefined, send: Exchange): Promise<RawReply> {
  const etag = cached?.headers.get('etag');
  const answer = await send(etag ? conditional(request, etag) : request);
  if (!cached || answer.status !== 304) return answer;
  // An ETag means something only at its own URL, and a redirect may lead elsewhere by now.
  return answer.url === cached.url ? revalidated(cached, answer) : send(request);
}

function conditional(request: Request, etag: string): Request {
  const headers = new Headers(request.headers);
  headers.set('if-none-match', etag);
  // Without this, fetch adds "no-cache", to which Express never answers 304.
  headers.set('cache-control', 'max-age=0');
  return new Request(request, { headers });
}

/** The same rows may come with a new total or next link. */
function revalidated(cached: RawReply, answer: RawReply): RawReply {
  const headers = new Headers(cached.headers);
  for (const [name, value] of answer.headers) {
    if (!/^content-(length|type|encoding)$/.test(name)) headers.set(name, value);
  }
  return { ...cached, headers };
}
