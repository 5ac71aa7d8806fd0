import type { Definition } from '../api/definition.ts';
import { BaseChain } from '../chain/chain.ts';
import {
  type AnyChain,
  type ChainState,
  type ClientContext,
  COMPILED,
  type CompiledModel,
  CREATE_CHAIN,
  isModel,
  type ModelClass,
  type RelationList,
} from '../record/compiled-model.ts';
import { change, watchedRelation } from '../record/proxies.ts';
import { isRecord, type RecordInstance } from '../record/state.ts';
import { assignRelation } from '../relations/assign.ts';
import { readRelation } from '../relations/property.ts';
import { ConfigurationError } from '../support/errors.ts';
import { defineHidden, EMPTY } from '../support/objects.ts';
import { BaseModel, startChain } from './base-model.ts';
import { BaseRecord } from './base-record.ts';
import { compile, endpointsOf } from './compile.ts';
import { checkDefinition, mergeDefinitions } from './definition.ts';

type Scopes = Readonly<Record<string, (...args: unknown[]) => unknown>>;

const STATICS = ['extend', 'from', 'definition', 'name', 'length', 'prototype'];

/** Members that came after the first release, so programs may have scopes of these names. */
const REPLACEABLE = ['whereAny', 'after', 'toJSON'];

/** Makes the model classes of one client. */
export class ModelFactory {
  readonly #client: ClientContext;
  #count = 0;

  constructor(client: ClientContext) {
    this.#client = client;
  }

  /** A subclass of `Parent`, with `given` merged over `inherited`. */
  define(inherited: Definition, given: Definition, Parent: typeof BaseModel = BaseModel): ModelClass {
    checkDefinition(given);
    const definition = mergeDefinitions(inherited, given);
    const model = compile(this.#client, definition, this.#count++, isModel(Parent) ? Parent[COMPILED] : undefined);
    const Chain = chainClass((definition.scopes ?? EMPTY) as Scopes);
    const factory = this;
    const Model = defineHidden(class extends Parent {}, {
      name: definition.name?.replace(/^./, (first) => first.toUpperCase()) ?? 'Record',
      definition: Object.freeze({ ...definition, endpoints: Object.freeze(endpointsOf(definition)) }),
      extend(this: typeof BaseModel, more: Definition): ModelClass {
        return factory.define(definition, more, this);
      },
      [COMPILED]: model,
      [CREATE_CHAIN](this: ModelClass, query: ChainState, list?: RelationList): AnyChain {
        return new Chain({ Model: this, query, list });
      },
    });
    addScopes(Model, Object.keys(given.scopes ?? EMPTY));
    addRelations(Model.prototype, model);
    this.#client.registry.add(Model, model.endpoints, false);
    return Model;
  }
}

function chainClass(scopes: Scopes): typeof BaseChain {
  class Chain extends BaseChain {}
  for (const [name, scope] of Object.entries(scopes)) {
    if ((name in BaseChain.prototype && !REPLACEABLE.includes(name)) || STATICS.includes(name)) {
      throw new ConfigurationError(`The scope "${name}" has the name of a built-in member. Give it another.`);
    }
    defineHidden(Chain.prototype, {
      [name](this: BaseChain, ...args: unknown[]): BaseChain {
        const result = scope.apply(this, args) ?? this;
        if (result instanceof BaseChain) return result;
        throw new ConfigurationError(
          `The scope "${name}" must return a chain. Write it as a method that is not async: ${name}() { return this.where({ … }); }`,
        );
      },
    });
  }
  return Chain;
}

/** Lets each scope begin a chain on the class. */
function addScopes(Model: ModelClass, names: readonly string[]): void {
  for (const name of names) {
    defineHidden(Model, {
      [name](this: ModelClass, ...args: unknown[]): unknown {
        return (startChain(this) as unknown as Scopes)[name]?.(...args);
      },
    });
  }
}

function addRelations(prototype: RecordInstance, { relations }: CompiledModel): void {
  for (const [name, relation] of relations) {
    if (name in BaseRecord.prototype || name === 'then') {
      throw new ConfigurationError(`The relation "${name}" has a reserved name. Give it another, with key: '${name}'.`);
    }
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: RecordInstance): unknown {
        // A test runner reads it on the copy that it makes for its diff.
        return isRecord(this) ? readRelation(watchedRelation(this, relation), relation) : undefined;
      },
      set(this: RecordInstance, value: unknown): void {
        change(this, (record) => assignRelation(record, relation, value));
      },
    });
  }
}
