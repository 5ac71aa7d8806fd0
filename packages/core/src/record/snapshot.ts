import type { ResourceInfo } from '../formats/format.ts';
import type { Mapped } from '../mapping/mapping.ts';
import type { Source } from '../pagination/page.ts';
import { exactTwinOf, learnSpellings } from '../support/exact-numbers.ts';
import { EMPTY, filterKeys, mapValues, type Row } from '../support/objects.ts';

/** What a format knows about a row, and the response that holds its related rows. */
export interface RowResource {
  readonly info: ResourceInfo;
  readonly source: Source;
}

/** A record as the server last had it. Its rows may be shared, so they are replaced and never changed. */
export class Snapshot {
  #row: Row = EMPTY;
  #attributes: Row = EMPTY;
  #checked: Row | undefined;
  #source: Source | undefined;
  #resource: RowResource | undefined;
  #exactRow: Row | undefined;
  #incomplete = false;
  #nestedObject: Row | undefined;

  /** Under the server's names. A save lays the changes over it, so that nothing untouched is lost. */
  get row(): Row {
    return this.#row;
  }

  /** The same in code. Changes are found against these. */
  get attributes(): Row {
    return this.#attributes;
  }

  /** What the schema gave. */
  get checked(): Row | undefined {
    return this.#checked;
  }

  /** The response that the row was last read from; `undefined` if it never was. */
  get source(): Source | undefined {
    return this.#source;
  }

  get resource(): RowResource | undefined {
    return this.#resource;
  }

  /** The row with each number as the server spelled it. It is worked out for the first save. */
  get exactRow(): Row {
    this.#exactRow ??= exactRowOf(this.#row, this.#source);
    return this.#exactRow;
  }

  /** Whether the server may have fields that the record lacks, which a PUT would drop. */
  get incomplete(): boolean {
    return this.#incomplete;
  }

  /** For a nested object that reads as a record: that object, as its parent's snapshot has it. */
  get nestedObject(): Row | undefined {
    return this.#nestedObject;
  }

  /** Replaces everything with a row that was read. */
  load(row: Row, { attributes, checked }: Mapped, source: Source): void {
    this.#row = row;
    this.#attributes = attributes;
    this.#source = source;
    this.#exactRow = undefined;
    this.#incomplete = false;
    if (checked) this.#checked = checked;
    this.#noteResource(row, source);
  }

  /** Takes what a write has sent, or what its answer held. */
  update(row: Row, exactRow: Row, attributes: Row): void {
    this.#row = row;
    this.#exactRow = exactRow;
    this.#attributes = attributes;
  }

  /** Takes what the schema and the format have made of an answer. */
  noteAnswer(answer: Row, source: Source, checked: Row | undefined): void {
    if (checked) this.#checked = checked;
    this.#noteResource(answer, source);
  }

  /** Counts these values as unchanged, although the server has not sent them. `undefined` takes one out. */
  setBaseline(values: Row): void {
    const isRemoved = (name: string): boolean => Object.hasOwn(values, name) && values[name] === undefined;
    this.#attributes = filterKeys({ ...this.#attributes, ...values }, (name) => !isRemoved(name));
  }

  markIncomplete(nestedObject?: Row): void {
    this.#incomplete = true;
    this.#nestedObject = nestedObject;
  }

  /** For `$becomes`: takes what does not depend on the model. */
  copyFrom(other: Snapshot): void {
    this.#resource = other.#resource;
    this.#exactRow = other.exactRow;
    this.#incomplete = other.#incomplete;
  }

  #noteResource(row: Row, source: Source): void {
    const info = source.resources?.get(row);
    if (info) this.#resource = { info, source };
  }
}

/** `row` with each number as it was spelled in the response of `source`. */
export function exactRowOf(row: Row, source: Source | undefined): Row {
  learnSpellings(source?.body);
  // A format may have copied the row out of the body, and the row of a link is merged with what the link held.
  const original = source?.resources?.get(row)?.attributes ?? source?.soleRow ?? row;
  const exact = exactTwinOf(row) ?? exactTwinOf(original);
  return exact ? mapValues(row, (value, key) => (Object.hasOwn(exact, key) ? exact[key] : value)) : row;
}
