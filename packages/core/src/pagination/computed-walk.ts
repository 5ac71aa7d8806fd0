import { PaginationError } from '../errors/errors.ts';
import type { Run } from '../http/run.ts';
import { repeatedPage } from './faults.ts';
import type { Page, Pager } from './page.ts';
import { PageSize } from './page-size.ts';
import { type Fetched, ReadAhead } from './read-ahead.ts';
import { beginAlike, idOf, sameRows } from './rows.ts';
import { type ComputedPaging, isNumbered, pageStart, sizeParams } from './settings.ts';
import type { Total } from './total.ts';
import type { Step, WalkPlan } from './walk-plan.ts';

/** Walks a list by offset, page or start. Every position follows from the rows received, never from those asked for. */
export class ComputedWalk {
  readonly #pager: Pager;
  readonly #paging: ComputedPaging;
  readonly #plan: WalkPlan;
  readonly #total: Total;
  readonly #pages: ReadAhead;
  readonly #size: PageSize;
  /** The list's first page, by which a server that starts over is recognised. */
  #head: Page | undefined;
  #previous: { readonly page: Page; readonly start: number; readonly short: boolean } | undefined;

  constructor(pager: Pager, paging: ComputedPaging, plan: WalkPlan, total: Total, run: Run) {
    const { concurrency } = run.journey;
    // A result that is collected anyway can queue more pages, so that one slow page does not idle the other requests.
    const window = { none: 0, stream: concurrency, all: 2 * concurrency }[plan.ahead];
    this.#pager = pager;
    this.#paging = paging;
    this.#plan = plan;
    this.#total = total;
    this.#pages = new ReadAhead(pager, run, window, plan.ahead === 'all');
    this.#size = new PageSize(plan.size, pager.primaryKey, plan.start === 0);
    this.#head = plan.head;
    if (plan.head) this.#size.measure(plan.head);
  }

