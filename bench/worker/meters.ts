import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';

/** The milliseconds of CPU for one run of `work`, on average: user and system time, of all threads. */
export async function cpuTime(runs: number, work: () => Promise<void>): Promise<number> {
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

/** The milliseconds that pass while `work` runs. */
export async function elapsedTime(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The bytes on the heap that survive a full collection. */
export async function liveHeap(): Promise<number> {
  if (!globalThis.gc) throw new Error('Measuring the heap needs node --expose-gc.');
  globalThis.gc();
  // `fetch` lets go of a request's signal and body in finalizers, which run in a later turn.
  await setImmediate();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The milliseconds that a new process takes to import a package. */
export function importTime(specifier: string): number {
  const code = `const start = performance.now(); await import('${specifier}'); console.log(performance.now() - start);`;
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: import.meta.dirname, encoding: 'utf8' }),
  );
}
