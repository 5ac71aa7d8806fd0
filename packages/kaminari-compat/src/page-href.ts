import { parseLocalUrl } from './local-url.ts';
import { isWithin, mergeParams, type Param, toQueryString } from './query.ts';

/** What decides the address of a page. */
export interface LinkSettings {
  readonly url: string;
  readonly paramName: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly paramsOnFirstPage: boolean;
}

/** Gives the address of a page, on the same site. */
export type PageHref = (page: number) => string;

/** Rails adds these to forms and requests, and Kaminari leaves them out of its links. */
const FORM_PARAMETERS: readonly string[] = [
  'authenticity_token',
  'commit',
  'utf8',
  '_method',
  'script_name',
  'original_script_name',
];

/** Reads the current URL once, for any number of links. */
export function createPageHref({ url, paramName, params, paramsOnFirstPage }: LinkSettings): PageHref {
  const { path, query, fragment } = parseLocalUrl(url);
  const currentParams = [...query].filter(([name]) => !isFormParam(name));
  const otherParams = mergeParams(currentParams, params).filter(([name]) => !clashesWithPageParam(name, paramName));

  return (page) => {
    const showsPageParam = page > 1 || paramsOnFirstPage;
    const pageParams: Param[] = showsPageParam ? [[paramName, String(page)]] : [];
    const search = toQueryString([...otherParams, ...pageParams]);
    // With no path, a link without `?` would keep the current query, and so the current page.
    const needsQuestionMark = search !== '' || path === '';
    return needsQuestionMark ? `${path}?${search}${fragment}` : `${path}${fragment}`;
  };
}

function isFormParam(name: string): boolean {
  return FORM_PARAMETERS.some((formParam) => isWithin(name, formParam));
}

/** A leftover `page[]=1` beside `page=2`, or `shelf=1` beside `shelf[page]=2`, would spoil the page number. */
function clashesWithPageParam(name: string, pageParamName: string): boolean {
  return isWithin(name, pageParamName) || isWithin(pageParamName, name);
}
