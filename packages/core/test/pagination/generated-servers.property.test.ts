import { NotFound, PaginationError } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  between,
  computedStrategy,
  hiddenRows,
  oneIn,
  pageSize,
  type Scenario,
  scenarios,
} from '../support/generated-lists.ts';
import {
  anyStrategy,
  everyRow,
  forEachWalk,
  fromTheStart,
  keyedRows,
  type Outcome,
  RUNS,
  sizeHabits,
} from '../support/generated-walks.ts';
import { isLinked } from '../support/lists.ts';
import { range } from '../support/walks.ts';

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
