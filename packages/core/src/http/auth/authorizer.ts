import { getOrCreate } from '../../support/objects.ts';
import { isAbort } from '../aborts.ts';
import { toBinaryString } from '../body/charset.ts';
import type { Auth } from '../options.ts';
import type { RawReply } from '../reply.ts';

type BearerAuth = Extract<Auth, { bearer: unknown }>;
type Refresh = NonNullable<BearerAuth['refresh']>;

/** Bounds the wait for the user's functions. */
type Bound = <T>(work: T | PromiseLike<T>) => T | PromiseLike<T>;

/** Puts credentials on a request, and renews a bearer token that was refused. */
export class Authorizer {
  // By token too: one `auth` may serve many users, who must not wait for each other's refresh or get its result.
  readonly #refreshing = new WeakMap<Refresh, Map<string, Promise<unknown>>>();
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
    const pending = getOrCreate(this.#refreshing, refresh, () => new Map<string, Promise<unknown>>());
    // A slow `bearer` may still give the old token when a refresh that was under way has ended.
    const underWay = pending.get(refused);
    // A 401 can arrive after another request has finished the refresh.
    const [current, stale] = await this.#token(auth, bound);
    if (current !== refused) return current;
    const joined = underWay ?? pending.get(refused);
    try {
      const result = await bound(joined ?? getOrCreate(pending, refused, async () => refresh(refused)));
      const [renewed] = await this.#token(auth, bound);
      if (renewed !== refused) return renewed;
      // Requests without a token may be those of different users.
      const fresh = refused || !joined ? result : await bound(refresh(refused));
      if (typeof fresh !== 'string') return refused;
      if (stale) this.#replacements.set(auth, { stale, fresh });
      return fresh;
    } catch (error) {
      // The refresh ran in the context of the request that began it, whose abort is not this one's.
      if (joined && (isAbort(error) || typeof error === 'string')) return this.#renew(auth, refresh, refused, bound);
      throw error;
    } finally {
      if (!joined) pending.delete(refused);
    }
  }
}
