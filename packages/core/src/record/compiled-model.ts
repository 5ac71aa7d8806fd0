import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Chain } from '../api/chain.ts';
import type { CallbackName } from '../api/definition.ts';
import type { None } from '../api/typing.ts';
import type { ParsedError } from '../formats/error-bodies.ts';
import type { BodyKey } from '../formats/format.ts';
import type { MappingSettings } from '../mapping/mapping.ts';
import type { Collection } from '../pagination/collection.ts';
import type { QueryState } from '../request/query-state.ts';
import type { Registry } from '../request/registry.ts';
import type { Connection, ServerModel, ServerSettings } from '../request/server-model.ts';
import type { Rule } from '../support/check.ts';
import type { Row } from '../support/objects.ts';
import type { OpenAttributes } from '../support/untyped.ts';
import type { RecordInstance } from './state.ts';

export const COMPILED = Symbol('restchain.model');
export const CREATE_CHAIN = Symbol('restchain.chain');
export const CLIENT_CONTEXT = Symbol('restchain.client');

/** A chain on any model, as the library sees it. */
export type AnyChain = Chain<ModelClass, never, null>;

/** A model's class, as the library sees it. Subclasses inherit its compiled model. */
export interface ModelClass {
  new (attributes?: Row): RecordInstance;
  readonly '~types': { attributes: OpenAttributes; relations: None; scopes: None };
  readonly [COMPILED]: CompiledModel;
  [CREATE_CHAIN](query: ChainState, list?: RelationList): AnyChain;
}

/** The state of a chain, which may be that of a relation. */
export interface ChainState extends QueryState {
  /** For a relation: ties the records that the chain builds and creates to their owner. */
  readonly owner?: {
    built(record: RecordInstance): void;
    creating(record: RecordInstance): void;
    created(record: RecordInstance): void;
    /** Tells this relation of this owner from all others. */
    describe(): unknown;
  };
}

/** Answers for the chain of a relation, until a step is added to it. */
export interface RelationList {
  /** Loads the relation, and remembers it on its owner. */
  load(): Promise<Collection<RecordInstance>>;
  /** For an embedded list that has more: all of it. */
  readonly whole?: RelationList;
  /** The number of its records, if that is known without loading them. */
  readonly size?: number;
}

/** A client, as the library sees it. */
export interface ClientContext extends Connection {
  readonly registry: Registry<ModelClass>;
  /** A model with the client's defaults, for links that match no endpoint. */
  readonly anonymous: ModelClass;
}

/** The settings of a model that are used as they were given. */
export interface Settings extends MappingSettings, ServerSettings {
  readonly name?: string;
  readonly itemCreatedKey?: BodyKey;
  readonly rootKey?: string;
  readonly updateMethod?: string;
  readonly partialUpdateMethod?: string;
  readonly sendChangesOnly?: boolean;
  readonly readOnly?: boolean;
  readonly autoInclude?: boolean;
  readonly ifMatch?: boolean | string;
  readonly callbacks?: Partial<Record<CallbackName, (record: RecordInstance) => unknown>>;
  readonly validation?: StandardSchemaV1 | ((record: RecordInstance) => unknown);
  readonly parseErrors?: (body: unknown) => readonly ParsedError[] | null | undefined;
  readonly classFor?: (attributes: Row) => unknown;
}

/** A model's definition, checked and compiled. */
export interface CompiledModel extends ServerModel {
  readonly client: ClientContext;
  readonly parent: CompiledModel | undefined;
  readonly settings: Settings;
  readonly relations: ReadonlyMap<string, Relation>;
  /** The attribute names under which relations lie. They are no ordinary attributes. */
  readonly relationNames: ReadonlySet<string>;
}

/** A relation, with its defaults filled in. */
export type Relation = RecordRelation | LookupRelation;

/** A relation to the records of a model. */
export type RecordRelation = BelongsToRelation | HasRelation;

/** Ids go to the server as `param`, `size` at a time; or all of them to a function of the user's. */
export type BatchSettings = { readonly param?: string; readonly size: number } | ((ids: unknown[]) => unknown);

interface RelationToRecords {
  readonly name: string;
  /** The server's key for embedded data or a link. */
  readonly key: string;
  readonly path: string;
  readonly inverse?: string;
  readonly load?: (record: RecordInstance) => unknown;
  readonly batch?: BatchSettings;
  /** Whether embedded data only names the related record. */
  readonly reference?: boolean;
  target(): ModelClass;
}

export interface BelongsToRelation extends RelationToRecords {
  readonly kind: 'belongsTo';
  /** For a reference whose foreign key is declared: the server takes only that key, and not what it embeds. */
  readonly savesKeyOnly?: boolean;
  /** An attribute of the owner. */
  readonly foreignKey: string;
}

export interface HasRelation extends RelationToRecords {
  readonly kind: 'hasOne' | 'hasMany';
  /** An attribute of the target. */
  readonly foreignKey?: string;
}

/** A relation to plain values in a store. */
export interface LookupRelation {
  readonly kind: 'lookup';
  readonly name: string;
  readonly key: string;
  /** An attribute of the owner. */
  readonly foreignKey: string;
  /** The values of these ids, in their order. */
  values(ids: unknown[]): Promise<readonly unknown[]>;
}

export function isModel(value: unknown): value is ModelClass {
  return typeof value === 'function' && COMPILED in value;
}

export const MODEL_CLASS: Rule = ['a model class', isModel];
