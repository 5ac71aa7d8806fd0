import { isObject, NOTHING } from '../data/plain.ts';
import { ConfigurationError } from '../errors/errors.ts';
import { PLAIN_REFERENCE } from '../query/query.ts';
import { startRun } from '../query/send.ts';
import { isModel, SPEC } from '../query/spec.ts';
import { loadBatch } from '../relations/batch.ts';
import { DEFAULT_BATCH_SIZE } from '../relations/declare.ts';
import type { EnrichRule } from './rule.ts';
import { bucketFor, revive } from './stored-values.ts';

/** The values for distinct ids, by the id as text, from one bulk call. */
export async function loadValues(
  { from, using, bucket, reference, batch }: EnrichRule,
  ids: unknown[],
): Promise<Map<string, unknown>> {
  if (ids.length === 0) return new Map();
  if (isModel(from)) {
    const spec = from[SPEC];
    const request = {
      Target: from,
      key: reference ?? spec.idName,
      ids,
      batch: { size: DEFAULT_BATCH_SIZE, ...batch },
      known: NOTHING,
      reference: PLAIN_REFERENCE,
    };
    const groups = await startRun(spec).within((run) => loadBatch(request, run));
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
