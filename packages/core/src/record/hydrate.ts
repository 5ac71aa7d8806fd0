import { isRecordEndpoint } from '../endpoints/best-match.ts';
import type { Mapped } from '../mapping/mapping.ts';
import type { Source } from '../pagination/page.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { tooDeep } from '../support/json-scan.ts';
import { isPlain, isThenable, ownValue, type Row } from '../support/objects.ts';
import { deepCopy, originals } from '../support/values.ts';
import { membersOf, writeAttribute } from './attributes.ts';
import { construct } from './build.ts';
import { COMPILED, isModel, type ModelClass } from './compiled-model.ts';
import { linkSourceOf, nestedSource } from './link-source.ts';
import { watchForRemovals } from './removals.ts';
import { classOf, isRecord, modelOf, propertiesOf, type RecordInstance, stateOf } from './state.ts';

// Rows into records. An object with the `href` of a known model is a record too, so this goes down through the row.

/** Where a row comes from, and how it is to be read. */
export interface RowOrigin {
  readonly source: Source;
  /** The row is known to be a part of a record, which no schema would accept. */
  readonly unchecked?: boolean;
  /** The class was chosen by the program, so `classFor` is not asked. */
  readonly exactly?: boolean;
  /** The record that the row lies in. */
  readonly parent?: unknown;
  /** Takes the work of an asynchronous schema. Without it, such a schema is an error. */
  readonly pending?: Promise<unknown>[];
}

/** The record for each row of a format that names its resources, so that each has one instance. */
const instances = new WeakMap<Row, RecordInstance>();

/** A persisted record for a row of the server. */
export function instantiate(Model: ModelClass, row: Row, origin: RowOrigin): RecordInstance {
  const { source, pending } = origin;
  const isResource = source.resources?.has(row);
  const earlier = isResource ? instances.get(row) : undefined;
  if (earlier instanceof Model) return earlier;

  const record = construct(origin.exactly ? Model : classFor(Model, row));
  const model = modelOf(record);
  stateOf(record).placeIn(origin.parent);
  if (isResource) instances.set(row, record);
  const mapped = origin.unchecked ? model.mapping.readUnchecked(row) : model.mapping.read(row);
  if (!isThenable(mapped)) {
    hydrate(record, row, mapped, source);
  } else if (pending) {
    pending.push(mapped.then((late) => hydrate(record, row, late, source)));
  } else {
    throw new ConfigurationError(
      `The schema of ${model.label} is asynchronous, so it cannot check embedded data or from(). Move that check to validation.`,
    );
  }
  return record;
}

/** A record for what user code gave in place of a row: a row, or a record already. */
export function toRecord(Model: ModelClass, value: unknown, origin: RowOrigin): RecordInstance {
  if (isRecord(value)) return value;
  if (isPlain(value)) return instantiate(Model, value, origin);
  throw new ConfigurationError(`A record of ${Model[COMPILED].label} can be made only from a plain object.`);
}

function classFor(Model: ModelClass, row: Row): ModelClass {
  const { settings, mapping, label } = Model[COMPILED];
  const Chosen = settings.classFor?.(deepCopy(mapping.rename(row))) ?? Model;
  if (isModel(Chosen)) return Chosen;
  throw new ConfigurationError(`classFor of ${label} must return a model class, or nothing.`);
}

function hydrate(record: RecordInstance, row: Row, mapped: Mapped, source: Source): void {
  if (mapped.mismatch) throw mapped.mismatch;
  const state = stateOf(record);
  const { model } = state;
  const properties = propertiesOf(record);
  // What the class's own fields hold is no change, and so is not sent.
  let fields: Row | undefined;
  for (const name in properties) fields = { ...fields, [name]: deepCopy(properties[name]) };
  const loaded = fields ? { ...mapped, attributes: { ...fields, ...mapped.attributes } } : mapped;
  state.markLoaded(row, loaded, source);
  const { response, single } = source;
  if (response && model.format.isExcerpt?.(row, { url: response.url, isList: !single }))
    state.snapshot.markIncomplete();
  showAttributes(record, row, mapped.attributes);
  model.settings.callbacks?.afterInitialize?.(record);
}

/** Gives a record its own copies of the attributes that were read from `row`. */
export function showAttributes(record: RecordInstance, row: Row, attributes: Row): void {
  const { model, proxy } = stateOf(record);
  const { relationNames, mapping } = model;
  const members = membersOf(classOf(record));
  const keys = mapping.isIdentity ? undefined : mapping.names.keysIn(row);
  for (const name in attributes) {
    if (relationNames.size > 0 && relationNames.has(name)) continue;
    let value = attributes[name];
    if (typeof value === 'object' && value !== null) {
      value = ownCopyOf(record, name, value, ownValue(row, keys?.get(name) ?? name));
    }
    if (proxy || members.has(name)) writeAttribute(record, name, value, members);
    else propertiesOf(record)[name] = value;
  }
}

/** The record's own copy of an attribute, which the server sent as `raw`. */
export function ownCopyOf(record: RecordInstance, name: string, value: unknown, raw: unknown): unknown {
  const copy = name === '_links' ? deepCopy(value) : copyValue(record, value, raw, 1);
  watchForRemovals(record, copy);
  return copy;
}

function copyValue(record: RecordInstance, value: unknown, raw: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { limits } = modelOf(record).client.transport;
  if (depth >= limits.depth) throw tooDeep(limits.depth);
  if (Array.isArray(value)) return copyArray(record, value, raw, depth);
  if (!isPlain(value)) return deepCopy(value);
  return linkedRecord(record, value, raw) ?? copyObject(record, value, raw, depth);
}

function copyArray(record: RecordInstance, array: readonly unknown[], raw: unknown, depth: number): unknown[] {
  const items = array.slice();
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== 'object' || item === null) continue;
    const copy = copyValue(record, item, raw === array ? item : ownValue(raw, at), depth + 1);
    // A save must find the keys that the schema has left out of this very item.
    if (stateOf(record).snapshot.checked && isPlain(copy)) originals.set(copy, item);
    items[at] = copy;
  }
  return items;
}

function copyObject(record: RecordInstance, object: Row, raw: unknown, depth: number): Row {
  const copy = { ...object };
  for (const key in copy) {
    const item = copy[key];
    if (typeof item !== 'object' || item === null) continue;
    const rawItem =
      raw === object ? item : (ownValue(raw, key) ?? ownValue(raw, modelOf(record).mapping.names.toWire(key)));
    copy[key] = key === '_links' ? deepCopy(item) : copyValue(record, item, rawItem, depth + 1);
  }
  return copy;
}

/** The record for a nested object whose `href` fits the record endpoint of one of the client's models. */
function linkedRecord(parent: RecordInstance, object: Row, raw: unknown): RecordInstance | undefined {
  const { href } = object;
  if (typeof href !== 'string') return undefined;
  const model = modelOf(parent);
  const source = linkSourceOf(parent);
  const url = linkUrl(model, href, source);
  const route = url && model.client.registry.find(url);
  if (!route || !isRecordEndpoint(route.endpoint)) return undefined;
  const row = isPlain(raw) && raw.href === href ? raw : object;
  const record = instantiate(route.model, row, {
    source: nestedSource(source, route.pathParams),
    parent,
    unchecked: true,
  });
  stateOf(record).snapshot.markIncomplete(object);
  return record;
}
