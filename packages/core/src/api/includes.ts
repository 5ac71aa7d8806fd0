import type { Untyped } from '../support/untyped.ts';
import type { AnyModel, AttributesOf, RelationsOf } from './any.ts';
import type { LooseInclude } from './arguments.ts';
import type { Declaration } from './relations.ts';

/** The model that a relation leads to. @internal */
export type TargetOf<R> = R extends Declaration<unknown, () => infer M extends AnyModel> ? M : never;

/** Whether a value has an `href`, at most four levels down. @internal */
export type HoldsLink<T, Depth extends unknown[] = []> = Depth['length'] extends 5
  ? false
  : T extends readonly (infer Item)[]
    ? HoldsLink<Item, [...Depth, 0]>
    : T extends object
      ? 'href' extends keyof T
        ? true
        : { [K in keyof T]-?: HoldsLink<T[K], [...Depth, 0]> }[keyof T]
      : false;

/** The attributes that hold links, which can be included without a declaration. @internal */
export type LinkNames<A> = { [K in keyof A]-?: true extends HoldsLink<A[K]> ? K : never }[keyof A] & string;

/** What `includes` takes for attributes `A` and relations `R`. A model without a schema takes anything. */
export type Include<A, R> = string extends keyof A
  ? LooseInclude
  :
      | (keyof R & string)
      | LinkNames<A>
      | readonly Include<A, R>[]
      | ({
          readonly [K in keyof R | LinkNames<A>]?: K extends keyof R
            ? Include<AttributesOf<TargetOf<R[K]>>, RelationsOf<TargetOf<R[K]>>>
            : LooseInclude;
        } & { readonly length?: 'length' extends keyof R ? unknown : never });

/** The names at the top of the includes `I`. `Depth` ends the recursion for a type that holds itself. @internal */
export type IncludedNames<I, Depth extends unknown[] = []> = Depth['length'] extends 5
  ? never
  : I extends string
    ? I
    : I extends readonly (infer Item)[]
      ? IncludedNames<Item, [...Depth, 0]>
      : keyof I;

/** The includes below the name `K` in `I`. @internal */
export type IncludedBelow<I, K, Depth extends unknown[] = []> = Depth['length'] extends 5
  ? never
  : I extends string
    ? never
    : I extends readonly (infer Item)[]
      ? IncludedBelow<Item, K, [...Depth, 0]>
      : K extends keyof I
        ? I[K]
        : never;

/**
 * The includes among the arguments `J` that are certain: no choice between several, and no list of unknown length.
 * @internal
 */
export type Certain<J extends readonly unknown[]> = number extends J['length']
  ? never
  : { [K in keyof J]: Sole<J[K]> }[number];

/** `T`, unless it is a union. @internal */
export type Sole<T, All = T> = T extends unknown ? ([All] extends [T] ? T : never) : never;

/**
 * Further overloads of `includes`, which no call fits. With more than three, the compiler reports only the last, and
 * that one names the relation that was probably meant, where the first would spell out the whole model.
 * @internal
 */
export interface IncludeHints<A, R> {
  includes: IncludeHint<A, R>;
  includesAll: IncludeHint<A, R>;
}

/** The overloads of one method. @internal */
export interface IncludeHint<A, R> {
  (first: never, ...more: never[]): Untyped;
  (...includes: never[]): Untyped;
  <const J extends readonly unknown[]>(
    ...includes: J extends never
      ? J
      : J extends readonly Include<A, R>[]
        ? never[]
        : { [K in keyof J]: Corrected<J[K], A, R> }
  ): Untyped;
}

/** The include `X`, with the names that were probably meant in place of each wrong one. @internal */
export type Corrected<X, A, R> = unknown extends X
  ? Include<A, R>
  : X extends Include<A, R> & (string | readonly unknown[])
    ? X
    : X extends string
      ? NamesLike<X, (keyof R & string) | LinkNames<A>>
      : X extends readonly unknown[]
        ? { [K in keyof X]: Corrected<X[K], A, R> }
        : [keyof X] extends [keyof R | LinkNames<A>]
          ? {
              [K in keyof X]: K extends keyof R
                ? Corrected<X[K], AttributesOf<TargetOf<R[K]>>, RelationsOf<TargetOf<R[K]>>>
                : X[K];
            }
          : { [K in NamesLike<Exclude<keyof X, keyof R> & string, (keyof R & string) | LinkNames<A>>]?: unknown };

/** Those of `Names` that begin as `Typo` does, or all if none does. @internal */
export type NamesLike<Typo extends string, Names extends string> = Typo extends `${infer First}${string}`
  ? [Extract<Names, `${Lowercase<First> | Uppercase<First>}${string}`>] extends [never]
    ? `${Names}`
    : Extract<Names, `${Lowercase<First> | Uppercase<First>}${string}`>
  : Names;
