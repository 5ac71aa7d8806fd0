import { ownValue, type Row, toArray } from '../support/objects.ts';
import type { Untyped } from '../support/untyped.ts';

/** The casing of a server's keys. In code they are camelCase. */
export type KeyCasing = 'snake_case' | 'kebab-case' | 'PascalCase' | 'camelCase';

/** How one attribute is read and written. */
export interface AttributeRule {
  /** The server's name for it, or several synonyms. */
  from?: string | readonly string[];
  /** Converts a value that was read. It is not called for `null`. */
  read?(value: Untyped): unknown;
  /** Converts a changed value back. It is not called for `null`. */
  write?(value: Untyped): unknown;
  /** Stands in for a missing value. A function is called for each record. */
  default?: unknown;
  /** The attribute is read, but never sent. */
  readOnly?: boolean;
}

/** The rules by attribute; `false` hides one. */
export type AttributeRules = Readonly<Record<string, AttributeRule | false>>;

export interface Casing {
  toCode(key: string): string;
  toWire(name: string): string;
}

function separatedBy(mark: string): Casing {
  const boundary = new RegExp(`(?<=[a-z\\d])${mark}([a-z\\d])`, 'g');
  return {
    toCode: (key) => key.replace(boundary, (_, letter: string) => letter.toUpperCase()),
    toWire: (name) =>
      /^[a-z_$]/.test(name)
        ? name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, mark).toLowerCase()
        : name,
  };
}

const CASINGS: Record<KeyCasing, Casing | undefined> = {
  snake_case: separatedBy('_'),
  'kebab-case': separatedBy('-'),
  PascalCase: {
    toCode: (key) => key.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (head) => head.toLowerCase()),
    toWire: (name) => name.charAt(0).toUpperCase() + name.slice(1),
  },
  camelCase: undefined,
};

export const toSnakeCase = (CASINGS.snake_case as Casing).toWire;

/** For each name in code, the key that it has in `row`. Two keys never get one name. */
export function casedKeys(row: Row, casing: Casing | undefined): Map<string, string> {
  const keys = new Map<string, string>();
  for (const key of Object.keys(row)) {
    const name = casing?.toCode(key) ?? key;
    keys.set(name !== key && (Object.hasOwn(row, name) || keys.has(name)) ? key : name, key);
  }
  return keys;
}

/** Translates between the names of attributes in code and the server's keys. */
export class Names {
  readonly casing: Casing | undefined;
  /** Whether every name is its own key. */
  readonly isIdentity: boolean;
  readonly #synonyms = new Map<string, readonly string[]>();
  readonly #renamed = new Map<string, string>();

  constructor(rules: AttributeRules, keys: KeyCasing | undefined) {
    this.casing = keys && CASINGS[keys];
    for (const [name, rule] of Object.entries(rules)) {
      if (rule === false || !rule.from) continue;
      this.#synonyms.set(name, toArray(rule.from));
      for (const key of toArray(rule.from)) this.#renamed.set(key, name);
    }
    this.isIdentity = !this.casing && this.#synonyms.size === 0;
  }

  toWire(name: string): string {
    return this.#synonyms.get(name)?.[0] ?? this.casing?.toWire(name) ?? name;
  }

  toCode(key: string): string {
    return this.#renamed.get(key) ?? this.casing?.toCode(key) ?? key;
  }

  /** Whether a rule's `from` names this key. */
  isRenamed(key: string): boolean {
    return this.#renamed.has(key);
  }

  /** For each attribute of `row`, the key that it came under. */
  keysIn(row: Row): Map<string, string> {
    const keys = casedKeys(row, this.casing);
    if (this.#synonyms.size === 0) return keys;
    for (const [name, key] of keys) if (this.#renamed.has(key)) keys.delete(name);
    for (const [name, synonyms] of this.#synonyms) {
      const present = synonyms.filter((key) => ownValue(row, key) !== undefined);
      const key = present.find((candidate) => row[candidate] !== null) ?? present[0];
      if (key !== undefined) keys.set(name, key);
    }
    return keys;
  }
}
