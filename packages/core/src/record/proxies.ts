import { addCallerStack } from '../support/caller-stack.ts';
import type { Relation } from './compiled-model.ts';
import { isRecord, propertiesOf, REVISION, type RecordInstance, stateOf, withoutProxy } from './state.ts';

// A record and its proxy are one record. All work is done on the record itself, and the proxy is told.

type Counted = { [REVISION]?: number };

/** What Vue's proxies tell about themselves. */
type VueProxy = { __v_raw?: unknown; __v_isReadonly?: boolean };

/** The record for a getter. What reads that getter through a proxy will run again after a call through it. */
export function watched(given: RecordInstance): RecordInstance {
  const record = withoutProxy(given);
  if (record === given) return record;
  void (given as Counted)[REVISION];
  // A relation may load or grow without a call on its owner, so a proxy that only reads must be told too.
  if (!isReadonlyView(given)) stateOf(record).proxy ??= given;
  return record;
}

/** Vue's `readonly` warns of every write. */
function isReadonlyView(proxy: RecordInstance): boolean {
  return (proxy as VueProxy).__v_isReadonly === true;
}

/** The same for the getter of a relation, which also depends on the foreign key. */
export function watchedRelation(given: RecordInstance, relation: Relation): RecordInstance {
  const record = watched(given);
  const ownerHasKey = relation.kind === 'belongsTo' || relation.kind === 'lookup';
  if (record !== given && ownerHasKey) void propertiesOf(given)[relation.foreignKey];
  return record;
}

/** The same for a getter that also depends on the attributes, at any depth. */
export function watchedDeeply(given: RecordInstance): RecordInstance {
  const record = watched(given);
  if (record !== given) readEverything(given, new Set(), Object.values);
  return record;
}

/** The same for a getter that also depends on the relations that are loaded. */
export function watchedWithRelations(given: RecordInstance): RecordInstance {
  const record = withoutProxy(given);
  if (record !== given) readEverything(given, new Set(), valuesAndRelations);
  return record;
}

function valuesAndRelations(holder: object): unknown[] {
  if (!isRecord(holder)) return Object.values(holder);
  const loaded = stateOf(watched(holder))
    .relations.entries()
    .filter(([, { value }]) => value !== undefined);
  return [...Object.values(holder), ...loaded.map(([name]) => propertiesOf(holder)[name])];
}

function readEverything(value: unknown, seen: Set<unknown>, valuesOf: (holder: object) => unknown[]): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return;
  seen.add(value);
  const items = value instanceof Set || value instanceof Map ? value.values() : valuesOf(value);
  for (const item of items) readEverything(item, seen, valuesOf);
}

/** Changes the record, and tells its proxy if the call came through one. */
export function change<T>(given: RecordInstance, work: (record: RecordInstance) => T): T {
  const record = withoutProxy(given);
  if (record !== given && !isReadonlyView(given)) stateOf(record).proxy = given;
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

/** Changes the loaded list of a relation: through Vue's proxy of it if there is one, since some watch only the list. */
export function changeList<List extends unknown[]>(
  owner: RecordInstance,
  relation: Relation,
  list: List,
  work: (list: List) => void,
): void {
  const { proxy } = stateOf(owner);
  const shown = proxy && propertiesOf(proxy)[relation.name];
  work((shown as VueProxy | undefined)?.__v_raw === list ? (shown as List) : list);
  announce(owner);
}

/** Tells the record's proxy, if it has one, that what its getters give may have changed. */
export function announce(record: RecordInstance): void {
  const { proxy } = stateOf(record);
  if (proxy) Reflect.set(proxy, REVISION, ((record as Counted)[REVISION] ?? 0) + 1);
}
