import { AsyncLocalStorage } from 'node:async_hooks';
import { acceptOptions } from '../http/accept-options.ts';
import { type AmbientContext, currentAmbientContext, setContextStorage } from '../http/ambient.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import { RequestCache } from '../http/request-cache.ts';
import { isThenable } from '../support/objects.ts';

/** What a function gives when it runs in a context: a chain that it returns has been started. */
export type Started<T> = T extends PromiseLike<infer Result> ? Promise<Result> : T;

const storage = new AsyncLocalStorage<AmbientContext>();

/** Applies `options` to every request made inside `fn`, across awaits. Contexts nest, and the inner one wins. */
export function withOptions<T>(options: RequestOptions, fn: () => T): Started<T> {
  const outer = currentAmbientContext();
  return within({ ...outer, options: mergeOptions(outer.options, acceptOptions(options)) }, fn);
}

/** Sends each distinct GET once inside `fn`, until a write. */
export function withRequestCache<T>(fn: () => T): Started<T> {
  const outer = currentAmbientContext();
  return within({ ...outer, caches: [new RequestCache(), ...outer.caches] }, fn);
}

function within<T>(ambient: AmbientContext, fn: () => T): Started<T> {
  setContextStorage(storage);
  return storage.run(ambient, () => {
    const result = fn();
    // The body of a generator runs in the context of whoever asks it for more.
    const iterator = result as AsyncIterableIterator<unknown> | undefined;
    if (typeof iterator?.next === 'function' && Symbol.asyncIterator in iterator && !isThenable(result)) {
      iterator.next = AsyncLocalStorage.bind(iterator.next.bind(iterator));
    }
    // A chain is lazy: awaited by the caller, it would be sent outside the context.
    return isThenable(result) ? new Promise((resolve, reject) => void result.then(resolve, reject)) : result;
  }) as Started<T>;
}
