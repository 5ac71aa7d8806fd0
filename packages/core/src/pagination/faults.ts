import { LimitError, PaginationError } from '../support/errors.ts';
import type { Pager } from './page.ts';
import type { PageAddress } from './strategy.ts';

export function repeatedPage({ label, paging }: Pick<Pager, 'label' | 'paging'>): PaginationError {
  return ignoredParameter(`${label} gave the same page twice`, paging?.paginationKey.parameter);
}

/** For a walk by link or cursor that has followed `address`. */
export function wentInCircle({ label, paging }: Pager, what: string, address: PageAddress): PaginationError {
  if ('url' in address) {
    return new PaginationError(
      `${label} ${what}. Point nextKey at the link to the next page, or set pagination: false if it does not page.`,
    );
  }
  return ignoredParameter(
    `${label} ${what}`,
    Object.keys(address.params).find((name) => name !== paging?.limitKey.parameter),
  );
}

function ignoredParameter(problem: string, parameter: string | undefined): PaginationError {
  return new PaginationError(
    `${problem}, so it seems to ignore the parameter "${parameter}". Set the strategy and keys that the server uses, or pagination: false if it does not page.`,
  );
}

export function noWayOn(label: string, problem: string): PaginationError {
  return new PaginationError(`${label} says at hasMoreKey that there is more, but ${problem} and hasMoreKey.`);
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
