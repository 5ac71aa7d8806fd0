import { isNullish, isRow } from './rows.ts';

/** One parameter of a query string or a form. */
export type Param = readonly [name: string, value: unknown];

/** Parameters in a form that is the same for every `arrayFormat`: `id[]=1&id[]=2` gives `id` and `'1,2'`. */
export type FlatParams = ReadonlyMap<string, string>;

/** The parameters of a query string. With `splitsCommas`, a comma that is not escaped separates an array's items. */
export function parseQueryString(search: string, { splitsCommas }: { readonly splitsCommas: boolean }): Param[] {
  const params: Param[] = [];
  for (const encodedParam of search.replace(/^\?/, '').split('&')) {
    const encodedItems = encodedParam.slice(encodedParam.indexOf('=') + 1).split(',');
    const isArray = splitsCommas && encodedItems.length > 1;
    for (const [name, value] of new URLSearchParams(encodedParam)) {
      params.push([name, isArray ? encodedItems.map(decodeValue) : value]);
    }
  }
  return params;
}

/** Unlike `decodeURIComponent`, it reads `+` as a space and never throws. */
function decodeValue(encoded: string): string | null {
  return new URLSearchParams(`value=${encoded}`).get('value');
}

/** A value as a query string has it. */
export function toText(value: unknown): string {
  if (isNullish(value)) return '';
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  return isDate ? String((value as Date).toJSON()) : String(value);
}

/** The text of the first parameter of this name. */
export function findParamText(params: readonly Param[], wantedName: string): string | undefined {
  const param = params.find(([name]) => name === wantedName);
  return param && toText(param[1]);
}

/** `a[]` and `a[0]` both give `a`. */
export function stripArrayBrackets(name: string): string {
  return name.replace(/\[\d*\]/g, '');
}

export function flattenParams(params: Iterable<Param>): FlatParams {
  const flat = new Map<string, string>();
  for (const [name, value] of params) addFlatParam(flat, stripArrayBrackets(name), value);
  return flat;
}

function addFlatParam(flat: Map<string, string>, name: string, value: unknown): void {
  if (value === undefined) return;
  if (Array.isArray(value)) {
    for (const item of value) addFlatParam(flat, name, item);
    return;
  }
  if (isRow(value)) {
    for (const [key, item] of Object.entries(value)) addFlatParam(flat, `${name}[${key}]`, item);
    return;
  }
  const earlier = flat.get(name);
  flat.set(name, earlier === undefined ? toText(value) : `${earlier},${toText(value)}`);
}

/** Whether `url` has each of these parameters, with its value. It may have others. */
export function hasParams(url: URL, wanted: Iterable<Param>): boolean {
  const sent = flattenParams(url.searchParams);
  return [...flattenParams(wanted)].every(([name, text]) => sent.get(name) === text);
}
