import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { RemoteValidation } from '../endpoints/best-match.ts';
import type { ParsedError } from '../formats/error-bodies.ts';
import type { RequestOptions } from '../http/options.ts';
import type { AttributeRules } from '../mapping/names.ts';
import type { OpenAttributes, Untyped } from '../support/untyped.ts';
import type { Resource } from './resource.ts';
import type { Effect, ScopeThis } from './scopes.ts';
import type { SharedSettings } from './settings.ts';
import type { ScopeTyping } from './typing.ts';

/** A URL template with options of its own. */
export interface EndpointDefinition extends RequestOptions {
  url: string;
  /** Lets `validate()` post here. `true` is `{ params: { persist: false } }`. */
  validates?: boolean | RemoteValidation;
}

/** The attributes that a schema gives, or `Fallback` where there is none. @internal */
export type OutputOf<Schema, Fallback = OpenAttributes> = [Schema] extends [StandardSchemaV1<Untyped, infer Output>]
  ? Output
  : Fallback;

/** The record that a function in a definition gets. @internal */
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

/** The moments at which a model can have a callback. */
export type CallbackName =
  'afterInitialize' | 'afterFind' | `${'before' | 'after'}${'Save' | 'Create' | 'Update' | 'Destroy'}`;
