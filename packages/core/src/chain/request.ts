import { matchesNothing } from '../conditions/emptiness.ts';
import { withoutQuery } from '../endpoints/url.ts';
import { recordsIn } from '../loading/custom-answer.ts';
import { type Collection, toCollection } from '../pagination/collection.ts';
import { COMPILED } from '../record/compiled-model.ts';
import { ownTarget } from '../record/own-url.ts';
import { classOf, modelOf, type RecordInstance } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { type CustomRequestOptions, customCall } from '../request/custom-request.ts';
import { locateRead, targetAtPath } from '../request/locate.ts';
import { sendRequest, startScope } from '../request/send.ts';
import type { RequestTarget } from '../request/target.ts';
import { EMPTY, toArray } from '../support/objects.ts';
import type { ChainParts } from './chain-steps.ts';
import { runErrorHandler } from './handlers.ts';

/** `Book.request(method, path)`. */
export async function request(
  { Model, query }: ChainParts,
  method: string,
  path: string,
  given?: CustomRequestOptions,
): Promise<RecordInstance | Collection<RecordInstance> | null> {
  const model = Model[COMPILED];
  const call = customCall(method, given, query.options);
  if (matchesNothing(query.where)) return toCollection([]);
  const target = locateRead(model, path === '' ? query : { ...query, at: path ?? '' }, 'list');
  if (target.matchesNothing) return toCollection([]);
  const scope = startScope(model, call.options);
  let result: RecordInstance | Collection<RecordInstance> | null;
  try {
    result = await recordsIn(Model, target, await sendRequest(model, target, call, scope));
  } catch (error) {
    return runErrorHandler(Model, query, error);
  }
  await include(toArray(result ?? []), query, scope);
  return result;
}

/** `book.$request(method, path)`. */
export async function requestBelowRecord(
  record: RecordInstance,
  method: string,
  path: string,
  options?: CustomRequestOptions,
): Promise<unknown> {
  const model = modelOf(record);
  const call = customCall(method, options);
  const base = (): RequestTarget => {
    const own = ownTarget(record, call.writes ? 'write' : 'link');
    // Under PostgREST the key is in the query string, and without it the URL stands for every row.
    const keyIsInQuery = /\?.*[:{]\w/.test(own.endpoint?.template.text ?? '');
    return { ...own, url: keyIsInQuery ? own.url : withoutQuery(own.url), params: EMPTY };
  };
  const target = path === '' ? base() : targetAtPath(model, path, base);
  return recordsIn(classOf(record), target, await sendRequest(model, target, call, startScope(model, call.options)));
}
