import { COMPILED, isModel } from '../record/compiled-model.ts';
import { loadBatch } from '../relations/batch.ts';
import { DEFAULT_BATCH_SIZE } from '../relations/declare.ts';
import { DEFAULT_INCLUDE_SETTINGS } from '../request/query-state.ts';
import { startScope } from '../request/send.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, isObject } from '../support/objects.ts';
import type { EnrichRule } from './rule.ts';
import { bucketFor, revive } from './stored-values.ts';

/** The values for distinct ids, by the id as text, from one bulk call. */
export async function loadValues(
  { from, using, bucket, reference, batch }: EnrichRule,
  ids: unknown[],
): Promise<Map<string, unknown>> {
  if (ids.length === 0) return new Map();
  if (isModel(from)) {
    const model = from[COMPILED];
    const request = {
      Target: from,
      key: reference ?? model.idName,
      ids,
      batch: { size: DEFAULT_BATCH_SIZE, ...batch },
      parentPathParams: EMPTY,
      settings: DEFAULT_INCLUDE_SETTINGS,
    };
    const groups = await startScope(model).within((scope) => loadBatch(request, scope));
    return new Map([...groups].map(([id, [record]]) => [id, record]));
  }
  if (typeof from === 'function') {
    const rows: unknown = await (from as (ids: unknown[]) => unknown)(ids);
    const key = reference ?? 'id';
    if (
      !Array.isArray(rows) ||
      !rows.every((row) => row === null || row === undefined || (isObject(row) && key in row))
    ) {
      throw new ConfigurationError(
        `The source for "${using}" must give an array of objects that have "${key}". Set reference to their key.`,
      );
    }
    return new Map(
      rows
        .filter(isObject)
        .toReversed()
        .map((row) => [String(row[key]), row]),
    );
  }
  const values = await from.getMany(bucket ?? bucketFor(using), ids);
  return new Map(ids.map((id, at) => [String(id), revive(values[at])]));
}
