import type { FieldErrors } from '../formats/field-errors.ts';
import type { ResourceInfo } from '../formats/format.ts';
import type { Source } from '../pagination/page.ts';
import type { QueryState } from '../request/query-state.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import type { CompiledModel, ModelClass } from './compiled-model.ts';

/** What a record knows about one of its relations. */
export interface Slot {
  /** The foreign key for which the rest holds. */
  readonly foreignId: unknown;
  /** What the program assigned, which counts before anything that the server sent. */
  readonly given?: { readonly value: unknown };
  /** What the server had for it before the first assignment, which decides the form of later ones. */
  readonly form?: { readonly value: unknown; readonly section?: '_embedded' | '_links' };
  /** Whether `given` must go out with the next save. */
  unsaved?: boolean;
  /** `undefined` until the relation is loaded. */
  value?: unknown;
  /** Whether `value` is only a first page. */
  partial?: boolean;
  pending?: Promise<unknown>;
}

export const NO_SOURCE: Source = { meta: EMPTY, pathParams: EMPTY };

/**
 * What a record has beside its attributes. Most records are only read, so all but a few fields are made on demand.
 * It is no object literal, because V8 would take to allocating those in the old generation, and keep every row alive.
 */
export class State {
  readonly model: CompiledModel;
  /** The row as the server last had it. It may be shared, and is never changed. */
  raw: Row = EMPTY;
  /** The attributes at that time, against which changes are found. Never changed either. */
  base: Row = EMPTY;
  persisted = false;
  source: Source = NO_SOURCE;
  parent: unknown;
  /** What the schema gave. */
  declare checked?: Row;
  /** Attributes whose names the class uses for something else. */
  declare shadowed?: Row;
  declare slots?: Map<string, Slot>;
  /** Relations whose embedded data a saved foreign key has outdated. */
  declare outdated?: Set<string>;
  /** What the format knows about the row, and the response that holds its related rows. */
  declare resource?: { readonly info: ResourceInfo; readonly source: Source };
  /** The link that the record was read through or created at. */
  declare href?: string;
  /** A relation's link that led to it without naming it, as `/books/1/author`, and so may lead to another later. */
  declare via?: string;
  /** For a nested object that reads as a record: that object, as its parent's `base` has it. */
  declare nested?: Row;
  /** Whether the server may have fields that the record lacks, which a PUT would drop. */
  declare incomplete?: boolean;
  /** For a new record: the chain that built it. */
  declare draft?: QueryState;
  declare errors?: FieldErrors;
  declare warnings?: FieldErrors;

  constructor(model: CompiledModel) {
    this.model = model;
  }
}

export let stateOf: (record: object) => State;
export let isRecord: (value: unknown) => value is Stateful;

/** Keeps the state in a private field, where neither `Object.keys` nor a deep comparison finds it. */
export class Stateful {
  readonly #state: State;

  constructor(model: CompiledModel) {
    this.#state = new State(model);
  }

  static {
    stateOf = (record) => (record as Stateful).#state;
    isRecord = (value): value is Stateful => typeof value === 'object' && value !== null && #state in value;
  }
}

export function classOf(record: object): ModelClass {
  return Object.getPrototypeOf(record).constructor;
}
