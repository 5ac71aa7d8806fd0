// Under `cursorAlone`, a later page is asked for without the conditions and the order, so its cursor must name them.
import type { Paging } from '@restchain/core/tooling';
import { findParamText, type Param } from '../../support/params.ts';
import type { Fake } from '../fake.ts';

const CURSOR_WITH_QUERY = /^query-(\d+)-(.*)$/s;

/** Remembers the parameters, and gives the cursor with their number before it. */
export function attachQuery({ cursorQueries }: Fake, cursor: string, params: readonly Param[]): string {
  if (!cursorQueries.includes(params)) cursorQueries.push(params);
  return `query-${cursorQueries.indexOf(params)}-${cursor}`;
}

/** The parameters of the request, with those that its cursor stands for. */
export function restoreQuery({ model, cursorQueries }: Fake, params: readonly Param[]): readonly Param[] {
  const { paging } = model;
  if (!paging?.cursorAlone) return params;
  const positionName = paging.paginationKey.parameter;
  const [, number, cursor] = CURSOR_WITH_QUERY.exec(findParamText(params, positionName) ?? '') ?? [];
  const remembered = cursorQueries[Number(number)];
  if (!remembered) return params;

  const size = params.filter(([name]) => name === paging.limitKey.parameter);
  return [[positionName, cursor], ...size, ...removePagingParams(paging, remembered)];
}

export function removePagingParams(paging: Paging | undefined, params: readonly Param[]): readonly Param[] {
  if (!paging) return params;
  const pagingNames = [paging.paginationKey.parameter, paging.limitKey.parameter];
  return params.filter(([name]) => !pagingNames.includes(name));
}
