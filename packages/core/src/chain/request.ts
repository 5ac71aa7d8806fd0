import { toArray } from '../data/plain.ts';
import { toCollection } from '../pagination/collection.ts';
import { matchesNothing } from '../query/conditions.ts';
import { locateRead } from '../query/locate.ts';
import type { Query } from '../query/query.ts';
import { send, startRun } from '../query/send.ts';
import { type ModelClass, SPEC } from '../query/spec.ts';
import { type CustomRequestOptions, customCall, recordsIn } from '../record/custom-request.ts';
import { include } from '../relations/include.ts';
import { standIn } from './handlers.ts';

/** `Book.request(method, path)`. */
export async function request(
  Model: ModelClass,
  query: Query,
  method: string,
  path: string,
  given?: CustomRequestOptions,
): Promise<object | null> {
  const spec = Model[SPEC];
  const call = customCall(method, given, query.options);
  if (matchesNothing(query.where)) return toCollection([]);
  const target = locateRead(spec, path === '' ? query : { ...query, at: path ?? '' }, 'list');
  const run = startRun(spec, call.options);
  let result: object | null;
  try {
    result = await recordsIn(Model, target, await send(spec, target, call, run));
  } catch (error) {
    return standIn(Model, query, error);
  }
  await include(toArray(result), query, run);
  return result;
}
