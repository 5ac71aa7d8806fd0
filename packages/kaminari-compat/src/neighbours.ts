import { renderLink, renderOpeningTag } from './html.ts';
import { type PaginationOptions, readOptions, type Settings } from './options.ts';
import { createPageHref } from './page-href.ts';
import { type PageSource, pageScope } from './page-scope.ts';

type Direction = 'next' | 'prev';

/** The address of the next page, not escaped for HTML, or `null` if there is none. */
export function pathToNextPage(scope: PageSource, options: PaginationOptions = {}): string | null {
  return getNeighbourHref('next', scope, readOptions(options));
}

/** The address of the previous page, not escaped for HTML, or `null` if there is none. */
export function pathToPrevPage(scope: PageSource, options: PaginationOptions = {}): string | null {
  return getNeighbourHref('prev', scope, readOptions(options));
}

/** An `<a rel="next">` with the text `labels.next`, or `''` if there is no next page. */
export function linkToNextPage(scope: PageSource, options: PaginationOptions = {}): string {
  return renderNeighbourLink('next', scope, readOptions(options));
}

/** An `<a rel="prev">` with the text `labels.prev`, or `''` if there is no previous page. */
export function linkToPreviousPage(scope: PageSource, options: PaginationOptions = {}): string {
  return renderNeighbourLink('prev', scope, readOptions(options));
}

/** The `<link rel="next">` and `<link rel="prev">` tags for a document's head, each if there is such a page. */
export function relNextPrevLinkTags(scope: PageSource, options: PaginationOptions = {}): string {
  const settings = readOptions(options);
  const renderTag = (rel: Direction): string => {
    const href = getNeighbourHref(rel, scope, settings);
    return href === null ? '' : renderOpeningTag('link', { rel, href });
  };
  return renderTag('next') + renderTag('prev');
}

function getNeighbourHref(direction: Direction, scope: PageSource, settings: Settings): string | null {
  const getHref = createPageHref(settings);
  const { nextPage, prevPage } = pageScope(scope);
  const page = direction === 'next' ? nextPage : prevPage;
  return page === null ? null : getHref(page);
}

function renderNeighbourLink(rel: Direction, scope: PageSource, settings: Settings): string {
  const href = getNeighbourHref(rel, scope, settings);
  return href === null ? '' : renderLink({ rel, href }, settings.labels[rel]);
}
