import { createClient, NotFound, PaginationError } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  between,
  bodyOrHeader,
  computedStrategy,
  hiddenRows,
  linkedStrategy,
  oneIn,
  pageSize,
  type Scenario,
  scenarios,
} from '../support/generated-lists.ts';
import { isLinked, list, makeRows, paginationFor } from '../support/lists.ts';
import { listen } from '../support/server.ts';
import { range } from '../support/walks.ts';

// For a longer search: WALKS=5000 SEED=1 vitest run generated-servers
const RUNS = Number(process.env.WALKS ?? 100);
const SEED = Number(process.env.SEED ?? 20);

interface Outcome {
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
async function forEachWalk(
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

const everyRow = ({ start, count, habits }: Scenario) => range(start + 1, count, habits.hidden);

const anyStrategy = fc.oneof({ arbitrary: computedStrategy, weight: 2 }, { arbitrary: linkedStrategy, weight: 1 });
const fromTheStart = fc.constant(0);
const keyedRows = fc.constantFrom('numberKeys', 'textKeys');

const sizeHabits = {
  strategy: anyStrategy,
  firstPage: fc.constantFrom(0, 1),
  cap: fc.option(pageSize, { nil: undefined }),
  laterCap: oneIn(2, pageSize),
  after: between(1, 6),
  fixedSize: oneIn(5, pageSize),
  echo: fc.constantFrom('honest', 'none', 'counted', 'asked'),
};

/** Without the right total, a stated limit is believed, so one that only repeats the request cannot be seen through. */
function limitCanBeChecked({ habits: { echo, total, fixedSize } }: Scenario) {
  return echo !== 'asked' || (!fixedSize && total === 'right');
}

/**
 * Two servers cannot be told from broken ones: one whose promised page is missing, and one that starts over at once
 * while nothing shows that it heeds the position.
 */
function isFairError(error: unknown, { habits: { past, total, fixedSize = 1 }, count, shape }: Scenario) {
  if (error instanceof NotFound) return past === '404' && total === 'high';
  const unclear = count <= fixedSize || (shape === 'noKeys' && total === 'high');
  return error instanceof PaginationError && past === 'restart' && unclear;
}

test('whatever a server does with sizes, totals and its end, a walk gives its rows and no false warning', async () => {
  const servers = scenarios({
    ...sizeHabits,
    total: fc.constantFrom('right', 'right', 'none', 'none', 'high', 'zero', 'pages'),
    past: fc.constantFrom('empty', 'empty', '404', 'restart'),
  }).filter(limitCanBeChecked);
  const check = ({ rows, warnings, error }: Outcome, scenario: Scenario) => {
    if (isFairError(error, scenario)) return;
    expect({ rows, error }).toEqual({ rows: everyRow(scenario), error: undefined });

    const { habits, shape } = scenario;
    const fairWarnings: string[] = [];
    // A count of pages is wrong too once their size has changed.
    if (habits.total !== 'right' && habits.total !== 'none') fairWarnings.push('total-mismatch');
    if (habits.past === 'restart' && shape === 'noKeys') fairWarnings.push('started-over');
    expect(fairWarnings).toEqual(expect.arrayContaining(warnings));
  };
  await forEachWalk(servers, check, 5 * RUNS);
});

test('a right total ends a walk, whatever the server answers past it', async () => {
  const servers = scenarios(
    {
      ...sizeHabits,
      total: fc.constantFrom('right', 'rowsAndPages', 'firstPageOnly'),
      past: fc.constantFrom('400', '404', '416', 'restart', 'last'),
    },
    { start: fromTheStart, shape: keyedRows },
  ).filter(limitCanBeChecked);
  await forEachWalk(servers, (outcome, scenario) => {
    expect(outcome).toEqual({ rows: everyRow(scenario), warnings: [] });
  });
});

test('a total that is too high, or zero, costs no row and gives one warning', async () => {
  const servers = scenarios(
    { strategy: computedStrategy, cap: oneIn(2, pageSize), total: fc.constantFrom('high', 'zero') },
    { start: fromTheStart, count: between(1, 45) },
  );
  await forEachWalk(servers, (outcome, scenario) => {
    expect(outcome).toEqual({ rows: everyRow(scenario), warnings: ['total-mismatch'] });
  });
});

test('a total that grows from page to page is followed without a warning', async () => {
  const servers = scenarios({ strategy: anyStrategy, cap: oneIn(2, pageSize), total: fc.constant('oneMore') });
  await forEachWalk(servers, (outcome, scenario) => {
    expect(outcome).toEqual({ rows: everyRow(scenario), warnings: [] });
  });
});

test('a total that counts only the remaining rows costs no row, and warns that it shrank', async () => {
  const servers = scenarios(
    { strategy: anyStrategy, total: fc.constant('remaining') },
    { start: fromTheStart, count: between(16, 45) },
  );
  await forEachWalk(servers, ({ rows, warnings }, scenario) => {
    expect({ rows, warning: warnings[0] }).toEqual({ rows: everyRow(scenario), warning: 'total-shrank' });
  });
});

test('filtered pages under a right total cost no row without a warning or an error', async () => {
  const servers = scenarios(
    { strategy: anyStrategy, hidden: hiddenRows, echo: fc.constantFrom('honest', 'none') },
    { start: fromTheStart, shape: keyedRows },
  );
  await forEachWalk(servers, ({ rows, warnings, error }, scenario) => {
    // Without a limit, a filtered page passes for a capped one. The rest may then be the same rows, which throws.
    if (scenario.habits.echo === 'none' && !isLinked(scenario.habits) && error instanceof PaginationError) return;
    const isComplete = String([...new Set(rows)]) === String(everyRow(scenario));
    const mayMissRows = !isLinked(scenario.habits) && warnings.includes('total-mismatch');
    expect({ isAccountedFor: isComplete || mayMissRows, error }).toEqual({ isAccountedFor: true, error: undefined });
  });
});

const untrueTotal = fc.constantFrom('right', 'none', 'low', 'zero', 'high', 'thisPage');

test('a flag for "more" gives every row, whatever the sizes, the total and the answer past the end', async () => {
  const servers = scenarios(
    {
      ...sizeHabits,
      flag: bodyOrHeader,
      total: untrueTotal,
      totalCap: oneIn(3, between(1, 40)),
      past: fc.constantFrom('empty', '400', '404', 'restart', 'last'),
    },
    { start: fromTheStart, shape: keyedRows },
  );
  await forEachWalk(servers, ({ rows, error }, scenario) => {
    expect({ rows, error }).toEqual({ rows: everyRow(scenario), error: undefined });
  });
});

test('a next link beside a short page or a reached total leads on', async () => {
  const servers = scenarios(
    {
      ...sizeHabits,
      strategy: computedStrategy,
      namesNext: bodyOrHeader,
      total: untrueTotal,
      totalCap: oneIn(3, between(1, 40)),
    },
    { start: fromTheStart, shape: keyedRows },
  );
  await forEachWalk(servers, ({ rows, error }, scenario) => {
    expect({ rows, error }).toEqual({ rows: everyRow(scenario), error: undefined });
  });
});

test('a total that is capped at a round number costs no row, whatever the server answers past its end', async () => {
  const servers = scenarios(
    {
      strategy: computedStrategy,
      cap: oneIn(2, between(200, 500)),
      totalCap: fc.constant(1000),
      echo: fc.constantFrom('honest', 'none'),
      past: fc.constantFrom('empty', '404', '416', 'restart'),
    },
    {
      start: fromTheStart,
      shape: keyedRows,
      count: fc.oneof(between(999, 1001), between(1002, 1600)),
      size: fc.oneof(fc.constantFrom(250, 500, 1000), between(200, 1100)),
    },
  );
  const check = ({ rows, error }: Outcome, scenario: Scenario) => {
    expect({ rows: String(rows), error }).toEqual({ rows: String(everyRow(scenario)), error: undefined });
  };
  await forEachWalk(servers, check, RUNS / 2);
});

test('where paging is optional, a server that does not page gives its rows once', async () => {
  const servers = scenarios(
    { strategy: anyStrategy, unpaged: fc.constant(true), total: fc.constantFrom('right', 'none') },
    { start: fromTheStart },
  );
  await forEachWalk(servers, (outcome, scenario) => {
    expect(outcome).toEqual({ rows: everyRow(scenario), warnings: [] });
  });
});

test('filtered pages that state their limit and say that there is more cost no row without an error', async () => {
  const servers = scenarios(
    { strategy: anyStrategy, hidden: hiddenRows, flag: bodyOrHeader, total: fc.constantFrom('right', 'none') },
    { start: fromTheStart, shape: keyedRows },
  );
  await forEachWalk(servers, ({ rows, error }, scenario) => {
    // By offset, an empty page does not tell how far to step.
    const stepsByRows = ['offset', 'start'].includes(scenario.habits.strategy as string);
    if (stepsByRows && error instanceof PaginationError && error.message.includes('gives no further rows')) return;
    expect({ rows, error }).toEqual({ rows: everyRow(scenario), error: undefined });
  });
});

test('fewer inserts than a page holds cost no row, repeat none, and warn of the duplicates', async () => {
  const inserts = fc.record({ after: between(1, 2), count: between(1, 4), at: fc.constant('start') });
  const servers = scenarios(
    { strategy: anyStrategy, inserts, total: fc.constantFrom('right', 'none') },
    {
      start: fromTheStart,
      count: between(31, 45),
      size: between(5, 15),
      shape: keyedRows,
      concurrency: fc.constant(1),
    },
  );
  await forEachWalk(servers, (outcome, scenario) => {
    expect(outcome).toEqual({ rows: everyRow(scenario), warnings: ['duplicate-rows'] });
  });
});

test('deletes cost at most as many other rows, and warn that the total shrank', async () => {
  const deletes = fc.record({ after: between(1, 2), count: between(1, 8), at: fc.constant('start') });
  const servers = scenarios(
    { strategy: anyStrategy, deletes },
    { start: fromTheStart, count: between(31, 45), size: between(1, 10), concurrency: fc.constant(1) },
  );
  await forEachWalk(servers, (outcome, { count, size, habits: { deletes } }) => {
    const readBefore = deletes.after * size;
    const movedToPagesRead = range(readBefore + 1, readBefore + deletes.count);
    expect(outcome).toEqual({ rows: range(1, count, movedToPagesRead), warnings: ['total-shrank'] });
  });
});
