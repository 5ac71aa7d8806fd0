import { getOrCreate } from './objects.ts';

/** The latest failure that each store has announced. */
const failures = new WeakMap<object, { latest?: { readonly error: unknown } }>();

/**
 * Keyv tells of a failure only by an `error` event, and answers as for a miss. Without a listener for that event,
 * its version 6 ends the process.
 */
export function listenForErrors(store: object): { latest?: { readonly error: unknown } } {
  return getOrCreate(failures, store, () => {
    const heard: { latest?: { readonly error: unknown } } = {};
    const { on } = store as { on?(type: string, listener: (error: unknown) => void): unknown };
    if (typeof on === 'function') {
      on.call(store, 'error', (error) => {
        heard.latest = { error };
      });
    }
    return heard;
  });
}

/** What `action` gives, unless the store announces a failure meanwhile, which is then thrown. */
export async function throwingStoreErrors<T>(store: object, action: () => T | PromiseLike<T>): Promise<T> {
  const heard = listenForErrors(store);
  const before = heard.latest;
  const result = await action();
  if (heard.latest && heard.latest !== before) throw heard.latest.error;
  return result;
}
