import { getOrCreate } from '../support/objects.ts';

// `AbortSignal.any` leaves a reference in each of its sources for good, so a signal that lives as long as the process
// would grow with every request. Node also warns of a signal with many listeners, so each signal here gets only one.

const watchers = new WeakMap<AbortSignal, Set<() => void>>();

/** Calls `listener` when the signal aborts. It gives the function that stops watching. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = getOrCreate(watchers, signal, () => {
    const added = new Set<() => void>();
    signal.addEventListener('abort', callEach.bind(undefined, added));
    return added;
  });
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function callEach(listeners: ReadonlySet<() => void>): void {
  for (const listener of listeners) listener();
}

/** A controller that also aborts when one of `sources` does, until it is released. */
export function followSignals(sources: readonly AbortSignal[]): [AbortController, release: () => void] {
  const controller = new AbortController();
  return [controller, abortWith(sources, () => controller)];
}

function abortWith(sources: readonly AbortSignal[], controller: () => AbortController | undefined): () => void {
  const stops = sources.map((source) => {
    const abort = (): void => controller()?.abort(source.reason);
    if (source.aborted) abort();
    return onAbort(source, abort);
  });
  return () => callEach(new Set(stops));
}

/** Keeps the controller of a combined signal alive for as long as the signal is. */
const controllers = new WeakMap<AbortSignal, AbortController>();
let collected: FinalizationRegistry<() => void> | undefined;

/** A signal that aborts with any of `sources`, for options, whose end nobody announces. */
export function anySignal(sources: readonly AbortSignal[]): AbortSignal {
  if (typeof FinalizationRegistry === 'undefined') return AbortSignal.any([...sources]);
  const controller = new AbortController();
  const reference = new WeakRef(controller);
  controllers.set(controller.signal, controller);
  collected ??= new FinalizationRegistry((release) => release());
  collected.register(controller, abortWith(sources, reference.deref.bind(reference)));
  return controller.signal;
}
