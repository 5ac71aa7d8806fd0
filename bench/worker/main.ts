// A client's process, so that none pays for another's garbage or spoils its compiled code.
// It says when it is ready, and answers each message with the figure of one round.
import type { ContenderModule } from '../contenders/contender.ts';
import * as compared from './compared.ts';
import type { Job, Round } from './job.ts';
import { importTime } from './meters.ts';

const [origin, job] = process.argv.slice(2) as [string, string];
process.on('disconnect', () => process.exit());
const round = await prepare(JSON.parse(job));
process.on('message', async () => process.send?.(await round()));
process.send?.('ready');

async function prepare(job: Job): Promise<Round> {
  if ('contender' in job) {
    const module = new URL(`../contenders/${job.contender}.ts`, import.meta.url);
    const { connect }: ContenderModule = await import(module.href);
    return compared.TASKS[job.task](connect(origin));
  }
  if (job.task === 'import') return async () => importTime(job.specifier);
  const { includes, stream } = await import('./scaled.ts');
  return job.task === 'stream' ? stream(origin, job.rows, job.strategy) : includes(origin, job.rows);
}
