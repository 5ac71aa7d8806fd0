import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AttributeRules } from '../mapping/names.ts';
import type { ErrorClass } from '../request/query-state.ts';
import type { Untyped } from '../support/untyped.ts';
import type { AnyModel, AttributesOf, RelationsOf } from './any.ts';
import type { Id } from './arguments.ts';
import type { Ruled } from './attribute-rules.ts';
import type { Actions, Chain, Query } from './chain.ts';
import type { Definition, OutputOf } from './definition.ts';
import type { Certain, Include, IncludeHint, IncludeHints } from './includes.ts';
import type { Input, Loaded, RelationProperties, WithIds } from './records.ts';
import type { Resource } from './resource.ts';
import type { ArgumentsOf, IncludesAfter, MissingAfter, ScopeSummary } from './scopes.ts';
import type { StandIn, Steps } from './steps.ts';
import type { ConditionsOf, Inheriting, None, OrderField, TypingIn, TypingOf } from './typing.ts';

/** The members of a chain that a model class has too, for whichever subclass they are called on. @internal */
export type Starters<T = None> = {
  [K in keyof (Steps<unknown, unknown> & Actions<AnyModel, never, never>) as Exclude<K, keyof OwnStarters<T>>]: <
    M extends AnyModel,
  >(
    this: M,
    ...args: Parameters<Query<NoInfer<M>, never, never, T>[K]>
  ) => ReturnType<Query<M, never, never, T>[K]>;
} & OwnStarters<T>;

/**
 * `after` and `whereAny` came after the first release, so a user's class may have a static method of that name, of any
 * type. The compiler lets any method override one that has overloads and only type parameters in its signature, so
 * each is written twice.
 * @internal
 */
export interface OwnStarters<T> {
  /**
   * Sorts by these fields; `'-year'` is descending.
   *
   * @example
   * await Book.order('-year', 'title'); // GET /books?sort=-year,title
   */
  order<M extends AnyModel, const Field extends string = string>(
    this: M,
    ...fields: (OrderField<Field, AttributesOf<M>, T> | null | undefined)[]
  ): Chain<M, never, never, T>;
  /**
   * Reads on from a collection's `nextToken`. `null`, `undefined` and `''` start at the top.
   *
   * @example
   * const first = await Book.per(20);
   * const second = await Book.per(20).after(first.nextToken);
   */
  after<
    M extends AnyModel,
    Args extends Parameters<Steps<unknown, unknown>['after']>,
    Result = Chain<M, never, never, T>,
  >(this: M, ...args: Args): NoInfer<Result>;
  after<
    M extends AnyModel,
    Args extends Parameters<Steps<unknown, unknown>['after']>,
    Result = Chain<M, never, never, T>,
  >(this: M, ...args: Args): NoInfer<Result>;
  /**
   * Adds one OR of these groups of conditions.
   *
   * @example
   * await Book.whereAny({ genre: 'crime' }, { title: op.contains('murder') });
   */
  whereAny<
    M extends AnyModel,
    Groups extends unknown[] = (ConditionsOf<AttributesOf<M>, T> | undefined)[],
    Result = Chain<M, never, never, T>,
  >(this: M, ...groups: NoInfer<Groups>): NoInfer<Result>;
  whereAny<
    M extends AnyModel,
    Groups extends unknown[] = (ConditionsOf<AttributesOf<M>, T> | undefined)[],
    Result = Chain<M, never, never, T>,
  >(this: M, ...groups: NoInfer<Groups>): NoInfer<Result>;
}

/** A model's scopes, on its class. @internal */
export type StaticScopes<S, T = None> = {
  [K in keyof S]: <M extends AnyModel>(
    this: M,
    ...args: ArgumentsOf<S[K]>
  ) => Chain<M, IncludesAfter<S, K>, MissingAfter<S, K>, T>;
};

/** The class that `api.model` gives, with attributes `A`, relations `R` and scopes `S`. */
export type Model<A = Untyped, R = None, S = None, Base = unknown, T = None> = ModelStatics<A, R, S, Base, T> &
  StaticScopes<S, T> &
  Starters<T> &
  IncludeHints<A, R>;

/**
 * A record of the model `M`, with the relations that `Includes` names loaded.
 *
 * @example
 * const byline = (book: RecordOf<typeof Book, 'author'>) => book.author?.name;
 */
export type RecordOf<M extends AnyModel, Includes extends Include<AttributesOf<M>, RelationsOf<M>> = never> = Loaded<
  M,
  Includes
>;

/**
 * A chain on the model `M`.
 *
 * @example
 * const newest = (books: ChainOf<typeof Book>) => books.order('-year').per(10);
 */
