import type { Paging } from '@restchain/core/tooling';
import { findParamText, type Param } from '../../support/params.ts';
import type { Fake } from '../fake.ts';
import type { FakePage } from '../options.ts';
import type { Selection } from '../query/selection.ts';
import { copyRows, type StoredRow } from '../store/table.ts';
import { attachQuery } from './cursor-queries.ts';
import { createPositionConverter, parseInteger } from './positions.ts';

type PageLink = NonNullable<FakePage['next']>;

/** All the rows as one page. */
export function toSinglePage(storedRows: readonly StoredRow[]): FakePage {
  const total = storedRows.length;
  return { rows: copyRows(storedRows), total, offset: 0, limit: Math.max(total, 1) };
}

/** The page of a selection that the parameters ask for. Its links are made from `url`. */
export function getRequestedPage(fake: Fake, selection: Selection, params: readonly Param[], url: URL): FakePage {
  const { paging } = fake.model;
  const { storedRows } = selection;
  if (!paging) return toSinglePage(storedRows);

  const total = storedRows.length;
  const requestedSize = readRequestedSize(paging, params);
  const { maxPerPage = Infinity, defaultPerPage } = fake.options;
  const defaultSize = defaultPerPage ?? Math.max(total, paging.perPage);
  const limit = Math.min(requestedSize ?? defaultSize, maxPerPage);

  const converter = createPositionConverter(fake, paging, selection, limit);
  const position = findParamText(params, paging.paginationKey.parameter);
  const offset = position ? Math.max(0, converter.toOffset(position)) : 0;
  const holdsQuery = paging.cursorAlone && 'follow' in paging.strategy;
  const toPosition = (rowsBefore: number): string =>
    holdsQuery ? attachQuery(fake, converter.toPosition(rowsBefore), params) : converter.toPosition(rowsBefore);

  const nextOffset = offset + limit;
  const nextSize = getNextRequestSize(paging, requestedSize, limit);
  const hasNext = nextOffset < total && nextSize !== 0;
  const previousOffset = Math.max(0, offset - limit);
  const hasPrevious = offset > 0;
  return {
    rows: copyRows(storedRows.slice(offset, nextOffset)),
    total,
    offset,
    limit,
    next: hasNext ? createPageLink(paging, url, toPosition(nextOffset), nextSize) : undefined,
    previous: hasPrevious ? createPageLink(paging, url, toPosition(previousOffset), requestedSize) : undefined,
  };
}

function readRequestedSize({ limitKey }: Paging, params: readonly Param[]): number | undefined {
  const text = findParamText(params, limitKey.parameter);
  return text === undefined ? undefined : parseInteger(text, { min: 1 });
}

function getNextRequestSize(paging: Paging, requestedSize: number | undefined, limit: number): number | undefined {
  if (requestedSize === undefined) return undefined;
  // OData's `$top` limits the whole list, so the next link asks only for what is left of it.
  return paging.limitEndsList ? requestedSize - limit : requestedSize;
}

function createPageLink(paging: Paging, url: URL, position: string, size: number | undefined): PageLink {
  const positionName = paging.paginationKey.parameter;
  const sizeName = paging.limitKey.parameter;
  const pagingParams = new URLSearchParams({ [positionName]: position });
  if (size !== undefined) pagingParams.set(sizeName, String(size));

  const link = new URL(url);
  link.search = [...listOtherParams(url, [positionName, sizeName]), pagingParams].join('&');
  return { url: link.href, position };
}

/** They stay encoded as they were sent, since `a,b` may be a list where `a%2Cb` is one value. */
function listOtherParams(url: URL, excludedNames: readonly string[]): string[] {
  const encodedParams = url.search.slice(1).split('&').filter(Boolean);
  return encodedParams.filter((param) => !excludedNames.some((name) => new URLSearchParams(param).has(name)));
}
