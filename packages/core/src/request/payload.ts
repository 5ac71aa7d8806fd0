import type { BodyKey, Payload, ReadContext } from '../formats/format.ts';
import type { Reply } from '../http/reply.ts';
import { readPageInfo } from '../pagination/page.ts';
import { ParseError } from '../support/errors.ts';
import { EMPTY, isObject, ownValue, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import type { ServerModel } from './server-model.ts';

/** What a body should hold. */
export type Expected =
  | 'list'
  /** A list whose items may be URLs. */
  | 'links'
  | 'record'
  /** The answer to a write, which may be any part of a record. */
  | 'answer'
  /** For `findBy` and `find`: a list, or a record that is recognisably one. */
  | 'found'
  /** For `first`, `last` and `exists`: the same, but where `itemsKey` is set, a record needs its primary key. */
  | 'first'
  /** Whichever it looks like. */
  | 'link';

/** The rows of a body, and whether it was one record rather than a list. */
export function payloadOf(
  model: ServerModel,
  reply: Reply,
  expected: Expected,
  itemKey: BodyKey | undefined,
): [Payload, single: boolean] {
  const { data, status } = reply;
  const wantsList = expected === 'list' || expected === 'links';
  if (data === null || (data === undefined && status === 204)) return [{ items: [], meta: {} }, !wantsList];
  if (data === undefined)
    throw new ParseError(`The body of ${redact(reply.url)} is empty. Check the endpoint and the server.`);
  const isEmptyObject = isObject(data) && Object.keys(data).length === 0;
  if (isEmptyObject && !mayBeEmptyRecord(model, expected)) return [{ items: [], meta: {} }, false];
  if (wantsList) return [listIn(model, reply) ?? emptyListOrThrow(model, reply, expected), false];
  return recordOrListIn(model, reply, expected, itemKey);
}

function listIn(model: ServerModel, { data, headers }: Reply): Payload | undefined {
  return model.format.readList(data, readContext(model, undefined, headers));
}

function emptyListOrThrow(model: ServerModel, reply: Reply, expected: Expected): Payload {
  if (isEmptyByTotal(model, reply)) return { items: [], meta: reply.data as Row };
  throw holdsNothing(model, reply, expected);
}

function recordOrListIn(
  model: ServerModel,
  reply: Reply,
  expected: Expected,
  itemKey: BodyKey | undefined,
): [Payload, single: boolean] {
  const { data, headers } = reply;

  const record = model.format.readRecord(data, readContext(model, itemKey, headers));
  if (!record) return [listIn(model, reply) ?? emptyListOrThrow(model, reply, expected), false];
  const hasKey = ownValue(record.items[0], model.idKey) !== undefined;
  // A record may well have an attribute named like the key of a list, as an order has its items.
  if (hasKey && expected !== 'found' && expected !== 'first') return [record, true];
  const candidate = { reply, expected, hasKey, isWrapped: record.items[0] !== data };
  const list = listIn(model, reply);
  if (list) return prefersRecord(model, candidate, list) ? [record, true] : [list, false];
  if (hasKey || expected === 'record' || expected === 'answer') return [record, true];
  if (passesWithoutKey(model, candidate) && !isEmptyByTotal(model, reply)) return [record, true];
  return [emptyListOrThrow(model, reply, expected), false];
}

/** What is known of a body that may be a record. */
interface Candidate {
  readonly reply: Reply;
  readonly expected: Expected;
  readonly hasKey: boolean;
  /** Whether the record was found at `itemKey`. */
  readonly isWrapped: boolean;
}

/** `{}` is how gRPC gateways write an empty list, but it may also be a singleton without settings. */
function mayBeEmptyRecord({ settings, placeholders, idKey }: ServerModel, expected: Expected): boolean {
  if (expected === 'answer') return true;
  if (expected === 'list' || expected === 'links' || settings.itemsKey !== undefined) return false;
  return expected === 'record' || expected === 'link' || !placeholders.has(idKey);
}

/** For a body that reads both as a record and as a list. */
function prefersRecord(model: ServerModel, { reply, expected, hasKey, isWrapped }: Candidate, list: Payload): boolean {
  if (isPaged(model, reply, list)) return false;
  if (expected === 'answer') return true;
  const { itemsKey } = model.settings;
  // A function may find rows in a record too, as Spring's does in the `_embedded` of one without an id.
  const namesPlace = typeof itemsKey === 'function' ? expected !== 'record' : itemsKey !== undefined;
  const hasRowsAtItemsKey = namesPlace && !isWrapped && list.items.length > 0;
  return (hasKey || expected === 'record') && !hasRowsAtItemsKey;
}

/** SCIM, for one, leaves the list out when it is empty. */
function isEmptyByTotal({ paging }: ServerModel, { data: body, headers }: Reply): boolean {
  if (!paging || !isObject(body) || arrayPaths(body, 3, 1).length > 0) return false;
  const { total, totalPages } = readPageInfo(paging, { body, headers, items: [] });
  return (total ?? totalPages) === 0;
}

function passesWithoutKey(
  { settings, placeholders, idKey }: ServerModel,
  { reply, expected, isWrapped }: Candidate,
): boolean {
  if (expected === 'first' && settings.itemsKey !== undefined) return false;
  const isSingleton = !placeholders.has(idKey) && arrayPaths(reply.data, 3, 0).length === 0;
  return expected === 'link' || isWrapped || isSingleton;
}

function holdsNothing({ settings }: ServerModel, { data: body, url }: Reply, expected: Expected): ParseError {
  const place = `The body of ${redact(url)}`;
  if (expected === 'record' || expected === 'answer')
    return new ParseError(`${place} holds no record. Check the endpoint and itemKey.`, { body });
  const arrays = arrayPaths(body, 3, 0);
  if (arrays.length > 0)
    return new ParseError(
      `${place} holds no list. Its arrays are at: ${arrays.join(', ')}. Set itemsKey to the right one.`,
      { body },
    );
  const key = typeof settings.itemsKey === 'string' ? settings.itemsKey : 'items';
  return new ParseError(
    `${place} holds no list. It has no array at all. For one record, use find. If it tells of a failure, set errorKey. If the server leaves the key of an empty list out, set itemsKey: ({ body }) => body[${JSON.stringify(key)}] ?? [].`,
    { body },
  );
}

/** Whether a body has figures that only the envelope of a list would have. */
function isPaged({ paging }: ServerModel, { data: body, headers }: Reply, { items }: Payload): boolean {
  const { total, limit, position } = paging ? readPageInfo(paging, { body, headers, items }) : EMPTY;
  return total === items.length || (total !== undefined && (limit ?? position) !== undefined);
}

/** Where a body has arrays of at least `fewest` objects, written as `itemsKey` takes them. */
function arrayPaths(value: unknown, depth: number, fewest: number, path: readonly string[] = []): string[] {
  if (Array.isArray(value)) {
    return value.length >= fewest && value.every(isObject) ? [JSON.stringify(path.length === 1 ? path[0] : path)] : [];
  }
  if (!isObject(value) || depth === 0) return [];
  return Object.entries(value)
    .flatMap(([key, item]) => arrayPaths(item, depth - 1, fewest, [...path, key]))
    .slice(0, 10);
}

/** What a format needs to read a model's body. Data that came in no response has no headers. */
export function readContext(
  { idKey, settings }: ServerModel,
  itemKey: BodyKey | undefined,
  headers: Headers = new Headers(),
): ReadContext {
  return { headers, primaryKey: idKey, itemsKey: settings.itemsKey, itemKey };
}
