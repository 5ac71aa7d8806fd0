// The names of parameters that the user's URL and a response point to.

import { nameOf, roleOf } from '../../guess/fields.ts';
import { isAmong, OFFSET_NAMES, PAGE_NAMES, SIZE_NAMES } from '../../guess/parameters.ts';
import { asCount, unique } from '../../support/data.ts';
import { squash } from '../../support/words.ts';
import { fieldsFor, nextLinksOf, numbersInBody, type Page } from '../asking/page.ts';
import { parametersOf } from '../asking/query.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { isSecretParameter } from '../asking/secrets.ts';

const MOST_HINTS = 5;

/** Offsets and page numbers in turn, so that the common ones of both come first. */
export const POSITION_NAMES: readonly string[] = OFFSET_NAMES.flatMap((name, index) => [
  ...PAGE_NAMES.slice(index, index + 1),
  name,
]);

/** The parameters that a page's next links add to the list's URL, or change in it. */
export function linkParameters(list: RemoteList, page: Page): [name: string, value: string][] {
  const own = new Map(parametersOf(list.url));
  const inLinks = nextLinksOf(page).flatMap(({ url }) => parametersOf(url));
  return inLinks.filter(([name, value]) => own.get(name) !== value && !list.server.call.secrets.appearIn(name));
}

/** The parameters of the list's URL that its next link leaves out. Core adds only the secret ones again. */
export function droppedByLinks({ url, first }: RemoteList): string[] {
  const [link] = nextLinksOf(first);
  const names = unique(url.searchParams.keys()).filter((name) => !isSecretParameter(name));
  return link ? names.filter((name) => !link.url.searchParams.has(name)) : [];
}

/** The parameters of the user's URL that are in a table. */
export function givenNames(list: RemoteList, table: readonly string[]): string[] {
  return parametersOf(list.server.call.url)
    .map(([name]) => name)
    .filter((name) => isAmong(table, name));
}

export function sizeHints(list: RemoteList, page: Page, positionParameter: string | undefined): string[] {
  const inLinks = linkParameters(list, page);
  const isSize = ([name, value]: [string, string]): boolean =>
    isAmong(SIZE_NAMES, name) || (asCount(value) === page.rows.length && !isAmong(POSITION_NAMES, name));
  const position = positionParameter ?? inLinks.find((parameter) => !isSize(parameter))?.[0];
  const hints = [
    ...givenNames(list, SIZE_NAMES),
    ...inLinks.filter(isSize).map(([name]) => name),
    ...relativesOf(position ?? conventionOf(list, page), SIZE_NAMES),
    ...repeatedNames(page, 'size', SIZE_NAMES),
    ...unknownNamesHolding(page, [page.rows.length]),
  ];
  return unique(hints).slice(0, MOST_HINTS);
}

export function positionHints(list: RemoteList, page: Page, sizeParameter: string | undefined): string[] {
  const numbered = linkParameters(list, page).filter(([, value]) => asCount(value) !== undefined);
  const hints = [
    ...givenNames(list, POSITION_NAMES),
    ...droppedNumbers(list),
    ...numbered.map(([name]) => name),
    ...relativesOf(sizeParameter, POSITION_NAMES),
    ...repeatedNames(page, 'position', POSITION_NAMES),
    ...(/page/i.test(sizeParameter ?? '') ? ['page'] : []),
    ...unknownNamesHolding(page, [0, 1]),
  ];
  return unique(hints.filter((name) => name !== sizeParameter)).slice(0, MOST_HINTS);
}

/** The numeric parameters of the user's URL that were dropped, since they move its page. */
function droppedNumbers({ server, url }: RemoteList): string[] {
  const numbers = [...server.call.url.searchParams].filter(([, value]) => asCount(value) !== undefined);
  return numbers.map(([name]) => name).filter((name) => !url.searchParams.has(name) && !isAmong(SIZE_NAMES, name));
}

/** Beside a plain size parameter, the names with a mark such as `$` or `_` come last. */
export function positionNames(sizeParameter: string | undefined): string[] {
  const isPlain = (name: string): boolean => markOf(name) === undefined;
  const names = POSITION_NAMES.filter((name) => name !== sizeParameter);
  return sizeParameter && isPlain(sizeParameter) ? unique([...names.filter(isPlain), ...names]) : names;
}

function markOf(name: string): string | undefined {
  return /^([_$]|\w+\[)/.exec(name)?.[0];
}

/** A parameter that the standard of a response has, if it follows one. */
function conventionOf({ layout }: RemoteList, { fields, itemsPath }: Page): string | undefined {
  if (layout.isJsonApi) return 'page[offset]';
  return itemsPath[0] === 'value' || fields.some((field) => nameOf(field).startsWith('@odata.')) ? '$skip' : undefined;
}

/** The names that are marked as another is: `_page` for `_limit`, and `page[size]` for `page[number]`. */
function relativesOf(name: string | undefined, table: readonly string[]): string[] {
  const mark = markOf(name ?? '');
  return mark ? table.filter((each) => each.startsWith(mark)) : [];
}

/** A response often repeats a parameter, in its own spelling: `skip` for `$skip`. */
function repeatedNames(page: Page, role: 'size' | 'position', table: readonly string[]): string[] {
  return fieldsFor(page, role).flatMap((field) => {
    const name = nameOf(field).replace(/^x-(pagination-)?/, '');
    const alike = table.filter((each) => squash(each) === squash(name));
    return 'header' in field.place || !alike.includes(name) ? alike.slice(0, 2) : [name, ...alike.slice(0, 3)];
  });
}

/** A number whose name says nothing may repeat a parameter of that name, if it has the value that the parameter would. */
function unknownNamesHolding(page: Page, values: readonly number[]): string[] {
  const candidates = numbersInBody(page).filter((field) => !roleOf(field) && values.includes(field.value as number));
  return candidates.map(nameOf).slice(0, 2);
}
