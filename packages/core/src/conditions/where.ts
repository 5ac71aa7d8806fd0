import { ConfigurationError } from '../support/errors.ts';
import {
  deepMerge,
  EMPTY,
  filterKeys,
  isPlain,
  mapValues,
  ownValue,
  type Row,
  setOwn,
  withoutUndefined,
} from '../support/objects.ts';
import { deepCopy, deepEqual } from '../support/values.ts';
import { matchesNothing } from './emptiness.ts';
import { Condition, plainPartOf } from './operators.ts';

const DEEPEST = 32;

/** What `where` has said. */
export interface Conditions {
  /** Under the names in code. */
  readonly where: Readonly<Row>;
  /** The dotted paths of conditions that were given as `undefined`. */
  readonly unset: readonly string[];
}

/** The key under which the groups of `whereAny` stand among the conditions. */
const ANY_KEY = '$any';

/** The dotted paths of the conditions in one `where`, by whether they have a value. */
interface Paths {
  readonly given: string[];
  readonly missing: string[];
}

/** The conditions of `query` with `params` merged over them. */
export function addConditions({ where, unset }: Conditions, params: unknown): Conditions {
  if (!isPlain(params)) throw new ConfigurationError('Conditions must be a plain object, such as { genre: "crime" }.');
  const paths: Paths = { given: [], missing: [] };
  const merged = { ...where };
  for (const [name, value] of Object.entries(params)) {
    const added = copyCondition(value, name, 1, paths);
    if (added !== undefined) setOwn(merged, name, combineConditions(ownValue(where, name), added));
  }
  return { where: merged, unset: [...unset.filter((path) => !paths.given.includes(path)), ...paths.missing] };
}

/** A copy without what is `undefined`, and with arrays for sets. */
function copyCondition(value: unknown, path: string, depth: number, paths: Paths): unknown {
  const [name] = path.split('.');
  if (depth > DEEPEST) throw new ConfigurationError(`The condition "${name}" is nested too deeply, or holds itself.`);
  if (value instanceof Condition && depth > 1) {
    throw new ConfigurationError(
      `The condition "${name}" has an operator inside an object or array. Give it directly, as in { 'author.name': op.eq('Ann') }, or use whereAny.`,
    );
  }
  if (isPlain(value))
    return withoutUndefined(mapValues(value, (item, key) => copyCondition(item, `${path}.${key}`, depth + 1, paths)));
  (value === undefined ? paths.missing : paths.given).push(path);
  if (!Array.isArray(value) && !(value instanceof Set)) return deepCopy(value);
  const items = Array.from(value, (item) => copyCondition(item, path, depth + 1, paths)).filter(
    (item) => item !== undefined,
  );
  // In the `$or` of Feathers and MongoDB, a group that matches nothing leaves the others standing.
  return /(^|\.)\$or$/.test(path) ? items.filter((group) => !matchesNothing(group)) : items;
}

/** Operators add up, while a plain value replaces the earlier one, or is merged into it if both are objects. */
export function combineConditions(earlier: unknown, later: unknown): unknown {
  const [before, after] = [plainPartOf(earlier), plainPartOf(later)];
  let plain = after === undefined ? before : after;
  if (isPlain(before) && isPlain(after)) plain = deepMerge(before, after);
  const tests = [earlier, later].flatMap((value) => (value instanceof Condition ? value.tests : []));
  const distinct = tests.filter((test, at) => tests.findIndex((other) => deepEqual(test, other)) === at);
  return earlier instanceof Condition || later instanceof Condition ? new Condition(distinct, plain) : plain;
}

/** The conditions with one OR of `groups`. */
export function addAlternatives(conditions: Conditions, given: readonly unknown[]): Conditions {
  const groups = given
    .filter((group) => group !== undefined)
    .map((group) => addConditions({ where: EMPTY, unset: [] }, group));
  const missing = groups.flatMap(({ unset }) => unset.map((path) => `${ANY_KEY}.${path}`));
  if (groups.length < given.length) missing.push(`${ANY_KEY}.group`);
  const any = new Condition([{ operator: 'or', value: groups.map(({ where }) => where) }]);
  const { where, unset } = addConditions(conditions, { [ANY_KEY]: any });
  return { where, unset: [...unset, ...missing] };
}

export function removeConditions({ where, unset }: Conditions, keys: readonly string[]): Conditions {
  const isRemoved = (path: string): boolean => keys.some((key) => path === key || path.startsWith(`${key}.`));
  return { where: filterKeys(where, (key) => !keys.includes(key)), unset: unset.filter((path) => !isRemoved(path)) };
}
