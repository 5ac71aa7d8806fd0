import { ClientError } from '../support/errors.ts';
import { repeatedPage, skippedPage } from './faults.ts';
import type { Page, Pager } from './page.ts';
import type { ReadAhead } from './read-ahead.ts';
import { beginAlike, keyOfRow, sameRows } from './rows.ts';
import { type ComputedPaging, isNumbered, sizeParams } from './settings.ts';
import type { Total } from './total.ts';
import type { WalkPlan } from './walk-plan.ts';

/** A page that a walk has delivered. */
export interface Delivered {
  readonly page: Page;
  readonly start: number;
  /** Whether it was shorter than the server's pages are known to be. */
  readonly short: boolean;
}

/** The first page of a list, by which a walk recognises a server that starts over or never moves on. */
export class FirstPage {
  readonly #pager: Pager;
  readonly #paging: ComputedPaging;
  readonly #plan: WalkPlan;
  readonly #pages: ReadAhead;
  #page: Page | undefined;
  #checked = false;

  constructor(pager: Pager, paging: ComputedPaging, plan: WalkPlan, pages: ReadAhead) {
    this.#pager = pager;
    this.#paging = paging;
    this.#plan = plan;
    this.#pages = pages;
    this.#page = plan.head;
  }

  async load(size: number): Promise<Page> {
    const paging = this.#paging;
    const page = await this.#pages.probe(
      0,
      size,
      this.#plan.positioned ? undefined : { params: sizeParams(paging, size) },
    );
    const { position } = page.stated;
    if (position !== undefined && isNumbered(paging) && position < paging.firstPage) {
      throw skippedPage(this.#pager, position);
    }
    this.#page = page;
    return page;
  }

  async get(size: number): Promise<Page> {
    return this.#page ?? this.load(size);
  }

  /**
   * A server that counts from 0, and states neither a total nor its page, would lose a page unnoticed. Its page 1 is
   * not the one that it gives unasked, so the two are compared where that page would be missing.
   */
  async checkNumbering({ rows, stated }: Page, start: number, size: number): Promise<void> {
    const paging = this.#paging;
    const { primaryKey } = this.#pager;
    const { positioned, size: asked } = this.#plan;
    if (
      this.#checked ||
      stated.position !== undefined ||
      !isNumbered(paging) ||
      paging.firstPage !== 1 ||
      (start === 0 && !positioned)
    ) {
      return;
    }
    this.#checked = true;
    // Keys that number the rows show that none is missing, and a list that fits a page has no second.
    if (
      String(keyOfRow(rows[0], primaryKey)) === String(start + 1) ||
      (rows.length === 0 && start > 0 && start < asked)
    ) {
      return;
    }
    const sample = rows[0] ?? this.#page?.rows[0];
    if (sample && keyOfRow(sample, primaryKey) === undefined) return;
    const numbered = start === 0 ? rows : (await this.#pages.probe(0, size)).rows;
    const ids = new Set(numbered.map((row) => keyOfRow(row, primaryKey)));
    const fits = (page: Page | undefined): boolean =>
      Boolean(page?.rows.some((row) => ids.has(keyOfRow(row, primaryKey))));
    if (!positioned && fits(this.#page)) return;
    // Asked for anew, since the list may have changed while the first rows were used.
    const unasked = await this.#unnumbered(size);
    if (unasked?.rows.length && !fits(unasked)) throw skippedPage(this.#pager, 0);
  }

  /** The page that the server gives unasked, unless it insists on a number. */
  async #unnumbered(size: number): Promise<Page | undefined> {
    try {
      return await this.#pages.probe(0, size, { params: sizeParams(this.#paging, size) });
    } catch (error) {
      if (error instanceof ClientError) return undefined;
      throw error;
    }
  }

  /** Past their last page, some servers give the first or the last one again. One that always does so is an error. */
  async showsEnd(
    { rows, stated }: Page,
    start: number,
    size: number,
    total: Total,
    previous: Delivered | undefined,
  ): Promise<boolean> {
    const { primaryKey, label, events } = this.#pager;
    const { strategy, firstPage } = this.#paging;
    if (start === 0 || start === previous?.start || total.grew) return false;
    const expected = total.admits(start, rows.length, size);
    const echoed = stated.position === strategy.position(start, size, firstPage);
    const head = echoed && (expected || stated.total === undefined) ? this.#page : await this.get(size);

    const repeats = previous !== undefined && sameRows(rows, previous.page.rows, primaryKey);
    if (!(head && beginAlike(rows, head.rows, primaryKey))) {
      const end = total.rows ?? 0;
      if (!previous && !expected && end > size && start >= end) {
        return sameRows(rows, (await this.#pages.probe(end - 1, size)).rows, primaryKey);
      }
      if (repeats && !previous.short) throw repeatedPage(this.#pager);
      return repeats;
    }
    if (repeats || !previous) {
      if (!previous?.start && (await this.#movesOn(head, repeats))) return true;
      throw repeatedPage(this.#pager);
    }
    if (previous.short) return true;
    if (keyOfRow(rows[0], primaryKey) !== undefined) return !(await this.#wasPushed(head, size));
    // One row without a key may be like the first by chance.
    const single = Math.min(rows.length, head.rows.length) === 1;
    if (expected && single && (echoed || stated.position === undefined)) return false;
    events.warn(
      'started-over',
      `${label} gave its first rows again at row ${start}, which was taken for the end of the list.`,
    );
    return true;
  }

  /** Whether inserts have pushed the first rows to a later page. The list then begins with others. */
  async #wasPushed(head: Page, size: number): Promise<boolean> {
    const { primaryKey, label, events } = this.#pager;
    if (beginAlike((await this.load(size)).rows, head.rows, primaryKey)) return false;
    events.warn(
      'duplicate-rows',
      `${label} gave its first rows again after inserts, so some are delivered twice. Order by a stable key to avoid this.`,
    );
    return true;
  }

  /** Whether the server heeds the position at all: asked for the second row, it gives it. */
  async #movesOn(head: Page, repeated: boolean): Promise<boolean> {
    const { primaryKey } = this.#pager;
    const [, second] = head.rows;
    if (head.stated.total === 1 && !second) return true;
    const { rows } = await this.#pages.probe(1, 1);
    if (rows.length === 0 || beginAlike(rows, head.rows, primaryKey)) return false;
    const ignoresSize = rows.length > 1 || head.rows.length > this.#plan.size;
    // Inserts can push a whole page onto the next, and then the second row is a new one.
    return !second || !repeated || ignoresSize || beginAlike(rows, [second], primaryKey);
  }
}
