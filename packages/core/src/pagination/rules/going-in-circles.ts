// Habits: the server ignores the cursor and gives the same page again, or its links lead in a circle.

import { stringifyJson } from '../../support/json.ts';
import type { Row } from '../../support/objects.ts';
import { repeatedPage } from '../faults.ts';
import type { Page, Pager } from '../page.ts';
import type { LinkedPosition } from '../position.ts';
import { sameRows } from '../rows.ts';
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
  checkRows({ rows, source }: Page, total: Total): void {
    if (!this.#previousRows) {
      this.#addresses.add(stringifyJson({ url: source.response?.url }));
    } else if (!total.grew && sameRows(rows, this.#previousRows, this.#pager.primaryKey)) {
      throw repeatedPage(this.#pager);
    }
    this.#previousRows = rows;
  }

  /** Throws if the walk has been at the next page before. */
  checkAddress({ address, number }: LinkedPosition): void {
    const text = stringifyJson(address);
    if (this.#addresses.has(text)) {
      throw repeatedPage(this.#pager, 'named a next link or cursor that it had named before');
    }
    // The sample bounds the memory of a long walk, and still meets a circle within one more round.
    if (number <= ALL_REMEMBERED || number % SAMPLE_INTERVAL === 0) this.#addresses.add(text);
  }
}
