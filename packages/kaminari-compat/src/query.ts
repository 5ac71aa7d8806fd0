import { createTypeError, isPlainObject } from './checks.ts';

/** One parameter of a query string, decoded. */
export type Param = [name: string, value: string];

/** True if `name` is `parent` or lies inside it, as `shelf[sort]` lies inside `shelf`. */
export function isWithin(name: string, parent: string): boolean {
  return name === parent || name.startsWith(`${parent}[`);
}

/** Puts `params` over a query. As in Kaminari the merge is shallow: `shelf` replaces every `shelf[…]`. */
export function mergeParams(query: readonly Param[], params: Readonly<Record<string, unknown>>): Param[] {
  const overrides = Object.entries(params).filter(([, value]) => value !== undefined);
  const keptParams = query.filter(([name]) => !overrides.some(([overridden]) => isWithin(name, overridden)));
  // An override of `null` only removes.
  const additions = overrides.filter(([, value]) => value !== null);
  return [...keptParams, ...additions.flatMap(([name, value]) => flattenParam(name, value, []))];
}

/** Writes a query string, sorted by name as Rails sorts it. Lists and nested parameters keep their own order. */
export function toQueryString(params: readonly Param[]): string {
  return new URLSearchParams(params.toSorted(compareRootNames)).toString();
}

function compareRootNames([leftName]: Param, [rightName]: Param): number {
  const left = getRootName(leftName);
  const right = getRootName(rightName);
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** `shelf[sort]` gives `shelf`. */
function getRootName(name: string): string {
  return name.split('[', 1)[0] ?? name;
}

/** Writes nested data as Rails does, as in `shelf[tags][]=a`. `parents` are the objects that hold `value`. */
function flattenParam(name: string, value: unknown, parents: readonly unknown[]): Param[] {
  if (value === undefined) return [];
  if (value === null) return [[name, '']];
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return [[name, String(value)]];
  if (value instanceof Date && !Number.isNaN(value.getTime())) return [[name, value.toISOString()]];
  if (parents.includes(value)) throw new TypeError(`params.${name} contains itself. Pass data without cycles.`);
  const itemParents = [...parents, value];
  if (Array.isArray(value)) return value.flatMap((item) => flattenParam(`${name}[]`, item, itemParents));
  if (isPlainObject(value)) {
    return Object.entries(value).flatMap(([key, item]) => flattenParam(`${name}[${key}]`, item, itemParents));
  }
  throw createTypeError(
    `params.${name}`,
    value,
    'a string, number, boolean or valid date, or an array or object of these',
  );
}
