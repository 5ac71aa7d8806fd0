/** A cache store that holds JSON text, as one in another process does. While it is `down`, `get` and `set` hang. */
export function jsonStore() {
  const entries = new Map();
  const store = {
    entries,
    down: false,
    get: async (key) => (store.down ? new Promise(() => {}) : JSON.parse(entries.get(key) ?? 'null')),
    set: async (key, value) => (store.down ? new Promise(() => {}) : entries.set(key, JSON.stringify(value))),
    delete: async (key) => entries.delete(key),
  };
  return store;
}
