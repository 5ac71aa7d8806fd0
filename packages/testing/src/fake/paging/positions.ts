import { type ComputedStrategy, presets } from '@restchain/core';
import type { Paging } from '@restchain/core/tooling';
import { getPath } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import { HttpError } from '../http-error.ts';
import type { Selection } from '../query/selection.ts';

/**
 * A position is the value of the `paginationKey` parameter, such as a page number or a cursor.
 * An offset is the number of rows before a page.
 */
export interface PositionConverter {
  toOffset(position: string): number;
  toPosition(offset: number): string;
}

const FIRST_PAGE_CURSOR = 'first';

/** OData's pages are linked, but the links hold a plain `$skip`, which a client may also send on its own. */
const ODATA_CONVERTER: PositionConverter = {
  toOffset: (position) => parseInteger(position, { min: 0 }),
  toPosition: String,
};

export function createPositionConverter(
  fake: Fake,
  { strategy, firstPage }: Paging,
  selection: Selection,
  limit: number,
): PositionConverter {
  if ('position' in strategy) return createComputedConverter(strategy, limit, firstPage);
  const isOData = strategy.follow === getPath(presets.odata.pagination, ['strategy', 'follow']);
  return isOData ? ODATA_CONVERTER : createCursorConverter(fake, selection);
}

function createComputedConverter(strategy: ComputedStrategy, limit: number, firstPage: number): PositionConverter {
  return {
    toOffset: (position) => strategy.offset(parseInteger(position, { min: -Infinity }), limit, firstPage),
    toPosition: (offset) => String(strategy.position(offset, limit, firstPage)),
  };
}

/** A cursor names the row before its page, so that a walk loses nothing when rows are written meanwhile. */
function createCursorConverter({ table, cursors }: Fake, { storedRows, compare }: Selection): PositionConverter {
  return {
    toOffset(position: string): number {
      if (position === FIRST_PAGE_CURSOR) return 0;
      // Stripe's `starting_after` is no cursor of ours, but the id of a row that may have been deleted since.
      const rowBefore = cursors.get(position) ?? cursors.get(formatCursor(position)) ?? table.find(position);
      if (!rowBefore) throw new HttpError(400, `No page follows "${position}"`);
      return storedRows.filter((stored) => compare(stored, rowBefore) <= 0).length;
    },
    toPosition(offset: number): string {
      const rowBefore = storedRows[offset - 1];
      if (!rowBefore) return FIRST_PAGE_CURSOR;
      const cursor = formatCursor(table.getId(rowBefore.row));
      cursors.set(cursor, rowBefore);
      return cursor;
    },
  };
}

function formatCursor(id: unknown): string {
  return `after-${id}`;
}

/** Reads a page size or a position. Anything else is a bad request. */
export function parseInteger(text: string, { min }: { readonly min: number }): number {
  const isValid = /^-?\d+$/.test(text) && Number(text) >= min;
  if (!isValid) throw new HttpError(400, `"${text}" is no page size or position`);
  return Number(text);
}
