import { getOrCreate } from '../../support/objects.ts';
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

/** The generations of the models in one store. A write gives its model a new one, and so drops its entries. */
export class Generations {
  /** The tags whose new generation the store has not taken yet. */
  readonly #owed = new Set<string>();
  /** The tags that are known to have had a generation. */
  readonly #written = new Set<string>();
  /** The anchors that the store does not have yet. Reads that run side by side share one. */
  readonly #newAnchors = new Map<string, string>();

  async read(store: CacheStore, tag: string): Promise<Generation> {
    if (this.#owed.has(tag)) await this.renew(store, tag);
    const generation = await store.get(generationKey(tag));
    if (generation) {
      this.#written.add(tag);
      return { generation: String(generation) };
    }
    const anchor = await store.get(anchorKey(tag));
    return { generation: '', anchor: anchor ? String(anchor) : getOrCreate(this.#newAnchors, tag, randomText) };
  }

  isCurrent(entry: Generation, tag: string, { generation, anchor }: Generation): boolean {
    if (entry.generation !== generation) return false;
    if (generation !== '') return true;
    // The first release stored no anchors.
    return entry.anchor === undefined ? !this.#written.has(tag) : entry.anchor === anchor;
  }

  /** After an entry was stored under this generation. */
  async keep(store: CacheStore, tag: string, { anchor }: Generation): Promise<void> {
    if (anchor === undefined || this.#newAnchors.get(tag) !== anchor) return;
    await store.set(anchorKey(tag), anchor, LONGEST_TTL);
    this.#newAnchors.delete(tag);
  }

  /** After a write. If the store fails, it is tried again before the next read. */
  async renew(store: CacheStore, tag: string): Promise<void> {
    this.#owed.add(tag);
    this.#written.add(tag);
    this.#newAnchors.delete(tag);
    const [taken] = await Promise.all([
      store.set(generationKey(tag), randomText(), LONGEST_TTL),
      store.delete(anchorKey(tag)),
    ]);
    // Keyv reports a failure by giving false.
    if (taken === false) throw new Error('it refused a write');
    this.#owed.delete(tag);
  }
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
