import { ConfigurationError } from '../support/errors.ts';
import { deepMerge, filterKeys, isPlain, type Row, setOwn } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';

const DEEPEST = 32;

/** What `where` has said. */
export interface Conditions {
  /** Under the names in code. */
  readonly where: Readonly<Row>;
  /** The dotted paths of conditions that were given as `undefined`. */
  readonly unset: readonly string[];
}

/** The conditions of `query` with `params` merged over them. */
export function addConditions({ where, unset }: Conditions, params: unknown): Conditions {
  if (!isPlain(params)) throw new ConfigurationError('Conditions must be a plain object, such as { genre: "crime" }.');
  const missing: string[] = [];
  const given: string[] = [];
  const clean = (value: unknown, path: string, depth: number): unknown => {
    if (depth > DEEPEST) {
      throw new ConfigurationError(`The condition "${path.split('.')[0]}" is nested too deeply, or holds itself.`);
    }
    if (Array.isArray(value) || value instanceof Set) {
      given.push(path);
      return [...value].map((item) => clean(item, path, depth + 1)).filter((item) => item !== undefined);
    }
    if (!isPlain(value)) {
      (value === undefined ? missing : given).push(path);
      return deepCopy(value);
    }
    const result: Row = {};
    for (const [key, item] of Object.entries(value)) {
      const cleaned = clean(item, depth === 0 ? key : `${path}.${key}`, depth + 1);
      if (cleaned !== undefined) setOwn(result, key, cleaned);
    }
    return result;
  };
  const added = clean(params, '', 0) as Row;
  return { where: deepMerge(where, added), unset: [...unset.filter((path) => !given.includes(path)), ...missing] };
}

/** An empty array, at any depth, matches nothing. */
export function matchesNothing(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0 || value.some(matchesNothing);
  return isPlain(value) && Object.values(value).some(matchesNothing);
}

/** An object without a value in it, which adds no condition. */
export function saysNothing(value: unknown): boolean {
  return isPlain(value) && Object.values(value).every(saysNothing);
}

/** How servers name their operators: `$gt` under Feathers, `gte` under Stripe and LoopBack. */
const OPERATOR_NAME = /^(\$\w+|gte?|lte?|ne|neq|in|inq|nin|between|n?i?like|regexp)$/;

/** The conditions that name a value, and so can be the attributes of a new record. */
export function equalitiesIn(where: Readonly<Row>): Row {
  return filterKeys(where, (name, value) => {
    if (/^\$(or|and|nor)$/.test(name)) return false;
    const keys = isPlain(value) ? Object.keys(value) : [];
    return keys.length === 0 || !keys.every((key) => OPERATOR_NAME.test(key));
  });
}

export function removeConditions({ where, unset }: Conditions, keys: readonly string[]): Conditions {
  const isRemoved = (path: string): boolean => keys.some((key) => path === key || path.startsWith(`${key}.`));
  return { where: filterKeys(where, (key) => !keys.includes(key)), unset: unset.filter((path) => !isRemoved(path)) };
}
