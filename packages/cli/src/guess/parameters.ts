// The names that servers give their paging parameters, the most common first. A name is only ever a hint.

import { squash } from '../support/words.ts';

function names(...lines: string[]): readonly string[] {
  return lines.flatMap((line) => line.split(' '));
}

export const SIZE_NAMES: readonly string[] = names(
  'limit per_page _per_page _limit page_size pageSize size count perPage $top $limit filter[limit] page[size]',
  'page[limit] max_results maxResults take first max top rows per pagesize PageSize per-page page-size pagelen',
  'pagination[pageSize] pagination[limit] itemsPerPage items_per_page hitsPerPage results_per_page max_items',
  'maxItems maxRecords page_limit maxpagesize max_page_size maxCount batch_size num length',
);

export const OFFSET_NAMES: readonly string[] = names(
  'offset skip start $skip startIndex startAt _start from filter[skip] filter[offset] page[offset] start_index',
  'start-index pagination[start] _offset page_offset skipCount firstResult startPosition startRow first',
);

export const PAGE_NAMES: readonly string[] = names(
  'page _page page[number] pageNumber page_number pagination[page] pageIndex page_index pageNo page_no pageNum',
  'page_num Page currentPage current_page paged p',
);

export const CURSOR_NAMES: readonly string[] = names(
  'cursor page_token pageToken after next_token nextToken start_cursor next_cursor continuation continue marker',
  'continuationToken continuation_token pagination_token paginationToken nextPageToken next_page_token page[cursor]',
  'page[after] after_cursor page_cursor $skiptoken bookmark scroll_id next page offset start from token',
);

/** Parameters that take the key of the last row. */
export const LAST_ROW_NAMES: readonly string[] = names(
  'starting_after after since_id after_id since start_after startAfter startingAfter afterId sinceId last_id lastId',
  'from_id min_id id_after marker cursor page[after] before before_id max_id until_id',
);

/** Names that are as likely to be a condition, such as a shoe's `size` or a trip's `start`. */
const AMBIGUOUS = names('size count first max top rows per num length take start from p after before since token next');

export function isAmong(table: readonly string[], name: string): boolean {
  const wanted = squash(name);
  return table.some((each) => squash(each) === wanted);
}

export function isAmbiguous(name: string): boolean {
  return AMBIGUOUS.includes(name.toLowerCase());
}

/** The parameters that may take back a cursor from a field: `next_page_token` suggests `page_token`, and itself. */
export function parametersForCursor(field: string): string[] {
  const bare = field.replace(/^x-/i, '');
  const withoutNext = bare.replace(/^(next|end|last)[_-]?(.)/i, (_, __, first: string) =>
    /^[A-Z]/.test(bare) && !bare.includes('-') ? first : first.toLowerCase(),
  );
  return withoutNext === bare ? [bare] : [withoutNext, bare];
}
