import { capitalize, wordsOf } from '../support/words.ts';

/** Globals that a class or type must not hide, since generated code or any program needs them. */
const RESERVED: readonly string[] = [
  ...['Array', 'BigInt', 'Blob', 'Boolean', 'Date', 'Error', 'Function', 'Infinity', 'JSON', 'Map', 'Math', 'NaN'],
  ...['Number', 'Object', 'PaginationSettings', 'Promise', 'Record', 'Set', 'String', 'Symbol', 'URL'],
  'URLSearchParams',
];

/** A name for a class or type, made of any text. Capitals inside it stay. */
export function typeName(text: string): string {
  const name = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .split(/[^\p{ID_Start}\d]+/u)
    .map(capitalize)
    .join('');
  if (name === '') return 'Item';
  if (/^\d/.test(name)) return `Item${name}`;
  return RESERVED.includes(name) ? `${name}Item` : name;
}

/** The names of one module, each given out once. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** The first of the wishes that is free, or else the first with a number. */
  claim(wish: string, ...others: string[]): string {
    let name = [wish, ...others].find((each) => !this.#taken.has(each));
    for (let number = 2; name === undefined; number++) {
      if (!this.#taken.has(`${wish}${number}`)) name = `${wish}${number}`;
    }
    this.#taken.add(name);
    return name;
  }
}

/** The environment variable for a header or parameter: `API_KEY` for `X-Api-Key`. */
export function variableFor(name: string): string {
  const words = wordsOf(name).filter((word) => /^\w+$/.test(word) && word !== 'x' && word !== 'api');
  return ['api', ...words].join('_').toUpperCase();
}
