// Query strings, changed without respelling what the user wrote.

import { isRow, type Row } from '../../support/data.ts';

export type Params = Readonly<Record<string, string | number>>;

function pairsOf({ search }: URL): string[] {
  return search.slice(1).split('&').filter(Boolean);
}

function nameOf(pair: string): string {
  return [...new URLSearchParams(pair).keys()][0] ?? '';
}

function withPairs(url: URL, pairs: readonly string[]): URL {
  return Object.assign(new URL(url), { search: pairs.join('&') });
}

/** The object in a parameter such as `filter={"limit":5}`. */
function jsonIn(url: URL, name: string): Row | undefined {
  try {
    const value: unknown = JSON.parse(url.searchParams.get(name) ?? '');
    return isRow(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The parameters of a URL. The members of a JSON object are named as brackets would name them: `filter[limit]`. */
export function parametersOf(url: URL): [name: string, value: string][] {
  return [...url.searchParams].flatMap(([name, value]): [string, string][] => {
    const object = jsonIn(url, name);
    if (!object) return [[name, value]];
    return Object.entries(object).map(([key, member]) => [`${name}[${key}]`, JSON.stringify(member)]);
  });
}

/** Sets a parameter, or without a value removes it. */
function withParameter(url: URL, name: string, value: string | number | undefined): URL {
  const [, outer = '', key = ''] = /^(\w+)\[(\w+)\]$/.exec(name) ?? [];
  const object = jsonIn(url, outer);
  if (object) {
    const text = JSON.stringify({ ...object, [key]: value });
    return withParameter(url, outer, text === '{}' ? undefined : text);
  }
  const others = pairsOf(url).filter((pair) => nameOf(pair) !== name);
  if (value === undefined) return withPairs(url, others);
  // A space must be `%20`: OData does not take `+`.
  return withPairs(url, [...others, String(new URLSearchParams({ [name]: String(value) })).replaceAll('+', '%20')]);
}

export function withParameters(url: URL, params: Params): URL {
  return Object.entries(params).reduce((result, [name, value]) => withParameter(result, name, value), url);
}

export function withoutParameters(url: URL, names: readonly string[]): URL {
  return names.reduce((result, name) => withParameter(result, name, undefined), url);
}

/** Keeps the parameters whose name passes a test. */
export function withOnly(url: URL, isKept: (name: string) => boolean): URL {
  const kept = pairsOf(url).filter((pair) => isKept(nameOf(pair)));
  return withPairs(url, kept);
}

/** A URL's parameters as core's `params` option, unless a name is repeated or lacks its `=`, which that cannot say. */
export function asOption({ search, searchParams }: URL): Record<string, string> | undefined {
  const params = Object.fromEntries(searchParams);
  const arePlain =
    Object.keys(params).length === searchParams.size && search.split('&').every((pair) => pair.includes('='));
  return arePlain ? params : undefined;
}

/** The same value for each name. */
export function allSetTo(names: readonly string[], value: string | number): Params {
  return Object.fromEntries(names.map((name) => [name, value]));
}
