import { GENRES } from './models.ts';

const LONGEST_SEARCH = 120;

/** The orders that a visitor can choose. The id breaks ties, so that no book appears on two pages. */
export const SORTS = {
  title: { label: 'Title', fields: ['title', 'id'] },
  oldest: { label: 'Oldest first', fields: ['year', 'id'] },
  newest: { label: 'Newest first', fields: ['-year', 'id'] },
} as const;

export type Sort = keyof typeof SORTS;

export interface Filters {
  readonly title?: string;
  readonly genre?: string;
  readonly sort?: Sort;
  /** Unchecked, since `page()` takes whatever a request brings. */
  readonly page?: string;
}

/** The filters in a query string. An unknown genre or order counts as none. */
export function readFilters({ title = '', genre, sort, page }: Record<string, string | undefined>): Filters {
  return {
    title: [...title.trim()].slice(0, LONGEST_SEARCH).join(''),
    genre: GENRES.find((known) => known === genre),
    sort: isSort(sort) ? sort : undefined,
    page,
  };
}

function isSort(name: string | undefined): name is Sort {
  return name !== undefined && Object.hasOwn(SORTS, name);
}
