import * as fc from 'fast-check';
import type { Habits } from './habits.ts';
import type { RowShape } from './lists.ts';

/** A server, and the settings of a client that reads it. */
export interface Scenario {
  habits: Habits;
  count: number;
  shape: RowShape;
  /** The page size that the client asks for. */
  size: number;
  /** The number of rows that the client skips. */
  start: number;
  concurrency: number;
}

export const between = (min: number, max: number) => fc.integer({ min, max });

/** Gives `undefined` but for one time in `times`. */
export function oneIn<T>(times: number, arbitrary: fc.Arbitrary<T>) {
  return fc.oneof({ arbitrary: fc.constant(undefined), weight: times - 1 }, { arbitrary, weight: 1 });
}

export const pageSize = between(1, 12);
export const computedStrategy = fc.constantFrom('offset', 'page', 'page', 'start');
export const linkedStrategy = fc.constantFrom('link', 'cursor');
export const bodyOrHeader = fc.constantFrom('body', 'header');
export const change = fc.record({ after: between(1, 4), count: between(1, 8), at: fc.constantFrom('start', 'end') });

/** Scattered rows, or a run of them that can empty whole pages. */
export const hiddenRows = fc.oneof(
  fc.uniqueArray(between(1, 45), { minLength: 1, maxLength: 12 }),
  fc.tuple(between(1, 30), between(1, 15)).map(([first, length]) => Array.from({ length }, (_, at) => first + at)),
);

type Choices<T> = { [Key in keyof T]?: fc.Arbitrary<T[Key]> };

/** Servers with the given habits. `others` replaces the choices of list and client. */
export function scenarios(habits: Choices<Habits>, others: Choices<Scenario> = {}) {
  return fc.record({
    habits: fc.record(habits as object),
    count: between(0, 45),
    shape: fc.constantFrom('numberKeys', 'textKeys', 'noKeys'),
    size: between(1, 15),
    start: fc.oneof(fc.constant(0), between(0, 50)),
    concurrency: fc.constantFrom(1, 3),
    ...others,
  }) as fc.Arbitrary<Scenario>;
}

const always = fc.constant(true);
const oddTotal = fc.constantFrom(
  'pages',
  'rowsAndPages',
  'firstPageOnly',
  'stale',
  'high',
  'low',
  'zero',
  'remaining',
  'oneMore',
  'thisPage',
);

/** Every habit, in any mixture. Some of these servers cannot be read correctly by any client. */
export const anyScenario = scenarios(
  {
    strategy: fc.oneof({ arbitrary: computedStrategy, weight: 5 }, { arbitrary: linkedStrategy, weight: 1 }),
    firstPage: oneIn(5, fc.constant(0)),
    ignoresPosition: oneIn(20, always),
    unpaged: oneIn(25, always),
    requiresPosition: oneIn(25, always),
    cap: oneIn(2, pageSize),
    laterCap: oneIn(4, pageSize),
    after: between(1, 6),
    fixedSize: oneIn(7, pageSize),
    hidden: oneIn(4, hiddenRows),
    countsViews: oneIn(10, always),
    inserts: oneIn(5, change),
    deletes: oneIn(8, change),
    total: fc.oneof(fc.constantFrom('right', 'right', 'none'), oddTotal),
    totalCap: oneIn(10, between(1, 40)),
    flag: oneIn(5, bodyOrHeader),
    namesNext: oneIn(5, bodyOrHeader),
    echo: fc.constantFrom('honest', 'none', 'counted', 'asked'),
    position: oneIn(3, fc.constantFrom('served', 'asked', 'none')),
    next: oneIn(3, fc.constantFrom('untilEmpty', 'current', 'circle', 'misnamed')),
    namesPrevious: oneIn(2, always),
    past: fc.constantFrom('empty', 'empty', '400', '404', '416', 'restart', 'last'),
    reach: oneIn(15, between(1, 40)),
    hole: oneIn(15, fc.record({ row: between(1, 40), status: fc.constantFrom(400, 403, 404, 416) })),
  },
  { shape: fc.constantFrom('numberKeys', 'numberKeys', 'textKeys', 'textKeys', 'noKeys', 'lookAlikes', 'sharedKeys') },
);
