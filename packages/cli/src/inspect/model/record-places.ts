// Guesses at the URL of one row.

import type { PresetName } from '@restchain/core';
import { asText, type Path, parseUrl, type Row, valueAt } from '../../support/data.ts';
import { singularWords } from '../../support/words.ts';
import { nounOf, uniqueAttributes } from '../asking/layout.ts';
import type { RemoteList } from '../asking/remote-list.ts';

/** Where rows have a link to themselves. */
const SELF_LINKS: readonly Path[] = [
  ['_links', 'self', 'href'],
  ['links', 'self'],
  ['links', 'self', 'href'],
  ['meta', 'location'],
  ...['href', 'url', 'uri', 'self', '@id', 'self_url', 'selfLink', 'resource_uri'].map((name) => [name]),
];

/** The path of a record, in the parts before and after its key. */
export interface RecordPlace {
  readonly before: string;
  readonly after: string;
  /** The key of the sample row, as a URL has it. */
  readonly value: string;
  /** The attribute that holds the key. Some rows have it only in their link. */
  readonly attribute?: string;
  readonly linkAttribute?: string;
}

export interface Sample {
  readonly row: Row;
  /** The likeliest first. */
  readonly places: readonly RecordPlace[];
}

export function pickSample(list: RemoteList, preset: PresetName | undefined): Sample | undefined {
  const { rows } = list.first;
  const attributes = uniqueAttributes(list.rows, list.layout.rowKey ?? nounOf(list.url));
  // A row whose `id` and `number` are alike could not tell which of them its URL takes.
  const isTelling = (row: Row): boolean =>
    new Set(attributes.map((name) => String(row[name]))).size === attributes.length;
  const index = Math.max(rows.findLastIndex(isTelling), 0);
  const row = rows[index];
  if (!row) return undefined;

  const [own, ...others] = pathsAround(list.url, preset, typeof row[attributes[0] ?? ''] === 'string');
  const fill = (around: Around, attribute: string): RecordPlace => ({
    ...around,
    attribute,
    value: segmentOf(row[attribute]),
  });
  const places = [
    ...SELF_LINKS.flatMap((path) => placeFromLink(list, path, index, attributes) ?? []).slice(0, 2),
    ...attributes.slice(0, 4).map((attribute) => fill(own, attribute)),
    ...others.flatMap((around) => attributes.slice(0, 1).map((attribute) => fill(around, attribute))),
  ];
  return { row, places };
}

type Around = Pick<RecordPlace, 'before' | 'after'>;

/** Going through bytes mends half a surrogate pair, which could not be encoded. */
function segmentOf(value: unknown): string {
  return encodeURIComponent(Buffer.from(String(value)).toString());
}

function pathsAround({ pathname }: URL, preset: PresetName | undefined, isText: boolean): [Around, ...Around[]] {
  const [, stem = '', ending = ''] = /^(.*?)(\/|\.json|)$/.exec(pathname) ?? [];
  const [, parent = '', last = ''] = /^(.*\/)(.*)$/.exec(stem) ?? [];
  const below = { before: `${stem}/`, after: ending };
  const inBrackets = { before: `${stem}(`, after: ')' };
  const inQuotes = { before: `${stem}('`, after: "')" };
  if (preset === 'odata4') return isText ? [inQuotes, inBrackets, below] : [inBrackets, below];
  if (/^(list|all|index|search)$/.test(last)) return [{ before: parent, after: ending }, below];

  const elsewhere = [`${parent}${singularWords(last).join('-')}/`];
  // The rows of /shops/7/books often lie at /books/:id.
  const [, root] = /^(.*\/)[^/]+\/[^/]+\/$/.exec(parent) ?? [];
  if (root) elsewhere.unshift(`${root}${last}/`);
  return [below, ...elsewhere.map((before) => ({ before, after: ending }))];
}

/** The place that the link of the first page's nth row shows. */
function placeFromLink(
  list: RemoteList,
  path: Path,
  index: number,
  attributes: readonly string[],
): RecordPlace | undefined {
  const { rows, items } = list.first;
  const links = (list.layout.isJsonApi ? items : rows).map((holder) => {
    const link = asText(valueAt(holder, path));
    return link === undefined ? undefined : parseUrl(link, list.url);
  });
  const [, before, value = '', after = ''] = /^(.*\/)([^/]+?)(\/|\.json|)$/.exec(links[index]?.pathname ?? '') ?? [];
  if (before === undefined || list.server.call.secrets.appearIn(before)) return undefined;
  // A path that names the owner of this one row would be wrong for the others.
  if (!links.every((link) => link?.pathname.startsWith(before))) return undefined;

  const keyOf = (name: string): string => String(rows[index]?.[name]);
  const attribute = attributes.find((name) => [segmentOf(keyOf(name)), keyOf(name)].includes(value));
  if (attribute !== undefined) return { before, after, value, attribute };
  // The key stands only in the link, which core must then follow, and which must not be taken for the row's `id`.
  if (links[index]?.origin !== list.url.origin || attributes.includes('id')) return undefined;
  return { before, after, value, linkAttribute: path.length === 1 && path[0] !== 'href' ? path[0] : undefined };
}
