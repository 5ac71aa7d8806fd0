import { pluralize } from 'inflection';
import { escapeHtml } from './html.ts';
import { type PaginationOptions, readOptions, type Settings } from './options.ts';
import { countRows, type PageScope, type PageSource, pageScope } from './page-scope.ts';

/** How the parts of the sentence are written: as plain text, or as HTML. */
interface Style {
  formatName(name: string): string;
  formatNumber(number: string | number): string;
}

// Rails leaves these alone, also at the end of a phrase; `inflection` would give "fishes" and "gym equipments".
const UNCOUNTABLE: RegExp = /\b(?:equipment|fish|information|jeans|money|police|rice|series|sheep|species)$/i;

const PLAIN: Style = { formatName: String, formatNumber: String };
const HTML: Style = {
  formatName: escapeHtml,
  formatNumber: (number) => `<b>${String(number).replace(' - ', '&nbsp;-&nbsp;')}</b>`,
};

/** Says which rows are shown: "Displaying entries 1 - 10 of 11 in total". Plain text, unless `html` is set. */
export function pageEntriesInfo(scope: PageSource, options: PaginationOptions = {}): string {
  const { entryName, html } = readOptions(options);
  const { formatName, formatNumber } = html ? HTML : PLAIN;
  const page = pageScope(scope);
  const { currentPage, totalPages, totalCount, offsetValue } = page;
  const rowCount = countRows(scope) ?? inferRowCount(page);
  // As in Kaminari, the noun agrees with the rows on this page, not with the total.
  const name = formatName(inflect(entryName, rowCount));

  const singlePageCount = getCountIfSinglePage(page, rowCount);
  const isEmptyWithoutTotal = rowCount === 0 && totalCount === undefined;
  if (singlePageCount === 0 || isEmptyWithoutTotal) return `No ${name} found`;
  if (singlePageCount === 1) return `Displaying ${formatNumber(1)} ${name}`;
  if (singlePageCount !== undefined) return `Displaying ${formatNumber(`all ${singlePageCount}`)} ${name}`;

  const knowsRange = rowCount !== undefined && offsetValue !== undefined;
  if (!knowsRange) {
    const pageText = `Displaying page ${formatNumber(currentPage)}`;
    return totalPages === undefined ? pageText : `${pageText} of ${formatNumber(totalPages)}`;
  }
  const rangeText = `Displaying ${name} ${formatNumber(`${offsetValue + 1} - ${offsetValue + rowCount}`)}`;
  return totalCount === undefined ? rangeText : `${rangeText} of ${formatNumber(totalCount)} in total`;
}

/** The number of all the rows, if they are known to fit on one page. */
function getCountIfSinglePage(page: PageScope, rowCount: number | undefined): number | undefined {
  const { totalPages, totalCount, offsetValue, isFirstPage, isLastPage } = page;
  if (totalPages === 0) return totalCount ?? rowCount ?? 0;

  // With padding, rows come before the first page, so the rows on it are not all there are.
  const startsAtFirstRow = !offsetValue;
  if (totalPages === 1) return totalCount ?? (startsAtFirstRow ? rowCount : undefined);

  const agreesWithTotal = totalCount === undefined || totalCount === rowCount;
  const holdsAllRows = isFirstPage && isLastPage && startsAtFirstRow && agreesWithTotal;
  return holdsAllRows ? rowCount : undefined;
}

/** How many rows the page should have, for a scope that does not hold them. */
function inferRowCount({ totalCount, limitValue, offsetValue }: PageScope): number | undefined {
  if (totalCount === undefined || limitValue === undefined || offsetValue === undefined) return undefined;
  const remainingCount = Math.max(totalCount - offsetValue, 0);
  return Math.min(remainingCount, limitValue);
}

function inflect(entryName: Settings['entryName'], rowCount: number | undefined): string {
  const isSingular = rowCount === 1;
  if (typeof entryName !== 'string') return isSingular ? entryName.one : entryName.other;
  if (isSingular || UNCOUNTABLE.test(entryName)) return entryName;
  return pluralize(entryName);
}
