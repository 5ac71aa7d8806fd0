import type { Untyped } from '../support/untyped.ts';

/** Any model class. */
export interface AnyModel {
  new (...args: Untyped[]): Untyped;
  /** Carries types only; it does not exist at run time. */
  readonly '~types': { attributes: Untyped; relations: Untyped; scopes: Untyped };
}

/** The type of a model's attributes. */
export type AttributesOf<M extends AnyModel> = M['~types']['attributes'];

/** A model's relations, as declared. */
export type RelationsOf<M extends AnyModel> = M['~types']['relations'];

/** A model's scopes, as declared. */
export type ScopesOf<M extends AnyModel> = M['~types']['scopes'];
