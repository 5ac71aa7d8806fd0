import type { Condition, TextPart } from '../conditions/operators.ts';
import type { RequestOptions } from '../http/options.ts';
import type { ErrorClass } from '../request/query-state.ts';
import type { OpenAttributes } from '../support/untyped.ts';
import type { ConditionsOf, None } from './typing.ts';

/** The value of a primary key. */
export type Id = string | number | bigint;

/** Parameters of any name. */
export type Params = Record<string, unknown>;

/** Conditions: an attribute takes its own type, an array of it, or an object of operators; other keys take anything. */
export type Where<A> = {
  [K in keyof A]?: A[K] | readonly A[K][] | Params | Set<A[K]> | Date | ConditionOn<A[K]> | null | undefined;
} & OpenAttributes;

/** The operators that fit an attribute of the type `T`. A date fits any, since servers hold one as text or as a number. */
export type ConditionOn<T> = Condition<OperandOf<T> | Date | null>;

/** What an operator on an attribute of the type `T` compares with. @internal */
export type OperandOf<T> = T extends readonly (infer Item)[] ? OperandOf<Item> : T extends string ? T | TextPart : T;

/** Whatever a web request brings for a page or its size. */
export type PageValue = number | string | readonly unknown[] | object | null | undefined;

/** What `page`, `per` and `all` have set. */
export interface PaginationValues {
  readonly page?: number;
  readonly per?: number;
  readonly all?: true;
}

/** Includes that are not checked against a model. */
export type LooseInclude = string | readonly LooseInclude[] | { readonly [name: string]: LooseInclude };

/** Options for the requests of an included relation. */
export interface IncludeOptions extends RequestOptions {
  /** Errors that leave `null`, or leave the item out of its array. */
  ignore?: readonly ErrorClass[];
}

/** Options of `findEach` and `findInBatches`. */
export interface BatchOptions<A, T = None> {
  /** The number of records to skip. */
  start?: number;
  /** The page size to ask for. */
  batchSize?: number;
  /** Further conditions. */
  params?: ConditionsOf<A, T>;
  /** Pages by the primary key, so that no row is lost or repeated while others are deleted or inserted. */
  keyset?: boolean;
}

/** Options of `after`. */
export interface AfterOptions {
  /** No outsider can alter the token, so it may lead to another path, or leave conditions out. */
  trusted?: boolean;
}
