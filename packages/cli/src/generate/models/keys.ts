// Which attribute of a row fills the last placeholder of a record's path.

import { handleAttributes, keyAttributes } from '../../guess/rows.ts';
import { sameNoun, squash, wordsOf } from '../../support/words.ts';
import type { Parameter } from '../document/operations.ts';
import { descriptionOf, isScalar, type Schema, type Schemas } from '../document/schemas.ts';

export interface KeySearch {
  readonly placeholder: string;
  readonly parameter: Parameter | undefined;
  /** The word before the placeholder, such as `books`. */
  readonly noun: string;
  readonly row: Schema;
  readonly schemas: Schemas;
}

/** Words for a key that a row has under another name. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  index: ['number', 'iid'],
  num: ['number'],
  no: ['number'],
  pk: ['id'],
  username: ['login'],
  hash: ['sha'],
};
const KEY_WORD = /^(id|ids|uuid|guid|gid|sid|uid|pk|identifier)$/;

/** The attribute, or `undefined` if the document does not tell. */
export function keyFor(search: KeySearch): string | undefined {
  const { placeholder, row, schemas } = search;
  const canBeKey = (schema: Schema): boolean =>
    isScalar(schema) && !/\bof (the|its) parent\b/i.test(descriptionOf(schema) ?? '');
  const attributes = [...row.properties.keys()].filter((name) => canBeKey(schemas.property(row, name)));
  // `idOrSlug` takes either.
  const alternatives = wordsOf(placeholder).join(' ').split(' or ');
  if (row.properties.size === 0) return /(^| )id$/.test(alternatives[0] ?? '') ? 'id' : undefined;

  for (const alternative of alternatives) {
    const key = byName(alternative.split(' '), attributes, search);
    if (key !== undefined) return key;
  }
  return namesOtherRecord(wordsOf(placeholder), search) ? undefined : byMeaning(attributes, search);
}

/** `{sha}` is `sha`, and `{book_id}` is `book_id` or else `id`. */
function byName(words: readonly string[], attributes: readonly string[], search: KeySearch): string | undefined {
  const find = (name: string): string | undefined =>
    attributes.find((each) => each === name) ??
    attributes.find((each) => squash(each) === squash(name) && !each.startsWith('@'));
  const exact = find(search.placeholder) ?? find(words.join(''));
  if (exact !== undefined) return exact;
  // In `/promotion_codes/{promotion_code}` the placeholder names the record, and not its `code`.
  if (namesOtherRecord(words, search) || namesRecord(search)) return undefined;
  const endings = words.map((_, start) => words.slice(start).join(''));
  const synonyms = Object.hasOwn(SYNONYMS, words.at(-1) ?? '') ? (SYNONYMS[words.at(-1) ?? ''] ?? []) : [];
  return [...endings, ...synonyms].map(find).find((name) => name !== undefined);
}

function namesRecord({ placeholder, noun }: KeySearch): boolean {
  return sameNoun(placeholder, noun);
}

/** In `/members/{user_id}`, a row that has a `user` is not named by its own `id`. */
function namesOtherRecord(words: readonly string[], { row, noun }: KeySearch): boolean {
  const thing = (words.length > 1 ? words.slice(0, -1) : words).join(' ');
  return !sameNoun(thing, noun) && [...row.properties.keys()].some((name) => squash(name) === squash(thing));
}

/** For a placeholder such as `{customer}`, whose name does not say which attribute it takes. */
function byMeaning(attributes: readonly string[], search: KeySearch): string | undefined {
  const { placeholder, parameter, noun, row } = search;
  const keys = [...keyAttributes(attributes, noun), ...keyAttributes(attributes, row.name ?? '')];
  const handles = handleAttributes(attributes);
  const lastWord = wordsOf(placeholder).at(-1) ?? '';
  const ownAttribute = attributes.find(
    (name) => squash(name) === squash(`${placeholder} name`) || sameNoun(name, `${noun} ${lastWord}`),
  );
  if (KEY_WORD.test(lastWord)) return keys[0];
  // The placeholder names a kind of key, such as a slug, that the row may lack.
  if (!namesRecord(search) && handleAttributes([lastWord]).length > 0) return ownAttribute;

  const described = wordsOf(parameter?.description.split(/[.\n]/)[0] ?? '')
    .map((word) => (KEY_WORD.test(word) ? keys[0] : handles.find((name) => squash(name) === word)))
    .find((name) => name !== undefined);
  const onlyHandle = namesRecord(search) && handles.length === 1 ? handles[0] : undefined;
  const choices = namesRecord(search) ? [keys[0], ownAttribute, onlyHandle] : [ownAttribute, keys[0]];
  return described ?? choices.find((name) => name !== undefined && hasSameType(name, search));
}

function hasSameType(attribute: string, { parameter, row, schemas }: KeySearch): boolean {
  const isText = ({ types }: Schema): boolean => types.includes('string');
  return parameter === undefined || isText(parameter.schema) === isText(schemas.property(row, attribute));
}
