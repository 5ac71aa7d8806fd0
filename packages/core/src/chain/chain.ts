import type { BatchOptions, LooseInclude, PaginationValues } from '../api/arguments.ts';
import { withParams } from '../endpoints/url.ts';
import { acceptOptions } from '../http/accept-options.ts';
import type { RequestOptions } from '../http/options.ts';
import { buildNew } from '../record/build.ts';
import { COMPILED, CREATE_CHAIN, type ModelClass, type RelationList } from '../record/compiled-model.ts';
import type { QueryState } from '../request/query-state.ts';
import { defineHidden, EMPTY, type Row } from '../support/objects.ts';
import { withoutLogin } from '../support/redact.ts';
import { frozenCopy } from '../support/values.ts';
import { create, requestNew } from './create.ts';
import { includesValues, paginationValues, toText, toUrl } from './describe.ts';
import { count, edge, exists, find } from './finders.ts';
import { HELD_READS } from './held-reads.ts';
import { withConditions } from './identity.ts';
import { eachOf, fetchList, findInBatches, pagesOf } from './lists.ts';
import { request } from './request.ts';
import { STEPS } from './steps.ts';
import { destroyAll, memberTarget, writeUnread } from './writes.ts';

type Action = (Model: ModelClass, query: QueryState, ...args: never[]) => unknown;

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
    edge(Model, withConditions(Model[COMPILED], query, params), 'first', false),
  findByOrThrow: async (Model, query, params: unknown) =>
    edge(Model, withConditions(Model[COMPILED], query, params), 'first', true),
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
    writeUnread(Model, query, id, attributes ?? EMPTY, options),
  destroy: (Model, query, id: unknown, options?: RequestOptions) => writeUnread(Model, query, id, undefined, options),
  hrefFor(Model, query, id: unknown) {
    const { url, params, options } = memberTarget(Model[COMPILED], query, id);
    return withoutLogin(withParams(url, params, { ...options, params: undefined }));
  },
} satisfies Record<string, Action>;

/** The names that a chain and a model class have in common. */
export const STARTERS = [...Object.keys(STEPS), ...Object.keys(ACTIONS), 'fetch'];

/** A frozen query on a model. Each model has a subclass with its scopes. */
export class BaseChain {
  readonly #Model: ModelClass;
  readonly #query: QueryState;
  readonly #lazy: RelationList | undefined;

  constructor(Model: ModelClass, query: QueryState, lazy?: RelationList) {
    this.#Model = Model;
    this.#query = query;
    this.#lazy = lazy;
    Object.freeze(this);
  }

  static {
    for (const [name, step] of Object.entries<(query: QueryState, ...args: never[]) => QueryState>(STEPS)) {
      defineHidden(BaseChain.prototype, {
        [name](this: BaseChain, ...args: never[]): object {
          // A relation that has no list of its own is whole already.
          const held = name === 'all' && args.length === 0 ? this.#held : undefined;
          return this.#Model[CREATE_CHAIN](step(this.#query, ...args), held);
        },
      });
    }
    for (const [name, action] of Object.entries<Action>(ACTIONS)) {
      defineHidden(BaseChain.prototype, {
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
  get #held(): RelationList | undefined {
    return this.#query.hasNoListEndpoint ? this.#lazy : undefined;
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
    return Object.freeze(paginationValues(this.#Model[COMPILED], this.#query));
  }

  toUrl(): string {
    return toUrl(this.#Model[COMPILED], this.#query);
  }

  toString(): string {
    return toText(this.#Model[COMPILED], this.#query);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Chain <${this}>`;
  }
}
