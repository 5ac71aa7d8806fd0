import { withoutParams } from '../endpoints/url.ts';
import { isComputed } from '../pagination/settings.ts';
import type { CompiledModel } from '../record/compiled-model.ts';
import type { QueryState } from '../request/query-state.ts';
import type { RequestTarget } from '../request/target.ts';

/** A server that pages by link has no key for the position, so the usual ones stand in. */
const POSITIONS = ['page', 'offset', 'cursor'];

/** The query for a whole list, whatever position its link carries. */
export function fromFirstPage({ paging }: CompiledModel, query: QueryState): QueryState {
  const { resolveTarget } = query;
  if (!resolveTarget || !paging) return { ...query, all: true };
  const names = [paging.paginationKey.parameter, ...(isComputed(paging) ? [] : POSITIONS)];
  const rewound = (): RequestTarget => {
    const target = resolveTarget();
    return { ...target, url: withoutParams(target.url, names) };
  };
  return { ...query, all: true, resolveTarget: rewound };
}
