import type { ResponseKey } from '../../formats/format.ts';
import { readKey } from '../../formats/keys.ts';
import type { Warning } from '../../support/events.ts';
import { isObject } from '../../support/objects.ts';
import { linkFor } from '../link-header.ts';
import type { Page } from '../page.ts';
import type { LinkedPosition } from '../position.ts';
import type { Paging } from '../settings.ts';

// Habits: the server names its next page elsewhere than nextKey says, or a browser hides its Link header.

const NEXT = /^(@(odata\.)?)?(has_?(more|next(_?page)?)|next(_?page)?(_?(url|uri|link|href|cursor|token))?)$/i;

/** A warning if a walk by link or cursor ends at its first page although the server seems to have another. */
export function missedNextLink(label: string, paging: Paging, page: Page, here: LinkedPosition): Warning | undefined {
  if (here.number > 1 || page.source.single || page.stated.hasMore === false) return undefined;
  const { nextKey } = paging;
  const nextKeyIsAbsent = typeof nextKey !== 'function' && readKey(nextKey, page.context) === undefined;
  const place = nextKeyIsAbsent
    ? (pathOfNext(page.source.meta, 3) ?? headerOfNext(page.context.headers, nextKey))
    : undefined;
  if (place) {
    return {
      code: 'next-unread',
      message: `${label} has nothing at nextKey, so the walk ended, but ${JSON.stringify(place)} says that there is more. Point nextKey at the next link or cursor.`,
    };
  }
  const mayGoOn = page.rows.length === here.limit && page.stated.total === undefined;
  if (!mayGoOn || !mayHideLinks(page)) return undefined;
  return {
    code: 'link-header-hidden',
    message: `${label} gave a full page and no next link. If it sends a Link header, it must name it in Access-Control-Expose-Headers.`,
  };
}

const NEXT_HEADER = /(^|-)(next(-?(page|cursor|token|link|url|range))*|continuation(-?token)?)$/;

function headerOfNext(headers: Headers, nextKey: ResponseKey): { header: string } | undefined {
  for (const [header, value] of headers) {
    const namesNext =
      header === 'link'
        ? linkFor(value, ['next'])
        : NEXT_HEADER.test(header) || header === String(nextKey).toLowerCase();
    if (value && namesNext) return { header };
  }
  return undefined;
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
