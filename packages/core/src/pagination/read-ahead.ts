import type { RequestScope } from '../http/request-scope.ts';
import { HttpError } from '../support/errors.ts';
import { tooManyPages } from './faults.ts';
import { emptyPage, type Page, type Pager } from './page.ts';
import { type ComputedPaging, pageParams } from './settings.ts';
import type { PageAddress } from './strategy.ts';

/** A page, or an empty one with the error of a server that refuses to go past its last. */
export type Fetched = Page & { readonly refusal?: HttpError };

interface Planned {
  readonly start: number;
  readonly size: number;
  readonly page: Promise<Fetched>;
}

/** Loads the pages of a computed walk, and holds those that were asked for before they are needed. */
export class ReadAhead {
  readonly #pager: Pager;
  readonly #run: RequestScope;
  readonly #window: number;
  readonly #failFast: boolean;
  #branch: RequestScope;
  #queue: Planned[] = [];
  #taken = 0;
  #failure: { readonly error: unknown } | undefined;
  #interrupt: ((error: unknown) => void) | undefined;

  /** With `failFast`, a failure ahead ends the wait for an earlier page. */
  constructor(pager: Pager, scope: RequestScope, window: number, failFast: boolean) {
    this.#pager = pager;
    this.#run = scope;
    this.#branch = scope.branch();
    this.#window = window;
    this.#failFast = failFast;
  }

  /** A page out of turn, which leaves the queue alone. */
  async probe(start: number, size: number, address?: PageAddress): Promise<Fetched> {
    this.#count();
    return this.#load(start, size, this.#run, address);
  }

  /** The next page of the walk. If another was foreseen, all that was read ahead is dropped. */
  async take(start: number, size: number): Promise<Fetched> {
    const next = this.#queue.shift();
    if (next?.start !== start || next.size !== size) {
      if (next) this.#drop();
      return this.probe(start, size);
    }
    this.#count();
    if (this.#failure) throw this.#failure.error;
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      next.page.then(resolve, reject);
    });
  }

  /** Asks for the pages from `from` on, `stride` rows apart and before `end`, as far as the window allows. */
  plan(from: number, stride: number, size: number, end: number): void {
    if (this.#queue[0] && (this.#queue[0].start !== from || this.#queue[0].size !== size)) this.#drop();
    const room = Math.min(this.#window, this.#pager.maxPages - this.#taken);
    const branch = this.#branch;
    for (let start = from + this.#queue.length * stride; start < end && this.#queue.length < room; start += stride) {
      const page = this.#load(start, size, branch);
      this.#queue.push({ start, size, page });
      page.catch((error: unknown) => {
        if (!this.#failFast || branch !== this.#branch) return;
        this.#failure ??= { error };
        this.#interrupt?.(error);
      });
    }
  }

  #drop(): void {
    this.#branch.stop();
    this.#branch = this.#run.branch();
    this.#queue = [];
    this.#failure = undefined;
  }

  #count(): void {
    if (++this.#taken > this.#pager.maxPages) throw tooManyPages(this.#pager);
  }

  async #load(start: number, size: number, scope: RequestScope, address?: PageAddress): Promise<Fetched> {
    const pager = this.#pager;
    try {
      return await pager.load(address ?? { params: pageParams(pager.paging as ComputedPaging, start, size) }, scope);
    } catch (error) {
      if (start === 0 || !(error instanceof HttpError && [400, 404, 416].includes(error.status))) throw error;
      return { ...emptyPage(error), refusal: error };
    }
  }
}
