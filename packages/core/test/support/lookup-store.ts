import { lookupStore } from '@restchain/core/enrich';

/** A lookup store over `values`, and the keys of each request that reaches them. */
export function storeOf(values) {
  const askedKeys: string[][] = [];
  const mget = async (keys) => {
    askedKeys.push(keys);
    return keys.map((key) => values[key] ?? null);
  };
  return { store: lookupStore({ mget }), askedKeys };
}
