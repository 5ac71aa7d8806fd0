/** Where the compiler must not look: data without a schema, and references between models that are being defined. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would force a cast on every use, or close a circle of types
export type Untyped = any;

/** The attributes of a model without a schema. */
export type OpenAttributes = Record<string, Untyped>;
