import type { Source } from '../pagination/page.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import type { ChainState } from './compiled-model.ts';

export const NO_SOURCE: Source = { meta: EMPTY, pathParams: EMPTY };

/** All that a record's own URL is made from. */
export interface Address {
  /** The server's row when the record was loaded or created. It has the key, the path values and any `href`. */
  readonly row: Row;
  /** The same in code, where a default or a schema may give what the row lacks. */
  readonly attributes: Row;
  /** The response that the record came in: its path values, and the URL that relative links are resolved against. */
  readonly source: Source;
  /** The URL that the format names for the row, as JSON:API's `links.self`. */
  readonly formatLink?: string;
  /** The link that the record was read through or created at. */
  readonly link?: string;
  /** A relation's link that led to it without naming it, as `/books/1/author`, and so may lead to another later. */
  readonly indirectLink?: string;
  /** Whether the program has sent links of its own. The server may repeat them, so no link of an answer counts. */
  readonly linksWereAssigned?: boolean;
  /** Where the record is if the server has taken a key that was sent without saying so. */
  readonly ifMoved?: Address;
}

/** Which row a record stands for. It is fixed when the record is loaded or created; no assignment changes it. */
export class Identity {
  #row: Row | undefined;
  #attributes: Row = EMPTY;
  #source = NO_SOURCE;
  /** Made from the three fields above when it is first needed. */
  #address: Address | undefined;
  #persisted = false;
  #builtBy: ChainState | undefined;

  /** `undefined` for a record that was neither loaded nor saved. */
  get address(): Address | undefined {
    const row = this.#row;
    if (row && !this.#address) {
      const source = this.#source;
      this.#address = { row, attributes: this.#attributes, source, formatLink: source.resources?.get(row)?.href };
    }
    return this.#address;
  }

  get source(): Source {
    return this.#source;
  }

  get persisted(): boolean {
    return this.#persisted;
  }

  /** For a new record: the chain that built it, which knows where it is to be created. */
  get builtBy(): ChainState | undefined {
    return this.#builtBy;
  }

  markBuilt(query: ChainState): void {
    this.#builtBy = query;
  }

  markLoaded(row: Row, attributes: Row, source: Source): void {
    this.#row = row;
    this.#attributes = attributes;
    this.#source = source;
    this.#persisted = true;
  }

  /** The server has shown that the record is at `address`. */
  markStoredAt(address: Address): void {
    this.#address = address;
    this.#source = address.source;
    this.#persisted = true;
    this.#builtBy = undefined;
  }

  markDestroyed(): void {
    this.#persisted = false;
  }

  /** Notes the link that a record was just read through. */
  markReachedThrough(links: Pick<Address, 'link' | 'indirectLink'>): void {
    const { address } = this;
    if (address) this.#address = { ...address, ...links };
  }

  /** The program has sent a link, so from now on no link of an answer counts. */
  markLinksAssigned(): void {
    const { address } = this;
    if (address) this.#address = { ...address, linksWereAssigned: true };
  }

  /** The old URL has answered 404. True if a key that was saved earlier names another URL, which now counts. */
  moveAfterNotFound(): boolean {
    const moved = this.address?.ifMoved;
    if (moved) this.markStoredAt(moved);
    return moved !== undefined;
  }

  /** From now on, a 404 means that the record is gone, and not that it has taken a key that was saved earlier. */
  ruleOutMove(): void {
    if (this.#address?.ifMoved) this.#address = { ...this.#address, ifMoved: undefined };
  }

  /** For `$becomes`: stands for the same row as `other`. */
  copyFrom(other: Identity): void {
    this.#address = other.address;
    this.#source = other.#source;
    this.#persisted = other.#persisted;
    this.#builtBy = other.#builtBy;
  }
}
