import type { BatchOptions } from '../api/arguments.ts';
import { addConditions } from '../conditions/where.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { collectionOf, detailsOf, loadListing } from '../loading/listing.ts';
import { materialize } from '../loading/records.ts';
import type { Collection } from '../pagination/collection.ts';
import { placeWalkedPage } from '../pagination/position.ts';
import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import type { RecordInstance } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { pagerOf } from '../request/pager.ts';
import type { QueryState } from '../request/query-state.ts';
import { planWalk, type WalkOptions } from '../request/reading.ts';
import { startScope } from '../request/send.ts';
import { addCallerStack, withCallerStack } from '../support/caller-stack.ts';
import { COUNT, checkKeys, FLAG, OBJECT, SIZE } from '../support/check.ts';
import { EMPTY } from '../support/objects.ts';
import type { ChainParts } from './chain-steps.ts';
import { recordsFromErrorHandler } from './handlers.ts';

/** `await chain`. Includes lie outside the handlers, so that their 404 is never taken for the list's. */
export async function fetchList(Model: ModelClass, query: QueryState): Promise<Collection<RecordInstance>> {
  const scope = startScope(Model[COMPILED], query.options);
  let collection: Collection<RecordInstance>;
  try {
    collection = collectionOf(await loadListing(Model, query, scope, (next) => fetchList(Model, next)));
  } catch (error) {
    return runListErrorHandler(Model, query, error);
  }
  await include(collection, query, scope);
  return collection;
}

export async function runListErrorHandler(
  Model: ModelClass,
  query: QueryState,
  error: unknown,
): Promise<Collection<RecordInstance>> {
  return collectionOf({ records: await recordsFromErrorHandler(Model, query, error), details: {} });
}

/** `for await`: every page, or after `page(n)` without `all()` only that one. */
export async function* pagesOf(Model: ModelClass, query: QueryState): AsyncGenerator<Collection<RecordInstance>, void> {
  if (query.page !== undefined && !query.all && !query.after) yield await fetchList(Model, query);
  else yield* streamWithHandlers(Model, query, { ahead: 'stream' });
}

export async function* findInBatches(
  { Model, query }: ChainParts,
  options: BatchOptions<unknown> = EMPTY,
): AsyncGenerator<Collection<RecordInstance>, void> {
  checkKeys('the options of findEach and findInBatches', options, {
    start: COUNT,
    batchSize: SIZE,
    params: OBJECT,
    keyset: FLAG,
  });
  const { start: skip, batchSize: size, keyset, params = EMPTY } = options;
  yield* streamWithHandlers(
    Model,
    { ...query, ...addConditions(query, params) },
    { ahead: 'stream', skip, size, keyset },
  );
}

async function* streamWithHandlers(
  Model: ModelClass,
  query: QueryState,
  options: WalkOptions,
): AsyncGenerator<Collection<RecordInstance>, void> {
  const model = Model[COMPILED];
  const scope = startScope(model, query.options).branch();
  // Once the first page is in hand, what a handler gives would hide that the rest is missing.
  let hasFirstPage = false;
  try {
    for await (const { collection, included } of streamPages(Model, query, options, scope)) {
      hasFirstPage = true;
      await included;
      yield collection;
      // Pages that were read ahead need no request, which would have noticed.
      for (const { signal } of [model.options, scope.operation.ambient.options, query.options])
        signal?.throwIfAborted();
    }
  } catch (error) {
    if (hasFirstPage) throw addCallerStack(error);
    const collection = await withCallerStack(runListErrorHandler(Model, query, error));
    if (collection.length > 0) yield collection;
  } finally {
    scope.stop();
  }
}

interface StreamedPage {
  readonly collection: Collection<RecordInstance>;
  /** Settles when its includes are loaded. */
  readonly included: Promise<void>;
}

/** The pages of a walk that have records. While one is being used, the next is loaded, with its includes. */
async function* streamPages(
  Model: ModelClass,
  query: QueryState,
  options: WalkOptions,
  scope: RequestScope,
): AsyncGenerator<StreamedPage> {
  const model = Model[COMPILED];
  const pager = pagerOf(model, query);
  const { pages, size, shifts } = await planWalk(model, query, scope, pager, options);
  const loadNext = async (): Promise<StreamedPage | undefined> => {
    for (let step = await pages.next(); !step.done; step = await pages.next()) {
      const { rows, page } = step.value;
      const records = await materialize(Model, query, [{ rows, source: page.source }], scope);
      if (records.length === 0) continue;
      const details = detailsOf({ model, query, scope }, page.source, placeWalkedPage(step.value, size), (beside) =>
        fetchList(Model, beside),
      );
      const collection = collectionOf({ records, details });
      return { collection, included: failingInTurn(include(collection, query, scope)) };
    }
    return undefined;
  };
  const countWrites = (): number => model.client.transport.countWrites(model.resourceName);
  let writesBefore = shifts ? countWrites() : undefined;
  for (let current = await loadNext(); current; ) {
    const upcoming = failingInTurn(loadNext());
    yield current;
    if (writesBefore !== undefined && current.collection.hasNext && countWrites() !== writesBefore) {
      writesBefore = undefined;
      pager.events.warn(
        'changed-during-walk',
        `${pager.label} was written to between two pages of a walk, so rows may be missed or repeated. Use findEach({ keyset: true }), or load all() first.`,
      );
    }
    current = await upcoming;
  }
}

/** A failure of what is loaded ahead is thrown when it is awaited, and is no unhandled rejection if it never is. */
function failingInTurn<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}

export async function* eachOf(
  pages: AsyncIterable<readonly RecordInstance[]> | Promise<readonly RecordInstance[]>[],
): AsyncGenerator<RecordInstance, void> {
  try {
    for await (const page of pages) for (const record of page) yield record;
  } catch (error) {
    throw addCallerStack(error);
  }
}
