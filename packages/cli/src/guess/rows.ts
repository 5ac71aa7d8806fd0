// Which array of a body holds the rows, and which attribute names a row.

import type { Path } from '../support/data.ts';
import { sameNoun, singularWords, squash, wordsOf } from '../support/words.ts';

const LIST_NAME =
  /^(data|items|results?|records|rows|entries|values?|content|list|elements|resources|docs|documents|hits|edges|nodes|objects|collection|payload|(hydra)?member)$/;
const ASIDE_NAME =
  /^(included|includes|facets?|aggregations|buckets|errors|warnings|links?|order|sort|filters|schemas|columns|suggestions|meta|metadata|references|linked)$/;

/** The members under which a list keeps each row, beside a cursor or a score. */
export const ROW_WRAPPER: RegExp = /^(node|_source|doc|document|resource|data)$/;

/** Names of primary keys, the most certain first. */
const KEY_NAMES = ['id', 'uuid', 'guid', 'gid', 'sid', 'uid', 'pk', 'objectid', 'identifier'];
/** Names that often stand in a record's URL, but need not be unique. */
const HANDLE_NAMES = [
  'slug',
  'key',
  'number',
  'code',
  'iid',
  'sha',
  'handle',
  'username',
  'login',
  'sku',
  'isbn',
  'name',
];

export function isListName(name: string): boolean {
  return LIST_NAME.test(squash(name));
}

/** Whether an array is named for what the URL's path names, as `latest_posts` is for `/posts.json`. */
export function isNamedAfterPath(name: string, urlPath: string): boolean {
  const segments = urlPath.split('/').filter((segment) => segment !== '' && !segment.includes('{'));
  const last = wordsOf(name).at(-1) ?? '';
  const segment = (segments.at(-1) ?? '').replace(/\.json$/, '');
  return sameNoun(name, segment) || wordsOf(segment).some((word) => sameNoun(word, last));
}

/** How likely an array is the rows, by its place alone. Zero or less for one that holds something else. */
export function scoreOfArray(path: Path, urlPath: string): number {
  const name = path.at(-1) ?? '';
  let score = 5 - path.length;
  if (isNamedAfterPath(name, urlPath)) score += 8;
  else if (path.some((key) => ASIDE_NAME.test(squash(key)))) return 0;
  if (isListName(name)) score += 7;
  // In `topic_list.topics`, the holder says that this is the list, and that an array beside it is not.
  if (/^(list|page|collection)$/.test(wordsOf(path.at(-2) ?? '').at(-1) ?? '')) score += 3;
  return score;
}

/** The attributes that are a primary key by their name, such as `id` or, for books, `book_id`. The best comes first. */
export function keyAttributes(attributes: readonly string[], noun: string): string[] {
  const own = singularWords(noun);
  const prefixes = ['', own.join(''), own.at(-1) ?? ''];
  const wanted = prefixes.flatMap((prefix) => KEY_NAMES.map((name) => prefix + name));
  return inOrderOf(wanted, attributes);
}

/** The attributes that may name a record in a URL although they are no primary key by their name. */
export function handleAttributes(attributes: readonly string[]): string[] {
  return inOrderOf(HANDLE_NAMES, attributes);
}

function inOrderOf(wanted: readonly string[], attributes: readonly string[]): string[] {
  // JSON-LD's `@id` is a link. Of `id` and `_id`, the plain one comes first.
  const usable = attributes.filter((name) => !name.startsWith('@')).sort((a, b) => a.length - b.length);
  return [...new Set(wanted.flatMap((name) => usable.filter((attribute) => squash(attribute) === name)))];
}
