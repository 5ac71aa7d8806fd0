import { EMPTY, filterKeys } from '../support/objects.ts';
import type { RequestOptions } from './options.ts';
import type { RequestCache } from './request-cache.ts';

/** What `withOptions` and `withRequestCache` have laid around the running code. */
export interface AmbientContext {
  readonly options: RequestOptions;
  /** Innermost first. A read uses the first, and a write clears them all. */
  readonly caches: readonly RequestCache[];
}

const NONE: AmbientContext = { options: EMPTY, caches: [] };

/** The part of `AsyncLocalStorage` that is needed here. */
interface ContextStorage {
  getStore(): AmbientContext | undefined;
  run<T>(context: AmbientContext, work: () => T): T;
}

// Set by the context entry point, so that the rest of the library imports nothing from Node.
let storage: ContextStorage | undefined;

export function setContextStorage(given: ContextStorage): void {
  storage = given;
}

export function currentAmbientContext(): AmbientContext {
  return storage?.getStore() ?? NONE;
}

/** Runs `work` in the current context, but with no `timeout` of that, and with `signal` in place of its own. */
export function withAmbientSignal<T>(signal: AbortSignal, work: () => T): T {
  const context = storage?.getStore();
  if (!storage || !context) return work();
  const options = { ...filterKeys(context.options, (name) => name !== 'timeout'), signal };
  return storage.run({ ...context, options }, work);
}
