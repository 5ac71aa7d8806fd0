import { entryOf, isObject, type Row, toArray } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import { lastSegment } from '../endpoints/url.ts';
import { ParseError } from '../errors/errors.ts';
import { percentDecode } from '../http/form-text.ts';
import type { Run } from '../http/run.ts';
import { EMPTY_QUERY, type Reference } from '../query/query.ts';
import { type ModelClass, type Relation, SPEC } from '../query/spec.ts';
import { adopt } from '../record/build.ts';
import { loadListing, tolerate } from '../record/load.ts';
import { savedValue } from '../record/own-url.ts';
import { NO_SOURCE } from '../record/state.ts';

export interface BatchRequest {
  readonly Target: ModelClass;
  /** The attribute of the target that holds the ids. */
  readonly key: string;
  readonly ids: readonly unknown[];
  /** The primary key of the owners, if the ids are theirs. */
  readonly ownerKey?: string;
  readonly batch: NonNullable<Relation['batch']>;
  readonly known: Readonly<Row>;
  readonly reference: Reference;
}

/** The records for distinct ids, by the id as text, since a server may give "7" for 7. */
export async function loadBatch(request: BatchRequest, run: Run): Promise<Map<string, object[]>> {
  const { Target, key, ownerKey = 'id' } = request;
  const { mapping, label } = Target[SPEC];
  const wireKey = mapping.names.toWire(key);
  const groups = new Map<string, object[]>();
  for (const [asked, records] of await loadChunks(request, run)) {
    // A server that ignores the parameter gives every record for every chunk.
    const wanted = new Set(asked.map(String));
    for (const record of records) {
      const id = savedValue(record, wireKey);
      if (id === undefined && !Object.hasOwn(record, key)) {
        throw new ParseError(
          `A record in a batch of ${label} has no "${key}", so it cannot be matched. Check the primary or foreign key.`,
        );
      }
      // A foreign key may name several owners, and may hold them whole or as links.
      const ids = toArray(id).map((item) => {
        const text = String(isObject(item) ? (item[ownerKey] ?? item.href) : item);
        return wanted.has(text) || !/^(https?:)?\//.test(text) ? text : percentDecode(lastSegment(text));
      });
      for (const text of new Set(ids)) if (wanted.has(text)) entryOf(groups, text, () => []).push(record);
    }
  }
  return groups;
}

async function loadChunks(
  { Target, key, ids, batch, known, reference }: BatchRequest,
  run: Run,
): Promise<[readonly unknown[], object[]][]> {
  if (typeof batch === 'function') return [[ids, await loadOwn(Target, () => batch([...ids]), reference, run, known)]];
  const chunks = Array.from({ length: Math.ceil(ids.length / batch.size) }, (_, at) =>
    ids.slice(at * batch.size, (at + 1) * batch.size),
  );
  return Promise.all(
    chunks.map(async (chunk) => {
      const query = {
        ...EMPTY_QUERY,
        where: { [batch.param ?? key]: chunk },
        all: true,
        known,
        options: reference.options,
      };
      const listing = await tolerate(reference, loadListing(Target, query, run));
      return [chunk, listing?.records ?? []];
    }),
  );
}

/** The records for what a loader of the user's gives. */
export async function loadOwn(
  Target: ModelClass,
  load: () => unknown,
  reference: Reference,
  run: Run,
  pathParams: Readonly<Row>,
): Promise<object[]> {
  const rows = await tolerate(
    reference,
    run.schedule(async () => load()),
  );
  const pending: Promise<unknown>[] = [];
  const arrival = { source: { ...NO_SOURCE, pathParams }, pending };
  const records = toArray(rows).flatMap((row) =>
    row === null || row === undefined ? [] : adopt(Target, copy(row), arrival),
  );
  await Promise.all(pending);
  return records;
}
