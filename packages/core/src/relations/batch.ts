import { Condition } from '../conditions/operators.ts';
import { lastSegment } from '../endpoints/url.ts';
import { percentDecode } from '../http/body/form-text.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { tolerate } from '../loading/ignored-errors.ts';
import { loadListing } from '../loading/listing.ts';
import { addressOfRecord, valueInAddress } from '../record/address.ts';
import { type BatchSettings, COMPILED, type CompiledModel, type ModelClass } from '../record/compiled-model.ts';
import { toRecord } from '../record/hydrate.ts';
import { NO_SOURCE } from '../record/identity.ts';
import { modelOf, type RecordInstance } from '../record/state.ts';
import { locateRead } from '../request/locate.ts';
import { EMPTY_QUERY, type IncludeSettings, type QueryState } from '../request/query-state.ts';
import { optionsInScope, planRequest } from '../request/send.ts';
import { ParseError } from '../support/errors.ts';
import { getOrCreate, isObject, type Row, toArray } from '../support/objects.ts';
import { RequestHeaderFieldsTooLarge, UriTooLong } from '../support/status-errors.ts';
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

/** Many servers and proxies refuse a longer URL. */
const LONGEST_URL = 2000;
/** For the paging parameters, a cursor, and the `params` of a context. */
const ROOM_IN_URL = 120;

async function loadChunks(request: BatchRequest, scope: RequestScope): Promise<Chunk[]> {
  const { Target, ids, batch, parentPathParams, settings } = request;
  if (typeof batch === 'function') {
    return [{ ids, records: await runLoader(Target, () => batch([...ids]), settings, scope, parentPathParams) }];
  }
  const model = Target[COMPILED];
  const queryFor = (chunk: readonly unknown[]): QueryState => batchQuery(request, batch.param, chunk);
  const loadChunk = async (chunk: readonly unknown[]): Promise<Chunk[]> => {
    try {
      return [{ ids: chunk, records: (await loadListing(Target, queryFor(chunk), scope)).records }];
    } catch (error) {
      const isTooLong = error instanceof UriTooLong || error instanceof RequestHeaderFieldsTooLarge;
      if (!isTooLong || chunk.length === 1) throw error;
      const half = Math.ceil(chunk.length / 2);
      return loadAll([chunk.slice(0, half), chunk.slice(half)]);
    }
  };
  const loadAll = async (chunks: readonly (readonly unknown[])[]): Promise<Chunk[]> =>
    (await Promise.all(chunks.map((chunk) => tolerate(settings, loadChunk(chunk))))).flatMap((loaded) => loaded ?? []);
  const size = Math.min(batch.size, (!batch.param && model.dialect.longestList) || Infinity);
  return loadAll(
    cutToFit(ids, size, (chunk) => urlLengthOf(model, queryFor(chunk), scope) <= LONGEST_URL - ROOM_IN_URL),
  );
}

function batchQuery(
  { Target, key, ownerKey, parentPathParams, settings }: BatchRequest,
  param: string | undefined,
  ids: readonly unknown[],
): QueryState {
  const wantedKeys = key === Target[COMPILED].idName && ownerKey === undefined ? ids : undefined;
  const query = {
    ...EMPTY_QUERY,
    all: true,
    parentPathParams,
    options: settings.options,
    skipsRowCheck: true,
    wantedKeys,
  };

  const { dialect, mapping } = Target[COMPILED];
  const goesPlainly = param !== undefined || dialect.longestList === 0;
  if (goesPlainly) return { ...query, where: { [param ?? key]: ids }, batchParameter: param ?? key };
  // A `Condition` is always translated, and its plain part skips the attribute's `write`, as ids from the server must.
  return { ...query, where: { [mapping.names.toCode(key)]: new Condition([], ids) } };
}

function urlLengthOf(model: CompiledModel, query: QueryState, scope: RequestScope): number {
  const target = locateRead(model, query);
  return planRequest(target, query, optionsInScope(target, query.options, scope)).url.length;
}

/** Runs of at most `size` ids that each fit, or else are a single id. */
function cutToFit(ids: readonly unknown[], size: number, fits: (chunk: readonly unknown[]) => boolean): unknown[][] {
  const chunks: unknown[][] = [];
  for (let start = 0; start < ids.length; ) {
    let length = Math.min(size, ids.length - start);
    while (length > 1 && !fits(ids.slice(start, start + length))) length = Math.floor(length * 0.9);
    chunks.push(ids.slice(start, start + length));
    start += length;
  }
  return chunks;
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
