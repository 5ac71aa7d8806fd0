import type { Definition } from '../api/definition.ts';
import { BaseChain, STARTERS } from '../chain/chain.ts';
import { instantiate } from '../record/build.ts';
import {
  type ClientContext,
  COMPILED,
  type CompiledModel,
  CREATE_CHAIN,
  type ModelClass,
  type RelationList,
} from '../record/compiled-model.ts';
import { NO_SOURCE } from '../record/state.ts';
import { readRelation } from '../relations/property.ts';
import { assignRelation } from '../relations/slots.ts';
import { EMPTY_QUERY, type QueryState } from '../request/query-state.ts';
import { readContext } from '../request/read-page.ts';
import { ConfigurationError, ParseError } from '../support/errors.ts';
import { tooDeep } from '../support/json.ts';
import { defineHidden, EMPTY, isPlain, type Row } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';
import { compile, endpointsOf } from './compile.ts';
import { checkDefinition, mergeDefinitions } from './definition.ts';
import { BaseRecord } from './resource.ts';

type Callable = Record<string, (...args: unknown[]) => unknown>;

const STATICS = ['extend', 'from', 'definition', 'name', 'length', 'prototype'];

/** Makes the model classes of one client. */
export class ModelFactory {
  readonly #service: ClientContext;
  #count = 0;

  constructor(client: ClientContext) {
    this.#service = client;
  }

  /** A subclass of `Parent`, with `given` merged over `inherited`. */
  define(inherited: Definition, given: Definition, Parent: typeof BaseRecord = BaseRecord): ModelClass {
    checkDefinition(given);
    const definition = mergeDefinitions(inherited, given);
    const model = compile(this.#service, definition, this.#count++, (Parent as Partial<ModelClass>)[COMPILED]);
    const Chain = chainClass(definition.scopes ?? EMPTY);
    const factory = this;
    const Model = defineHidden(class extends Parent {}, {
      name: definition.name?.replace(/^./, (first) => first.toUpperCase()) ?? 'Record',
      definition: Object.freeze({ ...definition, endpoints: Object.freeze(endpointsOf(definition)) }),
      extend(this: typeof BaseRecord, more: Definition): ModelClass {
        return factory.define(definition, more, this);
      },
      from(this: ModelClass, body: unknown): object {
        return fromBody(this, body);
      },
    });
    defineHidden(Model, {
      [COMPILED]: model,
      [CREATE_CHAIN](this: ModelClass, query: QueryState, lazy?: RelationList): object {
        return new Chain(this, query, lazy);
      },
    });
    for (const name of [...STARTERS, ...Object.keys(definition.scopes ?? EMPTY)]) {
      // A static method of a parent class, such as a `find` of its own, stays in force.
      if (name in Parent && !Object.hasOwn(given.scopes ?? EMPTY, name)) continue;
      defineHidden(Model, {
        [name](this: ModelClass, ...args: unknown[]): unknown {
          return (this[CREATE_CHAIN](EMPTY_QUERY) as Callable)[name]?.(...args);
        },
      });
    }
    addRelations(Model.prototype, model);
    this.#service.registry.add(Model as unknown as ModelClass, model.endpoints, false);
    return Model as unknown as ModelClass;
  }
}

function chainClass(scopes: object): typeof BaseChain {
  class Chain extends BaseChain {}
  for (const name of Object.keys(scopes)) {
    if (name in BaseChain.prototype || STATICS.includes(name)) {
      throw new ConfigurationError(`The scope "${name}" has the name of a built-in member. Give it another.`);
    }
  }
  for (const [name, scope] of Object.entries(scopes as Callable)) {
    defineHidden(Chain.prototype, {
      [name](this: BaseChain, ...args: unknown[]): unknown {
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

function addRelations(prototype: object, { relations }: CompiledModel): void {
  for (const [name, relation] of relations) {
    if (name in BaseRecord.prototype || name === 'then') {
      throw new ConfigurationError(`The relation "${name}" has a reserved name. Give it another, with key: '${name}'.`);
    }
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: object): unknown {
        return readRelation(this, relation);
      },
      set(this: object, value: unknown): void {
        assignRelation(this, relation, value);
      },
    });
  }
}

function fromBody(Model: ModelClass, given: unknown): object {
  const { format, settings, client, label } = Model[COMPILED];
  if (!isPlain(given)) {
    throw new ParseError(
      `from() of ${label} takes one parsed JSON object. For text use JSON.parse first, and for a list map over it.`,
    );
  }
  let body: Row;
  try {
    body = deepCopy(given);
  } catch {
    throw tooDeep(client.transport.limits.depth);
  }
  const payload = format.readRecord(body, readContext(Model[COMPILED], settings.itemKey));
  const source = { ...NO_SOURCE, meta: payload?.meta ?? {}, resources: payload?.resources };
  return instantiate(Model, (payload?.items[0] as Row | undefined) ?? body, { source });
}
