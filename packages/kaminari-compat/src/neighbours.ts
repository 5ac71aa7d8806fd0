import { anchor, openTag } from './html.ts';
import { type PaginationOptions, readOptions, type Settings } from './options.ts';
import { pageHref } from './page-href.ts';
import { type PageSource, pageScope } from './page-scope.ts';

type Side = 'next' | 'prev';

/** The address of the next page, not escaped for HTML, or `null` if there is none. */
export function pathToNextPage(scope: PageSource, options: PaginationOptions = {}): string | null {
  return pathTo('next', scope, readOptions(options));
}

/** The address of the previous page, not escaped for HTML, or `null` if there is none. */
export function pathToPrevPage(scope: PageSource, options: PaginationOptions = {}): string | null {
  return pathTo('prev', scope, readOptions(options));
}

/** An `<a rel="next">` with the text `labels.next`, or `''` if there is no next page. */
export function linkToNextPage(scope: PageSource, options: PaginationOptions = {}): string {
  return linkTo('next', scope, readOptions(options));
}

/** An `<a rel="prev">` with the text `labels.prev`, or `''` if there is no previous page. */
export function linkToPreviousPage(scope: PageSource, options: PaginationOptions = {}): string {
  return linkTo('prev', scope, readOptions(options));
}

/** The `<link rel="next">` and `<link rel="prev">` tags for a document's head, each if there is such a page. */
export function relNextPrevLinkTags(scope: PageSource, options: PaginationOptions = {}): string {
  const settings = readOptions(options);
  const tag = (rel: Side): string => {
    const href = pathTo(rel, scope, settings);
    return href === null ? '' : openTag('link', { rel, href });
  };
  return tag('next') + tag('prev');
}

function pathTo(side: Side, scope: PageSource, settings: Settings): string | null {
  const href = pageHref(settings);
  const page = pageScope(scope)[`${side}Page`];
  return page === null ? null : href(page);
}

function linkTo(rel: Side, scope: PageSource, settings: Settings): string {
  const href = pathTo(rel, scope, settings);
  return href === null ? '' : anchor({ rel, href }, settings.labels[rel]);
}
