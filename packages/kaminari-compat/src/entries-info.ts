import { pluralize } from 'inflection';
import { escapeHtml } from './html.ts';
import { type PaginationOptions, readOptions, type Settings } from './options.ts';
import { type PageScope, type PageSource, pageScope, rowsOn } from './page-scope.ts';

interface Style {
  text(text: string): string;
  figure(figure: string | number): string;
}

// Rails leaves these alone, also at the end of a phrase; `inflection` would give "fishes" and "gym equipments".
const UNCOUNTABLE: RegExp = /\b(?:equipment|fish|information|jeans|money|police|rice|series|sheep|species)$/i;

const PLAIN: Style = { text: String, figure: String };
const HTML: Style = {
  text: escapeHtml,
  figure: (figure) => `<b>${String(figure).replace(' - ', '&nbsp;-&nbsp;')}</b>`,
};

/** Says which rows are shown: "Displaying entries 1 - 10 of 11 in total". Plain text, unless `html` is set. */
export function pageEntriesInfo(scope: PageSource, options: PaginationOptions = {}): string {
  const { entryName, html } = readOptions(options);
  const { text, figure } = html ? HTML : PLAIN;
  const figures = pageScope(scope);
  const { currentPage, totalPages, totalCount, offsetValue } = figures;
  const rows = rowsOn(scope) ?? expectedRows(figures);
  // As in Kaminari, the noun agrees with the rows on this page, not with the total.
  const name = text(noun(entryName, rows));

  const all = countIfOnePage(figures, rows);
  if (all === 0 || (rows === 0 && totalCount === undefined)) return `No ${name} found`;
  if (all !== undefined) return `Displaying ${figure(all === 1 ? 1 : `all ${all}`)} ${name}`;

  if (rows === undefined || offsetValue === undefined) {
    return `Displaying page ${figure(currentPage)}${totalPages === undefined ? '' : ` of ${figure(totalPages)}`}`;
  }
  const range = `Displaying ${name} ${figure(`${offsetValue + 1} - ${offsetValue + rows}`)}`;
  return totalCount === undefined ? range : `${range} of ${figure(totalCount)} in total`;
}

function countIfOnePage(figures: PageScope, rows: number | undefined): number | undefined {
  const { totalPages, totalCount, offsetValue, isFirstPage, isLastPage } = figures;
  if (totalPages === 0) return totalCount ?? rows ?? 0;
  if (totalPages === 1) return totalCount ?? (offsetValue ? undefined : rows);
  const holdsAll = isFirstPage && isLastPage && !offsetValue && (totalCount ?? rows) === rows;
  return holdsAll ? rows : undefined;
}

function expectedRows({ totalCount, limitValue, offsetValue }: PageScope): number | undefined {
  if (totalCount === undefined || limitValue === undefined || offsetValue === undefined) return undefined;
  return Math.max(Math.min(totalCount - offsetValue, limitValue), 0);
}

function noun(entryName: Settings['entryName'], rows: number | undefined): string {
  if (typeof entryName !== 'string') return rows === 1 ? entryName.one : entryName.other;
  return rows === 1 || UNCOUNTABLE.test(entryName) ? entryName : pluralize(entryName);
}
