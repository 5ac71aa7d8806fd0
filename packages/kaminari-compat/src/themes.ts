import { escapeHtml, renderLink, renderOpeningTag } from './html.ts';
import type { Settings } from './options.ts';
import type { PageItem } from './paginate.ts';

/** The markup of a paginator. Texts arrive unescaped. */
export interface Theme {
  renderItem(item: PageItem, text: string): string;
  renderContainer(items: readonly string[], label: string): string;
}

const kaminari: Theme = {
  renderItem({ type, href, rel, current }, text) {
    if (type === 'gap') return `<span class="page gap">${escapeHtml(text)}</span>`;
    if (current) return `<span class="page current">${escapeHtml(text)}</span>`;
    return `<span class="${type}">${renderLink({ rel, href }, text)}</span>`;
  },
  renderContainer(items, label) {
    // The spans are inline, so the white space between them is all that keeps the numbers apart.
    const nav = renderOpeningTag('nav', { class: 'pagination', role: 'navigation', 'aria-label': label });
    return [nav, ...items.map((item) => `  ${item}`), '</nav>'].join('\n');
  },
};

const bootstrap: Theme = {
  renderItem({ type, href, rel, current }, text) {
    const unlinkedText = `<span class="page-link">${escapeHtml(text)}</span>`;
    if (type === 'gap') return `<li class="page-item disabled">${unlinkedText}</li>`;
    if (current) return `<li class="page-item active" aria-current="page">${unlinkedText}</li>`;
    return `<li class="page-item">${renderLink({ class: 'page-link', rel, href }, text)}</li>`;
  },
  renderContainer(items, label) {
    const list = ['  <ul class="pagination">', ...items.map((item) => `    ${item}`), '  </ul>'];
    return [renderOpeningTag('nav', { 'aria-label': label }), ...list, '</nav>'].join('\n');
  },
};

/** The themes, by the names that the `theme` option takes. */
export const themes: Readonly<Record<Settings['theme'], Theme>> = { default: kaminari, bootstrap };