  async *steps(): AsyncGenerator<Step> {
    const numbered = isNumbered(this.#paging);
    const total = this.#total;
    let offset = this.#plan.start;
    let stride = 0;
    for (;;) {
      const asked = this.#size.value;
      const start = pageStart(this.#paging, offset, asked);
      const page = await (start === 0 ? this.#loadHead() : this.#pages.take(start, asked));
      const { length } = page.rows;
      if (page.source.single) return yield { page, rows: page.rows.slice(offset), offset };
      total.note(page.stated);

      if (start === 0 || !(numbered || this.#previous)) this.#size.measure(page);
      else if (numbered) {
        const more = total.promisesAfter(start, length, asked);
        if (!(await this.#size.confirms(page, start, more, () => this.#loadHead()))) continue;
      }
      if (length === 0 || (await this.#isPastTheEnd(page, start))) {
        await this.#checkEnd(page, offset);
        if (!this.#previous) yield { page, rows: [], offset };
        return;
      }

      const size = this.#size.value;
      const end = start + (numbered ? size : length);
      const known = total.admits(start, length, size);
      const short = length < Math.min(page.stated.limit ?? (this.#previous ? size : 0), asked);
      const last = known
        ? total.settled && !total.promisesAfter(start, end - start, size)
        : short && page.stated.limit !== undefined;
      if (known ? last && start + length < (total.rows ?? 0) : total.end(size) !== undefined)
        total.mismatch(start + length);
      // After a page of an unforeseen length, one request shows how the server goes on before more are risked.
      if (known && !last && end >= offset && (stride === 0 || stride === end - start)) {
        this.#pages.plan(end, end - start, size, total.end(size) as number);
      }

      const rows = page.rows.slice(offset > this.#plan.start ? this.#overlap(page, offset - start) : offset - start);
      if (numbered) this.#size.remember(rows);
      this.#previous = { page, start, short };
      yield { page, rows, offset };
      if (last) return;
      stride = end - start;
      offset = Math.max(offset, end);
    }
  }

  async #loadHead(): Promise<Fetched> {
    const size = this.#size.value;
    const paging = this.#paging;
    const head = await this.#pages.probe(
      0,
      size,
      this.#plan.positioned ? undefined : { params: sizeParams(paging, size) },
    );
    const { position } = head.stated;
    if (position !== undefined && isNumbered(paging) && position < paging.firstPage) {
      throw new PaginationError(
        `${this.#pager.label} calls its first page ${position}, so a walk would skip a page. Set firstPage: ${position}.`,
      );
    }
    this.#head = head;
    return head;
  }

  /** How many rows at the top of a page lie before the row that the walk has come to. */
  #overlap({ rows }: Page, count: number): number {
    const { primaryKey } = this.#pager;
    const lastId = idOf(this.#previous?.page.rows.at(-1), primaryKey);
    // By key where there is one, because a count is wrong for a server that filters rows out of its pages.
    return count === 0 || lastId === undefined
      ? count
      : rows.slice(0, count).findLastIndex((row) => idOf(row, primaryKey) === lastId) + 1;
  }

  /** Past their last page, some servers give the first or the last one again. One that always does so is an error. */
  async #isPastTheEnd(page: Page, start: number): Promise<boolean> {
    const { rows, stated } = page;
    const { primaryKey, label, events } = this.#pager;
    const { strategy, firstPage } = this.#paging;
    const previous = this.#previous;
    const size = this.#size.value;
    if (start === 0 || start === previous?.start || this.#total.grew) return false;
    const expected = this.#total.admits(start, rows.length, size);
    const echoed = stated.position === strategy.position(start, size, firstPage);
    if (!this.#head && !(echoed && (expected || stated.total === undefined))) await this.#loadHead();

    const repeats = previous !== undefined && sameRows(rows, previous.page.rows, primaryKey);
    if (!(this.#head && beginAlike(rows, this.#head.rows, primaryKey))) {
      if (repeats && !previous.short) throw repeatedPage(this.#pager);
      return repeats;
    }
    if (repeats || !previous) {
      const onlyHead = !previous || previous.start === 0;
      if (onlyHead && (await this.#movesOn(this.#head))) return true;
      throw repeatedPage(this.#pager);
    }
    if (idOf(rows[0], primaryKey) !== undefined) return true;
    // One row without a key may be like the first by chance.
    if (
      expected &&
      !previous.short &&
      Math.min(rows.length, this.#head.rows.length) === 1 &&
      (echoed || stated.position === undefined)
    )
      return false;
    if (!previous.short)
      events.warn(
        'started-over',
        `${label} gave its first rows again at row ${start}, which was taken for the end of the list.`,
      );
    return true;
  }

  /** Whether the server heeds the position at all: asked for the second row, it gives it. */
  async #movesOn(head: Page): Promise<boolean> {
    const { primaryKey } = this.#pager;
    const [, second] = head.rows;
    if (head.stated.total === 1 && !second) return true;
    const { rows } = await this.#pages.probe(1, 1);
    if (rows.length === 0 || beginAlike(rows, head.rows, primaryKey)) return false;
    // Inserts can push a whole page onto the next, and then the second row is a new one.
    return (
      !second ||
      rows.length > 1 ||
      head.rows.length > this.#plan.size ||
      !this.#previous ||
      beginAlike(rows, [second], primaryKey)
    );
  }

  /** A list that ends before its total gets a warning, but a page that is missing from its middle is an error. */
  async #checkEnd({ refusal }: Fetched, offset: number): Promise<void> {
    if (refusal && !this.#previous) this.#total.note((this.#head ?? (await this.#loadHead())).stated);
    const size = this.#size.value;
    // A count of pages says where a list ends only to within a page.
    const vague = this.#total.rows === undefined && !isNumbered(this.#paging);
    if (!this.#total.promises(offset + (vague ? size : 0), size)) return;
    if (refusal && !vague && !this.#previous?.short) throw refusal;
    this.#total.mismatch(offset);
  }
}
