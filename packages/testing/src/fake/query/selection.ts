import { flattenParams, type Param, stripArrayBrackets } from '../../support/params.ts';
import { getField } from '../../support/rows.ts';
import type { Fake } from '../fake.ts';
import { findRowsAt, type Location } from '../location.ts';
import { removePagingParams } from '../paging/cursor-queries.ts';
import type { StoredRow } from '../store/table.ts';
import { compareValues } from './compare.ts';
import { readFilters } from './filters.ts';
import { readOrder } from './order.ts';
import { passesFilter } from './row-filter.ts';

type RowComparator = (left: StoredRow, right: StoredRow) => number;

/** The rows that a request asks for, on all pages. */
export interface Selection {
  readonly storedRows: readonly StoredRow[];
  /** The order that they are in. No two rows are equal in it. */
  readonly compare: RowComparator;
}

export function selectRows(fake: Fake, location: Location, allParams: readonly Param[]): Selection {
  const params = removePagingParams(fake.model.paging, allParams);
  const order = readOrder(fake, flattenParams(params));
  const filterParams = params.filter(([name]) => !order.paramNames.includes(stripArrayBrackets(name)));
  const filters = readFilters(fake, location, filterParams);

  const matchingRows = findRowsAt(fake, location).filter(({ row }) => passesFilter(row, { and: filters }));
  const compare = createComparator(order.fields);
  return { storedRows: matchingRows.sort(compare), compare };
}

/** Compares by fields such as `'-year'`, and then by the order of insertion. */
function createComparator(orderFields: readonly string[]): RowComparator {
  return (left, right) => {
    for (const orderField of orderFields) {
      const isDescending = orderField.startsWith('-');
      const field = isDescending ? orderField.slice(1) : orderField;
      const order = compareValues(getField(left.row, field), getField(right.row, field));
      if (order !== 0) return isDescending ? -order : order;
    }
    return left.insertionOrder - right.insertionOrder;
  };
}
