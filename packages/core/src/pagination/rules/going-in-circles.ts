// Habits: the server ignores the cursor and gives the same page again, or its links lead in a circle.

import { stringifyJson } from '../../support/json.ts';
import type { Row } from '../../support/objects.ts';
import { wentInCircle } from '../faults.ts';
import type { Page, Pager } from '../page.ts';
import type { LinkedPosition } from '../position.ts';
import { keyOfRow, sameRows } from '../rows.ts';
import { cursor } from '../strategies/cursor.ts';
import type { Total } from '../total.ts';

/** A walk remembers this many addresses, and after them only a sample. */
const ALL_REMEMBERED = 1024;
const SAMPLE_INTERVAL = 64;

/** Where a walk by link or cursor has been. */
export class VisitedPages {
  readonly #pager: Pager;
  readonly #addresses = new Set<string>();
  #previousRows: readonly Row[] | undefined;

  constructor(pager: Pager) {
    this.#pager = pager;
  }

  /** Throws if the page is the one before it again. */
  checkRows({ rows, source }: Page, { address }: LinkedPosition, total: Total): void {
    const { primaryKey, paging } = this.#pager;
    // Rows without a key, such as readings, may well be alike while the server's own cursor moves.
    const isServersCursor = 'url' in address || paging?.strategy === cursor;
    const mayBeAlike = isServersCursor && keyOfRow(rows[0], primaryKey) === undefined;
    if (!this.#previousRows) {
      this.#addresses.add(stringifyJson({ url: source.response?.url }));
    } else if (!total.grew && !mayBeAlike && sameRows(rows, this.#previousRows, primaryKey)) {
      throw wentInCircle(this.#pager, 'gave the same page twice', address);
    }
    this.#previousRows = rows;
  }

  /** Throws if the walk has been at the next page before. */
  checkAddress({ address, number }: LinkedPosition): void {
    const text = stringifyJson(address);
    if (this.#addresses.has(text)) {
      throw wentInCircle(this.#pager, 'named a next link or cursor that it had named before', address);
    }
    // The sample bounds the memory of a long walk, and still meets a circle within one more round.
    if (number <= ALL_REMEMBERED || number % SAMPLE_INTERVAL === 0) this.#addresses.add(text);
  }
}
