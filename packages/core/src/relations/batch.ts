import { lastSegment } from '../endpoints/url.ts';
import { percentDecode } from '../http/body/form-text.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { tolerate } from '../loading/ignored-errors.ts';
import { loadListing } from '../loading/listing.ts';
import { addressOfRecord, valueInAddress } from '../record/address.ts';
import { type BatchSettings, COMPILED, type ModelClass } from '../record/compiled-model.ts';
import { toRecord } from '../record/hydrate.ts';
import { NO_SOURCE } from '../record/identity.ts';
import { modelOf, type RecordInstance } from '../record/state.ts';
import { EMPTY_QUERY, type IncludeSettings } from '../request/query-state.ts';
import { ParseError } from '../support/errors.ts';
import { getOrCreate, isObject, type Row, toArray } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';

export interface BatchRequest {
  readonly Target: ModelClass;
  /** The attribute of the target that holds the ids. */
  readonly key: string;
  readonly ids: readonly unknown[];
  /** The primary key of the owners, if the ids are theirs. */
  readonly ownerKey?: string;
  readonly batch: BatchSettings;
  readonly parentPathParams: Readonly<Row>;
  readonly settings: IncludeSettings;
}

/** Some ids, and what was given for them. */
interface Chunk {
  readonly ids: readonly unknown[];
  readonly records: readonly RecordInstance[];
}

/** The records for distinct ids, by the id as text, since a server may give "7" for 7. */
export async function loadBatch(request: BatchRequest, scope: RequestScope): Promise<Map<string, RecordInstance[]>> {
  const groups = new Map<string, RecordInstance[]>();
  for (const { ids, records } of await loadChunks(request, scope)) {
    // A server that ignores the parameter gives every record for every chunk.
    const wanted = new Set(ids.map(String));
    for (const record of records) {
      for (const id of idsNamedBy(record, request, wanted)) getOrCreate(groups, id, () => []).push(record);
    }
  }
  return groups;
}

/** A foreign key may name several owners, and may hold them whole or as links. */
function idsNamedBy(
  record: RecordInstance,
  { Target, key, ownerKey = 'id' }: BatchRequest,
  wanted: ReadonlySet<string>,
): Set<string> {
  const { mapping, label } = Target[COMPILED];
  const value = valueInAddress(modelOf(record), addressOfRecord(record), mapping.names.toWire(key));
  if (value === undefined && !Object.hasOwn(record, key)) {
    throw new ParseError(
      `A record in a batch of ${label} has no "${key}", so it cannot be matched. Check the primary or foreign key.`,
    );
  }
  const ids = toArray(value).map((item) => {
    const text = String(isObject(item) ? (item[ownerKey] ?? item.href) : item);
    const isLink = !wanted.has(text) && /^(https?:)?\//.test(text);
    return isLink ? percentDecode(lastSegment(text)) : text;
  });
  return new Set(ids.filter((id) => wanted.has(id)));
}

async function loadChunks(request: BatchRequest, scope: RequestScope): Promise<Chunk[]> {
  const { Target, key, ids, batch, parentPathParams, settings } = request;
  if (typeof batch === 'function') {
    return [{ ids, records: await runLoader(Target, () => batch([...ids]), settings, scope, parentPathParams) }];
  }
  const loadChunk = async (chunk: readonly unknown[]): Promise<Chunk> => {
    const query = {
      ...EMPTY_QUERY,
      where: { [batch.param ?? key]: chunk },
      all: true,
      parentPathParams,
      options: settings.options,
    };
    const listing = await tolerate(settings, loadListing(Target, query, scope));
    return { ids: chunk, records: listing?.records ?? [] };
  };
  const starts = Array.from({ length: Math.ceil(ids.length / batch.size) }, (_, at) => at * batch.size);
  return Promise.all(starts.map((start) => loadChunk(ids.slice(start, start + batch.size))));
}

/** The records for what a loader of the user's gives. */
export async function runLoader(
  Target: ModelClass,
  load: () => unknown,
  settings: IncludeSettings,
  scope: RequestScope,
  pathParams: Readonly<Row>,
): Promise<RecordInstance[]> {
  const given = await tolerate(
    settings,
    scope.schedule(async () => load()),
  );
  const pending: Promise<unknown>[] = [];
  const origin = { source: { ...NO_SOURCE, pathParams }, pending };
  const rows = toArray(given).filter((row) => row !== null && row !== undefined);
  const records = rows.map((row) => toRecord(Target, deepCopy(row), origin));
  await Promise.all(pending);
  return records;
}
