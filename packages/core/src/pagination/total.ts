import type { Pager, ServerPageInfo } from './page.ts';

/** What the server has said so far about the length of a list, and how far that can be believed. */
export class Total {
  /** The latest count of rows. */
  rows: number | undefined;
  /** Whether the latest page stated more rows than the one before. */
  grew = false;
  #pages: number | undefined;
  #shrank = false;
  #warned = false;
  readonly #pager: Pager;

  constructor(pager: Pager) {
    this.#pager = pager;
  }

  note({ total = this.rows, totalPages = this.#pages }: ServerPageInfo): void {
    const before = this.rows ?? total;
    if (total !== undefined && before !== undefined) {
      this.grew = total > before;
      if (total < before && !this.#shrank) {
        this.#shrank = true;
        this.#pager.events.warn(
          'total-shrank',
          `The total of ${this.#pager.label} fell from ${before} to ${total} during a walk, so rows may have moved to pages that were already read.`,
        );
      }
    }
    this.rows = total;
    this.#pages = totalPages;
  }

  /** The offset at which the list ends, if its pages hold `size` rows. */
  end(size: number): number | undefined {
    return this.rows ?? (this.#pages === undefined ? undefined : this.#pages * size);
  }

  /** Whether rows are promised at `offset`. */
  promises(offset: number, size: number): boolean {
    return offset < (this.end(size) ?? 0);
  }

  /** Whether rows are promised beyond a page of `length` rows at `start`. */
  promisesAfter(start: number, length: number, size: number): boolean {
    return this.promises(start + (this.rows === undefined && length > 0 ? size : length), size);
  }

  /** Whether it has room for such a page. If not, it counts as unknown. */
  admits(start: number, length: number, size: number): boolean {
    return this.promises(this.rows === undefined ? start : start + length - 1, size);
  }

  /** A total that has shrunk may count only the rows that remain, so it cannot end a walk. */
  get settled(): boolean {
    return !this.#shrank;
  }

  /** Warns, once, that the list held `found` rows or more and not what the server said. */
  mismatch(found: number): void {
    if (this.#warned) return;
    this.#warned = true;
    const claim = this.rows === undefined ? `${this.#pages} pages` : `${this.rows} rows`;
    this.#pager.events.warn(
      'total-mismatch',
      `${this.#pager.label} states a total of ${claim}, which its pages contradict at row ${found}. Check totalKey, totalPagesKey and firstPage, and whether the server limits how far it pages.`,
    );
  }
}
