import type { RequestScope } from '../http/request-scope.ts';
import { type Delivered, FirstPage } from './first-page.ts';
import { pageBefore } from './one-page.ts';
import type { Page, Pager } from './page.ts';
import { PageSize } from './page-size.ts';
import { type Fetched, ReadAhead } from './read-ahead.ts';
import { keyOfRow } from './rows.ts';
import { type ComputedPaging, isNumbered, pageStart } from './settings.ts';
import type { Total } from './total.ts';
import type { WalkedPage, WalkPlan } from './walk-plan.ts';

/** How often a walk pays for finding out whether a short page was filtered. */
const MOST_PROBES = 3;

/** Walks a list by offset, page or start. Positions follow from what the server gave, never from what it was asked. */
export class ComputedWalk {
  readonly #pager: Pager;
  readonly #paging: ComputedPaging;
  readonly #numbered: boolean;
  readonly #plan: WalkPlan;
  readonly #total: Total;
  readonly #pages: ReadAhead;
  readonly #size: PageSize;
  readonly #first: FirstPage;
  #previous: Delivered | undefined;
  /** Whether the server takes rows out of its pages after cutting them, so that a page spans more rows than it has. */
  #filtered = false;
  #probes = 0;

  constructor(pager: Pager, paging: ComputedPaging, plan: WalkPlan, total: Total, scope: RequestScope) {
    const { concurrency } = scope.operation;
    // A result that is collected anyway can queue more pages, so that one slow page does not idle the other requests.
    const window = { none: 0, stream: concurrency, all: 2 * concurrency }[plan.ahead];
    this.#pager = pager;
    this.#paging = paging;
    this.#numbered = isNumbered(paging);
    this.#plan = plan;
    this.#total = total;
    this.#pages = new ReadAhead(pager, scope, window, plan.ahead === 'all');
    this.#size = new PageSize(plan.size, pager.primaryKey, plan.start === 0);
    this.#first = new FirstPage(pager, paging, plan, this.#pages);
    if (plan.head) this.#size.measure(plan.head);
  }

  async *steps(): AsyncGenerator<WalkedPage> {
    const total = this.#total;
    let offset = this.#plan.start;
    let stride = 0;
    for (;;) {
      const asked = this.#size.value;
      const start = pageStart(this.#paging, offset, asked);
      const page: Fetched = await (start === 0 ? this.#first.load(asked) : this.#pages.take(start, asked));
      if (page.source.single) return yield { page, rows: page.rows.slice(offset), offset };
      total.note(page.stated);
      if (total.end(asked) === undefined) await this.#first.checkNumbering(page, start, asked);
      if (!(await this.#isInPlace(page, start, asked))) continue;

      const { length } = page.rows;
      const size = this.#size.value;
      const gap = length === 0 && this.#filtered && !page.refusal && total.promises(start, size);
      if (!gap && (length === 0 || (await this.#first.showsEnd(page, start, size, total, this.#previous)))) {
        await this.#checkEnd(page, offset);
        if (!this.#previous) yield { page, rows: [], offset };
        return;
      }

      const span = this.#numbered || this.#filtered ? size : length;
      const known = total.admits(start, length, size);
      const short = length < Math.min(page.stated.limit ?? (this.#previous ? size : 0), asked);
      const last = known
        ? total.settled && !total.promisesAfter(start, span, size)
        : short && page.stated.limit !== undefined;
      if (known ? last && start + length < (total.rows ?? 0) : total.end(size) !== undefined) {
        total.mismatch(start + length);
      }
      // After a page of an unforeseen length, one request shows how the server goes on before more are risked.
      if (known && !last && start + span >= offset && (stride === 0 || stride === span)) {
        this.#pages.plan(start + span, span, size, total.end(size) as number);
      }

      const rows = page.rows.slice(this.#overlap(page, offset, start));
      if (this.#numbered) this.#size.remember(rows);
      this.#previous = { page, start, short };
      const next = last
        ? undefined
        : { offset: start + span, limit: size, after: { rows: page.rows, promised: known } };
      yield { page, rows, offset, next, previous: pageBefore(this.#paging, start, stride || size) };
      if (last) return;
      stride = span;
      offset = Math.max(offset, start + span);
    }
  }

  /** Learns the page size from a page. False if, at that size, the page holds other rows than were meant. */
  async #isInPlace(page: Page, start: number, asked: number): Promise<boolean> {
    const claimed = claimedSize(page, asked);
    const anchored = start === 0 || !this.#numbered;
    if (this.#filtered && (claimed ?? asked) === asked) return true;
    this.#filtered =
      claimed !== undefined &&
      (anchored || (claimed === asked && this.#previous !== undefined)) &&
      (await this.#wasFiltered(page, start, claimed));
    if (this.#filtered) {
      this.#size.value = claimed as number;
    } else if (!anchored) {
      const more = this.#total.promisesAfter(start, page.rows.length, asked);
      return this.#size.confirms(page, start, more, () => this.#first.load(this.#size.value));
    } else if (start === 0 || !this.#previous) {
      this.#size.measure(page);
    }
    return true;
  }

  /**
   * A page in mid-list that is shorter than it claims was either filtered, or capped by a server that repeats the
   * size it was asked for. Asked for just as many rows as it gave, only the first kind gives fewer.
   */
  async #wasFiltered({ rows: { length } }: Page, start: number, claimed: number): Promise<boolean> {
    if (
      length === 0 ||
      length >= claimed ||
      !this.#total.promises(start + claimed, claimed) ||
      ++this.#probes > MOST_PROBES
    ) {
      return false;
    }
    if (
      pageStart(this.#paging, start, length) !== start ||
      (await this.#pages.probe(start, length)).rows.length >= length
    ) {
      return false;
    }
    // Unless the cap has just fallen.
    return (await this.#pages.probe(start, claimed)).rows.length === length;
  }

  /** How many rows at the top of a page at `start` lie before `offset`, which the walk has come to. */
  #overlap({ rows }: Page, offset: number, start: number): number {
    const { primaryKey } = this.#pager;
    const count = offset - start;
    const lastId = offset > this.#plan.start ? keyOfRow(this.#previous?.page.rows.at(-1), primaryKey) : undefined;
    if (count === 0 || lastId === undefined) return count;
    // By key where there is one, because a count is wrong for a page that was filtered.
    return rows.slice(0, count).findLastIndex((row) => keyOfRow(row, primaryKey) === lastId) + 1;
  }

  /** A list that ends before its total gets a warning, but a page that is missing from its middle is an error. */
  async #checkEnd({ refusal }: Fetched, offset: number): Promise<void> {
    const total = this.#total;
    const size = this.#size.value;
    if (refusal && !this.#previous) total.note((await this.#first.get(size)).stated);
    // A 400 can mean anything, so it ends only a list that has ended by its total too.
    if (refusal?.status === 400 && offset < (total.end(size) ?? Infinity)) throw refusal;
    // A count of pages says where a list ends only to within a page.
    const vague = total.rows === undefined && !this.#numbered;
    if (!total.promises(offset + (vague ? size : 0), size)) return;
    if (refusal && !vague && !this.#previous?.short) throw refusal;
    total.mismatch(offset);
  }
}

/** The size that a page says it was cut at: its limit, or the one asked for if its two totals agree with that. */
function claimedSize({ stated: { limit, total, totalPages } }: Page, asked: number): number | undefined {
  if (limit !== undefined) return Math.min(limit, asked);
  return total !== undefined && totalPages === Math.ceil(total / asked) ? asked : undefined;
}
