import { toText } from '../../support/params.ts';
import { getOwn, isRow, mapValues } from '../../support/rows.ts';
import { isDateText } from '../query/compare.ts';
import { matchesCondition } from '../query/conditions.ts';
import type { RowFilter } from '../query/row-filter.ts';
import type { Table } from '../store/table.ts';
import type { DialectReader } from './reader.ts';

/** Stripe's `created[gte]=1700000000` is an ordinary parameter, unless the test gave its rows dates for Unix seconds. */
export const stripeReader: DialectReader = {
  readParam(name: string, value: unknown, table: Table): RowFilter | undefined {
    const holdsDates = table.storedRows.some(({ row }) => isDateText(getOwn(row, name)));
    if (!holdsDates) return undefined;
    const condition = isRow(value) ? mapValues(value, fromUnixSeconds) : fromUnixSeconds(value);
    return (row) => matchesCondition(getOwn(row, name), condition);
  },
};

function fromUnixSeconds(value: unknown): unknown {
  return /^-?\d+$/.test(toText(value)) ? new Date(Number(value) * 1000) : value;
}
