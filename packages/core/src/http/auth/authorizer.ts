import { getOrCreate } from '../../support/objects.ts';
import { isAbort } from '../aborts.ts';
import { currentAmbientContext, withAmbientSignal } from '../ambient.ts';
import { toBinaryString } from '../body/charset.ts';
import type { Auth } from '../options.ts';
import type { RawReply } from '../reply.ts';
import { onAbort } from '../signals.ts';

type BearerAuth = Extract<Auth, { bearer: unknown }>;
type Refresh = NonNullable<BearerAuth['refresh']>;

/** Bounds the wait for the user's functions. */
type Bound = <T>(work: T | PromiseLike<T>) => T | PromiseLike<T>;

/** A call of `refresh` that is under way. */
interface Refreshing {
  readonly result: Promise<unknown>;
  waiters: number;
}

/** Puts credentials on a request, and renews a bearer token that was refused. */
export class Authorizer {
  // By token too: one `auth` may serve many users, who must not wait for each other's refresh or get its result.
  readonly #refreshing = new WeakMap<Refresh, Map<string, Refreshing>>();
  /** What `refresh` last returned, for as long as `bearer` goes on giving the stale token. */
  readonly #replacements = new WeakMap<BearerAuth, { stale: string; fresh: string }>();

  async send(
    auth: Auth,
    send: (authorization: string | undefined) => Promise<RawReply>,
    bound: Bound,
    repeatable: boolean,
  ): Promise<RawReply> {
    if (!('bearer' in auth && auth.bearer)) {
      const { username, password } = (auth as Exclude<Auth, BearerAuth>).basic;
      return send(`Basic ${btoa(toBinaryString(new TextEncoder().encode(`${username}:${password}`)))}`);
    }
    const sendWith = (token: string): Promise<RawReply> => send(token ? `Bearer ${token}` : undefined);
    const [token] = await this.#token(auth, bound);
    const reply = await sendWith(token);
    if (reply.status !== 401 || !auth.refresh) return reply;
    const renewed = await this.#renew(auth, auth.refresh, token, bound);
    return repeatable ? sendWith(renewed) : reply;
  }

  async #token(auth: BearerAuth, bound: Bound): Promise<[token: string, given: string]> {
    const given = (typeof auth.bearer === 'function' ? await bound(auth.bearer()) : auth.bearer) ?? '';
    const replacement = this.#replacements.get(auth);
    return [replacement?.stale === given ? replacement.fresh : given, given];
  }

  async #renew(auth: BearerAuth, refresh: Refresh, refused: string, bound: Bound): Promise<string> {
    const pending = getOrCreate(this.#refreshing, refresh, () => new Map<string, Refreshing>());
    // A slow `bearer` may still give the old token when a refresh that was under way has ended.
    const underWay = pending.get(refused);
    // A 401 can arrive after another request has finished the refresh.
    const [current, stale] = await this.#token(auth, bound);
    if (current !== refused) return current;
    const remember = (fresh: unknown): unknown => {
      if (stale && typeof fresh === 'string') this.#replacements.set(auth, { stale, fresh });
      return fresh;
    };
    const joined = underWay ?? pending.get(refused);
    const refreshing = joined ?? startRefresh(pending, refused, async () => remember(await refresh(refused)));
    let result: unknown;
    try {
      result = await waitForRefresh(refreshing, bound, () => joined && pending.delete(refused));
    } catch (error) {
      // The abort of another request is not this one's.
      if (joined && (isAbort(error) || typeof error === 'string')) return this.#renew(auth, refresh, refused, bound);
      throw error;
    }
    const [renewed] = await this.#token(auth, bound);
    if (renewed !== refused) return renewed;
    // Requests without a token may be those of different users.
    const fresh = remember(refused || !joined ? result : await bound(refresh(refused)));
    return typeof fresh === 'string' ? fresh : refused;
  }
}

/** How long a refresh may still take once the request that began it is aborted. After that, a waiter begins another. */
const GRACE_AFTER_ABORT = 3000;

/**
 * The refresh goes on when the request that began it has timed out or was aborted, and later requests join it. Many
 * servers take a refresh token only once, so an answer that is on its way must not be dropped.
 */
function startRefresh(pending: Map<string, Refreshing>, refused: string, refresh: () => Promise<unknown>): Refreshing {
  const controller = new AbortController();
  const { signal } = currentAmbientContext().options;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopWatching =
    signal &&
    onAbort(signal, () => {
      timer = setTimeout(() => controller.abort(), GRACE_AFTER_ABORT);
    });
  const refreshing = { result: withAmbientSignal(controller.signal, refresh), waiters: 0 };
  const forget = (): void => {
    clearTimeout(timer);
    stopWatching?.();
    if (pending.get(refused) === refreshing) pending.delete(refused);
  };
  pending.set(refused, refreshing);
  refreshing.result.then(forget, forget);
  return refreshing;
}

/** `giveUp` is called when the last waiter leaves without a result, so that a refresh that hangs is not joined for ever. */
async function waitForRefresh(refreshing: Refreshing, bound: Bound, giveUp: () => unknown): Promise<unknown> {
  refreshing.waiters++;
  try {
    return await bound(refreshing.result);
  } catch (error) {
    if (refreshing.waiters === 1) giveUp();
    throw error;
  } finally {
    refreshing.waiters--;
  }
}
