import { demand } from '../errors.ts';
import { cellOf, fromJson, isRow, omit, own, type Row, wireCopy } from '../rows.ts';

/** A row, and its place in the order of insertion. A write makes a new entry with the same serial. */
export interface Entry {
  readonly serial: number;
  readonly row: Readonly<Row>;
}

const INTEGER = /^(0|-?[1-9]\d*)$/;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** The rows of one fake. */
export class Table {
  readonly #primaryKey: string;
  readonly #generateId: (() => unknown) | undefined;
  /** By primary key as text, in the order of insertion. */
  readonly #entries = new Map<string, Entry>();
  /** A value for each attribute that any row has had. */
  readonly #samples = new Map<string, unknown>();
  readonly #seeded: ReadonlySet<string>;
  #serial = 0;
  #highestId = 0n;

  constructor(primaryKey: string, rows: readonly Row[], generateId: (() => unknown) | undefined) {
    this.#primaryKey = primaryKey;
    this.#generateId = generateId;
    for (const row of rows) this.#learn(row);
    this.#seeded = new Set(this.#samples.keys());
    for (const row of rows) {
      demand(this.insert(row), `Two rows have the ${primaryKey} ${this.idOf(row)}. Give each its own, or none.`);
    }
  }

  get entries(): Entry[] {
    return [...this.#entries.values()];
  }

  /** The attributes that any row has had. */
  get columns(): string[] {
    return [...this.#samples.keys()];
  }

  /** Whether any row has had this attribute, or the first of a dotted path. */
  has(key: string): boolean {
    return this.#samples.has(key) || this.#samples.has(key.split('.')[0] as string);
  }

  /** Whether there were rows at the start, and none of them had this attribute. */
  startedWithout(key: string): boolean {
    return this.#seeded.size > 0 && !this.#seeded.has(key);
  }

  snapshot(): Row[] {
    return wireCopy(this.entries.map(({ row }) => row));
  }

  idOf(row: Readonly<Row>): unknown {
    return own(row, this.#primaryKey) ?? undefined;
  }

  find(id: unknown): Entry | undefined {
    return this.#entries.get(String(id));
  }

  /** `undefined` if the primary key is taken. */
  insert(row: Row): Entry | undefined {
    const id = this.idOf(row) ?? this.#nextId();
    return this.find(id) ? undefined : this.#store(++this.#serial, id, row);
  }

  replace({ serial, row: before }: Entry, row: Row): Entry {
    return this.#store(serial, this.idOf(before), row);
  }

  remove({ row }: Entry): void {
    this.#entries.delete(String(this.idOf(row)));
  }

  /** The text of a form as a value of the type that other rows have under this key. */
  castField(key: string, value: unknown): unknown {
    return castLike(this.#samples.get(key), value);
  }

  /** The same for an id in a URL, which is a number if it looks like one and no row says otherwise. */
  castId(key: string, text: string): unknown {
    return castLike(this.#samples.get(key) ?? (INTEGER.test(text) ? 0 : ''), text);
  }

  #store(serial: number, id: unknown, attributes: Row): Entry {
    const row = wireCopy({ [this.#primaryKey]: id, ...omit(attributes, [this.#primaryKey]) });
    const entry = { serial, row };
    this.#learn(row);
    this.#entries.set(String(id), entry);
    return entry;
  }

  #learn(row: Row): void {
    for (const [key, value] of Object.entries(row)) this.#samples.set(key, this.#samples.get(key) ?? value);
    const id = String(this.idOf(row));
    if (INTEGER.test(id) && BigInt(id) > this.#highestId) this.#highestId = BigInt(id);
  }

  #nextId(): unknown {
    return this.#generateId?.() ?? this.castId(this.#primaryKey, String(this.#highestId + 1n));
  }
}

function castLike(sample: unknown, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => castLike(own(sample, 0), item));
  if (isRow(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, castLike(cellOf(sample, key), item)]));
  }
  if (typeof value !== 'string' || sample === undefined || typeof sample === 'string') return value;
  if (value === '') return null;
  if (Array.isArray(sample)) return [castLike(sample[0], value)];
  if (typeof sample === 'boolean') return value === 'true' || value === 'false' ? value === 'true' : value;
  return (typeof sample === 'number' || typeof sample === 'bigint') && NUMBER.test(value) ? fromJson(value) : value;
}
