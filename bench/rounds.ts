import { Child } from './child.ts';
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

/** Runs the jobs in turn, each in a process of its own, and gives each job's figures, one for each round. */
export async function alternate(jobs: readonly Job[], plan: Plan, settings: Settings): Promise<number[][]> {
  const runners = jobs.map((job) => ({ child: start(job, settings), figures: [] as number[] }));
  try {
    await Promise.all(runners.map(({ child }) => child.receive()));
    for (let round = -plan.warmUps; round < (settings.rounds ?? plan.rounds); round++) {
      // The order turns round, so that a machine that speeds up or slows down favours nobody.
      for (const { child, figures } of round % 2 ? runners.toReversed() : runners) {
        const figure = await child.ask<number>('round');
        if (round >= 0) figures.push(figure);
      }
    }
    return runners.map(({ figures }) => figures);
  } finally {
    await Promise.all(runners.map(({ child }) => child.stop()));
  }
}

function start(job: Job, { origin, profile }: Settings): Child {
  const flags = job.task === 'stream' ? ['--expose-gc'] : [];
  if (profile) flags.push('--cpu-prof', `--cpu-prof-name=${Object.values(job).join('-')}.cpuprofile`);
  return new Child(new URL('worker/main.ts', import.meta.url), [origin, JSON.stringify(job)], flags);
}
