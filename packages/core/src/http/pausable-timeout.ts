import { TimeoutError as KyTimeoutError } from 'ky';
import { untilAborted } from './aborts.ts';
import type { RawReply } from './reply.ts';
import { followSignals } from './signals.ts';

/** Runs work during which the attempt's time stands still. */
export type PauseClock = <T>(work: () => Promise<T>) => Promise<T>;

/** One attempt of a request. */
export type Attempt = (request: Request, pauseClock: PauseClock) => Promise<RawReply>;

export const NO_CLOCK: PauseClock = (work) => work();

/** Stands in for ky's timeout under `throttle`, since ky cannot stop its clock while a request waits for its turn. */
export async function withPausableTimeout(request: Request, timeout: number, attempt: Attempt): Promise<RawReply> {
  const [controller, release] = followSignals([request.signal]);
  const { signal } = controller;
  let left = timeout;
  let since = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const start = (): void => {
    since = performance.now();
    if (!signal.aborted) timer = setTimeout(() => controller.abort(new KyTimeoutError(request)), left);
  };
  const pauseClock: PauseClock = (work) => {
    clearTimeout(timer);
    left -= performance.now() - since;
    return work().finally(start);
  };
  start();
  try {
    return await untilAborted(signal, () => attempt(new Request(request, { signal }), pauseClock));
  } finally {
    clearTimeout(timer);
    release();
  }
}
