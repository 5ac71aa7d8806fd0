// Which of the values around the rows hold true for the pages that were read.

import type { EndFlag, Paging, Place } from '../../description/model.ts';
import { type Field, roleOf } from '../../guess/fields.ts';
import { asCount, ranked, unique } from '../../support/data.ts';
import { countIn, fieldsFor, numbersInBody, type Page, valueIn } from '../asking/page.ts';
import type { PlacedPage, RemoteList } from '../asking/remote-list.ts';

export interface Total {
  readonly place: Place;
  readonly count: number;
}

/** The one number that all pages have at a place. A list that is in use may grow or shrink by a few rows meanwhile. */
function steadyCount({ placed }: RemoteList, top: Page, place: Place): number | undefined {
  const counts = unique(placed.flatMap(({ page }) => countIn(page, place) ?? []));
  const count = countIn(top, place);
  return count !== undefined && counts.every((each) => Math.abs(each - count) <= Math.floor(count / 100))
    ? count
    : undefined;
}

function totalsAmong(list: RemoteList, top: Page, fields: readonly Field[]): Total[] {
  return fields.flatMap(({ place }) => {
    const count = steadyCount(list, top, place);
    return count !== undefined && count >= list.rows.length ? { place, count } : [];
  });
}

function isNamedLikeTotal(field: Field): boolean {
  const role = roleOf(field);
  return role === 'total' || role === 'count';
}

/** The values that are named like a total, stay the same from page to page, and cover the known rows. */
export function namedTotals(list: RemoteList, top: Page): Total[] {
  const totals = totalsAmong(list, top, fieldsFor(top, 'total', 'count'));
  // Of `total` and `total_filtered`, the one that the rows reach is the list's.
  return ranked(totals, ({ count }) => (count === list.rows.length ? 2 : 1));
}

/** The values that are named like a total and exceed the known rows, but lie where a list's figures seldom do. */
export function distantTotals(list: RemoteList, top: Page): Total[] {
  const named = numbersInBody(top).filter(isNamedLikeTotal);
  return totalsAmong(list, top, named).filter(({ count }) => count > list.rows.length);
}

/** The numbers that could be a total although their names or their places do not say so. */
export function unnamedTotals(list: RemoteList, top: Page): Total[] {
  const isOwn = ({ place }: Field): boolean => 'path' in place || /^x-(?!rate)/.test(place.header);
  const mayBeTotal = (field: Field): boolean => roleOf(field) === undefined || isNamedLikeTotal(field);
  const numbers = top.fields.filter((field) => field.type === 'number' && mayBeTotal(field) && isOwn(field));
  return totalsAmong(list, top, numbers);
}

function hasRowsAfter(list: RemoteList, { page, skipped }: PlacedPage): boolean {
  return skipped + page.rows.length < list.rows.length;
}

export function saysMore(page: Page, { place, meaning }: EndFlag): boolean | undefined {
  const value = valueIn(page, place);
  if (value === undefined || value === null) return undefined;
  if (meaning === 'remaining') return Number(value) > 0;
  if (meaning === 'pages') return Number(value) > 1;
  return (String(value) === 'true') === (meaning === 'hasMore');
}

/** A flag that never says "no more" on a page that is known to have rows after it. */
export function findEndFlag(list: RemoteList, top: Page): EndFlag | undefined {
  const flags = (['hasMore', 'isLast', 'remaining'] as const).flatMap((meaning) =>
    fieldsFor(top, meaning).map(({ place }): EndFlag => ({ place, meaning })),
  );
  const inner = list.placed.filter((placed) => hasRowsAfter(list, placed));
  return flags.find((flag) => inner.every(({ page }) => saysMore(page, flag) !== false));
}

/** A number of pages that is enough for the known rows. */
export function findTotalPages(list: RemoteList, top: Page): Place | undefined {
  const inner = list.placed.filter((placed) => hasRowsAfter(list, placed));
  const covers = (place: Place): boolean =>
    inner.every(({ page }) => (countIn(page, place) ?? Infinity) * page.rows.length >= list.rows.length);
  return fieldsFor(top, 'totalPages').find(({ place }) => countIn(top, place) !== undefined && covers(place))?.place;
}

/** Core reads `total`, and the names of the paging parameters, from a body. Here some may mean something else. */
export function misleadingFigures(list: RemoteList, paging: Paging): Paging['misleading'] {
  const { total, sizeParameter = 'limit', positionParameter = '', strategy } = paging;
  const isCounted = strategy !== 'link' && strategy !== 'cursor';
  const stated = (page: Page, name: string): number | undefined => countIn(page, { path: [name] });

  const hasFalseTotal = ({ page }: PlacedPage): boolean =>
    list.layout.isJsonApi ? fieldsFor(page, 'total', 'count').length > 0 : stated(page, 'total') !== undefined;
  const hasFalseSize = (placed: PlacedPage): boolean => {
    const size = stated(placed.page, sizeParameter);
    return size !== undefined && hasRowsAfter(list, placed) && size !== placed.page.rows.length;
  };
  const hasFalsePosition = ({ page }: PlacedPage): boolean => {
    const asked = asCount(page.answer.url.searchParams.get(positionParameter));
    return asked !== undefined && (stated(page, positionParameter) ?? asked) !== asked;
  };
  return [
    ...(!total && list.placed.some(hasFalseTotal) ? (['total'] as const) : []),
    ...(isCounted && list.placed.some(hasFalseSize) ? (['size'] as const) : []),
    ...(isCounted && list.placed.some(hasFalsePosition) ? (['position'] as const) : []),
  ];
}
