import { capitalize, singularWords, squash, wordsOf } from '../../support/words.ts';
import { Names, typeName } from '../../writer/names.ts';
import { isQualifier, nounBefore, nounsOf, placeholdersOf, segmentsOf } from '../document/paths.ts';
import { originalOf } from '../document/schemas.ts';
import type { List } from './lists.ts';

/** Words that only say that something is read. */
const VERB = /^(list|all|get|find|index)$/;
const PREFIX = /^(api|apis|rest|v?\d[\w.-]*)$/i;

/**
 * A name for each list's class, made of its path: `Book`, `ShopBook` for `/shops/{id}/books`, and `BookSearch`.
 * Where two would be alike, the shorter path keeps the short name, and the other takes more of its segments.
 */
export function nameClasses(lists: readonly List[]): Map<List, string> {
  const names = new Names();
  const byDepth = lists.toSorted((a, b) => segmentsOf(a.route.path).length - segmentsOf(b.route.path).length);
  // A segment that all paths have, such as the version, tells no list from another.
  const isCommon = (noun: string): boolean => lists.every(({ route }) => nounsOf(route.path).includes(noun));
  return new Map(
    byDepth.map((list) => {
      const [wish = 'Item', ...others] = wishesFor(list, isCommon);
      return [list, names.claim(wish, ...others, `${wish}List`)];
    }),
  );
}

function wishesFor(list: List, isCommon: (noun: string) => boolean): string[] {
  const { path } = list.route;
  const fullRowName = originalOf(list.row).name;
  const rowName = fullRowName?.split('.').at(-1);
  const wordsOfEach = (nouns: readonly string[]): string[][] =>
    nouns.map(meaningfulWords).filter((words) => words.length > 0);
  const isVersion = (noun: string): boolean => /^v\d/i.test(noun) && !isCommon(noun);
  const telling = wordsOfEach(nounsOf(path).filter((noun) => !PREFIX.test(noun)));
  const withVersion = wordsOfEach(nounsOf(path).filter((noun) => !PREFIX.test(noun) || isVersion(noun)));
  if (telling.length === 0) return [typeName(rowName ?? 'Item')];

  // The row's name knows where the words of `configmaps` begin.
  const spell = (words: readonly string[]): string =>
    rowName && squash(rowName) === words.join('') ? typeName(rowName) : words.map(capitalize).join('');
  const nameFrom = (segments: readonly string[][]): string => typeName(withoutRepeats(segments).map(spell).join(''));
  const shortest = Math.min(needsContext(list, telling.at(-1) ?? []) ? 2 : 1, telling.length);
  const longer = (segments: readonly string[][]): string[] =>
    segments.map((_, index) => nameFrom(segments.slice(-1 - index))).slice(shortest - 1);
  const byPlaceholder = placeholdersOf(path)
    .slice(-1)
    .map((name) => `${nameFrom(telling.slice(-shortest))}By${typeName(name)}`);
  const wishes = [...longer(telling), ...longer(withVersion), ...byPlaceholder];
  // The rows of `/checkout/sessions` may be called `checkout.session`, which is then the name that users know.
  return [...wishes.filter((wish) => squash(wish) === squash(fullRowName ?? '')), ...wishes];
}

/** Whether the last segment says too little alone: it is a list of an owner's, or does not name the rows. */
function needsContext({ route: { path }, row }: List, last: readonly string[]): boolean {
  const owner = meaningfulWords(nounBefore(path, placeholdersOf(path).length - 1));
  if (placeholdersOf(path).length > 0 && owner.join() !== last.join()) return true;
  const rowName = originalOf(row).name;
  const namesRows = rowName === undefined || squash(rowName).includes(last.at(-1) ?? '');
  return isQualifier(last[0] ?? '') || !namesRows;
}

function meaningfulWords(segment: string): string[] {
  const parts = segment
    .split(/[.:]/)
    .map((part) => wordsOf(part).filter((word, index) => index > 0 || !VERB.test(word)));
  return parts.flatMap((words) => singularWords(words.join(' ')));
}

/** `/projects/{id}/project_members` is a `ProjectMember`. */
function withoutRepeats(segments: readonly string[][]): string[][] {
  return segments.filter((words, index) => {
    const next = segments[index + 1];
    return !next || next.length === words.length || !next.join(' ').startsWith(`${words.join(' ')} `);
  });
}
