import type { CacheStore } from '../options.ts';

interface Stored {
  readonly value: unknown;
  readonly bytes: number;
  readonly expires: number;
}

/** The default cache store. When it holds more than `maxBytes`, the least recently used entries go. */
export function memoryStore(maxBytes: number, weigh: (value: unknown) => number): CacheStore {
  // A Map iterates in the order of insertion, so its first key is the least recently used.
  const entries = new Map<string, Stored>();
  let held = 0;
  const remove = (key: string): void => {
    held -= entries.get(key)?.bytes ?? 0;
    entries.delete(key);
  };
  const add = (key: string, entry: Stored): void => {
    entries.set(key, entry);
    held += entry.bytes;
  };
  return {
    get(key: string): unknown {
      const entry = entries.get(key);
      remove(key);
      if (!entry || entry.expires <= Date.now()) return undefined;
      add(key, entry);
      return entry.value;
    },
    set(key: string, value: unknown, ttl: number): void {
      remove(key);
      const bytes = weigh(value);
      if (bytes <= maxBytes) add(key, { value, bytes, expires: Date.now() + ttl });
      for (const oldest of entries.keys()) {
        if (held <= maxBytes) break;
        remove(oldest);
      }
    },
    delete: remove,
  };
}
