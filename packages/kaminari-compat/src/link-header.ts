import { type PaginationOptions, readOptions } from './options.ts';
import { createPageHref } from './page-href.ts';
import { type PageSource, pageScope } from './page-scope.ts';

/** The value of an RFC 8288 `Link` header with `first`, `prev`, `next` and `last`, or `''` if there is no other page. */
export function linkHeader(scope: PageSource, options: PaginationOptions = {}): string {
  const { totalPages, prevPage, nextPage, isFirstPage, isLastPage } = pageScope(scope);
  const getHref = createPageHref(readOptions(options));
  const formatLink = (rel: string, page: number): string => `<${getHref(page)}>; rel="${rel}"`;
  const knowsTotal = totalPages !== undefined;

  const links: string[] = [];
  if (knowsTotal && !isFirstPage) links.push(formatLink('first', 1));
  if (prevPage !== null) links.push(formatLink('prev', prevPage));
  if (nextPage !== null) links.push(formatLink('next', nextPage));
  if (knowsTotal && totalPages > 0 && !isLastPage) links.push(formatLink('last', totalPages));
  return links.join(', ');
}
