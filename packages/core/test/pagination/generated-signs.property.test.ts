import { PaginationError } from '@restchain/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  between,
  bodyOrHeader,
  computedStrategy,
  hiddenRows,
  oneIn,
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
