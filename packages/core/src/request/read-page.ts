import type { BodyKey, Payload, ReadContext } from '../formats/format.ts';
import { type Reply, responseOf } from '../http/reply.ts';
import { type Page, readPageInfo } from '../pagination/page.ts';
import { ParseError } from '../support/errors.ts';
import { EMPTY, filterKeys, isObject, ownValue, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import type { ServerModel } from './server-model.ts';
import type { RequestTarget } from './target.ts';

/**
 * What a body should hold. `'found'` is a list or a record that is recognisably one; `'link'` is whichever it
 * looks like; `'links'` is a list whose items may be URLs.
 */
export type Expected = 'list' | 'links' | 'record' | 'found' | 'link';

/** Takes a reply apart into rows and what is known about them. */
export function readPage(
  model: ServerModel,
  target: Pick<RequestTarget, 'member' | 'pathParams' | 'home'>,
  reply: Reply,
  expected: Expected,
  itemKey?: BodyKey,
): Page {
  const { data } = reply;
  const [payload, single] = payloadOf(
    model,
    reply,
    target.member && expected !== 'link' ? 'record' : expected,
    itemKey ?? model.settings.itemKey,
  );
  const { meta, resources } = payload;
  const items =
    expected === 'links'
      ? payload.items.map((item) => (typeof item === 'string' ? { href: item } : item))
      : payload.items;
  const odd = items.findIndex((item) => !isObject(item));
  if (odd >= 0) {
    throw new ParseError(
      `Item ${odd} of the list at ${redact(reply.url)} is no object, so it cannot be a record. Read such a list with api.request.`,
    );
  }
  const context = { body: data, headers: reply.headers, items };
  const pathParams =
    model.idKey in target.pathParams && !single
      ? filterKeys(target.pathParams, (key) => key !== model.idKey)
      : target.pathParams;
  return {
    rows: items as Row[],
    source: {
      response: responseOf(reply),
      meta,
      pathParams,
      home: target.home,
      single,
      resources,
      body: data,
      soleRow: single ? (items[0] as Row) : undefined,
    },
    stated: model.paging && !single && data !== undefined ? readPageInfo(model.paging, context) : EMPTY,
    context,
  };
}

/** What a format needs to read a model's body. Data that came in no response has no headers. */
export function readContext(
  { idKey, settings }: ServerModel,
  itemKey: BodyKey | undefined,
  headers: Headers = new Headers(),
): ReadContext {
  return { headers, primaryKey: idKey, itemsKey: settings.itemsKey, itemKey };
}

function payloadOf(
  model: ServerModel,
  reply: Reply,
  expected: Expected,
  itemKey: BodyKey | undefined,
): [Payload, single: boolean] {
  const { format, paging, idKey } = model;
  const { data, headers, status } = reply;
  const context = readContext(model, itemKey, headers);
  const wantsList = expected === 'list' || expected === 'links';
  if (data === null || (data === undefined && status === 204)) return [{ items: [], meta: {} }, !wantsList];

  if (data === undefined) {
    throw new ParseError(`The body of ${redact(reply.url)} is empty. Check the endpoint and the server.`);
  }

  const record = wantsList ? undefined : format.readRecord(data, context);
  const identified = ownValue(record?.items[0], idKey) !== undefined;
  // A record may well have an attribute named like the key of a list, as an order has its items.
  if (record && identified && expected !== 'found') return [record, true];
  const list = format.readList(data, context);
  if (record && (identified || expected === 'record') && !(list && isPaged(model, reply, list))) return [record, true];
  if (list) return [list, false];
  const arrays = arrayPaths(data, 3);
  // SCIM, for one, leaves the list out when it is empty.
  if (!identified && isObject(data) && paging && readPageInfo(paging, { body: data, headers, items: [] }).total === 0) {
    if (arrays.length === 0) return [{ items: [], meta: data }, false];
  }
  const unmistakable =
    identified || record?.items[0] !== data || (arrays.length === 0 && !model.placeholders.has(idKey));
  if (record && (expected === 'link' || unmistakable)) return [record, true];

  const hint =
    arrays.length > 0
      ? `Its arrays are at: ${arrays.join(', ')}. Set itemsKey to the right one.`
      : 'It has no array at all. For one record, use find.';
  throw new ParseError(
    expected === 'record'
      ? `The body of ${redact(reply.url)} holds no record. Check the endpoint and itemKey.`
      : `The body of ${redact(reply.url)} holds no list. ${hint}`,
  );
}

/** Whether a body has figures that only the envelope of a list would have. */
function isPaged({ paging }: ServerModel, { data: body, headers }: Reply, { items }: Payload): boolean {
  const { total, limit, position } = paging ? readPageInfo(paging, { body, headers, items }) : EMPTY;
  return total === items.length || (total !== undefined && (limit ?? position) !== undefined);
}

/** Where a body has arrays that could be lists of records, written as `itemsKey` takes them. */
function arrayPaths(value: unknown, depth: number, path: readonly string[] = []): string[] {
  if (Array.isArray(value)) return value.every(isObject) ? [JSON.stringify(path.length === 1 ? path[0] : path)] : [];
  if (!isObject(value) || depth === 0) return [];
  return Object.entries(value)
    .flatMap(([key, item]) => arrayPaths(item, depth - 1, [...path, key]))
    .slice(0, 10);
}
