import { addCallerStack } from '../support/caller-stack.ts';
import { isRecord, REVISION, type RecordInstance, stateOf, withoutProxy } from './state.ts';

// A record and its proxy are one record. All work is done on the record itself, and the proxy is told.

type Counted = { [REVISION]?: number };

/** The record for a getter. What reads that getter through a proxy will run again after a call through it. */
export function watched(given: RecordInstance): RecordInstance {
  const record = withoutProxy(given);
  if (record !== given) void (given as Counted)[REVISION];
  return record;
}

/** The same for a getter that also depends on the attributes, at any depth. */
export function watchedDeeply(given: RecordInstance): RecordInstance {
  const record = watched(given);
  if (record !== given) readEverything(given, new Set());
  return record;
}

function readEverything(value: unknown, seen: Set<unknown>): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return;
  seen.add(value);
  const items = value instanceof Set || value instanceof Map ? value.values() : Object.values(value);
  for (const item of items) readEverything(item, seen);
}

/** Changes the record, and tells its proxy if the call came through one. */
export function change<T>(given: RecordInstance, work: (record: RecordInstance) => T): T {
  const record = withoutProxy(given);
  if (record !== given) stateOf(record).proxy = given;
  try {
    return work(record);
  } finally {
    announce(record);
  }
}

/** The same for a call that sends requests. Its error gets the caller's line. */
export async function changeLater<T>(given: RecordInstance, work: (record: RecordInstance) => Promise<T>): Promise<T> {
  try {
    return await change(given, work);
  } catch (error) {
    throw addCallerStack(error);
  } finally {
    if (isRecord(given)) announce(withoutProxy(given));
  }
}

function announce(record: RecordInstance): void {
  const { proxy } = stateOf(record);
  if (proxy) Reflect.set(proxy, REVISION, ((record as Counted)[REVISION] ?? 0) + 1);
}
