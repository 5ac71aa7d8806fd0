import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Endpoint } from '../endpoints/best-match.ts';
import type { Roots } from '../endpoints/template.ts';
import type { ParsedError } from '../formats/error-bodies.ts';
import type { BodyKey, Format } from '../formats/format.ts';
import type { RequestOptions } from '../http/options.ts';
import type { Transport } from '../http/transport.ts';
import type { Mapping, MappingSettings } from '../mapping/mapping.ts';
import type { Paging } from '../pagination/settings.ts';
import type { QueryState } from '../request/query-state.ts';
import type { Registry } from '../request/registry.ts';
import type { Rule } from '../support/check.ts';
import type { Row } from '../support/objects.ts';

export const COMPILED = Symbol('restchain.model');
export const CREATE_CHAIN = Symbol('restchain.chain');
export const CLIENT_CONTEXT = Symbol('restchain.client');

/** A model's class, as the library sees it. Subclasses inherit the spec. */
export interface ModelClass {
  new (attributes?: Row): object;
  readonly [COMPILED]: CompiledModel;
  /** A chain on this class. */
  [CREATE_CHAIN](query: QueryState, lazy?: RelationList): object;
}

/** Answers for the chain of a relation, until a step is added to it. */
export interface RelationList {
  /** Loads the relation, and remembers it on its owner. */
  load(): Promise<readonly object[]>;
  /** The number of its records, if that is known without loading them. */
  readonly size?: number;
}

/** A client, as the library sees it. */
export interface ClientContext {
  readonly transport: Transport;
  readonly roots: Roots;
  readonly options: RequestOptions;
  readonly concurrency: number;
  readonly strictParams: boolean;
  readonly registry: Registry<ModelClass>;
  /** A model with the client's defaults, for links that match no endpoint. */
  readonly anonymous: ModelClass;
}

/** The moments at which a model can have a callback. */
export type CallbackName =
  'afterInitialize' | 'afterFind' | `${'before' | 'after'}${'Save' | 'Create' | 'Update' | 'Destroy'}`;

/** The settings of a model that are used as they were given. */
export interface Settings extends MappingSettings {
  readonly name?: string;
  readonly itemsKey?: BodyKey;
  readonly itemKey?: BodyKey;
  readonly itemCreatedKey?: BodyKey;
  readonly rootKey?: string;
  readonly orderKey?: string | ((fields: readonly string[]) => Row);
  readonly updateMethod?: string;
  readonly sendChangesOnly?: boolean;
  readonly callbacks?: Partial<Record<CallbackName, (record: object) => unknown>>;
  readonly validation?: StandardSchemaV1 | ((record: object) => unknown);
  readonly parseErrors?: (body: unknown) => readonly ParsedError[] | null | undefined;
  readonly classFor?: (attributes: Row) => unknown;
}

/** A relation, with its defaults filled in. */
export interface Relation {
  readonly name: string;
  readonly kind: 'belongsTo' | 'hasOne' | 'hasMany' | 'lookup';
  /** The server's key for embedded data or a link. */
  readonly key: string;
  /** An attribute of the owner for `belongsTo` and `lookup`, else one of the target. */
  readonly foreignKey?: string;
  readonly path: string;
  readonly inverse?: string;
  readonly load?: (record: object) => unknown;
  readonly batch?: { readonly param?: string; readonly size: number } | ((ids: unknown[]) => unknown);
  /** For `lookup`: the values of these ids, in their order. */
  readonly values?: (ids: unknown[]) => Promise<readonly unknown[]>;
  target(): ModelClass;
}

/** A model's definition, checked and compiled. */
export interface CompiledModel {
  readonly client: ClientContext;
  /** Unique among the client's models. */
  readonly serial: number;
  /** What messages call the model. */
  readonly label: string;
  /** The last word of its URLs, such as `books`. It names the model in caches, alike in every process. */
  readonly resourceName: string;
  /** The nouns of the models that it extends or is extended by, and its own. They show the same records. */
  readonly invalidatedTags: Set<string>;
  readonly parent: CompiledModel | undefined;
  readonly settings: Settings;
  /** The client's and the model's, merged. */
  readonly options: RequestOptions;
  readonly endpoints: readonly Endpoint[];
  /** The server's names of all parameters in its endpoints. */
  readonly placeholders: ReadonlySet<string>;
  /** The primary key in code, and on the wire. */
  readonly idName: string;
  readonly idKey: string;
  readonly mapping: Mapping;
  readonly paging: Paging | undefined;
  readonly format: Format;
  readonly relations: ReadonlyMap<string, Relation>;
  /** The attribute names under which relations lie. They are no ordinary attributes. */
  readonly relationNames: ReadonlySet<string>;
}

export function isModel(value: unknown): value is ModelClass {
  return typeof value === 'function' && COMPILED in value;
}

export const MODEL_CLASS: Rule = ['a model class', isModel];
