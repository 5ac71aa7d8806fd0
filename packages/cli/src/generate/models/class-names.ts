import { capitalize, singularWords, squash, wordsOf } from '../../support/words.ts';
import { Names, typeName } from '../../writer/names.ts';
import { nounBefore, nounsOf, placeholdersOf, segmentsOf } from '../document/paths.ts';
import { originalOf } from '../document/schemas.ts';
import type { List } from './lists.ts';

/** Words that only say that something is read. */
const VERB = /^(list|all|get|find|index)$/;
/** Segments that narrow a list, and name nothing by themselves. */
const QUALIFIER = /^(search|query|by|bulk|mine|my|me|recent|popular|latest|picker)$/;
const PREFIX = /^(api|apis|rest|v?\d[\w.-]*)$/i;

/**
 * A name for each list's class, made of its path: `Book`, `ShopBook` for `/shops/{id}/books`, and `BookSearch`.
 * Where two would be alike, the shorter path keeps the short name, and the other takes more of its segments.
 */
export function nameClasses(lists: readonly List[]): Map<List, string> {
  const names = new Names();
  const byDepth = lists.toSorted((a, b) => segmentsOf(a.route.path).length - segmentsOf(b.route.path).length);
  return new Map(
    byDepth.map((list) => {
      const [wish = 'Item', ...others] = wishesFor(list);
      return [list, names.claim(wish, ...others)];
    }),
  );
}

function wishesFor(list: List): string[] {
  const { path } = list.route;
  const rowName = originalOf(list.row).name?.split('.').at(-1);
  const all = nounsOf(path)
    .map(meaningfulWords)
    .filter((words) => words.length > 0);
  const telling = nounsOf(path)
    .filter((noun) => !PREFIX.test(noun))
    .map(meaningfulWords)
    .filter((words) => words.length > 0);
  const last = telling.at(-1);
  if (!last) return [typeName(rowName ?? 'Item')];

  // The row's name knows where the words of `configmaps` begin.
  const spell = (words: readonly string[]): string =>
    rowName && squash(rowName) === words.join('') ? typeName(rowName) : words.map(capitalize).join('');
  const nameFrom = (segments: readonly string[][]): string => typeName(withoutRepeats(segments).map(spell).join(''));
  const owner = meaningfulWords(nounBefore(path, placeholdersOf(path).length - 1));
  const needsContext =
    QUALIFIER.test(last[0] ?? '') || (placeholdersOf(path).length > 0 && owner.join() !== last.join());
  const shortest = Math.min(needsContext ? 2 : 1, telling.length);
  const longer = (segments: readonly string[][], from: number): string[] =>
    segments.map((_, index) => nameFrom(segments.slice(-1 - index))).slice(from - 1);
  const byPlaceholder = placeholdersOf(path)
    .slice(-1)
    .map((name) => `${nameFrom(telling.slice(-shortest))}By${typeName(name)}`);
  return [...longer(telling, shortest), ...longer(all, shortest), ...byPlaceholder];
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
