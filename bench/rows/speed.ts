// Restchain beside ky, the peers, and itself with another `fetch`.
import { PEERS, peerLabel } from '../peers/install.ts';
import { type Comparison, compare, type Entry } from './compare.ts';
import type { Row } from './row.ts';

type Task = 'find' | 'list' | 'all';

const milliseconds = (figure: number): string => `${figure.toFixed(1)} ms`;
const microseconds = (figure: number): string => `${Math.round(figure * 1000)} µs`;

const TASKS: Record<Task, Omit<Comparison, 'baseline' | 'entries'>> = {
  find: { work: 'CPU for one `find`', warmUps: 2, rounds: 11, format: microseconds },
  list: { work: 'CPU to load 10,000 records and read a field of each', warmUps: 1, rounds: 11, format: milliseconds },
  all: { work: 'Time for `all()` of 100 pages at 20 ms each', warmUps: 5, rounds: 15, format: milliseconds },
};

export const find: Row = againstKy('find', '`ky(url).json()`', 1.25);
export const list: Row = againstKy('list', '`ky(url).json()`', 1.5);
export const all: Row = againstKy('all', 'a ky pool of 8', 1.15);

export const undici: Row = async (settings) => {
  const measure = (task: Task): ReturnType<Row> => {
    const baseline = entry(task, 'restchain', 'the built-in `fetch`');
    const entries = [entry(task, 'restchain-undici', "Restchain on undici's `request`")];
    return compare({ ...TASKS[task], baseline, entries }, settings);
  };
  return [...(await measure('find')), ...(await measure('list')), ...(await measure('all'))];
};

function againstKy(task: Task, label: string, limit: number): Row {
  return (settings) => {
    // Only Restchain and the hand-written pool have an `all`.
    const peers = settings.peers && task !== 'all' ? Object.keys(PEERS) : [];
    const entries = [
      { ...entry(task, 'restchain', 'Restchain'), limit },
      ...peers.map((peer) => entry(task, peer, peerLabel(peer))),
    ];
    return compare({ ...TASKS[task], baseline: entry(task, 'ky', label), entries }, settings);
  };
}

function entry(task: Task, contender: string, label: string): Entry {
  return { label, job: { task, contender } };
}
