import type { Row } from '../support/objects.ts';
import type { CompiledModel, ModelClass } from './compiled-model.ts';
import { Identity } from './identity.ts';
import { RelationStates } from './relation-states.ts';
import { Snapshot } from './snapshot.ts';
import { WriteStatus } from './write-status.ts';

/**
 * What a record has beside its attributes, in four parts. Each part is changed only through its own methods.
 * These are classes, because V8 takes to allocating object literals in the old generation, which keeps every row alive.
 */
export class RecordState {
  readonly model: CompiledModel;
  readonly identity = new Identity();
  readonly snapshot = new Snapshot();
  /** Attributes whose names the class uses for something else. Only `attributes.ts` touches them. */
  shadowed: Row | undefined;
  // Most records are only read, so these two are made on demand.
  #relations: RelationStates | undefined;
  #writes: WriteStatus | undefined;

  constructor(model: CompiledModel) {
    this.model = model;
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
export let isRecord: (value: unknown) => value is RecordInstance;

/** Any record. Its state is in a private field, where neither `Object.keys` nor a deep comparison finds it. */
export class RecordInstance {
  readonly #state: RecordState;

  constructor(model: CompiledModel) {
    this.#state = new RecordState(model);
  }

  static {
    stateOf = (record) => record.#state;
    isRecord = (value): value is RecordInstance => typeof value === 'object' && value !== null && #state in value;
  }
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
