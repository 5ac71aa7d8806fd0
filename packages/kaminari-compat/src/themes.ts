import { anchor, escapeHtml, openTag } from './html.ts';
import type { Settings } from './options.ts';
import type { PageItem } from './paginate.ts';

/** The markup of a paginator. Texts arrive unescaped. */
export interface Theme {
  item(item: PageItem, text: string): string;
  container(items: readonly string[], label: string): string;
}

const kaminari: Theme = {
  item({ type, href, rel, current }, text) {
    if (type === 'gap') return `<span class="page gap">${escapeHtml(text)}</span>`;
    if (current) return `<span class="page current">${escapeHtml(text)}</span>`;
    return `<span class="${type}">${anchor({ rel, href }, text)}</span>`;
  },
  container(items, label) {
    // The spans are inline, so the white space between them is all that keeps the numbers apart.
    const nav = openTag('nav', { class: 'pagination', role: 'navigation', 'aria-label': label });
    return [nav, ...items.map((item) => `  ${item}`), '</nav>'].join('\n');
  },
};

const bootstrap: Theme = {
  item({ type, href, rel, current }, text) {
    const inert = `<span class="page-link">${escapeHtml(text)}</span>`;
    if (type === 'gap') return `<li class="page-item disabled">${inert}</li>`;
    if (current) return `<li class="page-item active" aria-current="page">${inert}</li>`;
    return `<li class="page-item">${anchor({ class: 'page-link', rel, href }, text)}</li>`;
  },
  container(items, label) {
    const list = ['  <ul class="pagination">', ...items.map((item) => `    ${item}`), '  </ul>'];
    return [openTag('nav', { 'aria-label': label }), ...list, '</nav>'].join('\n');
  },
};

/** The themes, by the names that the `theme` option takes. */
export const themes: Readonly<Record<Settings['theme'], Theme>> = { default: kaminari, bootstrap };
