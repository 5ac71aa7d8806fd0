import type { RequestOptions } from '../http/options.ts';
import type { IncludeNode, QueryState } from '../request/query-state.ts';
import type { Row } from '../support/objects.ts';
import { deepEqual } from '../support/values.ts';

/** What a row holds for a relation, and in which of HAL's sections if not under the key itself. */
export interface EmbeddedValue {
  readonly value: unknown;
  readonly section?: '_embedded' | '_links';
}

/** What a record knows about one of its relations. */
export interface RelationState {
  /** The foreign key for which the rest holds. */
  readonly foreignId: unknown;
  /** The owner's attributes that were the rest of a composite key when the relation was loaded. */
  otherKeys?: Readonly<Row>;
  /** What the program assigned, which counts before anything that the server sent. */
  readonly assigned?: { readonly value: unknown };
  /** What the server had for it before the first assignment, which decides the form of later ones. */
  readonly form?: EmbeddedValue;
  /** Whether `assigned` must go out with the next save. */
  unsaved?: boolean;
  /** `undefined` until the relation is loaded. */
  value?: unknown;
  /** Whether `value` is only a first page. */
  partial?: boolean;
  /** A lazy load that is under way, and the options of the context that began it. */
  pending?: { readonly value: Promise<unknown>; readonly context: RequestOptions };
}

/** How a relation was included, so that `reload` can do it again. */
export interface Inclusion {
  readonly node: IncludeNode;
  readonly references: QueryState['references'];
  /** The dotted path of the relations above, with its final dot. */
  readonly path: string;
}

/** What a record has loaded or been assigned for its relations, by their names. */
export class RelationStates {
  readonly #states = new Map<string, RelationState>();
  /** Relations whose embedded data a saved foreign key has outdated. */
  #outdated: Set<string> | undefined;
  #included: readonly (readonly [name: string, Inclusion])[] = [];

  get(name: string): RelationState | undefined {
    return this.#states.get(name);
  }

  set(name: string, state: RelationState): RelationState {
    this.#states.set(name, state);
    return state;
  }

  entries(): [name: string, RelationState][] {
    return [...this.#states];
  }

  isOutdated(name: string): boolean {
    return this.#outdated?.has(name) ?? false;
  }

  markOutdated(name: string): void {
    this.#outdated ??= new Set();
    this.#outdated.add(name);
  }

  /** An assignment was saved, so the row holds it now. */
  markSaved(name: string, state: RelationState): void {
    state.unsaved = false;
    if (this.#states.get(name) === state) this.#outdated?.delete(name);
  }

  /** The row has new data for the relation. */
  forget(name: string): void {
    this.#states.delete(name);
    this.#outdated?.delete(name);
  }

  /** Forgets the relations that `shouldForget` picks, and leaves the marks of what is outdated. */
  forgetWhere(shouldForget: (state: RelationState) => boolean): void {
    for (const [name, state] of this.#states) if (shouldForget(state)) this.#states.delete(name);
  }

  /** The row was read anew. */
  reset(kept: readonly RelationState[]): void {
    this.forgetWhere((state) => !kept.includes(state));
    this.#outdated = undefined;
  }

  get included(): readonly (readonly [name: string, Inclusion])[] {
    return this.#included;
  }

  markIncluded(name: string, inclusion: Inclusion): void {
    const isRepeat = this.#included.some(([other, { node }]) => other === name && deepEqual(node, inclusion.node));
    if (!isRepeat) this.#included = [...this.#included, [name, inclusion]];
  }

  /** For `$becomes`: takes the assignments of another record, but nothing that it has loaded. */
  copyFrom(other: RelationStates): void {
    this.#states.clear();
    for (const [name, state] of other.#states) if (state.assigned) this.#states.set(name, { ...state });
    this.#outdated = new Set(other.#outdated);
  }
}
