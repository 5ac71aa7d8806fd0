import type { Row } from '../support/objects.ts';
import type { Page } from './page.ts';
import { keyOfRow } from './rows.ts';

/** Past this many rows a walk stops remembering keys, and pays one request instead when it is in doubt. */
const REMEMBERED_ROWS = 10_000;

/**
 * The size that a server with numbered pages really uses. Page 3 means other rows at another size, so a page that
 * is not full is either the last, or has rows filtered out of it, or comes from the wrong place.
 */
export class PageSize {
  value: number;
  /** Whether the server has been seen to fill a page of this size. */
  #proven = false;
  /** The keys of all rows so far, while that is known. */
  #seen: Set<unknown> | undefined;
  #lowered = '';
  readonly #primaryKey: string;

  constructor(value: number, primaryKey: string, fromStart: boolean) {
    this.value = value;
    this.#primaryKey = primaryKey;
    this.#seen = fromStart ? new Set() : undefined;
  }

  /** Takes the size from the first page, which begins at the same row whatever the size. */
  measure({ rows }: Page): void {
    this.value = rows.length || this.value;
    this.#proven = true;
  }

  remember(rows: readonly Row[]): void {
    const seen = this.#seen;
    if (!seen) return;
    for (const row of rows) seen.add(keyOfRow(row, this.#primaryKey));
    if (seen.size > REMEMBERED_ROWS || seen.has(undefined)) this.#seen = undefined;
  }

  /**
   * Whether a later page holds the rows that were meant. If not, the size has changed, and the page must be asked for
   * again. `more` tells whether the total promises rows after it; `loadFirst` asks for the first page at this size.
   */
  async confirms(page: Page, start: number, more: boolean, loadFirst: () => Promise<Page>): Promise<boolean> {
    const size = this.value;
    const { length } = page.rows;
    const { limit, total } = page.stated;
    if (length === size && this.#proven) return true;
    if (length < size) {
      // At a smaller size, a page of the same number begins with a row that was delivered already.
      const isNew = this.#seen && !this.#seen.has(keyOfRow(page.rows[0], this.#primaryKey));
      const fits = limit === size && (total ?? start + length) === start + length;
      if (this.#proven && !more && (length === 0 || (isNew ?? fits))) return true;
      const attempt = `${start} ${size}`;
      if (length > 0 && !(isNew ?? (!more && limit !== length)) && this.#lowered !== attempt) {
        this.#lowered = attempt;
        this.value = length;
        this.#proven = false;
        return false;
      }
    }
    // A short page from before the size was known may have come under another cap.
    const stands = this.#proven || length === size || length === 0;
    this.measure(await loadFirst());
    return this.value === size && stands;
  }
}
