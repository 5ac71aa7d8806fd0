import { ensure } from '../../support/checks.ts';
import { cloneAsJson } from '../../support/json.ts';
import { getOwn, omit, type Row } from '../../support/rows.ts';
import { castToTypeOf } from './cast.ts';

/** A row in a table. An update stores a new one with the same `insertionOrder`. */
export interface StoredRow {
  readonly insertionOrder: number;
  readonly row: Readonly<Row>;
}

const INTEGER = /^(0|-?[1-9]\d*)$/;

/** The rows of one fake. It has no schema, and learns its columns and their types from the rows. */
export class Table {
  readonly #primaryKey: string;
  readonly #generateId: (() => unknown) | undefined;
  /** By primary key as text, in the order of insertion. */
  readonly #rowsById = new Map<string, StoredRow>();
  /** For each attribute that any row has had, a value that shows its type. */
  readonly #sampleValues = new Map<string, unknown>();
  readonly #seededColumns: ReadonlySet<string>;
  #insertionCount = 0;
  #highestId = 0n;

  constructor(primaryKey: string, rows: readonly Row[], generateId: (() => unknown) | undefined) {
    this.#primaryKey = primaryKey;
    this.#generateId = generateId;
    // All of them first, so that a row without an id is not given that of a later one.
    for (const row of rows) this.#learnFrom(row);
    this.#seededColumns = new Set(this.#sampleValues.keys());
    for (const row of rows) {
      const stored = this.insert(row);
      ensure(stored, `Two rows have the ${primaryKey} ${this.getId(row)}. Give each its own, or none.`);
    }
  }

  get storedRows(): StoredRow[] {
    return [...this.#rowsById.values()];
  }

  /** The attributes that any row has had. */
  get columns(): string[] {
    return [...this.#sampleValues.keys()];
  }

  /** Whether this is a column, or a dotted path into one. */
  hasField(field: string): boolean {
    const [firstKey = ''] = field.split('.');
    return this.#sampleValues.has(field) || this.#sampleValues.has(firstKey);
  }

  /** Whether there were rows at the start, and none of them had this attribute. */
  wasSeededWithout(column: string): boolean {
    return this.#seededColumns.size > 0 && !this.#seededColumns.has(column);
  }

  /** A `null` counts as no id. */
  getId(row: Readonly<Row>): unknown {
    return getOwn(row, this.#primaryKey) ?? undefined;
  }

  find(id: unknown): StoredRow | undefined {
    return this.#rowsById.get(String(id));
  }

  /** `undefined` if the primary key is taken. */
  insert(row: Row): StoredRow | undefined {
    const id = this.getId(row) ?? this.#createId();
    if (this.find(id)) return undefined;
    this.#insertionCount += 1;
    return this.#store(this.#insertionCount, id, row);
  }

  /** The row keeps its id, whatever the new attributes say. */
  replace(stored: StoredRow, attributes: Row): StoredRow {
    return this.#store(stored.insertionOrder, this.getId(stored.row), attributes);
  }

  remove({ row }: StoredRow): void {
    this.#rowsById.delete(String(this.getId(row)));
  }

  /** The text of a form as a value of the type that other rows have in this column. */
  castField(column: string, value: unknown): unknown {
    return castToTypeOf(this.#sampleValues.get(column), value);
  }

  /** The same for an id in a URL, which is a number if it looks like one and no row says otherwise. */
  castId(column: string, text: string): unknown {
    const guessedSample = INTEGER.test(text) ? 0 : '';
    return castToTypeOf(this.#sampleValues.get(column) ?? guessedSample, text);
  }

  #store(insertionOrder: number, id: unknown, attributes: Row): StoredRow {
    const row = cloneAsJson({ [this.#primaryKey]: id, ...omit(attributes, [this.#primaryKey]) });
    const stored: StoredRow = { insertionOrder, row };
    this.#learnFrom(row);
    this.#rowsById.set(String(id), stored);
    return stored;
  }

  #learnFrom(row: Row): void {
    for (const [column, value] of Object.entries(row)) {
      this.#sampleValues.set(column, this.#sampleValues.get(column) ?? value);
    }
    const id = String(this.getId(row));
    const isHighestId = INTEGER.test(id) && BigInt(id) > this.#highestId;
    if (isHighestId) this.#highestId = BigInt(id);
  }

  #createId(): unknown {
    return this.#generateId?.() ?? this.castId(this.#primaryKey, String(this.#highestId + 1n));
  }
}

/** Copies that a test may change without reaching the table. */
export function copyRows(storedRows: readonly StoredRow[]): Row[] {
  return cloneAsJson(storedRows.map(({ row }) => row));
}
