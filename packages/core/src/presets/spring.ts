import type { SharedSettings } from '../api/settings.ts';
import { withoutQuery } from '../endpoints/url.ts';
import type { KeyContext } from '../formats/format.ts';
import { plainJson } from '../formats/plain-json.ts';
import { isObject, ownValue, type Row, valueAt } from '../support/objects.ts';
import { splitOrderField } from './order.ts';

/** The members of a HAL list. */
const LIST_MEMBER = /^(_embedded|_links|_templates|page)$/;

/** Spring Data REST has an array for each type of row under `_embedded`, and a plain controller has `content`. */
function springRows({ body }: KeyContext): unknown {
  const isPage = isObject(body.page) || body.pageable !== undefined || body.totalElements !== undefined;
  if (isPage && Array.isArray(body.content)) return body.content;
  const arrays = isObject(body._embedded) ? Object.values(body._embedded).filter(Array.isArray) : [];
  if (arrays.length > 0) return arrays.length === 1 ? arrays[0] : arrays.flat();
  // An empty list has no `_embedded`.
  const hasOnlyLinks = Object.keys(body).every((key) => LIST_MEMBER.test(key));
  return isObject(body.page) || hasOnlyLinks ? [] : undefined;
}

/** A `Page` that is written as it is has its figures at the top. */
function figure(name: string): (response: KeyContext) => unknown {
  return ({ body }) => ownValue(ownValue(body, 'page'), name) ?? ownValue(body, name);
}

/**
 * A type that has an excerpt is shown whole only at its own URL and as the one result of a search: not in a list, inside
 * another row or at an association's URL. A row of a type with projections has a link that says so.
 */
function isExcerpt(row: Row, { url, isList }: { readonly url: string; readonly isList: boolean }): boolean {
  if (/[?&]projection=/.test(url)) return true;
  const self = String(valueAt(row, ['_links', 'self', 'href'])).replace(/\{.*/, '');
  const isShownWhole = !isList && (endOfPath(url) === endOfPath(self) || url.includes('/search/'));
  const links = !isShownWhole && isObject(row._links) ? Object.values(row._links) : [];
  return links.some((link) => String(ownValue(link, 'href')).startsWith(`${self}{?projection`));
}

/** Such as `people/1`. Behind a proxy, Spring's links may begin otherwise than the URL that was asked for. */
function endOfPath(url: string): string {
  return withoutQuery(url).split('/').filter(Boolean).slice(-2).join('/');
}

/** Spring Data REST, and controllers that return a `Page`. */
export const spring: SharedSettings = {
  itemsKey: springRows,
  pagination: {
    strategy: 'page',
    firstPage: 0,
    paginationKey: { parameter: 'page', body: figure('number') },
    limitKey: { parameter: 'size', body: figure('size') },
    totalKey: figure('totalElements'),
    totalPagesKey: figure('totalPages'),
    nextKey: ['_links', 'next'],
  },
  orderKey: (fields) => ({ sort: fields.map((field) => splitOrderField(field).join()) }),
  arrayFormat: 'repeat',
  format: { ...plainJson, isExcerpt },
};
