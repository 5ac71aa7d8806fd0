import { BaseChain, STARTERS } from '../chain/chain.ts';
import { hide, isPlain, NOTHING, type Row } from '../data/plain.ts';
import { copy } from '../data/values.ts';
import { ConfigurationError, ParseError } from '../errors/errors.ts';
import { tooDeep } from '../http/json.ts';
import { EMPTY_QUERY, type Query } from '../query/query.ts';
import { readContext } from '../query/read-page.ts';
import { CHAIN, type LazyList, type ModelClass, type Service, SPEC, type Spec } from '../query/spec.ts';
import { instantiate } from '../record/build.ts';
import { NO_SOURCE } from '../record/state.ts';
import { readRelation } from '../relations/property.ts';
import { assignRelation } from '../relations/slots.ts';
import type { Definition } from '../types/definition.ts';
import { compile, endpointsOf } from './compile.ts';
import { checkDefinition, mergeDefinitions } from './definition.ts';
import { BaseRecord } from './resource.ts';

type Callable = Record<string, (...args: unknown[]) => unknown>;

const STATICS = ['extend', 'from', 'definition', 'name', 'length', 'prototype'];

/** Makes the model classes of one client. */
export class ModelFactory {
  readonly #service: Service;
  #count = 0;

  constructor(service: Service) {
    this.#service = service;
  }

  /** A subclass of `Parent`, with `given` merged over `inherited`. */
  define(inherited: Definition, given: Definition, Parent: typeof BaseRecord = BaseRecord): ModelClass {
    checkDefinition(given);
    const definition = mergeDefinitions(inherited, given);
    const spec = compile(this.#service, definition, this.#count++, (Parent as Partial<ModelClass>)[SPEC]);
    const Chain = chainClass(definition.scopes ?? NOTHING);
    const factory = this;
    const Model = hide(class extends Parent {}, {
      name: definition.name?.replace(/^./, (first) => first.toUpperCase()) ?? 'Record',
      definition: Object.freeze({ ...definition, endpoints: Object.freeze(endpointsOf(definition)) }),
      extend(this: typeof BaseRecord, more: Definition): ModelClass {
        return factory.define(definition, more, this);
      },
      from(this: ModelClass, body: unknown): object {
        return fromBody(this, body);
      },
    });
    hide(Model, {
      [SPEC]: spec,
      [CHAIN](this: ModelClass, query: Query, lazy?: LazyList): object {
        return new Chain(this, query, lazy);
      },
    });
    for (const name of [...STARTERS, ...Object.keys(definition.scopes ?? NOTHING)]) {
      // A static method of a parent class, such as a `find` of its own, stays in force.
      if (name in Parent && !Object.hasOwn(given.scopes ?? NOTHING, name)) continue;
      hide(Model, {
        [name](this: ModelClass, ...args: unknown[]): unknown {
          return (this[CHAIN](EMPTY_QUERY) as Callable)[name]?.(...args);
        },
      });
    }
    addRelations(Model.prototype, spec);
    this.#service.registry.add(Model as unknown as ModelClass, spec.endpoints, false);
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
    hide(Chain.prototype, {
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

function addRelations(prototype: object, { relations }: Spec): void {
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
  const { format, settings, service, label } = Model[SPEC];
  if (!isPlain(given)) {
    throw new ParseError(
      `from() of ${label} takes one parsed JSON object. For text use JSON.parse first, and for a list map over it.`,
    );
  }
  let body: Row;
  try {
    body = copy(given);
  } catch {
    throw tooDeep(service.transport.limits.depth);
  }
  const payload = format.readRecord(body, readContext(Model[SPEC], settings.itemKey));
  const source = { ...NO_SOURCE, meta: payload?.meta ?? {}, resources: payload?.resources };
  return instantiate(Model, (payload?.items[0] as Row | undefined) ?? body, { source });
}
