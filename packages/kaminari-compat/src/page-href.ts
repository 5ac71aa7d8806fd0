import { localUrl } from './local-url.ts';
import { isWithin, mergeParams, type Pair, toQuery } from './query.ts';

/** What decides the address of a page. */
export interface LinkSettings {
  readonly url: string;
  readonly paramName: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly paramsOnFirstPage: boolean;
}

/** Gives the address of a page, on the same site. */
export type PageHref = (page: number) => string;

const FORM_PARAMETERS: readonly string[] = [
  'authenticity_token',
  'commit',
  'utf8',
  '_method',
  'script_name',
  'original_script_name',
];

/** Reads the current URL once, for any number of links. */
export function pageHref({ url, paramName, params, paramsOnFirstPage }: LinkSettings): PageHref {
  const { path, query, fragment } = localUrl(url);
  const current = [...query].filter(([name]) => !FORM_PARAMETERS.some((dropped) => isWithin(name, dropped)));
  // A leftover `page[]=1` beside `page=2`, or `shelf=1` beside `shelf[page]=2`, would spoil the page number.
  const kept = mergeParams(current, params).filter(
    ([name]) => !isWithin(name, paramName) && !isWithin(paramName, name),
  );

  return (page) => {
    const pairs: Pair[] = page > 1 || paramsOnFirstPage ? [...kept, [paramName, String(page)]] : kept;
    const search = toQuery(pairs);
    // With no path, a link without `?` would keep the current query, and so the current page.
    return `${path}${search || !path ? '?' : ''}${search}${fragment}`;
  };
}