export type ChainOf<M extends AnyModel, Includes extends Include<AttributesOf<M>, RelationsOf<M>> = never> = Chain<
  M,
  Includes,
  never,
  TypingIn<M>
>;

/** A record with the attributes `A` and the relations `R`. */
export type ModelRecord<A, R> = Resource<A, R> & {
  [K in keyof A as K extends keyof Resource | keyof R ? never : K]: A[K];
} & RelationProperties<R> & { $load: IncludeHint<A, R> };

/**
 * The members of a model class that are generic themselves. `Base` holds what a parent class adds to its records.
 * @internal
 */
export interface ModelStatics<A, R, S, Base, T = None> {
  /** A new record, made through the class's setters. */
  new (attributes?: WithIds<Input<A, R>>): ModelRecord<A, R> & Base;
  /** Carries types only; it does not exist at run time. */
  readonly '~types': { attributes: A; relations: R; scopes: S; typing: T };
  /** The definition, merged over its parent's and the client's defaults, and frozen. */
  readonly definition: Readonly<Definition>;
  /**
   * A subclass whose definition is merged over this one: endpoints are replaced, scopes and relations added.
   *
   * @example
   * const Comic = Book.extend({ path: 'comics' });
   */
  extend<
    M extends AnyModel,
    Schema extends StandardSchemaV1 | undefined = undefined,
    R2 = None,
    S2 = None,
    const Rules extends AttributeRules = None,
    Filters extends StandardSchemaV1 | undefined = undefined,
    Input extends StandardSchemaV1 | undefined = undefined,
    Key extends string = 'id',
  >(
    this: M,
    definition: Definition<Schema, R2, S2, Rules, OutputOf<Schema, A>, S, R, Filters, Input, Key>,
  ): Model<
    Ruled<OutputOf<Schema, A>, Rules, Schema>,
    Omit<R, keyof R2> & R2,
    ScopeSummary<Omit<S, keyof S2> & S2>,
    AddedBy<InstanceType<M>, keyof ModelRecord<A, R>>,
    Inheriting<T, TypingOf<Ruled<OutputOf<Schema, A>, Rules, Schema>, Filters, Input, Key>>
  > &
    Omit<M, keyof Model<A, R, S> | 'prototype'>;
  /**
   * A persisted record from a body that you already have.
   *
   * @example
   * const known = Book.from({ id: 1, title: 'Emma' });
   */
  from<M extends AnyModel>(this: M, body: object): InstanceType<M>;
  /**
   * Loads relations too: the first page of each list.
   *
   * @example
   * const books = await Book.includes('author', 'reviews');
   * books[0]?.author?.name;
   */
  includes<M extends AnyModel, const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    this: M,
    ...includes: J
  ): Chain<M, Certain<J>, never, T>;
  /**
   * Loads relations too: every page of each list.
   *
   * @example
   * const withEveryReview = await Book.includesAll('reviews').find(1);
   */
  includesAll<M extends AnyModel, const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    this: M,
    ...includes: J
  ): Chain<M, Certain<J>, never, T>;
  /**
   * On an error of this class, what the handler gives stands in for the result.
   *
   * @example
   * await Book.handle(ServerError, () => [{ title: 'Back soon' }]).all();
   */
  handle<M extends AnyModel, E>(
    this: M,
    errorClass: ErrorClass<E>,
    handler: (error: E) => StandIn,
  ): Chain<M, never, null, T>;
  /**
   * On an error of these classes, gives `null` for a record and an empty collection for a list.
   *
   * @example
   * const bookOrNull = await Book.ignore(NotFound).find(1);
   */
  ignore<M extends AnyModel>(this: M, ...errorClasses: ErrorClass[]): Chain<M, never, null, T>;
  /**
   * One record by its id, its URL or conditions, or several by their ids. Throws `NotFound`.
   *
   * @example
   * await Book.find(1); // GET /books/1
   * await Book.find(1, 2); // two requests, side by side
   */
  find<M extends AnyModel>(this: M, id: Id | URL | ConditionsOf<A, T>): Promise<InstanceType<M>>;
  find<M extends AnyModel>(this: M, ids: readonly Id[]): Promise<InstanceType<M>[]>;
  find<M extends AnyModel>(this: M, first: Id, second: Id, ...more: Id[]): Promise<InstanceType<M>[]>;
}

/** The members of a record `T` that its class has added to the `Given` ones. @internal */
export type AddedBy<T, Given> = {
  [K in keyof T as K extends (string extends Given ? keyof Resource : Given) ? never : K]: T[K];
};
