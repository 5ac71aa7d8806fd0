import type { Collection } from '../pagination/collection.ts';
import type { OpenAttributes } from '../support/untyped.ts';
import type { AnyModel, AttributesOf, RelationsOf } from './any.ts';
import type { Id } from './arguments.ts';
import type { Chain, Query } from './chain.ts';
import type { IncludedBelow, IncludedNames, TargetOf } from './includes.ts';
import type { Declaration } from './relations.ts';
import type { Resource } from './resource.ts';
import type { FiltersIn } from './typing.ts';

/** What a to-many relation can do, loaded or not. */
export type RelationQueries<M extends AnyModel> = Pick<
  Query<M, never, never, FiltersIn<M>>,
  'where' | 'order' | 'page' | 'per' | 'all' | 'first' | 'last' | 'requestNew' | 'build' | 'create' | 'createOrThrow'
>;

/** The property of a relation that may not be loaded yet: await it. */
export type Lazy<R> =
  R extends Declaration<'lookup', () => infer Value>
    ? PromiseLike<Value | null> | Value | null
    : R extends Declaration<'hasMany', unknown>
      ?
          | Chain<TargetOf<R>, never, never, FiltersIn<TargetOf<R>>>
          | (Collection<InstanceType<TargetOf<R>>> & RelationQueries<TargetOf<R>>)
      : PromiseLike<InstanceType<TargetOf<R>> | null> | InstanceType<TargetOf<R>> | null;

/** The property of a relation that was included, with the includes `I` below it. @internal */
export type Included<R, I> =
  R extends Declaration<'lookup', () => infer Value>
    ? Value | null
    : R extends Declaration<'hasMany', unknown>
      ? Collection<Loaded<TargetOf<R>, I>> & RelationQueries<TargetOf<R>>
      : Loaded<TargetOf<R>, I> | null;

/** A record `T` with the relations `R`, of which those in `I` are included. @internal */
export type WithIncludes<T, R, I> = [IncludedNames<I> & keyof R] extends [never]
  ? T
  : {
      [K in IncludedNames<I> & keyof R]: Included<R[K], IncludedBelow<I, K>>;
    } & ({ [K in keyof T]: T[K] } extends T // A mapped type loses private members, and with them the right to be called a `T`.
      ? Except<T, IncludedNames<I> & keyof R>
      : T);

/**
 * `Omit` for a type that may have an index signature. Its name keeps declarations from spelling out a whole record.
 * @internal
 */
export type Except<T, Names> = { [K in keyof T as K extends Names ? never : K]: T[K] };

/** A record of `M` that was loaded with the includes `I`. */
export type Loaded<M extends AnyModel, I = never> = WithIncludes<InstanceType<M>, RelationsOf<M>, I>;

/** The properties that relations give a record. @internal */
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

/** False for a method, and for a getter without a setter. @internal */
export type IsSettable<T, K extends keyof T> = 0 extends 1 & T[K]
  ? true
  : [T[K]] extends [(...args: never[]) => unknown]
    ? false
    : (<X>() => X extends Pick<T, K> ? 1 : 2) extends <X>() => X extends Readonly<Pick<T, K>> ? 1 : 2
      ? false
      : true;

/** What can be assigned to a record of `M`. */
export type InputOf<M extends AnyModel> = WithIds<Input<InstanceType<M>, RelationsOf<M>>>;

/** The attributes `T`, perhaps with ids such as `shop_id` that only fill placeholders. @internal */
export type WithIds<T> = T | (T & { [id: `${string}_id` | `${string}Id`]: unknown });

// Errors lie below records, so this member is declared here.
declare module '../support/errors.ts' {
  interface RestchainError {
    /** The record whose write failed, on errors of `saveOrThrow` and its siblings. */
    record?: Resource & OpenAttributes;
  }
}
