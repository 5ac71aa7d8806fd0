// The form of `order` that the server heeds.

import type { OrderForm } from '../../description/model.ts';
import type { Row } from '../../support/data.ts';
import type { Page } from '../asking/page.ts';
import { allSetTo, type Params } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import type { FoundPreset } from './preset.ts';

type Value = string | number;
type Compare = (one: Value, other: Value) => number;

const FORMS: readonly OrderForm[] = [
  { kind: 'minus', parameter: 'sort' },
  { kind: 'minus', parameter: 'ordering' },
  { kind: 'direction', parameter: 'sort', directionParameter: 'order' },
  { kind: 'direction', parameter: 'sort', directionParameter: 'direction' },
  { kind: 'suffix', parameter: 'sort', separator: ',' },
  { kind: 'suffix', parameter: 'sort', separator: ':' },
  { kind: 'direction', parameter: 'order_by', directionParameter: 'sort' },
  { kind: 'direction', parameter: 'sort_by', directionParameter: 'sort_order' },
  { kind: 'direction', parameter: 'sortBy', directionParameter: 'sortOrder' },
  { kind: 'minus', parameter: 'order_by' },
  { kind: 'minus', parameter: 'order' },
  { kind: 'suffix', parameter: 'orderBy', separator: ' ' },
];

/** Databases sort texts by their code points, or as a dictionary does. */
const COMPARISONS: readonly Compare[] = [
  (one, other) => Number(one > other) - Number(one < other),
  (one, other) => (typeof one === 'number' ? one - Number(other) : one.localeCompare(String(other), 'en')),
];

/** The attributes that all rows have as a number or as a text, with several values. Numbers come first. */
export function comparableAttributes(rows: readonly Row[]): string[] {
  const ofKind = (kind: string): string[] =>
    Object.keys(rows[0] ?? {}).filter(
      (name) =>
        /^[A-Za-z]\w*$/.test(name) &&
        rows.every((row) => typeof row[name] === kind) &&
        rows.some((row) => row[name] !== rows[0]?.[name]),
    );
  return [...ofKind('number'), ...ofKind('string')];
}

/** Whether a page is the top of the list in that order: it is sorted, and no known row belongs before it. */
function isSorted(list: RemoteList, page: Page | undefined, field: string, sign: 1 | -1): boolean {
  const values = page?.rows.map((row) => row[field] as Value) ?? [];
  const [head] = values;
  if (head === undefined || values.length < 2 || values.some((value) => typeof value !== typeof head)) return false;
  return COMPARISONS.some(
    (compare) =>
      values.every((value, index) => sign * compare(values[index - 1] ?? value, value) <= 0) &&
      list.rows.every((row) => sign * compare(head, row[field] as Value) <= 0),
  );
}

/** An attribute by which the list is not sorted already, since a server that heeds only the direction would then pass. */
function fieldToSortBy(list: RemoteList): string | undefined {
  const fields = comparableAttributes(list.rows);
  const isUnsorted = (field: string): boolean =>
    !isSorted(list, list.first, field, 1) && !isSorted(list, list.first, field, -1);
  return fields.find(isUnsorted) ?? fields[0];
}

async function sortsBothWays(
  list: RemoteList,
  ask: (field: string, sign: 1 | -1) => Promise<Page | undefined>,
): Promise<boolean> {
  const field = fieldToSortBy(list);
  if (field === undefined) return false;
  // The direction that the list does not have anyway is asked first, as it fails sooner.
  const sign = isSorted(list, list.first, field, -1) ? 1 : -1;
  const opposite = sign === 1 ? -1 : 1;
  return (
    isSorted(list, await ask(field, sign), field, sign) && isSorted(list, await ask(field, opposite), field, opposite)
  );
}

export function provesPresetOrder(list: RemoteList, { trial, size }: FoundPreset): Promise<boolean> {
  return sortsBothWays(
    list,
    async (field, sign) => (await trial.read({ size, order: sign < 0 ? `-${field}` : field }))[0]?.page,
  );
}

/** `small` are the parameters that keep a page short, and `reserve` is the number of requests to leave. */
export async function findOrder(list: RemoteList, small: Params, reserve: number): Promise<OrderForm | undefined> {
  if (await ignoresEveryForm(list, small)) return undefined;
  for (const form of list.layout.isJsonApi ? FORMS.slice(0, 1) : FORMS) {
    if (list.server.left <= reserve) break;
    if (await sortsBothWays(list, (field, sign) => list.ask({ ...small, ...paramsFor(form, field, sign) })))
      return form;
  }
  return undefined;
}

/** One request that spares a server without any order a dozen. */
async function ignoresEveryForm(list: RemoteList, small: Params): Promise<boolean> {
  const field = fieldToSortBy(list);
  if (field === undefined) return true;
  if (isSorted(list, list.first, field, 1)) return false;
  const parameters = FORMS.map(({ parameter }) => parameter);
  return list.fits(await list.ask({ ...small, ...allSetTo(parameters, field) }), 0);
}

/** What the written setting will send. */
function paramsFor(form: OrderForm, field: string, sign: 1 | -1): Params {
  const { parameter } = form;
  if (form.kind === 'direction') return { [parameter]: field, [form.directionParameter]: sign < 0 ? 'desc' : 'asc' };
  if (sign > 0) return { [parameter]: field };
  return { [parameter]: form.kind === 'minus' ? `-${field}` : `${field}${form.separator}desc` };
}
