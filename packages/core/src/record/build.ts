import { isRecordEndpoint } from '../endpoints/best-match.ts';
import type { Mapped } from '../mapping/mapping.ts';
import type { Source } from '../pagination/page.ts';
import { EMPTY_QUERY, type QueryState } from '../request/query-state.ts';
import { linkUrl } from '../request/target.ts';
import { ConfigurationError } from '../support/errors.ts';
import { tooDeep } from '../support/json.ts';
import { isPlain, isThenable, ownValue, type Row } from '../support/objects.ts';
import { deepCopy, originals } from '../support/values.ts';
import { assign, attributesOf, membersOf, writeAttribute } from './attributes.ts';
import { COMPILED, isModel, type ModelClass } from './compiled-model.ts';
import { classOf, isRecord, type State, stateOf } from './state.ts';

/** Given to a constructor by the library, which sets the attributes afterwards, when the class's fields are in place. */
export const LATER: Readonly<Row> = Object.freeze({});

export interface Arrival {
  readonly source: Source;
  readonly parent?: unknown;
  /** The row is known to be a part of a record, which no schema would accept. */
  readonly unchecked?: boolean;
  /** The class was chosen by the program, so `classFor` is not asked. */
  readonly exactly?: boolean;
  /** Takes the work of an asynchronous schema. Without it, such a schema is an error. */
  readonly pending?: Promise<unknown>[];
}

function construct(Model: ModelClass): object {
  const record = new Model(LATER) as Row;
  // A field that is only declared, as `title!: string`, would hide a relation or a setter.
  for (const name in record) if (record[name] === undefined) delete record[name];
  return record;
}

/** Gives a new record its defaults and attributes. */
export function initialize(record: object, attributes: Row, draft: QueryState = EMPTY_QUERY): void {
  const state = stateOf(record);
  const { mapping, settings, placeholders, idName } = state.model;
  const given = { ...draft.where, ...attributes };
  assign(record, mapping.defaults({ ...attributesOf(record), ...given }));
  assign(record, draft.where);
  assign(record, attributes);
  const unset = Object.keys(attributes).filter(
    (name) => attributes[name] === undefined && name !== idName && placeholders.has(mapping.names.toWire(name)),
  );
  state.draft = { ...draft, unset: [...draft.unset, ...unset] };
  draft.owner?.built(record);
  settings.callbacks?.afterInitialize?.(record);
}

export function buildNew(Model: ModelClass, attributes: Row = {}, draft?: QueryState): object {
  const record = construct(Model);
  initialize(record, attributes, draft);
  return record;
}

/** The record for each row of a format that names its resources, so that each has one instance. */
const instances = new WeakMap<Row, object>();

/** A persisted record for a row of the server. */
export function instantiate(Model: ModelClass, row: Row, arrival: Arrival): object {
  const { source, pending } = arrival;
  const info = source.resources?.get(row);
  const earlier = info && instances.get(row);
  if (earlier instanceof Model) return earlier;

  const record = construct(arrival.exactly ? Model : classFor(Model, row));
  const state = stateOf(record);
  state.parent = arrival.parent;
  if (info) instances.set(row, record);
  const { mapping, label } = state.model;
  const mapped = arrival.unchecked ? mapping.readUnchecked(row) : mapping.read(row);
  if (!isThenable(mapped)) {
    arrive(record, row, mapped, source);
  } else if (pending) {
    pending.push(mapped.then((late) => arrive(record, row, late, source)));
  } else {
    throw new ConfigurationError(
      `The schema of ${label} is asynchronous, so it cannot check embedded data or from(). Move that check to validation.`,
    );
  }
  return record;
}

function classFor(Model: ModelClass, row: Row): ModelClass {
  const { settings, mapping, label } = Model[COMPILED];
  const Chosen = settings.classFor?.(deepCopy(mapping.rename(row))) ?? Model;
  if (isModel(Chosen)) return Chosen;
  throw new ConfigurationError(`classFor of ${label} must return a model class, or nothing.`);
}

