import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Dialect } from '../conditions/dialect.ts';
import type { RemoteValidation } from '../endpoints/best-match.ts';
import type { ParsedError } from '../formats/error-bodies.ts';
import type { BodyKey, Format, ResponseKey } from '../formats/format.ts';
import type { ArrayFormat, RequestOptions } from '../http/options.ts';
import type { Limits } from '../http/reply.ts';
import type { ThrottleSettings } from '../http/throttle.ts';
import type { Fetch } from '../http/wire.ts';
import type { AttributeRules, KeyCasing } from '../mapping/names.ts';
import type { Shape } from '../mapping/schema.ts';
import type { PaginationSettings } from '../pagination/settings.ts';
import type { OpenAttributes, Untyped } from '../support/untyped.ts';
import type { Resource } from './resource.ts';
import type { Effect, ScopeThis } from './scopes.ts';
import type { ScopeTyping } from './typing.ts';

/** The settings that a client and a model both take, and that a preset holds. The model's win. */
export interface SharedSettings {
  /**
   * `false` for a server that does not page. It merges key by key.
   *
   * @example
   * api.model({ path: 'books', pagination: { strategy: 'page', limitKey: 'per_page', totalKey: ['meta', 'total'] } });
   */
  pagination?: PaginationSettings | false;
  /**
   * Where a list's body has its rows; `items` by default. A bare array always counts.
   *
   * @example
   * api.model({ path: 'books', itemsKey: 'results' }); // { "results": [ … ] }
   */
  itemsKey?: BodyKey;
  /**
   * Where a body has its one record; by default the body is the record.
   *
   * @example
   * api.model({ path: 'books', itemKey: 'book' }); // { "book": { … } }
   */
  itemKey?: BodyKey;
  /** The same for the answer to a create; by default `itemKey`. */
  itemCreatedKey?: BodyKey;
  /**
   * `id` by default.
   *
   * @example
   * api.model({ path: 'books', primaryKey: 'isbn' }); // /books/:isbn
   */
  primaryKey?: string;
  /**
   * The parameter for `order` (`sort` by default), or a function from fields such as `'-year'` to parameters.
   *
   * @example
   * api.model({ path: 'books', orderKey: (fields) => ({ order_by: fields.join(' ') }) });
   */
  orderKey?: string | ((fields: readonly string[]) => Record<string, unknown>);
  /**
   * How the server's conditions are written, which `op` and `whereAny` need. Each preset brings its own.
   *
   * @example
   * api.model({ path: 'books', dialect: { gte: 'min_{field}', lte: 'max_{field}' } });
   */
  dialect?: Dialect;
  /** Plain JSON by default. */
  format?: Format<SharedSettings>;
  /**
   * The server's casing. In code, attributes and conditions are then camelCase.
   *
   * @example
   * api.model({ path: 'books', keys: 'snake_case' }); // page_count reads as pageCount
   */
  keys?: KeyCasing;
  /**
   * `PUT` by default.
   *
   * @example
   * api.model({ path: 'books', updateMethod: 'PATCH' });
   */
  updateMethod?: 'PUT' | 'PATCH' | 'POST' | (string & {});
  /** The verb for sending only changes, as `partialUpdate` and `Book.update(id)` do; `PATCH` by default. */
  partialUpdateMethod?: 'PATCH' | 'PUT' | 'POST' | (string & {});
  /**
   * Guards updates and `destroy()` by `If-Match`: with the last `ETag`, or with the attribute of this name.
   *
   * @example
   * api.model({ path: 'books', ifMatch: true }); // a stale record fails with status 412
   */
  ifMatch?: boolean | string;
  /**
   * Where a response with a status of success says that it has failed. Anything there is a `ServiceError`.
   *
   * @example
   * api.model({ path: 'books', errorKey: 'error' }); // { "ok": false, "error": "missing_scope" }
   */
  errorKey?: ResponseKey;
  /**
   * Where each item of a list has its row, as in `[{ user: { … } }]`.
   *
   * @example
   * api.model({ path: 'books', itemsKey: 'edges', rowKey: 'node' });
   */
  rowKey?: string | readonly (string | number)[];
  /**
   * Awaiting a relation of one record loads it for all that came in the same collection.
   *
   * @example
   * createClient({ baseUrl: 'https://shop.example', autoInclude: true });
   */
  autoInclude?: boolean;
  /** Send only the changes, whatever the method: for a server whose PUT merges. */
  sendChangesOnly?: boolean;
  /** As the request option. */
  arrayFormat?: ArrayFormat;
  /** As the request option. */
  encoding?: RequestOptions['encoding'];
}

