import { NOTHING, type Row } from '../data/plain.ts';
import type { RequestOptions } from '../http/options.ts';
import type { Position } from '../pagination/one-page.ts';
import type { Target } from './target.ts';

/** Any class of errors. */
export type ErrorClass<E = unknown> = abstract new (...args: never[]) => E;

export interface Handler {
  readonly errors: readonly ErrorClass[];
  readonly handle?: (error: unknown) => unknown;
}

/** The options of one included relation. */
export interface Reference {
  readonly options: RequestOptions;
  readonly ignore: readonly ErrorClass[];
}

export const PLAIN_REFERENCE: Reference = { options: NOTHING, ignore: [] };

export interface IncludeNode {
  /** Whether every page is wanted. */
  readonly whole: boolean;
  readonly below: Includes;
}

export type Includes = Readonly<Record<string, IncludeNode>>;

/** Everything that a chain says. It is never changed: a step derives a new one. */
export interface Query {
  /** Under the names in code. */
  readonly where: Readonly<Row>;
  /** The dotted paths of conditions that were given as `undefined`. */
  readonly unset: readonly string[];
  readonly order: readonly string[];
  readonly page?: number;
  /** `null` after a `per` that stands for the default. */
  readonly per?: number | null;
  readonly all?: boolean;
  /** Set by `next()` and `previous()`, in place of `page` and `per`. */
  readonly position?: Position;
  readonly includes: Includes;
  readonly references: Readonly<Record<string, Reference>>;
  readonly expanded?: Reference;
  readonly options: RequestOptions;
  readonly handlers: readonly Handler[];
  /** For `reload`: the server is asked whatever the caches hold, and its answer renews them. */
  readonly fresh?: boolean;
  readonly at?: string;
  /** Where a relation lies, in place of the endpoints. A function, as a new record has no URL yet. */
  readonly preset?: () => Target;
  /** For a relation that is embedded, a list of ids or links, or has a loader: its URL is only a guess. */
  readonly unlisted?: boolean;
  /** The ids of the owner and its ancestors. They fill placeholders, but are no conditions. */
  readonly known: Readonly<Row>;
  /** For a relation: ties the records that the chain builds and creates to their owner. */
  readonly owner?: { built(record: object): void; creating(record: object): void; created(record: object): void };
}

export const EMPTY_QUERY: Query = {
  where: NOTHING,
  unset: [],
  order: [],
  includes: NOTHING,
  references: NOTHING,
  options: NOTHING,
  handlers: [],
  known: NOTHING,
};
