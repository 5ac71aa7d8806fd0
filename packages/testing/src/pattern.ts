import type { Client } from '@restchain/core';
import { rootUrls, templateMatcher } from '@restchain/core/tooling';
import { demand } from './errors.ts';
import { carries } from './params.ts';
import type { RecordedRequest } from './request.ts';

export type PathParams = Readonly<Record<string, string>>;

/** Gives the path parameters of a request that fits. */
export type Pattern = (request: RecordedRequest) => PathParams | undefined;

/**
 * A relative template lies below the client's `baseUrl` or any of its placeholders. With a leading slash it may also
 * be the whole path. The parameters of its query string must be among those of the request.
 */
export function compilePattern(client: Client, method: string, template: string | URL): Pattern {
  demand(typeof method === 'string' && /^[a-z-]+$/i.test(method), "The method must come first, such as 'GET'.");
  demand(
    template instanceof URL || (typeof template === 'string' && template),
    "The URL must be a template, such as '/books/:id' or ':service/books/:id'.",
  );
  const [path = '', ...search] = String(template).split('?');
  const wanted = new URLSearchParams(search.join('?'));
  const asWritten = templateMatcher(client, path);
  const relative = !/^(https?:\/\/|[:{])/i.test(path);
  return (request) => {
    const url = new URL(request.url);
    if (request.method !== method.toUpperCase() || !carries(url, wanted)) return undefined;
    if (!relative) return asWritten(url);
    const roots = rootUrls(client).map(({ origin, pathname }) => origin + pathname.replace(/\/+$/, ''));
    return [...roots, ...(path.startsWith('/') || roots.length === 0 ? [url.origin] : [])]
      .map((root) => templateMatcher(client, `${root}/${path.replace(/^\/+/, '')}`)(url))
      .find(Boolean);
  };
}
