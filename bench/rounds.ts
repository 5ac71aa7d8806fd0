import { Child } from './child.ts';
import { compileWorker } from './compile-worker.ts';
import type { Job } from './worker/job.ts';

/** What the command line and the server give every row. */
export interface Settings {
  readonly origin: string;
  readonly peers: boolean;
  /** Replaces the number of measured rounds of every row. */
  readonly rounds: number | undefined;
  /** Whether each process writes a CPU profile. */
  readonly profile: boolean;
}

export interface Plan {
  readonly warmUps: number;
  readonly rounds: number;
}

interface Runner {
  readonly job: Job;
  child: Child | undefined;
  readonly figures: number[];
}

/** Runs the jobs in turn, each in a process of its own, and gives each job's figures, one for each round. */
export async function alternate(jobs: readonly Job[], plan: Plan, settings: Settings): Promise<number[][]> {
  // A heap is measured in a fresh process each time, so that nothing is left from the round before.
  const measuresHeap = jobs.some(({ task }) => task === 'stream');
  const worker = measuresHeap ? compileWorker() : new URL('worker/main.ts', import.meta.url);
  const runners = jobs.map((job): Runner => ({ job, child: undefined, figures: [] }));
  const measure = async (runner: Runner): Promise<number> => {
    if (measuresHeap) await runner.child?.stop();
    if (measuresHeap || !runner.child) runner.child = await start(worker, runner.job, settings);
    return runner.child.ask<number>('round');
  };

  const measuredRounds = settings.rounds ?? plan.rounds;
  try {
    for (let round = -plan.warmUps; round < measuredRounds; round++) {
      const isWarmUp = round < 0;
      // The order turns round, so that a machine that speeds up or slows down favours nobody.
      const runnersInOrder = round % 2 === 0 ? runners : runners.toReversed();
      for (const runner of runnersInOrder) {
        const figure = await measure(runner);
        if (!isWarmUp) runner.figures.push(figure);
      }
    }
    return runners.map(({ figures }) => figures);
  } finally {
    await Promise.all(runners.map(({ child }) => child?.stop()));
  }
}

async function start(worker: URL, job: Job, { origin, profile }: Settings): Promise<Child> {
  const flags = job.task === 'stream' ? ['--expose-gc'] : [];
  if (profile) flags.push('--cpu-prof', `--cpu-prof-name=${Object.values(job).join('-')}.cpuprofile`);
  const child = new Child(worker, [origin, JSON.stringify(job)], flags);
  await child.receive();
  return child;
}
