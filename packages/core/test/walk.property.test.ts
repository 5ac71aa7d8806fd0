import { createClient, NotFound, PaginationError } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { list } from './support/lists.ts';
import { drain, listen } from './support/server.ts';

const size = fc.integer({ min: 1, max: 12 });
const servers = fc
  .record({
    strategy: fc.constantFrom('offset', 'page', 'page', 'start', 'link', 'cursor'),
    firstPage: fc.constantFrom(0, 1),
    cap: fc.option(size, { nil: undefined }),
    laterCap: fc.option(size, { nil: undefined, freq: 2 }),
    after: fc.integer({ min: 1, max: 6 }),
    fixedSize: fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, { arbitrary: size, weight: 1 }),
    total: fc.constantFrom('right', 'right', 'none', 'none', 'high', 'zero', 'pages'),
    echo: fc.constantFrom('honest', 'none', 'counted', 'asked'),
    past: fc.constantFrom('empty', 'empty', '404', 'restart'),
  })
  // Without the right total, a stated limit is believed, so one that only repeats the request cannot be seen through.
  .filter(({ echo, total, fixedSize }) => echo !== 'asked' || (!fixedSize && total === 'right'));

const walks = fc.record({
  habits: servers,
  count: fc.integer({ min: 0, max: 45 }),
  per: fc.integer({ min: 1, max: 15 }),
  start: fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 50 })),
  keyed: fc.oneof({ arbitrary: fc.constant(true), weight: 3 }, { arbitrary: fc.constant(false), weight: 1 }),
  concurrency: fc.constantFrom(1, 3),
});

const RUNS = Number(process.env.WALKS ?? 500);

test('a walk of any server gives exactly its rows, in order', { timeout: 600_000 }, async () => {
  const site = await listen(() => []);
  let walk = 0;
  const property = fc.asyncProperty(walks, async ({ habits, count, per, start, keyed, concurrency }) => {
    const rows = Array.from({ length: count }, (_, n) => (keyed ? { id: n + 1, n } : { n }));
    const [path, answer] = [`/walk${walk++}`, list(rows, habits)];
    // A request that an earlier walk has aborted may still arrive.
    site.handler = (call) => (call.path === path ? answer(call) : []);
    const { strategy, firstPage } = habits;
    const api = createClient({ baseUrl: site.url, concurrency, limits: { pages: 300 } });
    api.on('warning', () => {});
    const Row = api.model({ path, pagination: { strategy, firstPage, totalPagesKey: 'pages' } });
    try {
      const found = start === 0 ? await Row.per(per).all() : await drain(Row.findEach({ start, batchSize: per }));
      expect(found.map(({ n }) => n)).toEqual(rows.slice(start).map(({ n }) => n));
    } catch (error) {
      // Two servers cannot be told from broken ones: one whose promised page is missing, and one that starts over
      // at once while nothing shows that it heeds the position.
      const missingPage = error instanceof NotFound && habits.past === '404' && habits.total === 'high';
      const unclear = count <= (habits.fixedSize ?? 1) || (!keyed && habits.total === 'high');
      if (!missingPage && !(error instanceof PaginationError && habits.past === 'restart' && unclear)) throw error;
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 20), numRuns: RUNS });
});
