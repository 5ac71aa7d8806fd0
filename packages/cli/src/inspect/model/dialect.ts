// The operators that the server heeds.

import { op } from '@restchain/core';
import { type Row, unique } from '../../support/data.ts';
import type { Page } from '../asking/page.ts';
import { allSetTo, type Params } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { comparableAttributes } from './order.ts';
import type { FoundPreset } from './preset.ts';

type Range = 'gte' | 'lte' | 'gt' | 'lt';
type Table = Readonly<Partial<Record<Range, string>>>;

const HOLDS: Readonly<Record<Range, (value: number, bound: number) => boolean>> = {
  gte: (value, bound) => value >= bound,
  lte: (value, bound) => value <= bound,
  gt: (value, bound) => value > bound,
  lt: (value, bound) => value < bound,
};
const RANGES = Object.keys(HOLDS) as Range[];

const TABLES: readonly Table[] = [
  ...['{field}_#', '{field}__#', '{field}[#]', '{field}[$#]'].map((form) =>
    Object.fromEntries(RANGES.map((range) => [range, form.replace('#', range)])),
  ),
  { gte: 'min_{field}', lte: 'max_{field}' },
];

/** A numeric attribute, and a value of it that some of the first rows are below and some above. */
function findBound(list: RemoteList): { field: string; bound: number } | undefined {
  const fields = comparableAttributes(list.rows).filter((name) => typeof list.rows[0]?.[name] === 'number');
  // An id is often the one number that cannot be filtered by.
  const field = fields.find((name) => !/id$/i.test(name)) ?? fields[0];
  const values = unique(list.rows.slice(0, 5).map((row) => row[field ?? ''] as number)).sort((a, b) => a - b);
  return field !== undefined && values.length >= 3
    ? { field, bound: values[Math.floor(values.length / 2)] as number }
    : undefined;
}

/** Whether a page begins with just those of the known rows that meet a condition, and has no others. */
function isFiltered(
  list: RemoteList,
  page: Page | undefined,
  field: string,
  holds: (value: unknown) => boolean,
): boolean {
  const valuesOf = (rows: readonly Row[]): unknown[] => rows.map((row) => row[field]);
  const values = valuesOf(page?.rows ?? []);
  const expected = valuesOf(list.rows).filter(holds).slice(0, values.length);
  const wouldDiffer = !valuesOf(list.rows.slice(0, values.length)).every(holds);
  return wouldDiffer && values.every(holds) && expected.every((value, index) => value === values[index]);
}

/** The operator that was shown to work in the preset's dialect, if any. */
export async function provePresetDialect(list: RemoteList, { trial, size }: FoundPreset): Promise<string | undefined> {
  const works = async (field: string, condition: unknown, holds: (value: unknown) => boolean): Promise<boolean> => {
    const [answer] = await trial.read({ size, where: { [field]: condition } });
    return isFiltered(list, answer?.page, field, holds);
  };
  const range = findBound(list);
  if (range && (await works(range.field, op.gte(range.bound), (value) => Number(value) >= range.bound)))
    return 'op.gte';

  const { key } = list.layout;
  const ids = list.rows.slice(1, 3).map((row) => row[key ?? ''] as string | number);
  if (key === undefined || ids.length < 2) return undefined;
  return (await works(key, op.in(ids), (value) => ids.includes(value as string | number))) ? 'op.in' : undefined;
}

/** A table with only the operators that were shown to work. `small` are the parameters that keep a page short. */
export async function findDialect(list: RemoteList, small: Params): Promise<Table | undefined> {
  const found = findBound(list);
  if (!found || list.layout.isJsonApi) return undefined;
  const { field, bound } = found;
  const works = async (range: Range, form: string | undefined): Promise<boolean> => {
    const page = form === undefined ? undefined : await list.ask({ ...small, [form.replace('{field}', field)]: bound });
    return isFiltered(list, page, field, (value) => HOLDS[range](Number(value), bound));
  };
  const lowerBounds = TABLES.map(({ gte = '' }) => gte.replace('{field}', field));
  if (list.fits(await list.ask({ ...small, ...allSetTo(lowerBounds, bound) }), 0)) return undefined;
  for (const table of TABLES) {
    if (!(await works('gte', table.gte))) continue;
    const proved: Partial<Record<Range, string>> = {};
    for (const range of RANGES) {
      if (await works(range, table[range])) proved[range] = table[range];
    }
    return proved;
  }
  return undefined;
}
