import { type PaginationOptions, readOptions } from './options.ts';
import { type PageSource, pageScope } from './page-scope.ts';
import { type PageItem, pageItems } from './paginate.ts';
import { themes } from './themes.ts';

/** Gives the paginator as HTML with every text escaped, or `''` for a single page. */
export function renderPagination(scope: PageSource, options: PaginationOptions = {}): string {
  const settings = readOptions(options);
  const items = pageItems(pageScope(scope), settings);
  if (items.length === 0) return '';
  const theme = themes[settings.theme];
  const text = (item: PageItem): string => (item.type === 'page' ? String(item.page) : settings.labels[item.type]);
  return theme.container(
    items.map((item) => theme.item(item, text(item))),
    settings.labels.nav,
  );
}
