import type { BatchOptions } from '../api/arguments.ts';
import { addConditions } from '../conditions/where.ts';
import { collectionOf, detailsOf, loadListing } from '../loading/listing.ts';
import { materialize } from '../loading/records.ts';
import type { Collection } from '../pagination/collection.ts';
import { placeWalkedPage } from '../pagination/position.ts';
import { walk } from '../pagination/walk.ts';
import type { WalkPlan } from '../pagination/walk-plan.ts';
import { COMPILED, type ModelClass } from '../record/compiled-model.ts';
import type { RecordInstance } from '../record/state.ts';
import { include } from '../relations/include.ts';
import { pagerOf, walkPlan } from '../request/pager.ts';
import type { QueryState } from '../request/query-state.ts';
import { startScope } from '../request/send.ts';
import { addCallerStack } from '../support/caller-stack.ts';
import { COUNT, checkKeys, OBJECT, SIZE } from '../support/check.ts';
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
  if (query.page !== undefined && !query.all) yield await fetchList(Model, query);
  else yield* stream(Model, query, walkPlan(Model[COMPILED], query, 'stream'));
}

export async function* findInBatches(
  { Model, query: chain }: ChainParts,
  options: BatchOptions<unknown> = EMPTY,
): AsyncGenerator<Collection<RecordInstance>, void> {
  checkKeys('the options of findEach and findInBatches', options, { start: COUNT, batchSize: SIZE, params: OBJECT });
  const query = { ...chain, ...addConditions(chain, options.params ?? EMPTY) };
  const plan = walkPlan(Model[COMPILED], query, 'stream');
  yield* stream(Model, query, {
    ...plan,
    start: plan.start + (options.start ?? 0),
    size: options.batchSize ?? plan.size,
  });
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

async function* stream(
  Model: ModelClass,
  query: QueryState,
  plan: WalkPlan,
): AsyncGenerator<Collection<RecordInstance>, void> {
  const scope = startScope(Model[COMPILED], query.options);
  // Once the first page is in hand, a stand-in would hide a hole.
  let handling = true;
  try {
    for await (const walked of walk(pagerOf(Model[COMPILED], query), plan, scope)) {
      const { rows } = walked;
      const { source } = walked.page;
      const records = await materialize(Model, query, [{ rows, source }], scope);
      if (records.length === 0) continue;
      handling = false;
      const details = detailsOf(query, source, placeWalkedPage(walked, plan.size), (beside) =>
        fetchList(Model, beside),
      );
      const collection = collectionOf({ records, details });
      await include(collection, query, scope);
      yield collection;
      // Pages that were read ahead need no request, which would have noticed.
      for (const { signal } of [Model[COMPILED].options, scope.operation.ambient.options, query.options]) {
        signal?.throwIfAborted();
      }
    }
  } catch (error) {
    if (!handling) throw addCallerStack(error);
    const collection = await runListErrorHandler(Model, query, error);
    if (collection.length > 0) yield collection;
  }
}
