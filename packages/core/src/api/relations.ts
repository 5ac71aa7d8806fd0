import type { Untyped } from '../support/untyped.ts';

/** Gives a relation's target. Its result is not constrained, so that models can refer to each other. */
// With one signature, TypeScript 5 infers through every arrow at once, and overflows its stack on a few dozen models.
export type Thunk = (() => Untyped) | ((unused?: undefined) => Untyped);

/** How a relation finds its data. */
export interface RelationOptions {
  /** The server's key for embedded data or a link; by default the relation's name. */
  key?: string;
  /** For `belongsTo` an attribute of the owner, else an attribute of the target. */
  foreignKey?: string;
  /** The path below the owner's URL; by default the relation's name. */
  path?: string;
  /** The target's relation back to the owner, which is then set with no request. */
  inverse?: string;
  /** Embedded data only names the record, as `{ id, name }` does. It is loaded by its key, and saved as its `foreignKey`. */
  reference?: boolean;
  /** Your own loader. It gives rows or records. */
  load?: (record: Untyped) => Untyped;
  /** Includes it with a request for each `size` (100) ids, sent as `param`; or your own bulk loader. */
  batch?: boolean | { param?: string; size?: number } | ((ids: Untyped[]) => Untyped);
}

/** What `belongsTo`, `hasOne`, `hasMany` and `lookup` give. */
export interface Declaration<Kind, Target> {
  readonly kind: Kind;
  readonly target: Target;
  readonly options: RelationOptions;
}
