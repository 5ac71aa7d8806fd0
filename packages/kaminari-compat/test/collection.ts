import type { PageSource } from '@restchain/kaminari-compat';

interface CollectionFacts {
  rows: number;
  page: number;
  limit?: number;
  count?: number;
  totalPages?: number;
  hasNext?: boolean;
}

/** An array with the hidden members of a Restchain collection. */
export function collection({ rows, page, limit, count, ...given }: CollectionFacts): number[] & PageSource {
  const totalPages = given.totalPages ?? (count !== undefined && limit ? Math.ceil(count / limit) : undefined);
  const hasNext = given.hasNext ?? page < (totalPages ?? 0);
  const members = {
    count,
    limit,
    offset: (page - 1) * (limit ?? 0),
    currentPage: page,
    totalPages,
    nextPage: hasNext ? page + 1 : null,
    prevPage: page > 1 ? page - 1 : null,
    hasNext,
    hasPrevious: page > 1,
  };
  const descriptors = Object.fromEntries(Object.entries(members).map(([name, value]) => [name, { value }]));
  return Object.defineProperties(numbers(rows), descriptors) as number[] & PageSource;
}

/** The numbers from 1 to `length`. */
export function numbers(length: number): number[] {
  return Array.from({ length }, (_, index) => index + 1);
}
