import { isPlainObject, wrongType } from './checks.ts';

/** One parameter of a query string, decoded. */
export type Pair = [name: string, value: string];

/** True if `name` is `parent` or lies inside it, as `shelf[sort]` lies inside `shelf`. */
export function isWithin(name: string, parent: string): boolean {
  return name === parent || name.startsWith(`${parent}[`);
}

/** Puts `params` over a query. As in Kaminari the merge is shallow: `shelf` replaces every `shelf[…]`. */
export function mergeParams(query: readonly Pair[], params: Readonly<Record<string, unknown>>): Pair[] {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return [
    ...query.filter(([name]) => !given.some(([replaced]) => isWithin(name, replaced))),
    ...given.flatMap(([name, value]) => (value === null ? [] : toPairs(name, value, []))),
  ];
}

/** Writes a query string, sorted by name as Rails sorts it. Lists and nested parameters keep their own order. */
export function toQuery(pairs: readonly Pair[]): string {
  const root = ([name]: Pair): string => name.split('[', 1)[0] ?? name;
  const sorted = pairs.toSorted((a, b) => Number(root(a) > root(b)) - Number(root(a) < root(b)));
  return new URLSearchParams(sorted).toString();
}

function toPairs(name: string, value: unknown, parents: readonly unknown[]): Pair[] {
  if (value === undefined) return [];
  if (value === null) return [[name, '']];
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return [[name, String(value)]];
  if (value instanceof Date && !Number.isNaN(value.getTime())) return [[name, value.toISOString()]];
  if (parents.includes(value)) throw new TypeError(`params.${name} contains itself. Pass data without cycles.`);
  const trail = [...parents, value];
  if (Array.isArray(value)) return value.flatMap((item) => toPairs(`${name}[]`, item, trail));
  if (isPlainObject(value)) {
    return Object.entries(value).flatMap(([key, item]) => toPairs(`${name}[${key}]`, item, trail));
  }
  throw wrongType(`params.${name}`, value, 'a string, number, boolean or valid date, or an array or object of these');
}
