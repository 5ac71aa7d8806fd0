// Restchain beside itself, with a tenth of the rows.
import type { Strategy } from '../worker/job.ts';
import { compare } from './compare.ts';
import type { Row } from './row.ts';

export function heap(strategy: Strategy): Row {
  return (settings) =>
    compare(
      {
        work: 'Heap while streaming 1,000,000 rows',
        baseline: { label: '100,000 rows', job: { task: 'stream', strategy, rows: 100_000 } },
        entries: [
          { label: `Restchain, by ${strategy}`, job: { task: 'stream', strategy, rows: 1_000_000 }, limit: 1.25 },
        ],
        warmUps: 0,
        rounds: 3,
        format: (bytes) => `${(bytes / 1e6).toFixed(1)} MB`,
      },
      settings,
    );
}

export const includes: Row = (settings) =>
  compare(
    {
      work: 'CPU to load 100,000 rows with a batched include',
      baseline: { label: '10,000 rows', job: { task: 'includes', rows: 10_000 } },
      entries: [{ label: 'Restchain', job: { task: 'includes', rows: 100_000 } }],
      warmUps: 1,
      rounds: 5,
      format: (milliseconds) => `${Math.round(milliseconds)} ms`,
    },
    settings,
  );
