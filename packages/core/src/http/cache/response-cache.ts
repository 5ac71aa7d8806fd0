import type { Events } from '../../support/events.ts';
import { getOrCreate, isObject } from '../../support/objects.ts';
import { redact } from '../../support/redact.ts';
import { withDeadline } from '../aborts.ts';
import type { CacheOptions, CacheStore, RequestOptions } from '../options.ts';
import type { Exchange, RawReply } from '../reply.ts';
import { entryKey, fromEntry, generationKey, toEntry, weigh } from './entry.ts';
import { memoryStore } from './memory-store.ts';

const DEFAULT_TTL = 60_000;
const MEMORY_BYTES = 32 * 2 ** 20;
const PATIENCE = 500;
/** How long an entry with an ETag is kept past its `ttl`, to be revalidated. */
const STALE_TIME = 3_600_000;
/** No entry outlives the generation that dropped it, or it would come back. */
const LONGEST_TTL = 30 * 86_400_000;

export interface CacheUse {
  readonly options: RequestOptions;
  /** Names the model, alike in every process. */
  readonly tag: string;
  readonly fresh?: boolean;
  /** Takes a write to the store, to be made once the body has proved readable, and outside the attempt's timeout. */
  defer(write: () => Promise<unknown>): void;
}

/** Caches GET responses. A write drops a model's entries by giving the model a new generation in the store. */
export class ResponseCache {
  readonly #events: Events;
  readonly #memory = memoryStore(MEMORY_BYTES, weigh);
  /** Weak, since a chain may bring a store that lives for one request. */
  readonly #stores = new Set<WeakRef<CacheStore>>();
  /** For each store, the tags whose new generation it has not taken yet. */
  readonly #owed = new WeakMap<CacheStore, Set<string>>();

  constructor(events: Events) {
    this.#events = events;
  }

  /** Notes the store of these options, so that writes reach it even if nothing was read through it here. */
  watch({ cache }: RequestOptions): void {
    if (isObject(cache) && cache.store) this.#owedTo(cache.store as CacheStore);
  }

  async read(request: Request, send: Exchange, { options, tag, fresh, defer }: CacheUse): Promise<RawReply> {
    const { ttl = DEFAULT_TTL, store = this.#memory, key: customKey } = options.cache as CacheOptions;
    if (!crypto.subtle) {
      this.#events.warn('cache-store-failed', 'The cache needs crypto.subtle, which a page has only over HTTPS.');
      return send(request);
    }
    // Outside the store's deadline, which a busy process could otherwise miss with no store at fault.
    const key = await entryKey(request, customKey);
    const found = await this.#ask(
      async () => {
        if (this.#owedTo(store).has(tag)) await this.#renew(store, tag);
        const [generation, value] = await Promise.all([store.get(generationKey(tag)), store.get(key)]);
        return { generation: String(generation ?? ''), value };
      },
      Math.min(PATIENCE, (options.timeout || Infinity) / 2),
    );
    if (!found) return send(request);

    const { generation, value } = found;
    const [entry, cached] = fromEntry(value, request.url) ?? [];
    const current = entry?.generation === generation ? cached : undefined;
    if (!fresh && entry && current && Date.now() - entry.storedAt < ttl) return current;

    const etag = current?.headers.get('etag');
    let answer = await send(etag ? conditional(request, etag) : request);
    // An ETag means something only at its own URL, and a redirect may lead elsewhere by now.
    if (current && answer.status === 304 && answer.url !== current.url) answer = await send(request);
    const reply = current && answer.status === 304 ? revalidated(current, answer) : answer;
    const entryToKeep =
      reply.status >= 200 &&
      reply.status < 300 &&
      !/no-store/i.test(reply.headers.get('cache-control') ?? '') &&
      toEntry(reply, request.url, generation);
    const lifetime = Math.min(Math.ceil(ttl) + (reply.headers.has('etag') ? STALE_TIME : 0), LONGEST_TTL);
    const drop = (): Promise<unknown> => this.#ask(() => store.delete(key));
    if (entryToKeep && lifetime > 0) defer(() => this.#ask(() => store.set(key, entryToKeep, lifetime)));
    // A failed request makes no deferred write, and what is gone must not be served again.
    else if (value && [404, 410].includes(reply.status)) void drop();
    else if (value) defer(drop);
    return reply;
  }

  async invalidate(tag: string): Promise<void> {
    const renewals = [...this.#stores].map((reference) => {
      const store = reference.deref();
      if (!store) return this.#stores.delete(reference);
      this.#owedTo(store).add(tag);
      return this.#ask(() => this.#renew(store, tag));
    });
    await Promise.all(renewals);
  }

  #owedTo(store: CacheStore): Set<string> {
    return getOrCreate(this.#owed, store, () => {
      for (const reference of this.#stores) if (!reference.deref()) this.#stores.delete(reference);
      this.#stores.add(new WeakRef(store));
      return new Set();
    });
  }

  async #renew(store: CacheStore, tag: string): Promise<void> {
    const generation = crypto.getRandomValues(new Uint32Array(3)).join('-');
    // Keyv reports a failure by giving false.
    if ((await store.set(generationKey(tag), generation, LONGEST_TTL)) === false) throw new Error('it refused a write');
    this.#owedTo(store).delete(tag);
  }

  /** What `action` gives, or `undefined` and a warning if the store fails or hangs. */
  async #ask<T>(action: () => T | Promise<T>, patience = PATIENCE): Promise<T | undefined> {
    try {
      return await withDeadline(action(), patience, () => new Error(`no answer within ${patience} ms`));
    } catch (error) {
      this.#events.warn(
        'cache-store-failed',
        `The cache store failed, so requests go to the server: ${redact(String(error))}`,
      );
      return undefined;
    }
  }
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
