import { NOTHING } from '../data/plain.ts';
import { COUNT, checkKeys, OBJECT, SIZE } from '../errors/check.ts';
import type { Collection } from '../pagination/collection.ts';
import { walk } from '../pagination/walk.ts';
import type { WalkPlan } from '../pagination/walk-plan.ts';
import { pagerOf, walkPlan } from '../query/pager.ts';
import type { Query } from '../query/query.ts';
import { startRun } from '../query/send.ts';
import { type ModelClass, SPEC } from '../query/spec.ts';
import { collectionOf, detailsOf, loadListing, materialize } from '../record/load.ts';
import { include } from '../relations/include.ts';
import type { BatchOptions } from '../types/arguments.ts';
import { standIns } from './handlers.ts';
import { where } from './steps.ts';

/** `await chain`. Includes lie outside the handlers, so that their 404 is never taken for the list's. */
export async function fetchList(Model: ModelClass, query: Query): Promise<Collection<object>> {
  const run = startRun(Model[SPEC], query.options);
  let collection: Collection<object>;
  try {
    collection = collectionOf(await loadListing(Model, query, run, (next) => fetchList(Model, next)));
  } catch (error) {
    return standInList(Model, query, error);
  }
  await include(collection, query, run);
  return collection;
}

export async function standInList(Model: ModelClass, query: Query, error: unknown): Promise<Collection<object>> {
  return collectionOf({ records: await standIns(Model, query, error), details: {} });
}

/** `for await`: every page, or after `page(n)` without `all()` only that one. */
export async function* pagesOf(Model: ModelClass, query: Query): AsyncGenerator<Collection<object>, void> {
  if (query.page !== undefined && !query.all) yield await fetchList(Model, query);
  else yield* stream(Model, query, walkPlan(Model[SPEC], query, 'stream'));
}

export async function* findInBatches(
  Model: ModelClass,
  chain: Query,
  options: BatchOptions<unknown> = NOTHING,
): AsyncGenerator<Collection<object>, void> {
  checkKeys('the options of findEach and findInBatches', options, { start: COUNT, batchSize: SIZE, params: OBJECT });
  const query = where(chain, options.params);
  const plan = walkPlan(Model[SPEC], query, 'stream');
  yield* stream(Model, query, {
    ...plan,
    start: plan.start + (options.start ?? 0),
    size: options.batchSize ?? plan.size,
  });
}

export async function* eachOf(
  pages: AsyncIterable<readonly object[]> | Promise<readonly object[]>[],
): AsyncGenerator<object, void> {
  for await (const page of pages) for (const record of page) yield record;
}

async function* stream(Model: ModelClass, query: Query, plan: WalkPlan): AsyncGenerator<Collection<object>, void> {
  const run = startRun(Model[SPEC], query.options);
  // Once the first page is in hand, a stand-in would hide a hole.
  let handling = true;
  try {
    for await (const { rows, page, offset, next, previous } of walk(pagerOf(Model[SPEC], query), plan, run)) {
      const { source, stated } = page;
      const records = await materialize(Model, query, [{ rows, source }], run);
      if (records.length === 0) continue;
      handling = false;
      const limit = stated.limit ?? plan.size;
      const totalPages = stated.total === undefined ? stated.totalPages : Math.ceil(stated.total / limit);
      const figures = { count: stated.total, limit, offset, currentPage: Math.floor(offset / limit) + 1, totalPages };
      const details = detailsOf(query, source, { figures, next, previous }, (beside) => fetchList(Model, beside));
      const collection = collectionOf({ records, details });
      await include(collection, query, run);
      yield collection;
      // Pages that were read ahead need no request, which would have noticed.
      for (const { signal } of [Model[SPEC].options, run.journey.ambient.options, query.options]) {
        signal?.throwIfAborted();
      }
    }
  } catch (error) {
    if (!handling) throw error;
    const collection = await standInList(Model, query, error);
    if (collection.length > 0) yield collection;
  }
}
