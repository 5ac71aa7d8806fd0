// The arithmetic of path templates, such as `/shops/{shop}/books/{id}.json`.

import { wordsOf } from '../../support/words.ts';

const PLACEHOLDER = /\{([^{}]+)\}/g;
/** A final placeholder: below its list, or in brackets as OData has it. */
const RECORD_END = /(\/\{[^{}]+\}|\((\w+=)?'?\{[^{}]+\}'?\))$/;

export function placeholdersOf(path: string): string[] {
  return [...path.matchAll(PLACEHOLDER)].map(([, name]) => name as string);
}

/** The path without a query, and without the `/` or `.json` that some servers end every path with. */
export function stemOf(path: string): string {
  return path.replace(/\?.*/s, '').replace(/(\.json)?\/?$/, '');
}

export function endingOf(path: string): string {
  return path.replace(/\?.*/s, '').slice(stemOf(path).length);
}

/** The same for paths that differ only in the names of their placeholders, or in their ending. */
export function outlineOf(path: string): string {
  return stemOf(path).replace(PLACEHOLDER, '{}');
}

export function endsWithPlaceholder(path: string): boolean {
  return RECORD_END.test(stemOf(path));
}

/** The path of the list that a record's path lies directly below. */
export function listPathOf(recordPath: string): string {
  return stemOf(recordPath).replace(RECORD_END, '');
}

export function segmentsOf(path: string): string[] {
  return stemOf(path).split('/').filter(Boolean);
}

/** The segments that are words, and no placeholders. */
export function nounsOf(path: string): string[] {
  return segmentsOf(path)
    .map((segment) => segment.replace(/\(.*\)$/, ''))
    .filter((segment) => !segment.startsWith('{'));
}

/** Whether a segment only narrows a list, and names nothing by itself. */
export function isQualifier(segment: string): boolean {
  return /^(list|all|find|search|query|by|bulk|mine|my|me|recent|popular|latest|picker)$/.test(
    wordsOf(segment)[0] ?? '',
  );
}

/** The word before a path's nth placeholder, such as `shops`. */
export function nounBefore(path: string, index: number): string {
  const start = [...path.matchAll(PLACEHOLDER)][index]?.index;
  return nounsOf(path.slice(0, start).replace(/\([^/]*$/, '')).at(-1) ?? '';
}

/** How many placeholders two paths share, by lying in a beginning that both have. */
export function sharedPlaceholders(one: string, other: string): number {
  return placeholdersOf(segmentsOf(one).slice(0, sharedSegments(one, other)).join('/')).length;
}

export function sharedSegments(one: string, other: string): number {
  const mine = segmentsOf(outlineOf(one));
  const theirs = segmentsOf(outlineOf(other));
  const firstDifference = mine.findIndex((segment, index) => segment !== theirs[index]);
  return firstDifference < 0 ? mine.length : firstDifference;
}

/** The path as core's template, with `names` for its placeholders in turn. */
export function toTemplate(path: string, names: readonly string[]): string {
  const pieces = path.split(PLACEHOLDER);
  const written = pieces.map((piece, index) => {
    if (index % 2 === 0) return piece.replace(/[{}]|(?<=\W):/g, (mark) => encodeURIComponent(mark));
    const name = names[(index - 1) / 2] as string;
    const standsAlone = pieces[index - 1]?.endsWith('/') && /^($|[/.])/.test(pieces[index + 1] ?? '');
    return standsAlone && /^\w+$/.test(name) ? `:${name}` : `{${name}}`;
  });
  return written.join('');
}
