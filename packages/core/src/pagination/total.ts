import type { Warning } from '../support/events.ts';
import type { ServerPageInfo } from './page.ts';

/** What the server has said so far about the length of a list. */
export interface Total {
  /** The latest count of rows. */
  readonly rows?: number;
  /** The latest count of pages. */
  readonly pages?: number;
  /** Whether the latest page stated more rows than the one before. */
  readonly grew: boolean;
  /** Whether it has ever fallen. Some servers count only the rows that remain, so such a total cannot end a walk. */
  readonly shrank: boolean;
}

export const UNKNOWN_TOTAL: Total = { grew: false, shrank: false };

/** The total after another page. A page that states none leaves the earlier one standing. */
export function noteTotal(label: string, before: Total, info: ServerPageInfo): [Total, Warning | undefined] {
  const rows = info.total ?? before.rows;
  const pages = info.totalPages ?? before.pages;
  if (rows === undefined || before.rows === undefined) return [{ ...before, rows, pages }, undefined];

  const fell = rows < before.rows;
  const total = { rows, pages, grew: rows > before.rows, shrank: before.shrank || fell };
  if (!fell) return [total, undefined];
  const message = `The total of ${label} fell from ${before.rows} to ${rows} during a walk, so rows may have moved to pages that were already read.`;
  return [total, { code: 'total-shrank', message }];
}

/** The offset at which the list ends, if its pages hold `size` rows. */
export function endOfList({ rows, pages }: Total, size: number): number | undefined {
  if (rows !== undefined) return rows;
  return pages === undefined ? undefined : pages * size;
}

export function promisesRowsAt(total: Total, offset: number, size: number): boolean {
  return offset < (endOfList(total, size) ?? 0);
}

/** Whether rows are promised beyond a page of `length` rows at `start`. */
export function promisesRowsAfter(total: Total, start: number, length: number, size: number): boolean {
  const countsOnlyPages = total.rows === undefined;
  return promisesRowsAt(total, start + (countsOnlyPages && length > 0 ? size : length), size);
}

/** Whether the total has room for a page of `length` rows at `start`. One that has not counts as unknown. */
export function hasRoomFor(total: Total, start: number, length: number, size: number): boolean {
  const countsOnlyPages = total.rows === undefined;
  return promisesRowsAt(total, countsOnlyPages ? start : start + length - 1, size);
}

/** Says that the list held `found` rows or more, and not what the server said. */
export function totalMismatch(label: string, { rows, pages }: Total, found: number): Warning {
  const claim = rows === undefined ? `${pages} pages` : `${rows} rows`;
  return {
    code: 'total-mismatch',
    message: `${label} states a total of ${claim}, which its pages contradict at row ${found}. Check totalKey, totalPagesKey and firstPage, and whether the server limits how far it pages.`,
  };
}
