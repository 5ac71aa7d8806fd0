import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { RequestOptions } from '../http/options.ts';
import type { Untyped } from '../support/untyped.ts';
import type { AnyModel } from './any.ts';
import type { ConditionOn, Id, Where } from './arguments.ts';
import type { WithIds } from './records.ts';
// What a model's `filters` and `input` do to the types of its chains. `T` holds them, and is `None` without them.

/** Nothing declared. */
export type None = Record<never, never>;

/** What a definition says with `filters` and `input`. The primary key is always a filter. @internal */
export type TypingOf<A, Filters, Input, Key extends string> = ([Filters] extends [StandardSchemaV1<Untyped, infer F>]
  ? { filters: Omit<{ [K in Key]: K extends keyof A ? A[K] : Id }, keyof F> & F }
  : None) &
  ([Input] extends [StandardSchemaV1<infer I, Untyped>] ? { input: I } : None);

/** The `filters` and `input` of a model. @internal */
export type TypingIn<M extends AnyModel> = M['~types'] extends { typing: infer T } ? T : None;

/** Only the `filters`. A relation gives its records their owner, so it demands no attribute. @internal */
export type FiltersIn<M extends AnyModel> = M['~types'] extends { typing: { filters: infer F } }
  ? { filters: F }
  : None;

/** The conditions of a model with the attributes `A`. @internal */
export type ConditionsOf<A, T> = T extends { filters: infer F } ? Filtered<F> : Where<A>;

/** Conditions on these filters only: each as its type, an array of that, or an operator. */
export type Filtered<F> = {
  [K in keyof F]?: F[K] | readonly F[K][] | Set<F[K]> | ConditionOn<F[K]> | undefined;
};

/** With `filters`, a literal must be an attribute. A `string`, as from a web request, is let through. @internal */
export type OrderField<Field extends string, A, T> = T extends { filters: unknown }
  ? None extends Record<Field, true>
    ? Field
    : Field extends (keyof A & string) | `-${keyof A & string}`
      ? Field
      : (keyof A & string) | `-${keyof A & string}`
  : string;

/** The arguments of `create`. `Open` is what it takes without `input`. @internal */
export type CreateArguments<Open, T> = T extends { input: infer I }
  ? None extends I
    ? [attributes?: WithIds<I>, options?: RequestOptions]
    : [attributes: WithIds<I>, options?: RequestOptions]
  : [attributes?: Open, options?: RequestOptions];

/** A subclass keeps the `filters` and `input` that it does not declare itself. @internal */
export type Inheriting<Parent, Own> = [keyof Parent] extends [never] ? Own : Omit<Parent, keyof Own> & Own;

/** In a scope, only a `filters` that is really given counts. @internal */
export type ScopeTyping<A, Filters, Key extends string> = StandardSchemaV1 extends Filters
  ? None
  : TypingOf<A, Filters, undefined, Key>;
