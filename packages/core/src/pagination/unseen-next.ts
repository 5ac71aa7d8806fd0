import { readKey } from '../formats/keys.ts';
import { isObject } from '../support/objects.ts';
import type { Page, Pager } from './page.ts';
import type { Paging } from './settings.ts';

const NEXT = /^(@(odata\.)?)?(has_?(more|next(_?page)?)|next(_?page)?(_?(url|uri|link|href|cursor|token))?)$/i;

/** Warns if a walk by link or cursor ends at its first page although the server seems to name another. */
export function doubtEnd({ events, label }: Pager, paging: Paging, page: Page, full: boolean): void {
  const { nextKey } = paging;
  const path =
    typeof nextKey !== 'function' && readKey(nextKey, page.context) === undefined && pathOfNext(page.source.meta, 3);
  if (path) {
    events.warn(
      'next-unread',
      `${label} has nothing at nextKey, so the walk ended, but ${JSON.stringify(path)} says that there is more. Point nextKey at the next link or cursor.`,
    );
  } else if (full && mayHideLinks(page)) {
    events.warn(
      'link-header-hidden',
      `${label} gave a full page and no next link. If it sends a Link header, it must name it in Access-Control-Expose-Headers.`,
    );
  }
}

function pathOfNext(meta: unknown, depth: number): string[] | undefined {
  if (!isObject(meta) || depth === 0) return undefined;
  for (const [key, value] of Object.entries(meta)) {
    const says = isObject(value) ? value.href : value;
    const path = NEXT.test(key) && says ? [] : pathOfNext(value, depth - 1);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** A browser shows a `Link` header of another origin only if the server exposes it. */
function mayHideLinks({ source: { response }, context }: Page): boolean {
  const origin = globalThis.location?.origin;
  return Boolean(
    origin &&
      response &&
      !response.url.startsWith(`${origin}/`) &&
      Array.isArray(context.body) &&
      !response.headers.has('link'),
  );
}
