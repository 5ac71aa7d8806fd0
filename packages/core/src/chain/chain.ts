import { hide, NOTHING, type Row } from '../data/plain.ts';
import { frozenCopy } from '../data/values.ts';
import { withParams } from '../endpoints/url.ts';
import { acceptOptions } from '../http/accept-options.ts';
import type { RequestOptions } from '../http/options.ts';
import { withoutLogin } from '../http/redact.ts';
import type { Query } from '../query/query.ts';
import { CHAIN, type LazyList, type ModelClass, SPEC } from '../query/spec.ts';
import { buildNew } from '../record/build.ts';
import type { BatchOptions, LooseInclude, PaginationValues } from '../types/arguments.ts';
import { create, requestNew } from './create.ts';
import { includesValues, paginationValues, toText, toUrl } from './describe.ts';
import { count, edge, exists, find } from './finders.ts';
import { HELD_READS } from './held-reads.ts';
import { withConditions } from './identity.ts';
import { eachOf, fetchList, findInBatches, pagesOf } from './lists.ts';
import { request } from './request.ts';
import { STEPS } from './steps.ts';
import { destroyAll, memberTarget, writeUnread } from './writes.ts';

type Action = (Model: ModelClass, query: Query, ...args: never[]) => unknown;

/** What reads or writes, as a function of a chain's class and query and of the call's arguments. */
const ACTIONS = {
  find,
  findInBatches,
  count,
  exists,
  requestNew,
  destroyAll,
  request,
  findEach: (Model, query, options?: BatchOptions<unknown>) => eachOf(findInBatches(Model, query, options)),
  findBy: async (Model, query, params: unknown) =>
    edge(Model, withConditions(Model[SPEC], query, params), 'first', false),
  findByOrThrow: async (Model, query, params: unknown) =>
    edge(Model, withConditions(Model[SPEC], query, params), 'first', true),
  first: (Model, query) => edge(Model, query, 'first', false),
  firstOrThrow: (Model, query) => edge(Model, query, 'first', true),
  last: (Model, query) => edge(Model, query, 'last', false),
  lastOrThrow: (Model, query) => edge(Model, query, 'last', true),
  build: (Model, query, attributes?: Row) => buildNew(Model, attributes, query),
  create: (Model, query, attributes?: Row, options?: RequestOptions) =>
    create(Model, query, false, attributes, options),
  createOrThrow: (Model, query, attributes?: Row, options?: RequestOptions) =>
    create(Model, query, true, attributes, options),
  update: (Model, query, id: unknown, attributes?: Row, options?: RequestOptions) =>
    writeUnread(Model, query, id, attributes ?? NOTHING, options),
  destroy: (Model, query, id: unknown, options?: RequestOptions) => writeUnread(Model, query, id, undefined, options),
  hrefFor(Model, query, id: unknown) {
    const { url, params, options } = memberTarget(Model[SPEC], query, id);
    return withoutLogin(withParams(url, params, { ...options, params: undefined }));
  },
} satisfies Record<string, Action>;

/** The names that a chain and a model class have in common. */
export const STARTERS = [...Object.keys(STEPS), ...Object.keys(ACTIONS), 'fetch'];

/** A frozen query on a model. Each model has a subclass with its scopes. */
export class BaseChain {
  readonly #Model: ModelClass;
  readonly #query: Query;
  readonly #lazy: LazyList | undefined;

  constructor(Model: ModelClass, query: Query, lazy?: LazyList) {
    this.#Model = Model;
    this.#query = query;
    this.#lazy = lazy;
    Object.freeze(this);
  }

  static {
    for (const [name, step] of Object.entries<(query: Query, ...args: never[]) => Query>(STEPS)) {
      hide(BaseChain.prototype, {
        [name](this: BaseChain, ...args: never[]): object {
          // A relation that has no list of its own is whole already.
          const held = name === 'all' && args.length === 0 ? this.#held : undefined;
          return this.#Model[CHAIN](step(this.#query, ...args), held);
        },
      });
    }
    for (const [name, action] of Object.entries<Action>(ACTIONS)) {
      hide(BaseChain.prototype, {
        [name](this: BaseChain, ...args: never[]): unknown {
          const read = HELD_READS[name];
          const held = read && this.#held;
          if (held) return read(held, this.#Model);
          return action(this.#Model, this.#query, ...args);
        },
      });
    }
  }

  /** The relation's records, if its query would not lead to them. */
  get #held(): LazyList | undefined {
    return this.#query.unlisted ? this.#lazy : undefined;
  }

  fetch(): Promise<unknown> {
    return this.#lazy?.load() ?? fetchList(this.#Model, this.#query);
  }

  // biome-ignore lint/suspicious/noThenProperty: awaiting a chain is what sends it
  then(resolve?: (value: unknown) => unknown, reject?: (error: unknown) => unknown): Promise<unknown> {
    return this.fetch().then(resolve, reject);
  }

  catch(reject?: (error: unknown) => unknown): Promise<unknown> {
    return this.fetch().catch(reject);
  }

  finally(end?: () => void): Promise<unknown> {
    return this.fetch().finally(end);
  }

  [Symbol.asyncIterator](): AsyncIterator<object> {
    const held = this.#held;
    return eachOf(held ? [held.load()] : pagesOf(this.#Model, this.#query));
  }

  get whereValuesHash(): Readonly<Row> {
    return frozenCopy(this.#query.where);
  }

  get optionValuesHash(): Readonly<RequestOptions> {
    return Object.freeze(acceptOptions(this.#query.options));
  }

  get includesValues(): readonly LooseInclude[] {
    return frozenCopy(includesValues(this.#query.includes));
  }

  get paginationValues(): PaginationValues {
    return Object.freeze(paginationValues(this.#Model[SPEC], this.#query));
  }

  toUrl(): string {
    return toUrl(this.#Model[SPEC], this.#query);
  }

  toString(): string {
    return toText(this.#Model[SPEC], this.#query);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Chain <${this}>`;
  }
}
