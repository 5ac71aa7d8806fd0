import { checkKeys, type Rule, SIZE } from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { requestLine } from '../support/redact.ts';
import { TooManyRequests } from '../support/status-errors.ts';
import { untilAborted } from './aborts.ts';
import { requestedPause } from './rate-limits.ts';
import type { ResponseInfo } from './reply.ts';
import { onAbort } from './signals.ts';

/** Limits for all the requests of a client together, retries included. */
export type ThrottleSettings =
  | {
      /** At most so many are in flight. */
      readonly concurrency?: number;
      /** At most so many begin in any span of `per` milliseconds. */
      readonly requests?: number;
      readonly per?: number;
    }
  /** Awaited before each attempt. If it rejects, nothing is sent. */
  | ((request: Request) => unknown);

export function checkThrottle(settings: ThrottleSettings): void {
  if (typeof settings === 'function') return;
  const span: Rule = ['milliseconds above 0', (ms) => typeof ms === 'number' && ms > 0 && ms < 2 ** 31];
  checkKeys('throttle', settings, { concurrency: SIZE, requests: SIZE, per: span });
  const { concurrency, requests, per } = settings;
  if ((requests === undefined) !== (per === undefined) || (concurrency ?? requests) === undefined) {
    throw new ConfigurationError(
      'throttle needs concurrency, or both requests and per, as in { requests: 10, per: 1000 }.',
    );
  }
}

interface Waiter {
  readonly origin: string;
  /** The longest hold that it may sit out. */
  readonly patience: number;
  admit(): void;
  refuse(wait: number): void;
}

/** Gives requests their turns, in the order of their coming, except that those to an origin on hold let others pass. */
export class Throttle {
  readonly #own: ((request: Request) => unknown) | undefined;
  readonly #concurrency: number;
  readonly #requests: number;
  readonly #per: number;
  readonly #waiting = new Set<Waiter>();
  /** For each origin that has answered 429, the time from which it may be asked again. */
  readonly #holds = new Map<string, number>();
  /** When the latest requests began, the oldest first. */
  readonly #starts: number[] = [];
  #inFlight = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: ThrottleSettings) {
    const { concurrency = Infinity, requests = Infinity, per = 0 } = typeof settings === 'function' ? {} : settings;
    this.#own = typeof settings === 'function' ? settings : undefined;
    this.#concurrency = concurrency;
    this.#requests = requests;
    this.#per = per;
  }

  /** Waits for the turn of a request, and gives the function to call with its response, or with none. */
  async takeTurn(request: Request, patience: number): Promise<(response?: ResponseInfo) => void> {
    const { origin } = new URL(request.url);
    await this.#wait(request, origin, patience);
    const endTurn = (response?: ResponseInfo): void => {
      const wait = response && requestedPause(response);
      if (wait) this.#holds.set(origin, Math.max(this.#holds.get(origin) ?? 0, performance.now() + wait));
      this.#inFlight--;
      this.#admitWaiters();
    };
    if (!this.#own) return endTurn;
    try {
      await untilAborted(request.signal, async () => this.#own?.(request));
    } catch (error) {
      endTurn();
      throw error;
    }
    if (this.#holdOn(origin) === 0) return endTurn;
    // A hold has begun meanwhile.
    endTurn();
    return this.takeTurn(request, patience);
  }

  #wait(request: Request, origin: string, patience: number): Promise<void> {
    const { signal } = request;
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const stopWatching = onAbort(signal, () => {
        this.#waiting.delete(waiter);
        this.#admitWaiters();
        reject(signal.reason);
      });
      const waiter: Waiter = {
        origin,
        patience,
        admit(): void {
          stopWatching();
          resolve();
        },
        refuse(wait: number): void {
          stopWatching();
          reject(heldBack(request, wait));
        },
      };
      this.#waiting.add(waiter);
      this.#admitWaiters();
    });
  }

  #admitWaiters(): void {
    clearTimeout(this.#timer);
    let nextChance = Infinity;
    for (const waiter of this.#waiting) {
      const hold = this.#holdOn(waiter.origin);
      const wait = hold || this.#waitForRoom();
      if (hold > waiter.patience) {
        this.#waiting.delete(waiter);
        waiter.refuse(hold);
      } else if (wait === 0) {
        this.#waiting.delete(waiter);
        this.#begin();
        waiter.admit();
      } else {
        nextChance = Math.min(nextChance, wait);
        if (this.#holds.size === 0) break;
      }
    }
    if (nextChance < Infinity)
      this.#timer = setTimeout(() => this.#admitWaiters(), Math.min(Math.ceil(nextChance), 2 ** 30));
  }

  #holdOn(origin: string): number {
    const left = (this.#holds.get(origin) ?? 0) - performance.now();
    if (left <= 0) this.#holds.delete(origin);
    return Math.max(0, left);
  }

  /** The milliseconds until another request may begin; `Infinity` if one must end first. */
  #waitForRoom(): number {
    if (this.#inFlight >= this.#concurrency) return Infinity;
    if (this.#starts.length < this.#requests) return 0;
    return Math.max(0, (this.#starts[0] as number) + this.#per - performance.now());
  }

  #begin(): void {
    this.#inFlight++;
    if (this.#requests === Infinity) return;
    this.#starts.push(performance.now());
    if (this.#starts.length > this.#requests) this.#starts.shift();
  }
}

function heldBack(request: Request, wait: number): TooManyRequests {
  const seconds = String(Math.ceil(wait / 1000));
  return new TooManyRequests(
    { ...requestLine(request), status: 429, headers: new Headers({ 'retry-after': seconds }) },
    `was not sent, since the server has asked for a pause that lasts another ${seconds} s. To wait that long, raise retry.maxRetryAfter.`,
  );
}
