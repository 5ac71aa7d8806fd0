import { createClient } from '@restchain/core';
import * as fc from 'fast-check';
import { between, computedStrategy, linkedStrategy, oneIn, pageSize, type Scenario } from './generated-lists.ts';
import { list, makeRows, paginationFor } from './lists.ts';
import { listen } from './server.ts';
import { range } from './walks.ts';

// For a longer search: WALKS=5000 SEED=1 vitest run pagination/generated
export const RUNS = Number(process.env.WALKS ?? 100);
const SEED = Number(process.env.SEED ?? 20);

export interface Outcome {
  rows: number[];
  warnings: string[];
  error?: unknown;
}

async function walk(baseUrl: string, path: string, { habits, size, start, concurrency }: Scenario): Promise<Outcome> {
  const outcome: Outcome = { rows: [], warnings: [] };
  const api = createClient({ baseUrl, concurrency, limits: { pages: 300 } });
  api.on('warning', ({ code }) => outcome.warnings.push(code));
  const Row = api.model({ path, pagination: { ...paginationFor(habits), firstPage: habits.firstPage } });
  try {
    const records = start === 0 ? await Row.per(size).all() : Row.findEach({ start, batchSize: size });
    for await (const { n } of records) outcome.rows.push(n);
  } catch (error) {
    outcome.error = error;
  }
  return outcome;
}

/** Walks many generated servers over HTTP, and hands each outcome to `check`. */
export async function forEachWalk(
  servers: fc.Arbitrary<Scenario>,
  check: (outcome: Outcome, scenario: Scenario) => void,
  numRuns = RUNS,
) {
  const site = await listen(() => []);
  let walks = 0;
  const property = fc.asyncProperty(servers, async (scenario) => {
    const path = `/walk${walks++}`;
    const answer = list(makeRows(scenario.count, scenario.shape), scenario.habits);
    // A request that an earlier walk has aborted may still arrive.
    site.handler = (call) => (call.path === path ? answer(call) : []);
    check(await walk(site.url, path, scenario), scenario);
  });
  await fc.assert(property, { seed: SEED, numRuns });
}

export const everyRow = ({ start, count, habits }: Scenario) => range(start + 1, count, habits.hidden);

export const anyStrategy = fc.oneof(
  { arbitrary: computedStrategy, weight: 2 },
  { arbitrary: linkedStrategy, weight: 1 },
);
export const fromTheStart = fc.constant(0);
export const keyedRows = fc.constantFrom('numberKeys', 'textKeys');

export const sizeHabits = {
  strategy: anyStrategy,
  firstPage: fc.constantFrom(0, 1),
  cap: fc.option(pageSize, { nil: undefined }),
  laterCap: oneIn(2, pageSize),
  after: between(1, 6),
  fixedSize: oneIn(5, pageSize),
  echo: fc.constantFrom('honest', 'none', 'counted', 'asked'),
};
