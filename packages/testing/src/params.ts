import { isRow, own, put, type Row, toArray } from './rows.ts';

export type Pair = readonly [name: string, value: unknown];

/** The pairs of a query string. With `commas`, a bare comma separates the items of an array. */
export function pairsOf(search: string, commas = false): Pair[] {
  return search
    .replace(/^\?/, '')
    .split('&')
    .flatMap((piece) =>
      [...new URLSearchParams(piece)].map(([name, value]): Pair => {
        const items = commas ? piece.slice(piece.indexOf('=') + 1).split(',') : [];
        return [name, items.length > 1 ? items.map((item) => new URLSearchParams(`v=${item}`).get('v')) : value];
      }),
    );
}

/** Builds nested data from names such as `a[b]`, `a[]`, `a[0]` and a repeated `a`. */
export function nest(pairs: Iterable<Pair>): Row {
  const root: Row = {};
  for (const [name, value] of pairs) {
    const list = name.endsWith('[]');
    // Where `a` holds text, `a[b]` keeps its flat name.
    if (!insert(root, pathOf(name), value, list)) insert(root, [name], value, list);
  }
  return Object.fromEntries(Object.entries(root).map(([key, value]) => [key, withArrays(value)]));
}

/** The keys that a name such as `a[b][]` stands for. */
export function pathOf(name: string): string[] {
  const plain = name.replace(/\[\]$/, '');
  return /^[^[\]]+(\[[^[\]]+\])+$/.test(plain) ? plain.replaceAll(']', '').split('[') : [plain];
}

function insert(row: Row, [key = '', ...rest]: readonly string[], value: unknown, list: boolean): boolean {
  const held = own(row, key);
  if (rest.length > 0) {
    const child = held ?? {};
    put(row, key, child);
    return isRow(child) && insert(child, rest, value, list);
  }
  if (held === undefined) put(row, key, list ? [value] : value);
  else put(row, key, [...toArray(held), ...toArray(value)]);
  return true;
}

function withArrays(value: unknown): unknown {
  if (!isRow(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, withArrays(item)] as const);
  const indexed = entries.length > 0 && entries.every(([key], at) => key === String(at));
  return indexed ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** A value as a query string has it. */
export function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  return Object.prototype.toString.call(value) === '[object Date]' ? String((value as Date).toJSON()) : String(value);
}

/** A name without the marks of arrays. */
export function bareName(name: string): string {
  return name.replace(/\[\d*\]/g, '');
}

/** Parameters in a form that is the same for every `arrayFormat`: by bare name, with the values joined by commas. */
export function flatten(pairs: Iterable<Pair>): Map<string, string> {
  const flat = new Map<string, string>();
  const add = (name: string, value: unknown): void => {
    if (Array.isArray(value)) for (const item of value) add(name, item);
    else if (isRow(value)) for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, item);
    else if (value !== undefined) flat.set(name, flat.has(name) ? `${flat.get(name)},${textOf(value)}` : textOf(value));
  };
  for (const [name, value] of pairs) add(bareName(name), value);
  return flat;
}

/** Whether `url` has each of these parameters, with its value. */
export function carries(url: URL, wanted: Iterable<Pair>): boolean {
  const sent = flatten(url.searchParams);
  return [...flatten(wanted)].every(([name, text]) => sent.get(name) === text);
}
