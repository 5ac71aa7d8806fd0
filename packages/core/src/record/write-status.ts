import { FieldErrors } from '../formats/field-errors.ts';
import { type ResponseInfo, responseOf } from '../http/reply.ts';
import { isThenable, type Row } from '../support/objects.ts';
import { TaskQueue } from '../support/task-queue.ts';

/** A record's writes: whose turn it is, and how the last one ended. */
export class WriteStatus {
  /** Whole writes, from their first callback on. */
  readonly #turns = new TaskQueue();
  readonly #requests = new TaskQueue();
  #callbacksRunning = 0;
  #errors: FieldErrors | undefined;
  #warnings: FieldErrors | undefined;
  #response: ResponseInfo | undefined;
  #meta: Row | undefined;
  #entityTag: string | null | undefined;
  /** For each `reload` that is waiting or under way, the names that were assigned since it was called. */
  readonly #assignedDuringReloads = new Set<Set<string>>();

  get errors(): FieldErrors {
    this.#errors ??= new FieldErrors();
    return this.#errors;
  }

  get warnings(): FieldErrors {
    this.#warnings ??= new FieldErrors();
    return this.#warnings;
  }

  /** Of the last write since the record was read. */
  get response(): ResponseInfo | undefined {
    return this.#response;
  }

  /** What the last answer held outside the record. */
  get meta(): Row | undefined {
    return this.#meta;
  }

  /** The tag that the last save brought: `null` if it brought none, and `undefined` if there was no save. */
  get entityTag(): string | null | undefined {
    return this.#entityTag;
  }

  /** Whether a callback that comes before a write has not ended yet. */
  get isInCallback(): boolean {
    return this.#callbacksRunning > 0;
  }

  /** Runs `write` after all earlier ones, so that two quick saves create one row. */
  takeTurn<T>(write: () => Promise<T>): Promise<T> {
    return this.#turns.add(write);
  }

  /** Runs `request` when no other of this record is under way. */
  request<T>(request: () => Promise<T>): Promise<T> {
    return this.#requests.add(request);
  }

  async runCallback(callback: () => unknown): Promise<void> {
    this.#callbacksRunning++;
    try {
      const result = callback();
      if (isThenable(result)) await result;
    } finally {
      this.#callbacksRunning--;
    }
  }

  /** Adds each name that is assigned to `names`, until `reload` has ended. */
  async collectAssigned(names: Set<string>, reload: () => Promise<void>): Promise<void> {
    this.#assignedDuringReloads.add(names);
    try {
      await reload();
    } finally {
      this.#assignedDuringReloads.delete(names);
    }
  }

  noteAssigned(name: string): void {
    for (const names of this.#assignedDuringReloads) names.add(name);
  }

  /** A write or a validation begins. */
  clearErrors(): void {
    this.#errors = undefined;
    this.#warnings = undefined;
  }

  noteResponse(response: ResponseInfo, warnings: FieldErrors): void {
    this.#response = responseOf(response);
    this.#warnings = warnings;
  }

  noteFailure(errors: FieldErrors): void {
    this.#errors = errors;
  }

  noteSaved(meta: Row, entityTag: string | null): void {
    this.#meta = meta;
    this.#entityTag = entityTag;
  }

  /** For `$becomes`: takes what the last write of another record has brought. */
  copyFrom(other: WriteStatus): void {
    this.#response = other.#response;
    this.#meta = other.#meta;
    this.#entityTag = other.#entityTag;
  }

  /** The record was read anew. */
  reset(): void {
    this.clearErrors();
    this.#response = undefined;
    this.#meta = undefined;
    this.#entityTag = undefined;
  }
}