/** The settings of `createClient`. */
export interface ClientSettings extends SharedSettings, RequestOptions {
  /**
   * Values for templates such as `:service/books`. A function is read at each request.
   *
   * @example
   * createClient({ placeholders: { shop: 'https://shop.example' } }).model({ path: ':shop/books' });
   */
  placeholders?: Record<string, string | URL | (() => string | URL)>;
  /**
   * Put before relative templates. Its path is kept.
   *
   * @example
   * createClient({ baseUrl: 'https://shop.example/api/v2' });
   */
  baseUrl?: string | URL;
  /** The most requests in flight for one resolving chain; 8 by default. */
  concurrency?: number;
  /** Further origins that links may lead to. They get the client's credentials. */
  trustedOrigins?: readonly (string | URL)[];
  /** Replaces the global `fetch`. It must not follow redirects for a request that says `manual`. */
  fetch?: Fetch;
  /**
   * Limits for all the client's requests together: how many are in flight, or how many begin in a span of time.
   *
   * @example
   * createClient({ baseUrl: 'https://shop.example', throttle: { requests: 10, per: 1000 } });
   */
  throttle?: ThrottleSettings;
  /** Makes every `undefined` condition an `EndpointError`. */
  strictParams?: boolean;
  /** Bounds on a body's size and depth, and on the pages of one walk. */
  limits?: Partial<Limits>;
}

/** A URL template with options of its own. */
export interface EndpointDefinition extends RequestOptions {
  url: string;
  /** Lets `validate()` post here. `true` is `{ params: { persist: false } }`. */
  validates?: boolean | RemoteValidation;
}

/** @internal The attributes that a schema gives, or `Fallback` where there is none. */
export type OutputOf<Schema, Fallback = OpenAttributes> = [Schema] extends [StandardSchemaV1<Untyped, infer Output>]
  ? Output
  : Fallback;

/** @internal The record that a function in a definition gets. */
export type RecordIn<A> = Resource<A> & A & OpenAttributes;

/** What `api.model` and `extend` take. */
export interface Definition<
  Schema = StandardSchemaV1,
  R = object,
  S = object,
  Rules = AttributeRules,
  A = OutputOf<Schema>,
  ParentScopes = unknown,
  ParentRelations = unknown,
  Filters = StandardSchemaV1,
  Input = StandardSchemaV1,
  Key extends string = string,
