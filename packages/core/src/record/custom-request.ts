import { acceptOptions, OPTION_RULES } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import { isRead } from '../http/redirects/follow.ts';
import type { Reply } from '../http/reply.ts';
import { wholeList } from '../pagination/collection.ts';
import { readPage } from '../request/read-page.ts';
import type { RequestDetails } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { check } from '../support/check.ts';
import { EMPTY, isObject } from '../support/objects.ts';
import { instantiate } from './build.ts';
import { COMPILED, type ModelClass } from './compiled-model.ts';
import { collectionOf, recordsOf } from './load.ts';

/** The options of a custom request. */
export interface CustomRequestOptions extends RequestOptions {
  /** Sent as it is, under the server's names, in the request's `encoding`. */
  body?: unknown;
}

export function customCall(
  method: string,
  given: CustomRequestOptions = EMPTY,
  chain: RequestOptions = EMPTY,
): RequestDetails {
  check('The method of a request', method, OPTION_RULES.method);
  const { body, ...options } = given;
  return { method, body, writes: !isRead(method.toUpperCase()), options: mergeOptions(chain, acceptOptions(options)) };
}

/** A collection for a list, a record for an object, and `null` for any other answer. */
export async function recordsIn(Model: ModelClass, target: RequestTarget, reply: Reply): Promise<object | null> {
  const model = Model[COMPILED];
  if (!isObject(reply.data) && !Array.isArray(reply.data)) return null;
  const page = readPage(model, { ...target, member: false }, reply, 'link');
  const { rows, source, stated } = page;
  const [row] = rows;
  if (!source.single) {
    const records = await recordsOf(Model, [page]);
    const figures = { ...wholeList(records.length), count: stated.total };
    return collectionOf({ records, details: { figures, meta: source.meta, response: source.response } });
  }
  if (!row) return null;
  // An action may answer with a receipt, such as { queued: true }, which is no record that the schema knows.
  return model.idKey in row
    ? ((await recordsOf(Model, [page]))[0] as object)
    : instantiate(Model, row, { source, unchecked: true });
}
