import type { AnyModel } from '../api/any.ts';
import {
  check,
  checkKeys,
  either,
  FLAG,
  FUNCTION,
  listOf,
  mapOf,
  OBJECT,
  type Rules,
  SIZE,
  TEXT,
} from '../support/check.ts';
import type { Untyped } from '../support/untyped.ts';
import type { Lookup } from './lookup-store.ts';
import { LOOKUP } from './stored-values.ts';

/** Says which ids to look up, where, and under which names the results go. */
export interface EnrichRule {
  /** A JSONPath (RFC 9535) to objects, arrays of objects, or columns; `$` by default. */
  at?: string;
  /** The key that holds an id, or an array of ids. */
  using: string;
  /** The key for the whole value, or the fields to take from it. */
  populate: string | readonly string[];
  /** Other keys for what is populated. */
  as?: Readonly<Record<string, string>>;
  /** A store, a model, or a function from ids to rows. */
  from: Lookup | AnyModel | ((ids: Untyped[]) => unknown);
  /** For a store, the prefix of the keys; by default `employees` for `employee_id`. */
  bucket?: string;
  /** For a model or a function, the key of a row that the ids name; by default the primary key, or `id`. */
  reference?: string;
  /** For a model, the parameter that takes the ids, and how many (100) go in one request. */
  batch?: { param?: string; size?: number };
  /** Removes the id. */
  dropKey?: boolean;
}

const RULES: Rules<EnrichRule> = {
  at: TEXT,
  using: TEXT,
  populate: either(TEXT, listOf(TEXT)),
  as: mapOf(TEXT),
  from: either(LOOKUP, ['a model', FUNCTION[1]], FUNCTION),
  bucket: TEXT,
  reference: TEXT,
  batch: OBJECT,
  dropKey: FLAG,
};

export function checkRules(rules: readonly EnrichRule[]): void {
  check('The rules of enrich', rules, listOf(OBJECT));
  for (const rule of rules) {
    checkKeys('a rule of enrich', rule, RULES);
    for (const key of ['using', 'populate', 'from'] as const) {
      check(`"${key}" in a rule of enrich`, rule[key], RULES[key]);
    }
    if (rule.batch) checkKeys('batch', rule.batch, { param: TEXT, size: SIZE });
  }
}
