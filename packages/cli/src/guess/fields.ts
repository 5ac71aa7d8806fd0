// What the values around a list's rows mean, judged by their names and types.

import type { EndFlag, Place } from '../description/model.ts';
import { isRow, type Path, sameItems, startsWith } from '../support/data.ts';
import { squash } from '../support/words.ts';

/** A header, or a value in the body beside the rows. */
export interface Field {
  readonly place: Place;
  readonly type: 'string' | 'number' | 'boolean' | 'unknown';
  /** What a response held, or a document's example. */
  readonly value?: unknown;
  readonly description?: string;
  /** Whether a document declares it as a URL. */
  readonly isUrl?: boolean;
}

/** A `count` is the total on some servers, and the length of the page on others. */
export type Role =
  | 'total'
  | 'count'
  | 'totalPages'
  | 'nextLink'
  | 'nextCursor'
  | 'size'
  | 'position'
  | Exclude<EndFlag['meaning'], 'pages'>;

const THINGS =
  '(count|items?|results?|records?|rows?|entries|elements|hits|docs|objects|size|found|match|matches|available)';

const NUMBERS: readonly (readonly [Role, RegExp])[] = [
  ['totalPages', /^((total|nb|num|numberof)pages?(count)?|pages?(count|total)|pages|lastpage)$/],
  ['total', new RegExp(`^(total(numberof|number|num)?${THINGS}{0,2}|${THINGS}total|total(rows|count)\\w+)$`)],
  ['total', /^(numfound|found|nbhits|fullcount|contentrange|estimatedtotalhits|odatacount)$/],
  ['count', new RegExp(`^(count|items|hits|results|(num|numberof)${THINGS}|${THINGS}count)$`)],
  ['remaining', new RegExp(`^(remaining${THINGS}{0,2}|${THINGS}(remaining|left))$`)],
  ['size', /^(limit|perpage|per|pagesize|pagelen|size|maxresults|(items|hits|results)perpage)$/],
  ['position', /^(offset|skip|start(at|index)?|(current)?page(number|index|no|num)?|number)$/],
];

const FLAGS: readonly (readonly [Role, RegExp])[] = [
  ['hasMore', /^((has|is)?more(items|results|pages|data|records|available|itemsincollection)?|(has)?next(page)?)$/],
  ['hasMore', /^(is)?truncated$/],
  ['isLast', /^((is)?last(page)?|done|(is)?end(ofstream|oflist)?)$/],
];

const NEXT = /^(odata)?(next|loadmore)/;
const LINK = /(url|uri|link|href|path)$/;
const CURSOR = /cursor|marker|continu|bookmark|scrollid|^after$|(page|paging|pagination|skip)token|^lastevaluatedkey$/;
const BACKWARD = /prev|before|^(start|first|current|self)/;

/** Objects in which servers keep a list's figures. */
const CONTAINER = /meta|pag(e|ing|inat)|link|info|cursor|next|result|response|summary|additional|^total$|^query$/;

/** The last part of a field's place, as the server spells it. */
export function nameOf({ place }: Field): string {
  return 'header' in place ? place.header : (place.path.at(-1) ?? '');
}

export function samePlace(one: Place | undefined, other: Place | undefined): boolean {
  if (!one || !other) return one === other;
  if ('header' in one) return 'header' in other && one.header.toLowerCase() === other.header.toLowerCase();
  return 'path' in other && sameItems(one.path, other.path);
}

export function describePlace(place: Place): string {
  return 'header' in place ? `the header ${place.header}` : place.path.join('.');
}

export function roleOf(field: Field): Role | undefined {
  const [name, parent] = plainNames(field.place);
  const find = (table: typeof NUMBERS): Role | undefined => table.find(([, pattern]) => pattern.test(name))?.[0];
  if (field.type === 'boolean') return find(FLAGS);
  const pointsOn = NEXT.test(name) || /^next(page)?$/.test(parent);
  if (pointsOn) return holdsUrl(field, name) ? 'nextLink' : 'nextCursor';
  if (CURSOR.test(name) && !BACKWARD.test(name) && !BACKWARD.test(parent)) return 'nextCursor';
  if (parent === 'total' && /^(value|count)$/.test(name)) return 'total';
  return find(NUMBERS) ?? (field.type === 'unknown' ? find(FLAGS) : undefined);
}

/** A field's name and its parent's, without casing and without the prefixes that headers have. */
function plainNames(place: Place): [name: string, parent: string] {
  if ('header' in place) return [squash(place.header.replace(/^x-(pagination-|\w+-(?=total))?/i, '')), ''];
  return [squash(place.path.at(-1) ?? ''), squash(place.path.at(-2) ?? '')];
}

function holdsUrl({ type, value, description = '', isUrl }: Field, name: string): boolean {
  if (type === 'number') return false;
  if (isUrl) return true;
  if (typeof value === 'string' && looksLikeUrl(value)) return true;
  if (LINK.test(name)) return true;
  if (CURSOR.test(name) || /token|offset|id$|key$/.test(name)) return false;
  if (/\b(url|uri|link)\b/i.test(description)) return true;
  if (/\b(cursor|token|marker|parameter)\b/i.test(description)) return false;
  // With nothing else to go by, a plain `next` is more often a link.
  return !value && (name === 'next' || name.startsWith('loadmore'));
}

export function looksLikeUrl(text: string): boolean {
  return /^https?:\/\/|\?[^=\s]+=|^\/[\w.-]+\/[\w./-]*$/.test(text);
}

/** The fields that have a role, and lie where a list's figures would: beside the rows, or in an object such as `meta`. */
export function withRole(fields: readonly Field[], itemsPath: Path, ...roles: Role[]): Field[] {
  const isNearRows = ({ place }: Field): boolean => {
    if ('header' in place) return true;
    const parents = place.path.slice(0, -1);
    return parents.every((key, at) => CONTAINER.test(squash(key)) || startsWith(itemsPath, parents.slice(0, at + 1)));
  };
  return roles.flatMap((role) => fields.filter((field) => roleOf(field) === role && isNearRows(field)));
}

/** The fields of a body, without what lies in arrays. */
export function fieldsOfBody(value: unknown, path: Path = []): Field[] {
  if (isRow(value)) {
    return path.length > 3 ? [] : Object.entries(value).flatMap(([key, item]) => fieldsOfBody(item, [...path, key]));
  }
  if (Array.isArray(value)) return linksInArray(value, path);
  const type = typeof value;
  const isScalar = type === 'string' || type === 'number' || type === 'boolean';
  return [{ place: { path }, type: isScalar ? type : 'unknown', value }];
}

/** Some servers list their links, as `[{ rel: 'next', href }]`. The path names such a link by its relation. */
function linksInArray(items: readonly unknown[], path: Path): Field[] {
  if (!/^_?links?$/.test(path.at(-1) ?? '')) return [];
  return items.filter(isRow).flatMap((link): Field[] => {
    const relationKey = ['rel', 'relation'].find((key) => link[key] === 'next');
    const urlKey = ['href', 'url', 'uri'].find((key) => typeof link[key] === 'string');
    if (!relationKey || !urlKey) return [];
    const place = { path: [...path, 'next'], listedLink: { relationKey, urlKey } };
    return [{ place, type: 'string', value: link[urlKey], isUrl: true }];
  });
}
