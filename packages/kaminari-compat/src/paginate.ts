import { type PaginationOptions, readOptions, type Settings } from './options.ts';
import { createPageHref } from './page-href.ts';
import { type PageScope, type PageSource, pageScope } from './page-scope.ts';
import { listVisiblePages } from './window.ts';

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

type LinkType = Exclude<PageItem['type'], 'gap'>;

/** Gives the elements of Kaminari's paginator as data, for any view layer. There are none for a single page. */
export function paginate(scope: PageSource, options: PaginationOptions = {}): PageItem[] {
  return buildPageItems(pageScope(scope), readOptions(options));
}

/** `paginate`, for a scope and options that are already checked. */
export function buildPageItems(scope: PageScope, settings: Settings): PageItem[] {
  const { currentPage, totalPages, prevPage, nextPage } = scope;
  const getHref = createPageHref(settings);
  const createLink = (type: LinkType, page: number): PageItem => ({
    type,
    page,
    href: getHref(page),
    rel: getRel(type, page, currentPage),
    current: page === currentPage,
  });

  const items: PageItem[] = [];
  if (totalPages === undefined) {
    if (prevPage !== null) items.push(createLink('prev', prevPage));
    if (nextPage !== null) items.push(createLink('next', nextPage));
    return items;
  }
  if (totalPages < 2) return [];

  // Not `prevPage`: out of range that is null, yet Kaminari's paginator still leads back.
  if (currentPage > 1) items.push(createLink('first', 1), createLink('prev', currentPage - 1));
  for (const page of listVisiblePages(currentPage, totalPages, settings)) {
    items.push(page === 'gap' ? createGap() : createLink('page', page));
  }
  if (nextPage !== null) items.push(createLink('next', nextPage), createLink('last', totalPages));
  return items;
}

function getRel(type: LinkType, page: number, currentPage: number): PageItem['rel'] {
  if (type === 'first' || type === 'last') return null;
  if (page === currentPage + 1) return 'next';
  if (page === currentPage - 1) return 'prev';
  return null;
}

function createGap(): PageItem {
  return { type: 'gap', page: null, href: null, rel: null, current: false };
}