> extends SharedSettings {
  /** Names the model in messages and foreign keys, and gives its path if nothing else does. */
  name?: string;
  /**
   * `shape<T>()` only types. Any other Standard Schema checks and coerces what is read.
   *
   * @example
   * api.model({ path: 'books', schema: shape<{ id: number; title: string }>() });
   */
  schema?: Schema;
  /**
   * What the server can filter by, as `shape<{ year: number }>()`. It only types.
   *
   * @example
   * api.model({ path: 'books', filters: shape<{ genre: string; q: string }>() });
   */
  filters?: Filters;
  /**
   * What `create` needs, as `shape<{ title: string }>()`. It only types.
   *
   * @example
   * api.model({ path: 'books', input: shape<{ title: string; year?: number }>() });
   */
  input?: Input;
  /**
   * `id` by default.
   *
   * @example
   * api.model({ path: 'books', primaryKey: 'isbn' }); // /books/:isbn
   */
  primaryKey?: Key;
  /**
   * URL templates, each perhaps with options of its own. The one with the most placeholders that can be filled is
   * used.
   *
   * @example
   * api.model({ endpoints: ['books', 'books/:id', 'shops/:shop_id/books'] });
   */
  endpoints?: readonly (string | EndpointDefinition)[];
  /**
   * Short for this template, and the same with the primary key below it.
   *
   * @example
   * api.model({ path: 'shops/:shop_id/books' });
   */
  path?: string;
  /** Request options for all its endpoints. */
  options?: RequestOptions;
  /**
   * Steps of your own, which may call each other.
   *
   * @example
   * api.model({
   *   path: 'books',
   *   scopes: {
   *     inStock() {
   *       return this.where({ available: true });
   *     },
   *   },
   * });
   */
  scopes?: S &
    ThisType<
      ScopeThis<
        NoInfer<A>,
        NoInfer<R> & ParentRelations,
        S & ParentScopes,
        Effect,
        ScopeTyping<NoInfer<A>, NoInfer<Filters>, NoInfer<Key>>
      >
    >;
  /**
   * Made by `belongsTo`, `hasOne`, `hasMany` and `lookup`. Each becomes a property, and a name for `includes`.
   *
   * @example
   * api.model({ path: 'books', relations: { author: belongsTo(() => Author, { batch: true }) } });
   */
  relations?: R;
  /**
   * Renames, conversions and defaults; `false` hides an attribute.
   *
   * @example
   * api.model({ path: 'books', attributes: { title: { from: 'name' }, loans: { readOnly: true } } });
   */
  attributes?: Rules & AttributeRules;
  /** `'strip'` hides attributes that the model does not know; `'reject'` makes `validate()` false for them. */
  unknownAttributes?: 'keep' | 'strip' | 'reject';
  /** Picks the class for each row that is read. If it names the class being defined, annotate its result as `unknown`. */
  classFor?: (attributes: NoInfer<A> & OpenAttributes) => Untyped;
  /** Makes every write a `ConfigurationError`. */
  readOnly?: boolean;
  /** Wraps what is sent. */
  rootKey?: string;
  /** For `validate()`: a Standard Schema, or a function that adds to `record.errors`. */
  validation?: StandardSchemaV1 | ((record: RecordIn<NoInfer<A>>) => Untyped);
  /** Replaces the built-in reading of error bodies. It also sees the answers of successful writes. */
  parseErrors?: (body: Untyped) => readonly ParsedError[] | null | undefined;
  /** Each gets the record. All but `afterInitialize` may be async. */
  callbacks?: { [K in CallbackName]?: (record: RecordIn<NoInfer<A>>) => Untyped };
}

/** @internal The server's names that the rules rename. */
export type RenamedKeys<Rule> = Rule extends { from: infer From }
  ? From extends readonly (infer Key)[]
    ? Key
    : From
  : never;

/** @internal The type of the attribute `K` under its rule. `Checked` tells whether `A` is what a real schema gives. */
export type RuledType<A, K, Rule, Checked> = [Checked, K] extends [true, keyof A]
  ? A[K & keyof A]
  : Rule extends { read(value: never): infer Read }
    ? Read | Extract<A[(K | RenamedKeys<Rule>) & keyof A], null | undefined> extends infer Type
      ? string extends keyof A
        ? Read
        : Type
      : never
    : [(K | RenamedKeys<Rule>) & keyof A] extends [never]
      ? Rule extends { default: infer Default }
        ? Widened<Default extends () => infer Made ? Made : Default>
        : unknown
      : Rule extends { default: unknown }
        ? Exclude<A[(K | RenamedKeys<Rule>) & keyof A], undefined>
        : A[(K | RenamedKeys<Rule>) & keyof A];

/** @internal The general type of a literal default. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? ([Item] extends [never] ? Untyped : Widened<Item>)[]
        : T;

/** @internal The attributes `A` after the renames, conversions and hidings of `Rules`. */
export type Ruled<A, Rules, Schema> = [keyof Rules] extends [never]
  ? A
  : { [K in keyof A as K extends keyof Rules | RenamedKeys<Rules[keyof Rules]> ? never : K]: A[K] } & {
      -readonly [K in keyof Rules as Rules[K] extends false ? never : K]: RuledType<
        A,
        K,
        Rules[K],
        Schema extends Shape<Untyped> | undefined ? false : true
      >;
    };

/** The moments at which a model can have a callback. */
export type CallbackName =
  'afterInitialize' | 'afterFind' | `${'before' | 'after'}${'Save' | 'Create' | 'Update' | 'Destroy'}`;
