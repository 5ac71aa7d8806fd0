import type { Conditions } from '../conditions/where.ts';
import type { RequestOptions } from '../http/options.ts';
import type { PagePosition } from '../pagination/position.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import type { RequestTarget } from './target.ts';

/** Any class of errors. */
export type ErrorClass<E = unknown> = abstract new (...args: never[]) => E;

export interface ErrorHandler {
  readonly errors: readonly ErrorClass[];
  readonly handle?: (error: unknown) => unknown;
}

/** The options of one included relation. */
export interface IncludeSettings {
  readonly options: RequestOptions;
  readonly ignore: readonly ErrorClass[];
}

export const DEFAULT_INCLUDE_SETTINGS: IncludeSettings = { options: EMPTY, ignore: [] };

export interface IncludeNode {
  /** Whether every page is wanted. */
  readonly whole: boolean;
  readonly below: Includes;
}

export type Includes = Readonly<Record<string, IncludeNode>>;

/** Everything that a chain says. It is never changed: a step derives a new one. */
export interface QueryState extends Conditions {
  /** The names of the conditions that were given to `findBy` or `find`. */
  readonly finderArguments?: readonly string[];
  /** For a relation: the condition by which its records name their owner. */
  readonly foreignKey?: { readonly name: string; readonly id: unknown };
  /** For a batch whose `param` is given: that condition goes as it is, past the dialect. */
  readonly batchParameter?: string;
  /** For the rest of an embedded list, which goes on by next links however its model pages. */
  readonly followsLinks?: boolean;
  /** For a batch by primary key: once these rows are in, no further page is needed. */
  readonly wantedKeys?: readonly unknown[];
  /** For a batch, whose rows are matched by key anyway. */
  readonly skipsRowCheck?: boolean;
  readonly order: readonly string[];
  readonly page?: number;
  /** `null` after a `per` that stands for the default. */
  readonly per?: number | null;
  readonly all?: boolean;
  /** Set by `next()` and `previous()`, in place of `page` and `per`. */
  readonly position?: PagePosition;
  /** Set by `after`, in place of `page`. */
  readonly after?: { readonly token: unknown; readonly trusted: boolean };
  /** In a keyset walk: only rows with a greater primary key are wanted. It is in the server's form. */
  readonly afterKey?: unknown;
  readonly includes: Includes;
  readonly references: Readonly<Record<string, IncludeSettings>>;
  readonly expanded?: IncludeSettings;
  readonly options: RequestOptions;
  readonly handlers: readonly ErrorHandler[];
  /** For `reload`: the server is asked whatever the caches hold, and its answer renews them. */
  readonly fresh?: boolean;
  readonly at?: string;
  /** Where a relation lies, in place of the endpoints. A function, as a new record has no URL yet. */
  readonly resolveTarget?: () => RequestTarget;
  /** For a relation that is embedded, a list of ids or links, or has a loader: its URL is only a guess. */
  readonly hasNoListEndpoint?: boolean;
  /** The ids of the owner and its ancestors. They fill placeholders, but are no conditions. */
  readonly parentPathParams: Readonly<Row>;
}

export const EMPTY_QUERY: QueryState = {
  where: EMPTY,
  unset: [],
  order: [],
  includes: EMPTY,
  references: EMPTY,
  options: EMPTY,
  handlers: [],
  parentPathParams: EMPTY,
};
