import QuickLRU from 'quick-lru';
import { withDeadline } from '../http/aborts.ts';
import { DEFAULT_TIMEOUT } from '../http/options.ts';
import { check, checkKeys, either, oneOf, SIZE, TEXT } from '../support/check.ts';
import { ConfigurationError, RestchainError } from '../support/errors.ts';
import { isObject, isPlain } from '../support/objects.ts';
import { listenForErrors, throwingStoreErrors } from '../support/store-errors.ts';
import type { Untyped } from '../support/untyped.ts';
import { deepCopy } from '../support/values.ts';

type BulkRead = (keys: string[]) => PromiseLike<readonly unknown[]> | readonly unknown[];

/** A key-value store with one bulk read: Keyv, ioredis or node-redis. */
export type BulkStore =
  { getMany(keys: string[]): unknown } | { mget(keys: string[]): unknown } | { mGet(keys: string[]): unknown };

/** The options of `lookupStore`. */
export interface LookupStoreOptions {
  /** How many values are kept in memory; 50,000 by default, `false` for none. Misses are never kept. */
  cache?: number | false;
  /** Milliseconds for which a value is kept; by default until it is pushed out. */
  ttl?: number;
  /** Milliseconds for one read of the store; 15,000 by default. Redis clients wait for ever while Redis is down. */
  timeout?: number | false;
}

/** Values that a store holds under `<bucket>/<id>`. */
export interface Lookup {
  /** One value, as it is stored, or `null`. */
  get(bucket: string, id: unknown): Promise<Untyped>;
  /** The values of these ids, in their order, from one bulk read. */
  getMany(bucket: string, ids: readonly unknown[]): Promise<Untyped[]>;
  /** Forgets what is kept in memory. */
  clear(): void;
}

/** Wraps a store for `enrich` and `lookup`. */
export function lookupStore(store: BulkStore, options: LookupStoreOptions = {}): Lookup {
  checkKeys('the options of lookupStore', options, {
    cache: either(SIZE, oneOf(false)),
    ttl: SIZE,
    timeout: either(SIZE, oneOf(false)),
  });
  const methods = store as unknown as Record<string, BulkRead | undefined> | undefined;
  const read = [methods?.getMany, methods?.mget, methods?.mGet].find((method) => typeof method === 'function');
  if (!read) {
    throw new ConfigurationError(
      'lookupStore needs a store with a getMany, mget or mGet method, such as Keyv or a Redis client.',
    );
  }
  const { cache: maxSize = 50_000, ttl: maxAge, timeout = DEFAULT_TIMEOUT } = options;
  const readKeys = bulkReader(store, read, timeout);
  const cache = maxSize ? new QuickLRU<string, unknown>({ maxSize, maxAge }) : undefined;

  const getMany = async (bucket: string, ids: readonly unknown[]): Promise<unknown[]> => {
    check('A bucket', bucket, TEXT);
    const keys = ids.map((id) => (isId(id) ? `${bucket}/${id}` : undefined));
    const values = new Map(keys.flatMap((key) => (key === undefined ? [] : [[key, cache?.get(key)] as const])));
    const missing = [...values.keys()].filter((key) => values.get(key) === undefined);
    // Redis refuses an MGET without keys.
    const found = missing.length > 0 ? await readKeys(missing) : [];
    if (!Array.isArray(found) || found.length !== missing.length) {
      throw new ConfigurationError("A store's bulk read must give an array with one value for each key.");
    }
    for (const [at, key] of missing.entries()) {
      values.set(key, found[at]);
      if (found[at] !== undefined && found[at] !== null) cache?.set(key, deepCopy(found[at]));
    }
    return keys.map((key) => deepCopy(values.get(key as string)) ?? null);
  };
  return { getMany, get: async (bucket, id) => (await getMany(bucket, [id]))[0], clear: () => cache?.clear() };
}

/** A bulk read that throws where the store fails or hangs, so that no failure passes for a miss. */
function bulkReader(store: BulkStore, read: BulkRead, timeout: number | false): (keys: string[]) => Promise<unknown> {
  let isCluster = false;
  const readInSlots = async (keys: string[]): Promise<unknown> => {
    if (isCluster) return (await Promise.all(keys.map(async (key) => read.call(store, [key])))).flat();
    try {
      return await read.call(store, keys);
    } catch (error) {
      // Redis Cluster refuses an MGET whose keys lie in several slots.
      if (!String(error).includes('CROSSSLOT')) throw error;
      isCluster = true;
      return readInSlots(keys);
    }
  };
  const late = (): Error =>
    new RestchainError(
      `The lookup store gave no answer within ${timeout} ms. Check that it is up, or raise its timeout.`,
    );
  listenForErrors(store);
  // A Redis client rejects a read that fails. Its events tell of the connection, which a read may outlast.
  const hidesFailures = 'getMany' in store;
  return (keys) => {
    const reading = hidesFailures ? throwingStoreErrors(store, () => readInSlots(keys)) : readInSlots(keys);
    return timeout ? withDeadline(reading, timeout, late) : reading;
  };
}

/** A simple value, or an object of a class that writes itself as text, as MongoDB's ObjectId does. */
export function isId(value: unknown): boolean {
  if (isObject(value)) return !isPlain(value) && !ArrayBuffer.isView(value) && !String(value).startsWith('[object ');
  return value !== '' && ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}
