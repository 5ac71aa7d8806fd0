import { LimitError, PaginationError } from '../support/errors.ts';
import type { Pager } from './page.ts';

export function repeatedPage(
  { label, paging }: Pick<Pager, 'label' | 'paging'>,
  what = 'gave the same page twice',
): PaginationError {
  return new PaginationError(
    `${label} ${what}, so it seems to ignore the parameter "${paging?.paginationKey.parameter}". Set the strategy and keys that the server uses, or pagination: false if it does not page.`,
  );
}

export function tooManyPages({ label, maxPages }: Pager): LimitError {
  return new LimitError(
    `A walk of ${label} passed ${maxPages} pages. Ask for larger pages with per(), or raise limits.pages.`,
  );
}

export function skippedPage(label: string, first: number): PaginationError {
  return new PaginationError(
    `${label} calls its first page ${first}, so a walk would skip a page. Set firstPage: ${first}.`,
  );
}
