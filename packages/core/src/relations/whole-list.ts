import { withoutParams } from '../endpoints/url.ts';
import { isComputed } from '../pagination/settings.ts';
import type { Query } from '../query/query.ts';
import type { Spec } from '../query/spec.ts';
import type { Target } from '../query/target.ts';

/** A server that pages by link has no key for the position, so the usual ones stand in. */
const POSITIONS = ['page', 'offset', 'cursor'];

/** The query for a whole list, whatever position its link carries. */
export function fromFirstPage({ paging }: Spec, query: Query): Query {
  const { preset } = query;
  if (!preset || !paging) return { ...query, all: true };
  const names = [paging.paginationKey.parameter, ...(isComputed(paging) ? [] : POSITIONS)];
  const rewound = (): Target => {
    const target = preset();
    return { ...target, url: withoutParams(target.url, names) };
  };
  return { ...query, all: true, preset: rewound };
}
