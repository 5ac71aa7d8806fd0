/** How many pages are shown around the current one, at the start and at the end. */
export interface Windows {
  readonly window: number;
  readonly left: number;
  readonly right: number;
}

type Run = readonly [from: number, to: number];

/** The page numbers to show, with `'gap'` for each run that is left out. It visits only the pages that it gives. */
export function visiblePages(current: number, total: number, { window, left, right }: Windows): (number | 'gap')[] {
  let from = current - window;
  let to = current + window;
  // Kaminari shows a lone page in place of a gap, but only next to the inner window.
  if (from - 1 === left + 1) from -= 1;
  if (to + 1 === total - right) to += 1;
  const runs: Run[] = [
    [1, left],
    [from, to],
    [total - right + 1, total],
  ];

  const pages: (number | 'gap')[] = [];
  let shown = 0;
  for (const [first, last] of runs.toSorted(([a], [b]) => a - b)) {
    for (let page = Math.max(first, shown + 1); page <= Math.min(last, total); page++) {
      if (page > shown + 1) pages.push('gap');
      pages.push(page);
      shown = page;
    }
  }
  if (shown < total) pages.push('gap');
  return pages;
}
