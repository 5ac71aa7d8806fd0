// Records, chains and models refer to each other, so their types share a file.

import type { FieldErrors } from '../formats/field-errors.ts';
import type { RequestOptions } from '../http/options.ts';
import type { ResponseInfo } from '../http/reply.ts';
import type { Collection } from '../pagination/collection.ts';
import type { CustomRequestOptions } from '../request/custom-request.ts';
import type { ErrorClass } from '../request/query-state.ts';
import type { OpenAttributes, Untyped } from '../support/untyped.ts';
import type { AnyModel, AttributesOf, RelationsOf, ScopesOf } from './any.ts';
import type { BatchOptions, Id, LooseInclude, PaginationValues, Params, Where } from './arguments.ts';
import type { Certain, Include, IncludedBelow, IncludedNames, TargetOf } from './includes.ts';
import type { Declaration } from './relations.ts';
import type { ArgumentsOf, IncludesAfter, MissingAfter } from './scopes.ts';
import type { StandIn, Steps } from './steps.ts';

/** What a to-many relation can do, loaded or not. */
export type RelationQueries<M extends AnyModel> = Pick<
  Query<M>,
  'where' | 'order' | 'page' | 'per' | 'all' | 'first' | 'last' | 'requestNew' | 'build' | 'create' | 'createOrThrow'
>;

/** The property of a relation that may not be loaded yet: await it. */
export type Lazy<R> =
  R extends Declaration<'lookup', () => infer Value>
    ? PromiseLike<Value | null> | Value | null
    : R extends Declaration<'hasMany', unknown>
      ? Chain<TargetOf<R>> | (Collection<InstanceType<TargetOf<R>>> & RelationQueries<TargetOf<R>>)
      : PromiseLike<InstanceType<TargetOf<R>> | null> | InstanceType<TargetOf<R>> | null;

/** The property of a relation that was included, with the includes `I` below it. */
export type Included<R, I> =
  R extends Declaration<'lookup', () => infer Value>
    ? Value | null
    : R extends Declaration<'hasMany', unknown>
      ? Collection<Loaded<TargetOf<R>, I>> & RelationQueries<TargetOf<R>>
      : Loaded<TargetOf<R>, I> | null;

/** A record `T` with the relations `R`, of which those in `I` are included. */
export type WithIncludes<T, R, I> = [IncludedNames<I> & keyof R] extends [never]
  ? T
  : {
      [K in IncludedNames<I> & keyof R]: Included<R[K], IncludedBelow<I, K>>;
    } & ({ [K in keyof T]: T[K] } extends T // A mapped type loses private members, and with them the right to be called a `T`.
      ? Except<T, IncludedNames<I> & keyof R>
      : T);

/** `Omit` for a type that may have an index signature. Its name keeps declarations from spelling out a whole record. */
export type Except<T, Names> = { [K in keyof T as K extends Names ? never : K]: T[K] };

/** A record of `M` that was loaded with the includes `I`. */
export type Loaded<M extends AnyModel, I = never> = WithIncludes<InstanceType<M>, RelationsOf<M>, I>;

/** The properties that relations give a record. */
export type RelationProperties<R> = { -readonly [K in keyof R]: Lazy<R[K]> };

/** What a relation can be given: a record, its attributes, a link, or for a to-many an array of these. */
export type RelationInput<R> =
  | null
  | string
  | { href: string }
  | (R extends Declaration<'hasMany', unknown>
      ? readonly (Partial<AttributesOf<TargetOf<R>>> | { href: string } | Id)[]
      : Partial<AttributesOf<TargetOf<R>>> | Id);

/** What can be assigned to a record `T`: its attributes, its class's setters and its relations `R`. */
export type Input<T, R> = {
  [K in keyof T as K extends keyof Resource | keyof R
    ? never
    : string extends K
      ? K
      : IsSettable<T, K> extends true
        ? K
        : never]?: T[K] | undefined;
} & { [K in keyof R]?: RelationInput<R[K]> | Lazy<R[K]> | undefined };

/** False for a method, and for a getter without a setter. */
export type IsSettable<T, K extends keyof T> = 0 extends 1 & T[K]
  ? true
  : [T[K]] extends [(...args: never[]) => unknown]
    ? false
    : (<X>() => X extends Pick<T, K> ? 1 : 2) extends <X>() => X extends Readonly<Pick<T, K>> ? 1 : 2
      ? false
      : true;

/** What can be assigned to a record of `M`. */
export type InputOf<M extends AnyModel> = WithIds<Input<InstanceType<M>, RelationsOf<M>>>;

/** The attributes `T`, perhaps with ids such as `shop_id` that only fill placeholders. */
export type WithIds<T> = T | (T & { [id: `${string}_id` | `${string}Id`]: unknown });

