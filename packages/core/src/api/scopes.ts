import type { ErrorClass } from '../request/query-state.ts';
import type { Untyped } from '../support/untyped.ts';
import type { Certain, Include, IncludeHints } from './includes.ts';
import type { StandIn, Steps } from './steps.ts';
import type { None } from './typing.ts';

/**
 * What a step of a scope does to the type of a result. Another scope is only named, and looked up where the result is
 * used, because scopes that call each other cannot know each other's types while those are being inferred.
 * @internal
 */
export interface Effect<Includes = never, Missing = never, Calls = never> {
  readonly includes: Includes;
  readonly missing: Missing;
  readonly calls: Calls;
}

/** What a scope gives, as far as types go. @internal */
export interface Scoped<E> {
  /** Carries types only. Of a scope with branches, the result has the effects of any, and the parameter those of all. */
  readonly '~effects'?: (certain: E) => E;
}

/**
 * The steps in a scope of a model with attributes `A`, relations `R` and scopes `S`, after those with the effects `E`.
 * @internal
 */
export interface ScopeSteps<A, R, S, E, T = None> extends Steps<A, ScopeThis<A, R, S, E, T>, T>, Scoped<E> {
  readonly whereValuesHash: Readonly<Record<string, unknown>>;
  includes<const J extends readonly Include<A, R>[]>(...includes: J): ScopeThis<A, R, S, E | Effect<Certain<J>>, T>;
  includesAll<const J extends readonly Include<A, R>[]>(...includes: J): ScopeThis<A, R, S, E | Effect<Certain<J>>, T>;
  handle<X>(errorClass: ErrorClass<X>, handler: (error: X) => StandIn): ScopeThis<A, R, S, E | Effect<never, null>, T>;
  ignore(...errorClasses: ErrorClass[]): ScopeThis<A, R, S, E | Effect<never, null>, T>;
}

/** `this` in a scope: the steps, and the other scopes `S`. */
export type ScopeThis<A, R, S, E = Effect, T = None> = ScopeSteps<A, R, S, E, T> & {
  [K in keyof S]: (...args: ArgumentsOf<S[K]>) => ScopeThis<A, R, S, E | Effect<never, never, K>, T>;
} & IncludeHints<A, R>;

/** The parameters of a function. @internal */
export type ArgumentsOf<F> = F extends (...args: infer Args) => Untyped ? Args : never;

/**
 * What the scope `K` among `S`, or one that it calls, includes in every branch. `Seen` ends a circle of calls.
 * @internal
 */
export type IncludesAfter<S, K, Seen = never> =
  K extends Exclude<keyof S, Seen>
    ? S[K] extends (...args: never[]) => { readonly '~effects'?: (certain: infer E) => unknown }
      ? E extends Effect<infer Includes, unknown, infer Calls>
        ? Includes | IncludesAfter<S, Calls, Seen | K>
        : never
      : never
    : never;

/** `null` if the scope `K` among `S`, or one that it calls, makes found records nullable in any branch. @internal */
export type MissingAfter<S, K, Seen = never> =
  K extends Exclude<keyof S, Seen>
    ? S[K] extends (...args: never[]) => { readonly '~effects'?: (certain: never) => infer E }
      ? E extends Effect<unknown, infer Missing, infer Calls>
        ? Missing | MissingAfter<S, Calls, Seen | K>
        : never
      : never
    : never;

/**
 * The scopes `S` as a model keeps them: only their arguments and effects. What they really return names all the other
 * scopes, which would make the declaration of a model grow past what the compiler can write.
 * @internal
 */
export type ScopeSummary<S> = S extends unknown
  ? { [K in keyof S]: (...args: ArgumentsOf<S[K]>) => Scoped<Effect<IncludesAfter<S, K>, MissingAfter<S, K>>> }
  : never;
