/** How many pages are shown around the current one, at the start and at the end. */
export interface Windows {
  readonly window: number;
  readonly left: number;
  readonly right: number;
}

/** The pages from `first` to `last`. It may be empty, or reach beyond the pages that exist. */
interface PageRange {
  readonly first: number;
  readonly last: number;
}

/** The page numbers to show, with `'gap'` for each range that is left out. It visits only the pages that it gives. */
export function listVisiblePages(currentPage: number, totalPages: number, windows: Windows): (number | 'gap')[] {
  const ranges: PageRange[] = [
    { first: 1, last: windows.left },
    getInnerWindow(currentPage, totalPages, windows),
    { first: totalPages - windows.right + 1, last: totalPages },
  ];

  const pages: (number | 'gap')[] = [];
  let lastShown = 0;
  for (const { first, last } of ranges.toSorted((a, b) => a.first - b.first)) {
    for (let page = Math.max(first, lastShown + 1); page <= Math.min(last, totalPages); page++) {
      if (page > lastShown + 1) pages.push('gap');
      pages.push(page);
      lastShown = page;
    }
  }
  if (lastShown < totalPages) pages.push('gap');
  return pages;
}

/** The pages around the current one. Where a gap beside them would hide a single page, Kaminari shows that page. */
function getInnerWindow(currentPage: number, totalPages: number, { window, left, right }: Windows): PageRange {
  const first = currentPage - window;
  const last = currentPage + window;
  const hidesOnePageBefore = first - 1 === left + 1;
  const hidesOnePageAfter = last + 1 === totalPages - right;
  return {
    first: hidesOnePageBefore ? first - 1 : first,
    last: hidesOnePageAfter ? last + 1 : last,
  };
}
