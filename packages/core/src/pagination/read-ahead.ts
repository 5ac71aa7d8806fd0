import type { RequestScope } from '../http/request-scope.ts';
import { HttpError } from '../support/errors.ts';
import { tooManyPages } from './faults.ts';
import { emptyPage, type Pager } from './page.ts';
import { type FetchedPage, type Probe, probeAddress } from './probe.ts';
import type { ComputedPaging } from './settings.ts';
import type { WalkPlan } from './walk-plan.ts';

/** Pages of `size` rows that begin at `from`, lie `stride` rows apart, and begin before `end`. */
export interface ForeseenPages {
  readonly from: number;
  readonly stride: number;
  readonly size: number;
  readonly end: number;
}

interface QueuedPage {
  readonly start: number;
  readonly size: number;
  readonly page: Promise<FetchedPage>;
}

/** How servers refuse a page past their last. */
const REFUSALS = [400, 404, 416];

/** Loads the pages of a computed walk, and holds those that were asked for before they are needed. */
export class ReadAhead {
  readonly #pager: Pager;
  readonly #paging: ComputedPaging;
  readonly #scope: RequestScope;
  readonly #mostQueued: number;
  /** Whether a failure ahead ends the wait for an earlier page. */
  readonly #failsFast: boolean;
  /** The scope of the queued requests, which are stopped together. */
  #queueScope: RequestScope;
  #queue: QueuedPage[] = [];
  #pagesTaken = 0;
  #failure: { readonly error: unknown } | undefined;
  #interrupt: ((error: unknown) => void) | undefined;

  constructor(pager: Pager, paging: ComputedPaging, scope: RequestScope, ahead: WalkPlan['ahead']) {
    const { concurrency } = scope.operation;
    this.#pager = pager;
    this.#paging = paging;
    this.#scope = scope;
    this.#queueScope = scope.branch();
    // A result that is collected anyway can queue more pages, so that one slow page does not idle the other requests.
    // A stream holds one more page itself.
    this.#mostQueued = { none: 0, stream: concurrency - 1, all: 2 * concurrency }[ahead];
    this.#failsFast = ahead === 'all';
  }

  /** A page out of turn, which leaves the queue alone. */
  async probe(probe: Probe): Promise<FetchedPage> {
    this.#countPage();
    return this.#load(probe, this.#scope);
  }

  /** The next page of the walk. If another was foreseen, all that was read ahead is dropped. */
  async take(start: number, size: number): Promise<FetchedPage> {
    this.#dropUnlessNext(start, size);
    const next = this.#queue.shift();
    if (!next) return this.probe({ start, size });
    this.#countPage();
    if (this.#failure) throw this.#failure.error;
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      next.page.then(resolve, reject);
    });
  }

  /** Asks for as many of these pages as the queue has room for. */
  plan(foreseen: ForeseenPages | undefined): void {
    if (!foreseen) return;
    const { from, stride, size, end } = foreseen;
    this.#dropUnlessNext(from, size);
    const room = Math.min(this.#mostQueued, this.#pager.maxPages - this.#pagesTaken);
    for (let start = from + this.#queue.length * stride; start < end && this.#queue.length < room; start += stride) {
      this.#enqueue(start, size);
    }
  }

  #enqueue(start: number, size: number): void {
    const scope = this.#queueScope;
    const page = this.#load({ start, size }, scope);
    this.#queue.push({ start, size, page });
    page.catch((error: unknown) => {
      const wasDropped = scope !== this.#queueScope;
      if (!this.#failsFast || wasDropped) return;
      this.#failure ??= { error };
      this.#interrupt?.(error);
    });
  }

  #dropUnlessNext(start: number, size: number): void {
    const [next] = this.#queue;
    if (!next || (next.start === start && next.size === size)) return;
    this.#queueScope.stop();
    this.#queueScope = this.#scope.branch();
    this.#queue = [];
    this.#failure = undefined;
  }

  #countPage(): void {
    this.#pagesTaken++;
    if (this.#pagesTaken > this.#pager.maxPages) throw tooManyPages(this.#pager);
  }

  async #load(probe: Probe, scope: RequestScope): Promise<FetchedPage> {
    try {
      return await this.#pager.load(probeAddress(this.#paging, probe), scope);
    } catch (error) {
      const isRefusal = probe.start > 0 && error instanceof HttpError && REFUSALS.includes(error.status);
      if (!isRefusal) throw error;
      return { ...emptyPage(error), refusal: error };
    }
  }
}
