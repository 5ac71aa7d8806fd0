import { type PaginationOptions, readOptions } from './options.ts';
import { pageHref } from './page-href.ts';
import { type PageSource, pageScope } from './page-scope.ts';

/** The value of an RFC 8288 `Link` header with `first`, `prev`, `next` and `last`, or `''` if there is no other page. */
export function linkHeader(scope: PageSource, options: PaginationOptions = {}): string {
  const { totalPages, prevPage, nextPage, isFirstPage, isLastPage } = pageScope(scope);
  const href = pageHref(readOptions(options));
  const pages: Record<string, number | null> = {
    first: totalPages === undefined || isFirstPage ? null : 1,
    prev: prevPage,
    next: nextPage,
    last: !totalPages || isLastPage ? null : totalPages,
  };
  return Object.entries(pages)
    .flatMap(([rel, page]) => (page === null ? [] : `<${href(page)}>; rel="${rel}"`))
    .join(', ');
}
