import type { Mapped } from '../mapping/mapping.ts';
import type { Source } from '../pagination/page.ts';
import { ConfigurationError } from '../support/errors.ts';
import { defineHidden, EMPTY, type Row } from '../support/objects.ts';
import type { CompiledModel, ModelClass } from './compiled-model.ts';
import { Identity } from './identity.ts';
import { RelationStates } from './relation-states.ts';
import { Snapshot } from './snapshot.ts';
import { WriteStatus } from './write-status.ts';

/**
 * What a record has beside its attributes, in four parts, each with its own rules for what may change it.
 * These are classes, because V8 takes to allocating object literals in the old generation, which keeps every row alive.
 */
export class RecordState {
  readonly model: CompiledModel;
  /** Attributes whose names the class uses for something else. Only `attributes.ts` touches them. */
  shadowed: Row | undefined;
  /** The proxy through which the record was last changed, as by Vue's `reactive`. Later changes go through it too. */
  proxy: RecordInstance | undefined;
  #parent: unknown;
  // Most records are only read, so the parts are made on demand. That halves the size of such a record's state.
  #identity: Identity | undefined;
  #snapshot: Snapshot | undefined;
  #relations: RelationStates | undefined;
  #writes: WriteStatus | undefined;
  // What the record was loaded from, with which the first two parts begin.
  #row: Row = EMPTY;
  #attributes: Row = EMPTY;
  #source: Source | undefined;

  constructor(model: CompiledModel) {
    this.model = model;
  }

  /** The collection or record that it came in. */
  get parent(): unknown {
    return this.#parent;
  }

  /** The first parent stays. */
  placeIn(parent: unknown): void {
    this.#parent ??= parent;
  }

  markLoaded(row: Row, mapped: Mapped, source: Source): void {
    this.#row = row;
    this.#attributes = mapped.attributes;
    this.#source = source;
    // A class's constructor may have used a part already, and only a snapshot can hold what a schema gave.
    this.#identity?.markLoaded(row, mapped.attributes, source);
    if (this.#snapshot || mapped.checked) this.snapshot.load(row, mapped, source);
  }

  get identity(): Identity {
    if (!this.#identity) {
      this.#identity = new Identity();
      if (this.#source) this.#identity.markLoaded(this.#row, this.#attributes, this.#source);
    }
    return this.#identity;
  }

  get snapshot(): Snapshot {
    if (!this.#snapshot) {
      this.#snapshot = new Snapshot();
      if (this.#source) this.#snapshot.load(this.#row, { attributes: this.#attributes }, this.#source);
    }
    return this.#snapshot;
  }

  get relations(): RelationStates {
    this.#relations ??= new RelationStates();
    return this.#relations;
  }

  get writes(): WriteStatus {
    this.#writes ??= new WriteStatus();
    return this.#writes;
  }
}

export let stateOf: (record: RecordInstance) => RecordState;

/** Whether a value is a record, or a proxy of one. */
export let isRecord: (value: unknown) => value is RecordInstance;

/** The record itself for a proxy of it; `undefined` for a mere copy, as a test runner makes for its diff. */
let findOriginal: (record: RecordInstance) => RecordInstance | undefined;

/** Holds a function that gives the record itself, since a proxy wraps every object that is read through it. */
const ORIGINAL = Symbol('restchain.original');

/** Counts the calls through a proxy. What reads it through the proxy is told of them. */
export const REVISION = Symbol('restchain.revision');

/** Any record. Its state is in a private field, where neither `Object.keys` nor a deep comparison finds it. */
export class RecordInstance {
  readonly #state: RecordState;

  constructor(model: CompiledModel) {
    this.#state = new RecordState(model);
  }

  static {
    findOriginal = (record) =>
      #state in record ? record : (record as { [ORIGINAL]?(): RecordInstance })[ORIGINAL]?.();
    stateOf = (record) => (#state in record ? record : withoutProxy(record)).#state;
    isRecord = (value): value is RecordInstance => value instanceof RecordInstance && findOriginal(value) !== undefined;

    // A proxy cannot reach a private field, and a hidden property on every record would slow loading by a fifth.
    // Vue and its like ask an object for its tag before they wrap it, so only then is the way back added.
    Object.defineProperty(RecordInstance.prototype, Symbol.toStringTag, {
      configurable: true,
      get(this: RecordInstance): undefined {
        const needsWayBack = #state in this && !Object.hasOwn(this, ORIGINAL) && Object.isExtensible(this);
        if (needsWayBack) defineHidden(this, { [ORIGINAL]: () => this, [REVISION]: 0 });
        return undefined;
      },
    });
  }
}

export function withoutProxy(record: RecordInstance): RecordInstance {
  const original = findOriginal(record);
  if (original) return original;
  throw new ConfigurationError(
    'This is a copy of a record, or a Proxy that cannot reach it. Use the record itself, or call Object.prototype.toString.call(record) before you wrap it.',
  );
}

export function modelOf(record: RecordInstance): CompiledModel {
  return stateOf(record).model;
}

export function classOf(record: RecordInstance): ModelClass {
  return Object.getPrototypeOf(record).constructor;
}

/** A record as the object that holds its attributes. */
export function propertiesOf(record: RecordInstance): Row {
  return record as unknown as Row;
}

/** The type of the resource, in a format that has types. */
export function resourceTypeOf(record: RecordInstance): string | undefined {
  const { snapshot, model } = stateOf(record);
  return snapshot.resource?.info.type ?? model.format.type;
}