/** What every record has beside its attributes `A` and its relations `R`. */
export interface Resource<A = unknown, R = Record<never, never>> {
  /** Creates or updates the record. False if the request failed; `errors` then says why. */
  save(options?: RequestOptions): Promise<boolean>;
  /** Like `save`, but throws the request's error. */
  saveOrThrow(options?: RequestOptions): Promise<true>;
  /** Assigns the attributes, and saves the record at its own URL. */
  update(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<boolean>;
  /** Like `update`, but throws the request's error. */
  updateOrThrow(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<true>;
  /** Assigns the attributes, and sends only them, by PATCH. */
  partialUpdate(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<boolean>;
  /** Like `partialUpdate`, but throws the request's error. */
  partialUpdateOrThrow(attributes: Input<A, R> | Input<this, R>, options?: RequestOptions): Promise<true>;
  /** Deletes the record. Throws on failure. */
  destroy(options?: RequestOptions): Promise<this>;
  /** Reads the record again, and drops its edits and loaded relations. */
  reload(options?: RequestOptions): Promise<this>;
  /** Runs the model's `validation`, and then asks an endpoint that `validates`. */
  validate(options?: RequestOptions): Promise<boolean>;
  /** Why the last write or validation failed. */
  readonly errors: FieldErrors;
  /** Plain data, with the relations that are embedded or loaded. */
  toJSON(): A & Record<string, Untyped>;
  /** All attributes, those with reserved names too. To change them, use `$assign` or `$edit`. */
  readonly $attributes: Readonly<A & Record<string, unknown>>;
  /** Sets attributes through the class's setters. `undefined` changes nothing. */
  $assign(attributes: Input<A, R> | Input<this, R>): this;
  /** Changes attributes with an immer recipe, past the class's setters. */
  $edit(recipe: (draft: A) => void): this;
  /** `[old, new]` for each attribute that differs by value from what the server has. */
  readonly $changes: { [K in keyof A]?: [A[K] | undefined, A[K] | undefined] } & {
    [K in keyof R]?: [unknown, unknown];
  };
  /** Whether there are changes. */
  readonly $dirty: boolean;
  /** Whether it was loaded or saved, and not destroyed. */
  readonly $persisted: boolean;
  /** The collection or record that it came in. */
  readonly $parent: unknown;
  /** The last response. */
  readonly $response: ResponseInfo | undefined;
  /** The last response's body outside the record. */
  readonly $meta: Record<string, Untyped>;
  /** The `field_warnings` of the last write. */
  readonly $warnings: FieldErrors;
  /** The type of the resource, in a format that has types, such as JSON:API. */
  readonly $type: string | undefined;
  /** The names of the attributes that the model does not know. */
  readonly $unknown: string[];
  /** The same data, with its changes, as a record of another model. */
  $becomes<M extends AnyModel>(Model: M): InstanceType<M>;
  /** A request to `path` below the record's URL, such as an action. */
  $request<T = Untyped>(method: string, path: string, options?: CustomRequestOptions): Promise<T>;
  /** `includes` for a record that you already have. */
  $load<const J extends readonly Include<A, R>[]>(...includes: J): Promise<WithIncludes<this, R, Certain<J>>>;
  /** Creates the record of a to-one relation, or at an attribute that holds `{ href }`. */
  $create<K extends (keyof R | keyof A) & string>(
    name: K,
    attributes?: K extends keyof R ? InputOf<TargetOf<R[K]>> : Params,
    options?: RequestOptions,
  ): Promise<K extends keyof R ? InstanceType<TargetOf<R[K]>> : Untyped>;
}

/** What reads and writes through a chain. */
export interface Actions<M extends AnyModel, I, Missing> {
  /** One page, or all after `all()`. The same as awaiting the chain. */
  fetch(): Promise<Collection<Loaded<M, I>>>;
  /** Every record, page after page. */
  findEach(options?: BatchOptions<AttributesOf<M>>): AsyncGenerator<Loaded<M, I>, void>;
  /** Every page. */
  findInBatches(options?: BatchOptions<AttributesOf<M>>): AsyncGenerator<Collection<Loaded<M, I>>, void>;
  /** The first record that matches, or `null`. */
  findBy(params: Where<AttributesOf<M>>): Promise<Loaded<M, I> | null>;
  /** Like `findBy`, but throws `NotFound`. */
  findByOrThrow(params: Where<AttributesOf<M>>): Promise<Loaded<M, I> | Missing>;
  /** The first record, or `null`. */
  first(): Promise<Loaded<M, I> | null>;
  /** Like `first`, but throws `NotFound`. */
  firstOrThrow(): Promise<Loaded<M, I> | Missing>;
  /** The last record, or `null`. */
  last(): Promise<Loaded<M, I> | null>;
  /** Like `last`, but throws `NotFound`. */
  lastOrThrow(): Promise<Loaded<M, I> | Missing>;
  /** The server's total; where it gives none, the rows are counted. */
  count(): Promise<number>;
  /** Whether any record matches. */
  exists(): Promise<boolean>;
  /** A new record, with the conditions as attributes. Nothing is sent. */
  build(attributes?: InputOf<M>): InstanceType<M>;
  /** Builds and saves a record, and gives it even if that failed: see its `errors`. */
  create(attributes?: InputOf<M>, options?: RequestOptions): Promise<InstanceType<M>>;
  /** Like `create`, but throws the request's error. */
  createOrThrow(attributes?: InputOf<M>, options?: RequestOptions): Promise<InstanceType<M>>;
  /** A new record with the server's defaults, from `GET …/new`. */
  requestNew(attributes?: InputOf<M>, options?: RequestOptions): Promise<InstanceType<M>>;
  /** Sends a PATCH without reading first. Throws on failure. */
  update(
    id: Id | Where<AttributesOf<M>>,
    attributes: InputOf<M>,
    options?: RequestOptions,
  ): Promise<InstanceType<M> | Missing>;
  /** Sends a DELETE without reading first. Throws on failure. */
  destroy(id: Id | Where<AttributesOf<M>>, options?: RequestOptions): Promise<InstanceType<M> | Missing>;
  /** Sends one DELETE to the list, with the conditions. It refuses to run without any. */
  destroyAll(options?: RequestOptions): Promise<Collection<InstanceType<M>>>;
  /** A request to any path: a collection for a list, a record for an object, else `null`. */
  request(
    method: string,
    path: string,
    options?: CustomRequestOptions,
  ): Promise<InstanceType<M> | Collection<InstanceType<M>> | null>;
  /** The URL of a record. */
  hrefFor(id: Id | Where<AttributesOf<M>>): string;
}

/** A chain without its model's scopes. It sends nothing until it is awaited, iterated, or asked to find or write. */
export interface Query<M extends AnyModel, I = never, Missing = never>
  extends Steps<AttributesOf<M>, Chain<M, I, Missing>>,
    Actions<M, I, Missing>,
    Pick<Promise<Collection<Loaded<M, I>>>, 'then' | 'catch' | 'finally'>,
    AsyncIterable<Loaded<M, I>> {
  /** Loads relations too: the first page of each list. */
  includes<const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    ...includes: J
  ): Chain<M, I | Certain<J>, Missing>;
  /** Loads relations too: every page of each list. */
  includesAll<const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    ...includes: J
  ): Chain<M, I | Certain<J>, Missing>;
  /** On an error of this class, what the handler gives stands in for the result. */
  handle<E>(errorClass: ErrorClass<E>, handler: (error: E) => StandIn): Chain<M, I, null>;
  /** On an error of these classes, gives `null` for a record and an empty collection for a list. */
  ignore(...errorClasses: ErrorClass[]): Chain<M, I, null>;
  /** One record by its id, its URL or conditions, or several by their ids. Throws `NotFound`. */
  find(id: Id | URL | Where<AttributesOf<M>>): Promise<Loaded<M, I> | Missing>;
  find(ids: readonly Id[]): Promise<(Loaded<M, I> | Missing)[]>;
  find(first: Id, second: Id, ...more: Id[]): Promise<(Loaded<M, I> | Missing)[]>;
  /** The conditions, frozen, without pagination or order. */
  readonly whereValuesHash: Readonly<Record<string, unknown>>;
  /** The chain's own request options. */
  readonly optionValuesHash: Readonly<RequestOptions>;
  /** The includes, in the form that `includes` takes. */
  readonly includesValues: readonly LooseInclude[];
  /** What `page`, `per` and `all` have set. */
  readonly paginationValues: PaginationValues;
  /** Describes the chain, without credentials. It is equal for equal chains, so a chain serves as a query key. */
  toJSON(): Record<string, unknown>;
  /** The URL of the first request. */
  toUrl(): string;
  /** The method and URL of the first request, without credentials. It never throws. */
  toString(): string;
}

/** A frozen description of a query on `M`, with the includes `I`. */
export type Chain<M extends AnyModel, I = never, Missing = never> = Query<M, I, Missing> & {
  [K in keyof ScopesOf<M>]: (
    ...args: ArgumentsOf<ScopesOf<M>[K]>
  ) => Chain<M, I | IncludesAfter<ScopesOf<M>, K>, Missing | MissingAfter<ScopesOf<M>, K>>;
};

// Errors lie below records, so this member is declared here.
declare module '../support/errors.ts' {
  interface RestchainError {
    /** The record whose write failed, on errors of `saveOrThrow` and its siblings. */
    record?: Resource & OpenAttributes;
  }
}
