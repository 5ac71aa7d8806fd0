import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AttributeRules } from '../mapping/names.ts';
import type { ErrorClass } from '../request/query-state.ts';
import type { Untyped } from '../support/untyped.ts';
import type { AnyModel, AttributesOf, RelationsOf } from './any.ts';
import type { Id, Where } from './arguments.ts';
import type { Definition, OutputOf, Ruled } from './definition.ts';
import type { Certain, Include } from './includes.ts';
import type { Actions, Chain, Input, Query, RelationProperties, Resource, WithIds } from './records-and-chains.ts';
import type { ArgumentsOf, IncludesAfter, MissingAfter, ScopeSummary } from './scopes.ts';
import type { StandIn, Steps } from './steps.ts';

/** Nothing declared. */
export type None = Record<never, never>;

/** A record with the attributes `A` and the relations `R`. */
export type ModelRecord<A, R> = Resource<A, R> & {
  [K in keyof A as K extends keyof Resource | keyof R ? never : K]: A[K];
} & RelationProperties<R>;

/** The members of a chain that a model class has too, for whichever subclass they are called on. */
export type Starters = {
  [K in keyof (Steps<unknown, unknown> & Actions<AnyModel, never, never>)]: <M extends AnyModel>(
    this: M,
    ...args: Parameters<Query<NoInfer<M>>[K]>
  ) => ReturnType<Query<M>[K]>;
};

/** The members of a model class that are generic themselves. `Base` holds what a parent class adds to its records. */
export interface ModelStatics<A, R, S, Base> {
  /** A new record, made through the class's setters. */
  new (attributes?: WithIds<Input<A, R>>): ModelRecord<A, R> & Base;
  /** Carries types only; it does not exist at run time. */
  readonly '~types': { attributes: A; relations: R; scopes: S };
  /** The definition, merged over its parent's and the client's defaults, and frozen. */
  readonly definition: Readonly<Definition>;
  /** A subclass whose definition is merged over this one: endpoints are replaced, scopes and relations added. */
  extend<
    M extends AnyModel,
    Schema extends StandardSchemaV1 | undefined = undefined,
    R2 = None,
    S2 = None,
    const Rules extends AttributeRules = None,
  >(
    this: M,
    definition: Definition<Schema, R2, S2, Rules, OutputOf<Schema, A>, S, R>,
  ): Model<
    Ruled<OutputOf<Schema, A>, Rules, Schema>,
    Omit<R, keyof R2> & R2,
    ScopeSummary<Omit<S, keyof S2> & S2>,
    AddedBy<InstanceType<M>, keyof ModelRecord<A, R>>
  > &
    Omit<M, keyof Model<A, R, S> | 'prototype'>;
  /** A persisted record from a body that you already have. */
  from<M extends AnyModel>(this: M, body: object): InstanceType<M>;
  /** Loads relations too: the first page of each list. */
  includes<M extends AnyModel, const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    this: M,
    ...includes: J
  ): Chain<M, Certain<J>>;
  /** Loads relations too: every page of each list. */
  includesAll<M extends AnyModel, const J extends readonly Include<AttributesOf<M>, RelationsOf<M>>[]>(
    this: M,
    ...includes: J
  ): Chain<M, Certain<J>>;
  /** On an error of this class, what the handler gives stands in for the result. */
  handle<M extends AnyModel, E>(
    this: M,
    errorClass: ErrorClass<E>,
    handler: (error: E) => StandIn,
  ): Chain<M, never, null>;
  /** On an error of these classes, gives `null` for a record and an empty collection for a list. */
  ignore<M extends AnyModel>(this: M, ...errorClasses: ErrorClass[]): Chain<M, never, null>;
  /** One record by its id, its URL or conditions, or several by their ids. Throws `NotFound`. */
  find<M extends AnyModel>(this: M, id: Id | URL | Where<A>): Promise<InstanceType<M>>;
  find<M extends AnyModel>(this: M, ids: readonly Id[]): Promise<InstanceType<M>[]>;
  find<M extends AnyModel>(this: M, first: Id, second: Id, ...more: Id[]): Promise<InstanceType<M>[]>;
}

/** The members of a record `T` that its class has added to the `Given` ones. */
export type AddedBy<T, Given> = {
  [K in keyof T as K extends (string extends Given ? keyof Resource : Given) ? never : K]: T[K];
};

/** A model's scopes, on its class. */
export type StaticScopes<S> = {
  [K in keyof S]: <M extends AnyModel>(
    this: M,
    ...args: ArgumentsOf<S[K]>
  ) => Chain<M, IncludesAfter<S, K>, MissingAfter<S, K>>;
};

/** The class that `api.model` gives, with attributes `A`, relations `R` and scopes `S`. */
export type Model<A = Untyped, R = None, S = None, Base = unknown> = ModelStatics<A, R, S, Base> &
  Starters &
  StaticScopes<S>;