function arrive(record: object, row: Row, mapped: Mapped, source: Source): void {
  // What the class's own fields hold is no change, and so is not sent.
  let fields: Row | undefined;
  for (const name in record) fields = { ...fields, [name]: deepCopy((record as Row)[name]) };
  fill(record, row, mapped, source);
  const state = stateOf(record);
  if (fields) state.base = { ...fields, ...state.base };
  state.model.settings.callbacks?.afterInitialize?.(record);
}

/** Makes `row` what the record was read as, and shows its attributes. */
export function fill(record: object, row: Row, { attributes, checked, mismatch }: Mapped, source: Source): void {
  if (mismatch) throw mismatch;
  const state = stateOf(record);
  const { relationNames, mapping } = state.model;
  const info = source.resources?.get(row);
  state.raw = row;
  state.base = attributes;
  state.persisted = true;
  state.source = source;
  if (checked) state.checked = checked;
  if (info) state.resource = { info, source };

  const members = membersOf(classOf(record));
  const keys = mapping.isIdentity ? undefined : mapping.names.keysIn(row);
  for (const name in attributes) {
    if (relationNames.size > 0 && relationNames.has(name)) continue;
    let value = attributes[name];
    if (typeof value === 'object' && value !== null) {
      value = expose(record, name, value, keys ? ownValue(row, keys.get(name) ?? name) : value);
    }
    if (members.has(name)) writeAttribute(record, name, value, members);
    else (record as Row)[name] = value;
  }
}

/** The record's own copy of an attribute, in which objects with the `href` of a known model are records. */
export function expose(record: object, name: string, value: unknown, raw: unknown): unknown {
  return name === '_links' ? deepCopy(value) : exposeWithin(record, stateOf(record), value, raw, 1);
}

function exposeWithin(record: object, state: State, value: unknown, raw: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { client, mapping } = state.model;
  if (depth >= client.transport.limits.depth) throw tooDeep(client.transport.limits.depth);
  if (Array.isArray(value)) {
    const items = value.slice();
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (typeof item === 'object') {
        items[at] = exposeWithin(record, state, item, raw === value ? item : ownValue(raw, at), depth + 1);
        // A save must find the keys that the schema has left out of this very item.
        if (state.checked && isPlain(items[at])) originals.set(items[at], item);
      }
    }
    return items;
  }
  if (!isPlain(value)) return deepCopy(value);
  const cast =
    typeof value.href === 'string' &&
    castLink(record, value, ownValue(raw, 'href') === value.href ? (raw as Row) : value);
  if (cast) return cast;
  const result = { ...value };
  for (const key in result) {
    const item = result[key];
    if (typeof item !== 'object' || item === null) continue;
    const came = raw === value ? item : (ownValue(raw, key) ?? ownValue(raw, mapping.names.toWire(key)));
    result[key] = key === '_links' ? deepCopy(item) : exposeWithin(record, state, item, came, depth + 1);
  }
  return result;
}

function castLink(parent: object, nested: Row, row: Row): object | undefined {
  const { model, source } = stateOf(parent);
  const url = linkUrl(model, nested.href as string, source);
  const route = url && model.client.registry.find(url);
  if (!route || !isRecordEndpoint(route.endpoint)) return undefined;
  const record = instantiate(route.model, row, {
    source: nestedSource(source, route.pathParams),
    parent,
    unchecked: true,
  });
  Object.assign(stateOf(record), { nested, incomplete: true });
  return record;
}

/** The source of data that lay inside a row of `source`. */
export function nestedSource({ response, home, resources }: Source, pathParams: Readonly<Row>): Source {
  return { response, home, resources, pathParams, meta: {} };
}

/** A record for what user code gave in place of a row: a row, or a record already. */
export function adopt(Model: ModelClass, value: unknown, arrival: Arrival): object {
  if (isRecord(value)) return value;
  if (isPlain(value)) return instantiate(Model, value, arrival);
  throw new ConfigurationError(`A record of ${Model[COMPILED].label} can be made only from a plain object.`);
}
