// Settings for a list whose paging could not be proved. A walk by them is whole, or it throws or warns.

import type { Paging } from '../../description/model.ts';
import { describePlace, nameOf } from '../../guess/fields.ts';
import { parametersForCursor } from '../../guess/parameters.ts';
import { counted } from '../../support/words.ts';
import { isKeyValue } from '../asking/layout.ts';
import { countIn, fieldsFor, nextLinksOf, type Page } from '../asking/page.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { doubt, fact } from '../finding.ts';
import { distantTotals, findEndFlag, findTotalPages, misleadingFigures, namedTotals, saysMore } from './figures.ts';
import type { FoundPaging } from './proved.ts';
import type { Sizing } from './size.ts';

export async function unprovedPaging(list: RemoteList, sizing: Sizing | undefined): Promise<FoundPaging> {
  const top = sizing?.largest.page ?? list.first;
  const [total] = [...namedTotals(list, top), ...distantTotals(list, top)];
  const pointer = pointerOf(top);
  const pages = pointer ? undefined : findTotalPages(list, top);
  const endFlag = findEndFlag(list, top) ?? (pages && ({ place: pages, meaning: 'pages' } as const));
  const fullAt = (pointer ?? total ?? endFlag) ? undefined : await suspiciousLength(list, sizing);
  const rows = counted(top.rows.length, 'row');

  if (!(pointer ?? total ?? endFlag ?? fullAt)) {
    const text = `Paging is unproved: nothing in the response shows more than its ${rows}, and no usual parameter found any.`;
    return { paging: false, isProved: false, top, findings: [doubt(`${text} If the list grows, inspect it again.`)] };
  }
  const paging: Paging = {
    strategy: 'link',
    sizeParameter: sizing?.parameter,
    perPage: sizing?.largest.size,
    limitEndsList: !sizing,
    total: total?.place,
    endFlag,
    fullAt,
    ...pointer,
  };
  const hasMore = showsMore(top, paging);
  const text = hasMore
    ? `Paging is unproved: there may be more than these ${rows}, but no guess gave the next page. A walk throws or warns until you correct pagination.`
    : `Paging is unproved: the list fits one page of ${rows}. A walk follows what a response says of further rows, or else throws or warns.`;
  const ofTotal = total ? [fact(`Total: ${counted(total.count, 'row')}, in ${describePlace(total.place)}.`)] : [];
  const misleading = misleadingFigures(list, paging);
  return { paging: { ...paging, misleading }, isProved: false, top, total, findings: [doubt(text), ...ofTotal] };
}

/** A next link or cursor, also one that is `null` so far. One that has a value is the better guess. */
function pointerOf(page: Page): Paging | undefined {
  const [link] = nextLinksOf(page);
  if (link) return { strategy: 'link', next: link.place };
  const cursors = fieldsFor(page, 'nextCursor');
  const [emptyLink] = fieldsFor(page, 'nextLink');
  const cursor = cursors.find(({ value }) => isKeyValue(value)) ?? (emptyLink ? undefined : cursors[0]);
  if (cursor)
    return { strategy: 'cursor', positionParameter: parametersForCursor(nameOf(cursor))[0], next: cursor.place };
  if (emptyLink) return { strategy: 'link', next: emptyLink.place };
  const hasLinkHeader = /rel="?(first|last|prev)/.test(page.answer.headers.get('link') ?? '');
  return hasLinkHeader ? { strategy: 'link' } : undefined;
}

/** Where the server says nothing of the end: the length at which a page may have been cut, if there is reason to fear it. */
async function suspiciousLength(list: RemoteList, sizing: Sizing | undefined): Promise<number | undefined> {
  const { length } = list.rows;
  if (sizing) return looksLikeCap(length) ? length : sizing.largest.size;
  if (length === 0) return undefined;
  if (list.server.stopReason !== undefined) return length;
  // A strict server takes one guess at a time, so that the requests reach only for the common ones.
  return looksLikeCap(length) && (await list.isStrict()) ? length : undefined;
}

function looksLikeCap(length: number): boolean {
  const isPowerOfTwo = length >= 16 && Number.isInteger(Math.log2(length));
  return isPowerOfTwo || length % 50 === 0 || (length < 100 && length % 5 === 0);
}

function showsMore(page: Page, { total, endFlag, fullAt = Infinity }: Paging): boolean {
  const { length } = page.rows;
  const signs = [
    nextLinksOf(page).length > 0,
    fieldsFor(page, 'nextCursor').some(({ value }) => isKeyValue(value)),
    total && (countIn(page, total) ?? 0) > length,
    endFlag && saysMore(page, endFlag),
    length >= fullAt,
  ];
  return signs.some(Boolean);
}
