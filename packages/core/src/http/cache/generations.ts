import { getOrCreate } from '../../support/objects.ts';
import { throwingStoreErrors } from '../../support/store-errors.ts';
import type { CacheStore } from '../options.ts';

/** No entry outlives the generation that dropped it. */
export const LONGEST_TTL = 30 * 86_400_000;

/** What an entry must have been stored under, to count. */
export interface Generation {
  /** `''` until the first write, and again if the store loses the key. */
  readonly generation: string;
  /** For `''`: tells this time without a generation from an earlier one. */
  readonly anchor?: string;
}

interface Write {
  /** Milliseconds since the epoch. */
  readonly time: number;
  /** Whether the store has taken a new generation since. */
  isStored: boolean;
}

/** The generations of the models in one store. A write gives its model a new one, and so drops its entries. */
export class Generations {
  /** For each tag, the latest write through this client. */
  readonly #writes = new Map<string, Write>();
  /** The tags that are known to have had a generation. */
  readonly #written = new Set<string>();
  /** The anchors that the store does not have yet. Reads that run side by side share one. */
  readonly #newAnchors = new Map<string, string>();

  async read(store: CacheStore, tag: string): Promise<Generation> {
    const write = this.#writes.get(tag);
    if (write && !write.isStored) await storeWrite(store, tag, write);
    const generation = await store.get(generationKey(tag));
    if (generation) {
      this.#written.add(tag);
      return { generation: String(generation) };
    }
    const anchor = await store.get(anchorKey(tag));
    return { generation: '', anchor: anchor ? String(anchor) : getOrCreate(this.#newAnchors, tag, randomText) };
  }

  isCurrent(
    entry: Generation & { readonly storedAt: number },
    tag: string,
    { generation, anchor }: Generation,
  ): boolean {
    if (entry.generation !== generation) return false;
    // A Redis that restarts from a snapshot has its old generation again, and the old entries with it.
    if (entry.storedAt < (this.#writes.get(tag)?.time ?? 0)) return false;
    if (generation !== '') return true;
    // The first release stored no anchors.
    return entry.anchor === undefined ? !this.#written.has(tag) : entry.anchor === anchor;
  }

  /** After an entry was stored under this generation. */
  async keep(store: CacheStore, tag: string, { anchor }: Generation): Promise<void> {
    if (anchor === undefined || this.#newAnchors.get(tag) !== anchor) return;
    try {
      await store.set(anchorKey(tag), anchor, LONGEST_TTL);
    } finally {
      this.#newAnchors.delete(tag);
    }
    // Another client may have written while the entry was on its way, and found no anchor to delete.
    if (await store.get(generationKey(tag))) await store.delete(anchorKey(tag));
  }

  /** After a write. If the store fails, it is tried again before the next read. */
  async renew(store: CacheStore, tag: string): Promise<void> {
    const write = { time: Date.now(), isStored: false };
    this.#writes.set(tag, write);
    this.#written.add(tag);
    this.#newAnchors.delete(tag);
    await storeWrite(store, tag, write);
  }
}

async function storeWrite(store: CacheStore, tag: string, write: Write): Promise<void> {
  // When Redis refuses a write, Keyv 6 gives false. Keyv 5 gives true, and only announces the failure.
  const [taken] = await throwingStoreErrors(store, () =>
    Promise.all([store.set(generationKey(tag), randomText(), LONGEST_TTL), store.delete(anchorKey(tag))]),
  );
  if (taken === false) throw new Error('it refused a write');
  write.isStored = true;
}

function randomText(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

function generationKey(tag: string): string {
  return `restchain:generation:${encodeURIComponent(tag)}`;
}

function anchorKey(tag: string): string {
  return `restchain:anchor:${encodeURIComponent(tag)}`;
}
