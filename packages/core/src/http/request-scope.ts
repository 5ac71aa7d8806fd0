import pLimit, { type LimitFunction } from 'p-limit';
import { EMPTY } from '../support/objects.ts';
import { type AmbientContext, currentAmbientContext } from './ambient.ts';
import type { RequestOptions } from './options.ts';
import type { Reply } from './reply.ts';

/** What all the requests of one resolving chain have in common. */
export interface Operation {
  readonly concurrency: number;
  readonly ambient: AmbientContext;
  /** The chain's options. */
  readonly options: RequestOptions;
  /** The origin of the first request: the only one that gets the chain's credentials. */
  origin?: string;
  limit?: LimitFunction;
}

/** Replies that the includes of one result share, by their options and then by URL. */
export interface Shared {
  readonly scope: RequestScope;
  readonly replies: Map<RequestOptions, Map<string, Promise<Reply>>>;
}

/**
 * The requests of one resolving chain. A branch is a part of them that can be stopped together.
 * The trunk sends one request at a time, and so pays for neither a queue nor a signal.
 */
export class RequestScope {
  readonly operation: Operation;
  /** Whether its requests are made on behalf of the chain, as includes are, and only inherit its options. */
  readonly nested: boolean;
  shared: Shared | undefined;
  readonly #parent: RequestScope | undefined;
  #open: Set<AbortController> | undefined;
  #stopped = false;

  private constructor(operation: Operation, nested: boolean, parent?: RequestScope) {
    this.operation = operation;
    this.nested = nested;
    this.shared = parent?.shared;
    this.#parent = parent;
  }

  /** Scopes that are given one `limit` keep within the concurrency together. */
  static start(concurrency: number, options: RequestOptions = EMPTY, limit?: LimitFunction): RequestScope {
    return new RequestScope({ concurrency, options, limit, ambient: currentAmbientContext() }, false);
  }

  /** A later run on behalf of the same chain. */
  resume(): RequestScope {
    return new RequestScope({ ...this.operation, ambient: currentAmbientContext() }, true);
  }

  branch(nested: boolean = this.nested): RequestScope {
    return new RequestScope(this.operation, nested, this);
  }

  /** Runs `work` in a branch. When it ends, well or not, what it has queued is dropped and what is in flight aborted. */
  async within<T>(work: (branch: RequestScope) => Promise<T>, nested?: boolean): Promise<T> {
    const branch = this.branch(nested);
    try {
      return await work(branch);
    } finally {
      branch.stop();
    }
  }

  /** Like `within`, for requests on behalf of the chain, of which each distinct one is sent once. */
  sharing<T>(work: (branch: RequestScope) => Promise<T>): Promise<T> {
    return this.within((branch) => {
      branch.shared = { scope: branch, replies: new Map() };
      return work(branch);
    }, true);
  }

  stop(): void {
    this.#stopped = true;
    for (const controller of this.#open ?? []) controller.abort(STOPPED);
  }

  /** Runs `task` when the concurrency allows. It must not wait for another task of this run. */
  schedule<T>(task: (signal?: AbortSignal) => Promise<T>): Promise<T> {
    if (!this.#parent) return task();
    this.operation.limit ??= pLimit(this.operation.concurrency);
    return this.operation.limit(async () => {
      const controller = new AbortController();
      const sets: Set<AbortController>[] = [];
      for (let scope: RequestScope | undefined = this; scope; scope = scope.#parent) {
        if (scope.#stopped) throw STOPPED;
        scope.#open ??= new Set();
        sets.push(scope.#open);
      }
      for (const open of sets) open.add(controller);
      try {
        return await task(controller.signal);
      } finally {
        for (const open of sets) open.delete(controller);
      }
    });
  }
}

/** Nobody waits for a request that was stopped, so this reaches no caller. */
const STOPPED = /* @__PURE__ */ new DOMException('The result is no longer needed.', 'AbortError');
