import { toNumeric } from '../conditions/evaluate.ts';
import type { RequestScope } from '../http/request-scope.ts';
import { PaginationError } from '../support/errors.ts';
import type { Row } from '../support/objects.ts';
import { tooManyPages } from './faults.ts';
import type { Pager } from './page.ts';
import type { PagePosition } from './position.ts';
import { keyOfRow } from './rows.ts';
import { walk } from './walk.ts';
import type { WalkedPage } from './walk-plan.ts';

// A walk that asks for the rows after the last key, always at the first position. Rows that come or go move no other.

/** The list of the rows whose key is above this one, in the order of their keys. */
export type PagerAfter = (key: unknown) => Pager;

export async function* walkKeyset(
  pagerAfter: PagerAfter,
  from: PagePosition,
  size: number,
  scope: RequestScope,
  skip = 0,
): AsyncGenerator<WalkedPage> {
  // Without a key to begin at, rows can be skipped only by reading them.
  let offset = from.afterKey === undefined ? 0 : from.offset;
  const firstWanted = from.offset + skip;
  for await (const { page, rows, afterKey } of pagesByKey(pagerAfter, from.afterKey, size, scope)) {
    const skipped = Math.min(Math.max(0, firstWanted - offset), rows.length);
    // The server counts only the rows that remain.
    const total = page.stated.total === undefined ? undefined : offset + page.stated.total;
    const next = afterKey === undefined ? undefined : { offset: offset + rows.length, limit: size, afterKey };
    yield {
      page: { ...page, stated: { total, limit: size } },
      rows: rows.slice(skipped),
      offset: offset + skipped,
      total,
      next,
    };
    offset += rows.length;
  }
}

/** Each page with the key that the next begins after, which the last page lacks. */
async function* pagesByKey(
  pagerAfter: PagerAfter,
  firstKey: unknown,
  size: number,
  scope: RequestScope,
): AsyncGenerator<WalkedPage & { afterKey?: unknown }> {
  const pager = pagerAfter(firstKey);
  const order = new KeyOrder(pager, firstKey);
  let current = await firstRowsOf(pager, size, scope);
  for (let number = 1; number <= pager.maxPages; number++) {
    const { page, rows, next } = current;
    const afterKey = order.check(rows);
    if (rows.length === 0 || page.stated.hasMore === false) return yield current;
    // Only an empty page proves the end. Where it seems near, that is found out first, so that the last token is null.
    const seemsLast = !next || rows.length < size;
    const following = seemsLast ? await firstRowsOf(pagerAfter(afterKey), size, scope) : undefined;
    if (following?.rows.length === 0) return yield current;
    yield { ...current, afterKey };
    current = following ?? (await firstRowsOf(pagerAfter(afterKey), size, scope));
  }
  throw tooManyPages(pager);
}

/** The first page that has rows, since a server may filter a page empty; or else an empty one. */
async function firstRowsOf(pager: Pager, size: number, scope: RequestScope): Promise<WalkedPage> {
  let last: WalkedPage | undefined;
  for await (last of walk(pager, { start: 0, size, positioned: false, ahead: 'none' }, scope)) {
    if (last.rows.length > 0) break;
  }
  return last as WalkedPage;
}

/** Holds a server to the order that a keyset walk relies on. The order of texts that are no numbers is its own affair. */
class KeyOrder {
  readonly #pager: Pager;
  #last: unknown;
  /** The keys of the first page and of the latest, by which a repeat shows without the memory growing. */
  #firstKeys: ReadonlySet<unknown> | undefined;
  #latestKeys: ReadonlySet<unknown>;

  constructor(pager: Pager, afterKey: unknown) {
    this.#pager = pager;
    this.#last = afterKey;
    this.#latestKeys = new Set([afterKey]);
  }

  /** Gives the last key. */
  check(rows: readonly Row[]): unknown {
    const { label, primaryKey } = this.#pager;
    const keys = new Set<unknown>();
    for (const row of rows) {
      const key = keyOfRow(row, primaryKey);
      if (key === undefined) {
        throw new PaginationError(
          `${label} gave a row without "${primaryKey}", which a keyset walk needs. Check primaryKey.`,
        );
      }
      const isRepeat = keys.has(key) || this.#latestKeys.has(key) || this.#firstKeys?.has(key);
      const [before, now] = [toNumeric(this.#last), toNumeric(key)];
      if (isRepeat || (before !== undefined && now !== undefined && now <= before)) {
        throw new PaginationError(
          `${label} gave "${primaryKey}" ${isRepeat ? 'twice' : 'out of order'} in a keyset walk, so rows could be lost. Check that the server sorts by it and knows "greater than": see orderKey and dialect.`,
        );
      }
      keys.add(key);
      this.#last = key;
    }
    this.#firstKeys ??= keys;
    this.#latestKeys = keys;
    return this.#last;
  }
}
