import type { Labels } from './labels.ts';
import { type PaginationOptions, readOptions } from './options.ts';
import { type PageSource, pageScope } from './page-scope.ts';
import { buildPageItems, type PageItem } from './paginate.ts';
import { themes } from './themes.ts';

/** Gives the paginator as HTML with every text escaped, or `''` for a single page. */
export function renderPagination(scope: PageSource, options: PaginationOptions = {}): string {
  const settings = readOptions(options);
  const items = buildPageItems(pageScope(scope), settings);
  if (items.length === 0) return '';
  const theme = themes[settings.theme];
  const renderedItems = items.map((item) => theme.renderItem(item, getItemText(item, settings.labels)));
  return theme.renderContainer(renderedItems, settings.labels.nav);
}

function getItemText(item: PageItem, labels: Labels): string {
  return item.type === 'page' ? String(item.page) : labels[item.type];
}
