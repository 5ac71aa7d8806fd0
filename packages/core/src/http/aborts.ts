import { onAbort } from './signals.ts';

const reasons = new WeakSet<object>();

/** Whether `error` is the reason of a signal, which no handler may swallow, whatever its class. */
export function isAbort(error: unknown): boolean {
  return reasons.has(error as object);
}

/** Rejects as soon as `signal` aborts, even while `work` waits for something that does not watch it. */
export function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      if (signal.reason === Object(signal.reason)) reasons.add(signal.reason);
      reject(signal.reason);
    };
    if (signal.aborted) return abort();
    const stopWatching = onAbort(signal, abort);
    work().then(resolve, reject).finally(stopWatching);
  });
}

/** Rejects with what `late` gives if `work` takes longer than `ms`. */
export function withDeadline<T>(work: T | PromiseLike<T>, ms: number, late: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(late()), ms);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
