// Restchain beside ky and the peers.
import { PEERS, peerLabel } from '../peers/install.ts';
import type { ComparedTask } from '../worker/job.ts';
import { type Comparison, compare, type Entry } from './compare.ts';
import type { Row } from './row.ts';

const milliseconds = (figure: number): string => `${figure.toFixed(1)} ms`;
const microseconds = (figure: number): string => `${Math.round(figure * 1000)} µs`;

const TASKS: Record<ComparedTask, Omit<Comparison, 'baseline' | 'entries'>> = {
  find: { work: 'CPU for one `find`', warmUps: 2, rounds: 11, format: microseconds },
  list: { work: 'CPU to load 10,000 records and read a field of each', warmUps: 1, rounds: 11, format: milliseconds },
  filtered: { work: 'the same, checked against two conditions', warmUps: 1, rounds: 11, format: milliseconds },
  all: { work: 'Time for `all()` of 100 pages at 20 ms each', warmUps: 5, rounds: 15, format: milliseconds },
  byCursor: {
    work: 'Time to stream 40 pages by cursor, and work on each',
    warmUps: 1,
    rounds: 5,
    format: milliseconds,
  },
  withAuthors: { work: 'the same by offset, with a batched include', warmUps: 1, rounds: 5, format: milliseconds },
};

const KY = '`ky(url).json()`';

export const find: Row = againstKy('find', KY, 1.2, [
  { ...entry('find', 'restchain-node', 'Restchain with `nodeFetch`'), limit: 0.85 },
]);
export const list: Row = againstKy('list', KY, 1.5);
export const filtered: Row = againstKy('filtered', KY, 1.5);
export const all: Row = againstKy('all', 'a ky pool of 8', 1.15);
export const byCursor: Row = againstKy('byCursor', 'a ky loop', 0.65);
export const withAuthors: Row = againstKy('withAuthors', 'a ky loop', 0.5);

export const importing: Row = (settings) => {
  const baseline: Entry = { label: 'ky', job: { task: 'import', specifier: 'ky' } };
  const entries: Entry[] = [{ label: 'Restchain', job: { task: 'import', specifier: '@restchain/core' }, limit: 1.7 }];
  return compare(
    { work: 'Time to import in a new process', warmUps: 2, rounds: 21, format: milliseconds, baseline, entries },
    settings,
  );
};

function againstKy(task: ComparedTask, label: string, limit: number, variants: readonly Entry[] = []): Row {
  return (settings) => {
    // The peers have only these two tasks.
    const peers = settings.peers && (task === 'find' || task === 'list') ? Object.keys(PEERS) : [];
    const entries = [
      { ...entry(task, 'restchain', 'Restchain'), limit },
      ...variants,
      ...peers.map((peer) => entry(task, peer, peerLabel(peer))),
    ];
    return compare({ ...TASKS[task], baseline: entry(task, 'ky', label), entries }, settings);
  };
}

function entry(task: ComparedTask, contender: string, label: string): Entry {
  return { label, job: { task, contender } };
}
