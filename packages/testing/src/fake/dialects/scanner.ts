import { refuse } from './reader.ts';

/** Reads a text from left to right. */
export class Scanner {
  #rest: string;

  constructor(text: string) {
    this.#rest = text;
  }

  /** Moves past `pattern`, which must begin with `^`. Gives its first group or else all of it, or `undefined`. */
  take(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.#rest);
    if (!match) return undefined;
    this.#rest = this.#rest.slice(match[0].length);
    return match[1] ?? match[0];
  }

  /** Like `take`, for what must come next. */
  expect(pattern: RegExp): string {
    return this.take(pattern) ?? refuse(this.#rest ? `it stops at "${this.#rest}"` : 'it ends too early');
  }

  /** One item or more, with `separator` between them. */
  readSeparated<Item>(separator: RegExp, readItem: () => Item): Item[] {
    const items = [readItem()];
    while (this.take(separator) !== undefined) items.push(readItem());
    return items;
  }
}
