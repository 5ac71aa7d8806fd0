// Where a body has its rows, and what tells them apart.

import { fieldsOfBody, withRole } from '../../guess/fields.ts';
import {
  handleAttributes,
  isListName,
  isNamedAfterPath,
  keyAttributes,
  ROW_WRAPPER,
  scoreOfArray,
} from '../../guess/rows.ts';
import { asRow, isRow, type Path, type Row, ranked, valueAt } from '../../support/data.ts';
import { wordsOf } from '../../support/words.ts';
import type { Answer } from './server.ts';

const DEEPEST = 4;

/** How the items of a list become rows. */
export interface Layout {
  readonly isJsonApi: boolean;
  /** The member of each item that is the row. */
  readonly rowKey: string | undefined;
  /** An attribute that no two rows share. */
  readonly key: string | undefined;
}

/** The last word of a path that can name what it lists. */
export function nounOf({ pathname }: URL): string {
  const segments = pathname.replace(/\.json$/, '').split('/');
  const words = segments.filter(
    (each) => /^[a-z][\w.-]*$/i.test(each) && !/^(list|all|index|search|v\d+)$/i.test(each),
  );
  return words.at(-1)?.replace(/\.(list|all|search|php|aspx?)$/i, '') ?? '';
}

/** The items at a place: an array of objects, or the members of an object that has its rows by their keys. */
export function itemsAt(body: unknown, path: Path): Row[] | undefined {
  const value = valueAt(body, path);
  const items = isRow(value) && path.length > 0 ? Object.values(value) : value;
  return Array.isArray(items) && items.every(isRow) ? items : undefined;
}

export function isOpenApi(body: unknown): boolean {
  return isRow(body) && typeof (body.openapi ?? body.swagger) === 'string';
}

export function findItemsPath(body: unknown, url: URL): Path | undefined {
  if (Array.isArray(body)) return body.every(isRow) ? [] : undefined;
  if (isOpenApi(body)) return undefined;
  return ranked(itemPaths(body, []), (path) => scoreOfPlace(body, path, url))[0];
}

function scoreOfPlace(body: unknown, path: Path, url: URL): number {
  const items = itemsAt(body, path) ?? [];
  const name = path.at(-1) ?? '';
  const isWellNamed = isListName(name) || isNamedAfterPath(name, url.pathname);
  const hasKeys = keyAttributes(Object.keys(items[0] ?? {}), nounOf(url)).length > 0;
  const isArray = Array.isArray(valueAt(body, path));
  const canBeRows = isArray ? items.length > 0 || isWellNamed || hasFigures(body, path) : isWellNamed && hasKeys;
  const byPlace = scoreOfArray(path, url.pathname);
  if (!canBeRows || byPlace <= 0 || liesInRecord(body, path, url)) return 0;
  // Of two arrays that are named alike, the longer is the likelier.
  return byPlace + (hasKeys ? 4 : 0) + items.length / (items.length + 1);
}

/** An empty array with an odd name is a list if a total or a pointer stands beside it. */
function hasFigures(body: unknown, path: Path): boolean {
  return withRole(fieldsOfBody(body), path, 'total', 'count', 'hasMore', 'nextLink', 'nextCursor').length > 0;
}

function itemPaths(value: unknown, path: Path): Path[] {
  if (path.length >= DEEPEST) return [];
  return Object.entries(asRow(value)).flatMap(([key, member]) => {
    const below = itemPaths(member, [...path, key]);
    return itemsAt(value, [key]) ? [[...path, key], ...below] : below;
  });
}

/** An order has its `items` too. It differs from an envelope by a key of its own, which is also in the URL. */
function liesInRecord(body: unknown, path: Path, { pathname }: URL): boolean {
  const name = path.at(-1) ?? '';
  return path.some((_, depth) => {
    const holder = asRow(valueAt(body, path.slice(0, depth)));
    const [key] = keyAttributes(Object.keys(holder), '');
    if (key === undefined || isNamedAfterPath(name, pathname)) return false;
    return !isListName(name) || pathname.replace(/(\.json|\/)$/, '').endsWith(`/${holder[key]}`);
  });
}

export function findLayout(items: readonly Row[], { headers, url }: Answer): Layout {
  const noun = nounOf(url);
  const isResource = (item: Row): boolean => typeof item.type === 'string' && 'id' in item && isRow(item.attributes);
  const isJsonApi =
    /vnd\.api\+json/.test(headers.get('content-type') ?? '') || (items.length > 0 && items.every(isResource));
  const rowKey = isJsonApi ? undefined : findRowKey(items, noun);
  const rows = items.map((item) => toRow(item, { isJsonApi, rowKey }));
  return { isJsonApi, rowKey, key: uniqueAttributes(rows, rowKey ?? noun)[0] };
}

function findRowKey(items: readonly Row[], noun: string): string | undefined {
  const names = Object.keys(items[0] ?? {});
  const name = names.length === 1 ? names[0] : names.find((each) => ROW_WRAPPER.test(each));
  if (name === undefined || !items.every((item) => isRow(item[name]))) return undefined;
  const hasKey = (row: unknown): boolean => keyAttributes(Object.keys(asRow(row)), noun).length > 0;
  // A search hit has an `_id` beside its `_source`, which is the row if that has a key too.
  const hasOwnKey = keyAttributes(names, noun).some((each) => !each.startsWith('_'));
  return names.length === 1 || (hasKey(items[0]?.[name]) && !hasOwnKey) ? name : undefined;
}

/** An item as core reads it. */
export function toRow(item: Row, { isJsonApi, rowKey }: Omit<Layout, 'key'>): Row {
  if (isJsonApi) return { id: item.id, ...asRow(item.attributes) };
  return rowKey === undefined ? item : asRow(item[rowKey]);
}

export function isKeyValue(value: unknown): value is string | number | bigint {
  return (typeof value === 'string' && value !== '') || typeof value === 'number' || typeof value === 'bigint';
}

/** The attributes that could name a record, by their name and since no two rows share them. The best comes first. */
export function uniqueAttributes(rows: readonly Row[], noun: string): string[] {
  const attributes = Object.keys(rows[0] ?? {});
  const endsLikeKey = (name: string): boolean =>
    !name.startsWith('@') && /^(id|uuid|key|code|number|no|nr|ts)$/.test(wordsOf(name).at(-1) ?? '');
  const names = [
    ...keyAttributes(attributes, noun),
    ...handleAttributes(attributes),
    ...attributes.filter(endsLikeKey),
  ];
  return [...new Set(names)].filter((name) => {
    const values = rows.map((row) => row[name]);
    return values.every(isKeyValue) && new Set(values).size === rows.length;
  });
}
