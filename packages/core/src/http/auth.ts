import { entryOf } from '../data/plain.ts';
import { toBinaryString } from './charset.ts';
import type { Auth } from './options.ts';
import type { RawReply } from './reply.ts';

type BearerAuth = Extract<Auth, { bearer: unknown }>;
type Refresh = NonNullable<BearerAuth['refresh']>;

/** Puts credentials on a request, and renews a bearer token that was refused. */
export class Authorizer {
  // By token too: one `auth` may serve many users, who must not wait for each other's refresh or get its result.
  readonly #refreshing = new WeakMap<Refresh, Map<string, Promise<unknown>>>();
  /** What `refresh` returned for a `bearer` that is a fixed string. */
  readonly #replacements = new WeakMap<BearerAuth, string>();

  async send(auth: Auth, send: (authorization: string | undefined) => Promise<RawReply>): Promise<RawReply> {
    if (!('bearer' in auth && auth.bearer)) {
      const { username, password } = (auth as Exclude<Auth, BearerAuth>).basic;
      return send(`Basic ${btoa(toBinaryString(new TextEncoder().encode(`${username}:${password}`)))}`);
    }
    const sendWith = (token: string): Promise<RawReply> => send(token ? `Bearer ${token}` : undefined);
    const token = await this.#token(auth);
    const reply = await sendWith(token);
    return reply.status === 401 && auth.refresh ? sendWith(await this.#renew(auth, auth.refresh, token)) : reply;
  }

  async #token(auth: BearerAuth): Promise<string> {
    const { bearer } = auth;
    return (typeof bearer === 'function' ? await bearer() : (this.#replacements.get(auth) ?? bearer)) ?? '';
  }

  async #renew(auth: BearerAuth, refresh: Refresh, refused: string): Promise<string> {
    // A 401 can arrive after another request has finished the refresh.
    const current = await this.#token(auth);
    if (current !== refused) return current;
    const pending = entryOf(this.#refreshing, refresh, () => new Map<string, Promise<unknown>>());
    const start = (): Promise<unknown> => (async () => refresh(refused))().finally(() => pending.delete(refused));
    const result = await (refused ? entryOf(pending, refused, start) : start());
    const returned = typeof result === 'string' ? result : refused;
    if (typeof auth.bearer === 'string') this.#replacements.set(auth, returned);
    const renewed = await this.#token(auth);
    return renewed === refused ? returned : renewed;
  }
}
