import { percentDecode, toFormText } from '../http/body/form-text.ts';
import type { RequestOptions } from '../http/options.ts';
import { deepMerge, EMPTY, filterKeys, type Row } from '../support/objects.ts';
import { deepCopy } from '../support/values.ts';

export function isAbsolute(url: string): boolean {
  return /^https?:\/\//i.test(url);
}

export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

function splitQuery(url: string): [path: string, query: string] {
  if (!url.includes('?') && !url.includes('#')) return [url, ''];
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  return [path, query];
}

function joinQuery(path: string, queries: readonly string[]): string {
  const query = queries.filter(Boolean).join('&');
  return query ? `${path}?${query}` : path;
}

/** Puts `path` below `url` with one slash between them, and keeps the query strings of both. */
export function joinPath(url: string, path: string): string {
  const [head, headQuery] = splitQuery(url);
  const [tail, tailQuery] = splitQuery(path);
  return joinQuery(tail ? `${head.replace(/\/+$/, '')}/${tail.replace(/^\/+/, '')}` : head, [headQuery, tailQuery]);
}

/** Like `joinPath`, for a server that ends its paths with a slash if `url` does, and with `.json` if `template` does. */
export function urlBelow(url: string, path: string, template = ''): string {
  const [tail, query] = splitQuery(path);
  if (tail && splitQuery(template)[0].endsWith('.json')) {
    return joinPath(
      url.replace(/^([^?]*)\.json/, '$1'),
      joinQuery(/\.\w+$/.test(tail) ? tail : `${tail}.json`, [query]),
    );
  }
  const slash = splitQuery(url)[0].endsWith('/') && !/[?/]$|\?/.test(path) ? '/' : '';
  return joinPath(url, path + slash);
}

export function withoutQuery(url: string): string {
  return splitQuery(url)[0];
}

export function lastSegment(path: string): string {
  return path.split('/').findLast(Boolean) ?? '';
}

/** The name of a `name=value` pair, without a final `[]`. */
function nameOf(pair: string): string {
  return percentDecode(pair.split('=', 1)[0] as string).replace(/\[\d*]$/, '');
}

/** Removes parameters, and leaves the others spelled as they were. */
export function withoutParams(url: string, names: readonly string[]): string {
  const [path, query] = splitQuery(url);
  return joinQuery(
    path,
    query.split('&').filter((pair) => !names.includes(nameOf(pair))),
  );
}

/** Adds a query string. `params` win over what the URL holds, and that wins over the `params` option. */
export function withParams(
  url: string,
  params: Readonly<Row>,
  options: RequestOptions,
  pack?: (params: Row) => Row,
): string {
  const { params: defaults, serializeParams, arrayFormat } = options;
  if (params === EMPTY && !defaults && !pack) return url;
  const held = splitQuery(url)[1]
    .split('&')
    .map((pair) => nameOf(pair).replace(/\[.*/, ''));
  const merged = defaults
    ? deepMerge(
        filterKeys(defaults, (name) => !held.includes(name.replace(/\[.*/, ''))),
        params,
      )
    : params;
  const all = pack ? pack(merged) : merged;
  if (Object.keys(all).length === 0) return url;
  const query = serializeParams
    ? String(serializeParams(deepCopy(all)))
        .replace(/^\?/, '')
        .replaceAll('#', '%23')
    : toFormText(all, arrayFormat);
  const [path, kept] = splitQuery(url.includes('?') ? withoutParams(url, query.split('&').map(nameOf)) : url);
  return joinQuery(path, [kept, query]);
}

/** A link of a server as a URL, without the `{…}` parts of a URI template. Braces around anything else are data. */
export function resolveLink(href: string, base: string | undefined): URL | undefined {
  return parseUrl(href.replace(/\{[?&/#.;+]?[\w.,*%-]+\}/g, ''), base);
}
