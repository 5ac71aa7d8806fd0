import { type PaginationOptions, readOptions, type Settings } from './options.ts';
import { pageHref } from './page-href.ts';
import { type PageScope, type PageSource, pageScope } from './page-scope.ts';
import { visiblePages } from './window.ts';

/** One element of a paginator: a link, or a gap that stands for pages left out. */
export type PageItem =
  | {
      readonly type: 'first' | 'prev' | 'page' | 'next' | 'last';
      /** The page that the link leads to. */
      readonly page: number;
      /** An address on the same site, not yet escaped for HTML. */
      readonly href: string;
      /** Set on the previous and next links, and on the numbers on either side of the current page. */
      readonly rel: 'prev' | 'next' | null;
      /** True for the number of the current page. */
      readonly current: boolean;
    }
  | { readonly type: 'gap'; readonly page: null; readonly href: null; readonly rel: null; readonly current: false };

/** Gives the elements of Kaminari's paginator as data, for any view layer. There are none for a single page. */
export function paginate(scope: PageSource, options: PaginationOptions = {}): PageItem[] {
  return pageItems(pageScope(scope), readOptions(options));
}

/** `paginate`, for a scope and options that are already checked. */
export function pageItems({ currentPage, totalPages, prevPage, nextPage }: PageScope, settings: Settings): PageItem[] {
  const href = pageHref(settings);
  const link = (type: Exclude<PageItem['type'], 'gap'>, page: number): PageItem => ({
    type,
    page,
    href: href(page),
    rel: type === 'first' || type === 'last' ? null : relation(page, currentPage),
    current: page === currentPage,
  });

  if (totalPages === undefined) {
    return [...(prevPage ? [link('prev', prevPage)] : []), ...(nextPage ? [link('next', nextPage)] : [])];
  }
  if (totalPages < 2) return [];
  return [
    // Not `prevPage`: out of range that is null, yet Kaminari's paginator still leads back.
    ...(currentPage > 1 ? [link('first', 1), link('prev', currentPage - 1)] : []),
    ...visiblePages(currentPage, totalPages, settings).map((page) => (page === 'gap' ? gap() : link('page', page))),
    ...(nextPage ? [link('next', nextPage), link('last', totalPages)] : []),
  ];
}

function relation(page: number, currentPage: number): PageItem['rel'] {
  if (page === currentPage + 1) return 'next';
  return page === currentPage - 1 ? 'prev' : null;
}

function gap(): PageItem {
  return { type: 'gap', page: null, href: null, rel: null, current: false };
}
