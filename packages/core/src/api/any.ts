/** Where the compiler must not look: data without a schema, and references between models that are being defined. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would force a cast on every use, or close a circle of types
export type Untyped = any;

/** The attributes of a model without a schema. */
export type OpenAttributes = Record<string, Untyped>;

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
