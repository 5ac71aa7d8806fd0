// Paging by what a page gives: a next link, a token, or the key of its last row.

import type { Paging } from '../../description/model.ts';
import { nameOf } from '../../guess/fields.ts';
import { CURSOR_NAMES, isAmong, LAST_ROW_NAMES, parametersForCursor } from '../../guess/parameters.ts';
import { asCount } from '../../support/data.ts';
import { isKeyValue } from '../asking/layout.ts';
import { fieldsFor, linkAt, nextLinksOf, type Page, valueIn } from '../asking/page.ts';
import { allSetTo } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { givenNames, linkParameters, POSITION_NAMES } from './hints.ts';
import { searchNames } from './search.ts';
import type { Sizing } from './size.ts';
import { proveWay, sizeParams, startOf, type Way } from './way.ts';

/** Where a page has its cursor, and the parameters that may take it. */
interface CursorSource {
  readonly paging: Paging;
  readonly hinted: readonly string[];
  readonly others: readonly string[];
  read(page: Page): unknown;
}

export async function findLinked(list: RemoteList, sizing: Sizing | undefined): Promise<Way | undefined> {
  // A page that was asked for with a size may name no next one, as under OData's `$top`.
  for (const top of sizing ? [sizing.small.page, list.first] : [list.first]) {
    for (const { url, place } of nextLinksOf(top)) {
      const rebase = url.origin !== list.url.origin;
      const after: Way['after'] = ({ page }) => {
        const link = linkAt(page, place);
        // Only its path and query are taken, so that no request leaves the origin.
        return (
          link &&
          list.withCredentials(Object.assign(new URL(list.url), { pathname: link.pathname, search: link.search }))
        );
      };
      const paging: Paging = { strategy: 'link', next: place, rebase, limitEndsList: top === list.first };
      const way = await proveWay(list, { paging, top, after }, top.rows.length);
      if (way) return way;
    }
  }
  return undefined;
}

export async function findToken(list: RemoteList, sizing: Sizing | undefined): Promise<Way | undefined> {
  const { page } = startOf(list, sizing);
  const known = [...givenNames(list, CURSOR_NAMES), ...linkParameters(list, page).map(([name]) => name)];
  const pointers = fieldsFor(page, 'nextCursor').filter(({ value }) => isKeyValue(value));
  for (const field of pointers.slice(0, 2)) {
    const { place } = field;
    // In `next: { after: '…' }` the member is named after its parameter, and in `cursor: { next: '…' }` its holder is.
    const holder = 'path' in place ? place.path.slice(-2, -1).filter((name) => isAmong(CURSOR_NAMES, name)) : [];
    const isNumber = asCount(field.value) !== undefined;
    const way = await findCursor(list, sizing, {
      paging: { next: place },
      hinted: [...known, ...parametersForCursor(nameOf(field)), ...holder],
      // As a page number, a numeric token would give new rows too, but after a gap.
      others: [...CURSOR_NAMES, ...LAST_ROW_NAMES].filter((name) => !isNumber || !isAmong(POSITION_NAMES, name)),
      read: (each) => valueIn(each, place),
    });
    if (way) return way;
  }
  return undefined;
}

/** Takes the cursor out of a next link, so that it can be sent together with the conditions. */
export async function findTokenInLink(list: RemoteList, sizing: Sizing | undefined): Promise<Way | undefined> {
  const { page } = startOf(list, sizing);
  const place = nextLinksOf(page)[0]?.place;
  const [name, ...others] = linkParameters(list, page).flatMap(([each]) => (each === sizing?.parameter ? [] : each));
  if (!place || name === undefined || others.length > 0) return undefined;
  return findCursor(list, sizing, {
    paging: { next: place, isCursorInLink: true },
    hinted: [name],
    others: [],
    read: (each) => linkAt(each, place)?.searchParams.get(name),
  });
}

export async function findLastRow(list: RemoteList, sizing: Sizing | undefined): Promise<Way | undefined> {
  const { key, rowKey } = list.layout;
  const hasOwnCursor = isKeyValue(list.first.items[0]?.cursor);
  const attribute = hasOwnCursor ? 'cursor' : key;
  if (attribute === undefined) return undefined;
  const isInRow = !hasOwnCursor && rowKey !== undefined;
  return findCursor(list, sizing, {
    paging: { lastRow: isInRow ? [rowKey, attribute] : [attribute] },
    hinted: givenNames(list, LAST_ROW_NAMES),
    others: LAST_ROW_NAMES,
    read: ({ items, rows }) => (hasOwnCursor ? items : rows).at(-1)?.[attribute],
  });
}

function findCursor(list: RemoteList, sizing: Sizing | undefined, source: CursorSource): Promise<Way | undefined> {
  const { page: top, size } = startOf(list, sizing);
  const urlAfter = (page: Page, names: readonly string[], pageSize: number): URL | undefined => {
    const cursor = source.read(page);
    if (!isKeyValue(cursor)) return undefined;
    return list.urlWith({ ...sizeParams(sizing, pageSize), ...allSetTo(names, String(cursor)) });
  };
  return searchNames(list, {
    hinted: source.hinted.filter((name) => name !== sizing?.parameter),
    others: source.others,
    reserve: 3,
    ignores: (names) =>
      list.ignores({ ...sizeParams(sizing, size), ...allSetTo(names, String(source.read(top))) }, top),
    prove(parameter: string): Promise<Way | undefined> {
      const paging: Paging = {
        strategy: 'cursor',
        positionParameter: parameter,
        limitEndsList: !sizing,
        ...source.paging,
      };
      return proveWay(list, { paging, top, after: ({ page }, each) => urlAfter(page, [parameter], each) }, size);
    },
  });
}
