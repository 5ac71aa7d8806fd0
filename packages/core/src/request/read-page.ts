import { withoutQuery } from '../endpoints/url.ts';
import type { BodyKey } from '../formats/format.ts';
import { type Reply, responseOf } from '../http/reply.ts';
import { type Page, readPageInfo } from '../pagination/page.ts';
import { ParseError } from '../support/errors.ts';
import { EMPTY, filterKeys, isObject, type Row, valueAt } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { type Expected, payloadOf } from './payload.ts';
import type { ServerModel } from './server-model.ts';
import type { RequestTarget } from './target.ts';

/** Takes a reply apart into rows and what is known about them. */
export function readPage(
  model: ServerModel,
  target: Pick<RequestTarget, 'member' | 'pathParams' | 'home'>,
  reply: Reply,
  expected: Expected,
  itemKey?: BodyKey,
): Page {
  const { data: body, headers } = reply;
  const { idKey, paging, settings } = model;
  const mustBeRecord = target.member && expected !== 'link' && expected !== 'answer';
  const [payload, single] = payloadOf(model, reply, mustBeRecord ? 'record' : expected, itemKey ?? settings.itemKey);
  const { items, meta, resources, warning } = payload;
  const rows = single ? (items as Row[]) : rowsOf(model, items, expected, reply);
  if (warning)
    model.client.transport.events.warn(warning.code, `${redact(withoutQuery(reply.url))} ${warning.message}`);
  const context = { body, headers, items };
  const pathParams =
    idKey in target.pathParams && !single ? filterKeys(target.pathParams, (key) => key !== idKey) : target.pathParams;
  const soleRow = single ? rows[0] : undefined;
  return {
    rows,
    source: { response: responseOf(reply), meta, pathParams, home: target.home, single, resources, body, soleRow },
    stated: paging && !single && body !== undefined ? readPageInfo(paging, context) : EMPTY,
    context,
  };
}

function rowsOf(
  { settings: { rowKey } }: ServerModel,
  items: readonly unknown[],
  expected: Expected,
  reply: Reply,
): Row[] {
  let rows = rowKey === undefined ? items : items.map((item) => valueAt(item, rowKey));
  if (expected === 'links') rows = rows.map((row) => (typeof row === 'string' ? { href: row } : row));
  const odd = rows.findIndex((row) => !isObject(row));
  if (odd < 0) return rows as Row[];
  const problem =
    rowKey === undefined
      ? 'is no object, so it cannot be a record. Read such a list with api.request'
      : 'has no object at rowKey. Check rowKey';
  throw new ParseError(`Item ${odd} of the list at ${redact(reply.url)} ${problem}.`, { body: reply.data });
}
