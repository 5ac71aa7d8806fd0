import { singularize } from 'inflection';

/** The words of a name in any casing: `nextPageToken` and `next_page_token` both give next, page and token. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

/** A name without its casing and punctuation, for comparing. */
export function squash(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]+/gu, '');
}

export function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

export function camelCase(name: string): string {
  const [first = '', ...rest] = wordsOf(name);
  return first + rest.map(capitalize).join('');
}

/** Words that the rules of `inflection` would damage. */
const ALREADY_SINGULAR = /(ss|us|sis|alias|canvas|^dns|\ds|^.{1,2})$/;

/** The words of a name, with the last in the singular. */
export function singularWords(name: string): string[] {
  const words = wordsOf(name);
  const last = words.pop();
  if (last === undefined) return [];
  const isPlural = /(s|people|children)$/.test(last) && !ALREADY_SINGULAR.test(last);
  return [...words, isPlural ? singularize(last) : last];
}

/** Whether two names are the same noun, whatever their number and casing. */
export function sameNoun(one: string, other: string): boolean {
  const noun = singularWords(one).join('');
  return noun !== '' && noun === singularWords(other).join('');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
