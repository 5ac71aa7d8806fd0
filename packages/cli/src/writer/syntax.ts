// Every text of a server or a document reaches a module through this file, so that it stays text there.

import { isRow, type Path } from '../support/data.ts';

export const LINE_WIDTH = 120;
export const INDENT = '  ';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** What would end a line, or show as something else than it is. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** An expression that is written as it is. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Data to write. A member that is `undefined` is left out. */
export type Value = string | number | boolean | undefined | Code | readonly Value[] | { readonly [key: string]: Value };

export function quote(text: string): string {
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}

export function propertyName(name: string): string {
  return IDENTIFIER.test(name) ? name : quote(name);
}

/** A step into a value that may be missing. */
export function optionalStep(key: string): string {
  return IDENTIFIER.test(key) ? `?.${key}` : `?.[${quote(key)}]`;
}

/** The expression that reads `path` from the variable `root`. */
export function access(root: string, [first = '', ...rest]: Path): string {
  const firstStep = IDENTIFIER.test(first) ? `.${first}` : `[${quote(first)}]`;
  return root + firstStep + rest.map(optionalStep).join('');
}

/** Writes a value on one line if it fits in `room` characters, else with a line for each member. */
export function writeValue(value: Value, indent: string, room: number): string {
  if (value instanceof Code) return value.text.replaceAll('\n', `\n${indent}`);
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object') return String(value);
  if (isRow(value)) return writeObject(value as Record<string, Value>, indent, room);

  const items = (value as readonly Value[]).map((item) => writeValue(item, indent + INDENT, LINE_WIDTH));
  const line = `[${items.join(', ')}]`;
  return line.length <= room ? line : `[\n${items.map((item) => `${indent}${INDENT}${item},\n`).join('')}${indent}]`;
}

/** With no `room`, each member gets a line. `spread` is an expression whose members come first. */
export function writeObject(
  object: Readonly<Record<string, Value>>,
  indent: string,
  room = 0,
  spread?: string,
): string {
  const inner = indent + INDENT;
  const members = Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      // Written plainly, this key would set the object's prototype.
      const key = name === '__proto__' ? `[${quote(name)}]` : propertyName(name);
      return `${key}: ${writeValue(value, inner, LINE_WIDTH - `${inner}${key}: ,`.length)}`;
    });
  if (spread) members.unshift(`...${spread}`);
  const line = `{ ${members.join(', ')} }`;
  if (line.length <= room && !line.includes('\n')) return line;
  return `{\n${members.map((member) => `${inner}${member},\n`).join('')}${indent}}`;
}

/** A doc comment with its final line break, or nothing. */
export function docComment(text: string | undefined, indent = '', deprecated = false): string {
  const lines = commentLines(text ?? '', LINE_WIDTH - `${indent} * `.length);
  if (deprecated) lines.push('@deprecated');
  if (lines.length === 0) return '';
  const oneLine = `${indent}/** ${lines[0]} */`;
  if (lines.length === 1 && oneLine.length <= LINE_WIDTH) return `${oneLine}\n`;
  return `${indent}/**\n${lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join('')}${indent} */\n`;
}

export function lineComments(notes: readonly string[]): string {
  return notes
    .flatMap((note) => commentLines(note, LINE_WIDTH - '// '.length))
    .map((line) => `${`// ${line}`.trimEnd()}\n`)
    .join('');
}

function commentLines(text: string, width: number): string[] {
  const harmless = text
    .replace(/[^\S\n]*\n/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(INVISIBLE, (character) => (character === '\n' ? character : ' '))
    .replaceAll('*/', '*\\/')
    // An `@` would begin a tag of JSDoc or a directive such as `@ts-nocheck`.
    .replace(/(^|[\s/*])@(?!odata\.)/g, '$1\\@')
    .trim();
  return harmless === '' ? [] : harmless.split('\n').flatMap((line) => wrap(line, width));
}

function wrap(line: string, width: number): string[] {
  if (line.length <= width) return [line];
  const lines: string[] = [];
  let current = '';
  for (const word of line.split(' ')) {
    if (current !== '' && current.length + 1 + word.length > width) {
      lines.push(current);
      current = '';
    }
    current = current === '' ? word : `${current} ${word}`;
  }
  return [...lines, current];
}
