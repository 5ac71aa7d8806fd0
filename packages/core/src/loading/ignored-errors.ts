import { isAbort } from '../http/aborts.ts';
import type { ErrorClass, IncludeSettings } from '../request/query-state.ts';

export function isOneOf(error: unknown, classes: readonly ErrorClass[]): boolean {
  return classes.some((Class) => error instanceof Class) && !isAbort(error);
}

/** What `work` gives, or `undefined` if it fails with an error that the reference ignores. */
export function tolerate<T>({ ignore }: IncludeSettings, work: Promise<T>): Promise<T | undefined> {
  return ignore.length === 0
    ? work
    : work.catch((error: unknown) => (isOneOf(error, ignore) ? undefined : Promise.reject(error)));
}
