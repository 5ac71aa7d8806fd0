import { lastSegment } from '../endpoints/url.ts';
import { percentDecode } from '../http/body/form-text.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { adopt } from '../record/build.ts';
import { COMPILED, type ModelClass, type Relation } from '../record/compiled-model.ts';
import { loadListing, tolerate } from '../record/load.ts';
import { savedValue } from '../record/own-url.ts';
import { NO_SOURCE } from '../record/state.ts';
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
  readonly batch: NonNullable<Relation['batch']>;
  readonly parentPathParams: Readonly<Row>;
  readonly reference: IncludeSettings;
}

/** The records for distinct ids, by the id as text, since a server may give "7" for 7. */
export async function loadBatch(request: BatchRequest, scope: RequestScope): Promise<Map<string, object[]>> {
  const { Target, key, ownerKey = 'id' } = request;
  const { mapping, label } = Target[COMPILED];
  const wireKey = mapping.names.toWire(key);
  const groups = new Map<string, object[]>();
  for (const [asked, records] of await loadChunks(request, scope)) {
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
      for (const text of new Set(ids)) if (wanted.has(text)) getOrCreate(groups, text, () => []).push(record);
    }
  }
  return groups;
}

async function loadChunks(
  { Target, key, ids, batch, parentPathParams, reference }: BatchRequest,
  scope: RequestScope,
): Promise<[readonly unknown[], object[]][]> {
  if (typeof batch === 'function')
    return [[ids, await loadOwn(Target, () => batch([...ids]), reference, scope, parentPathParams)]];
  const chunks = Array.from({ length: Math.ceil(ids.length / batch.size) }, (_, at) =>
    ids.slice(at * batch.size, (at + 1) * batch.size),
  );
  return Promise.all(
    chunks.map(async (chunk) => {
      const query = {
        ...EMPTY_QUERY,
        where: { [batch.param ?? key]: chunk },
        all: true,
        parentPathParams,
        options: reference.options,
      };
      const listing = await tolerate(reference, loadListing(Target, query, scope));
      return [chunk, listing?.records ?? []];
    }),
  );
}

/** The records for what a loader of the user's gives. */
export async function loadOwn(
  Target: ModelClass,
  load: () => unknown,
  reference: IncludeSettings,
  scope: RequestScope,
  pathParams: Readonly<Row>,
): Promise<object[]> {
  const rows = await tolerate(
    reference,
    scope.schedule(async () => load()),
  );
  const pending: Promise<unknown>[] = [];
  const arrival = { source: { ...NO_SOURCE, pathParams }, pending };
  const records = toArray(rows).flatMap((row) =>
    row === null || row === undefined ? [] : adopt(Target, deepCopy(row), arrival),
  );
  await Promise.all(pending);
  return records;
}
