import { isOneOf } from '../loading/ignored-errors.ts';
import { buildNew } from '../record/build.ts';
import type { ModelClass } from '../record/compiled-model.ts';
import { isRecord, type RecordInstance } from '../record/state.ts';
import type { QueryState } from '../request/query-state.ts';
import { type Row, toArray } from '../support/objects.ts';

/** The records that the last matching handler gives in place of a result. Without one, the error is thrown. */
export async function recordsFromErrorHandler(
  Model: ModelClass,
  { handlers }: QueryState,
  error: unknown,
): Promise<RecordInstance[]> {
  const handler = handlers.findLast(({ errors }) => isOneOf(error, errors));
  if (!handler) throw error;
  // A handler that only logs may return whatever its last call did, such as the new length of an array.
  const given = toArray(await handler.handle?.(error)).filter((item) => typeof item === 'object' && item !== null);
  return given.map((item) => (isRecord(item) ? item : buildNew(Model, item as Row)));
}

export async function runErrorHandler(
  Model: ModelClass,
  query: QueryState,
  error: unknown,
): Promise<RecordInstance | null> {
  return (await recordsFromErrorHandler(Model, query, error))[0] ?? null;
}
