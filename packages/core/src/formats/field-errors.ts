import { defineHidden, getOrCreate, toArray } from '../support/objects.ts';
import { BASE, dotted, type FieldError } from './error-bodies.ts';

/** Why a write failed, beside the complaints. */
export interface Failure {
  readonly status?: number;
  readonly message?: string;
  readonly cause?: unknown;
}

/** The complaints about a record, by the dotted path of the attribute. Those about no attribute are under `base`. */
export class FieldErrors {
  // Hidden properties, since a proxy such as Vue's can neither reach nor watch private fields.
  declare private entries: FieldError[];
  declare private failure: Failure;

  constructor(entries: readonly FieldError[] = [], failure: Failure = {}) {
    defineHidden(this, { entries: [...entries], failure });
  }

  /** The number of complaints. */
  get size(): number {
    return this.entries.length;
  }

  /** Every complaint, in order. */
  get details(): FieldError[] {
    return [...this.entries];
  }

  /** The codes by path; a complaint without one gives its message. */
  get codes(): Record<string, string[]> {
    return this.group(({ code, message }) => code ?? message);
  }

  /** The messages by path; a complaint without one gives its code. */
  get messages(): Record<string, string[]> {
    return this.group(({ code, message }) => message ?? code);
  }

  /** The server's summary, else the complaints in one line; `''` if there are none. */
  get message(): string {
    const lines = Object.entries(this.messages).map(
      ([path, texts]) => (path === BASE ? '' : `${path} `) + texts.join(', '),
    );
    return this.failure.message ?? lines.join('; ');
  }

  /** The status of the response, if there was one. */
  get status(): number | undefined {
    return this.failure.status;
  }

  /** The error of the request. */
  get cause(): unknown {
    return this.failure.cause;
  }

  /** Whether there is a complaint about `path`. */
  has(path: string): boolean {
    return this.entries.some((entry) => entry.path === dotted(path));
  }

  /** The codes for `path`, or the messages where there is no code. */
  get(path: string): string[] {
    return this.has(path) ? (this.codes[dotted(path)] as string[]) : [];
  }

  /** Adds one complaint. */
  add(path: string, message: string): void {
    this.entries.push({ path: dotted(path), message });
  }

  /** Adds complaints by path. */
  merge(messages: Readonly<Record<string, string | readonly string[]>>): void {
    for (const [path, texts] of Object.entries(messages)) for (const text of toArray(texts)) this.add(path, text);
  }

  /** Forgets the complaints and the failure. */
  clear(): void {
    this.entries = [];
    this.failure = {};
  }

  /** The messages by path. */
  toJSON(): Record<string, string[]> {
    return this.messages;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.messages;
  }

  private group(text: (entry: FieldError) => string | undefined): Record<string, string[]> {
    const groups = new Map<string, string[]>();
    for (const entry of this.entries) getOrCreate(groups, entry.path, () => []).push(text(entry) ?? 'invalid');
    return Object.fromEntries(groups);
  }
}
