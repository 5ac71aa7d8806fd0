import { matchesNothing } from '../conditions/where.ts';
import { toCollection } from '../pagination/collection.ts';
import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import { type CustomRequestOptions, customCall, recordsIn } from '../record/custom-request.ts';
import { include } from '../relations/include.ts';
import { locateRead } from '../request/locate.ts';
import type { QueryState } from '../request/query-state.ts';
import { sendRequest, startScope } from '../request/send.ts';
import { toArray } from '../support/objects.ts';
import { standIn } from './handlers.ts';

/** `Book.request(method, path)`. */
export async function request(
  Model: ModelClass,
  query: QueryState,
  method: string,
  path: string,
  given?: CustomRequestOptions,
): Promise<object | null> {
  const model = Model[COMPILED];
  const call = customCall(method, given, query.options);
  if (matchesNothing(query.where)) return toCollection([]);
  const target = locateRead(model, path === '' ? query : { ...query, at: path ?? '' }, 'list');
  const scope = startScope(model, call.options);
  let result: object | null;
  try {
    result = await recordsIn(Model, target, await sendRequest(model, target, call, scope));
  } catch (error) {
    return standIn(Model, query, error);
  }
  await include(toArray(result), query, scope);
  return result;
}
