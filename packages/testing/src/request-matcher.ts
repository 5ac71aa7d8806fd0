import type { Client } from '@restchain/core';
import { rootUrls, templateMatcher } from '@restchain/core/tooling';
import type { RecordedRequest } from './request.ts';
import { ensure } from './support/checks.ts';
import { hasParams } from './support/params.ts';

export type PathParams = Readonly<Record<string, string>>;

/** Gives the path parameters of a request that matches, and `undefined` for any other. */
export type RequestMatcher = (request: RecordedRequest) => PathParams | undefined;

/** A template that begins with a scheme, or with a placeholder such as `:service` or `{+service}`. */
const ABSOLUTE_TEMPLATE = /^(https?:\/\/|[:{])/i;

/** The parameters of the template's query string must be among those of the request. */
export function createRequestMatcher(client: Client, method: string, template: string | URL): RequestMatcher {
  const isMethod = typeof method === 'string' && /^[a-z-]+$/i.test(method);
  ensure(isMethod, "The method must come first, such as 'GET'.");
  const isTemplateText = typeof template === 'string' && template !== '';
  ensure(
    isTemplateText || template instanceof URL,
    "The URL must be a template, such as '/books/:id' or ':service/books/:id'.",
  );

  const [path = '', ...queryParts] = String(template).split('?');
  const requiredParams = new URLSearchParams(queryParts.join('?'));
  // Compiled at once, so that an unknown placeholder throws where it was written.
  const matchAbsolutePath = templateMatcher(client, path);

  return (request) => {
    const url = new URL(request.url);
    if (request.method !== method.toUpperCase()) return undefined;
    if (!hasParams(url, requiredParams)) return undefined;
    return ABSOLUTE_TEMPLATE.test(path) ? matchAbsolutePath(url) : matchRelativePath(client, path, url);
  };
}

/** A relative path lies below `baseUrl` or any placeholder. With a leading slash it may also be the whole path. */
function matchRelativePath(client: Client, path: string, url: URL): PathParams | undefined {
  // Read for each request, since a placeholder may be a function whose value changes.
  const roots = rootUrls(client).map(({ origin, pathname }) => origin + pathname.replace(/\/+$/, ''));
  const mayBeWholePath = path.startsWith('/') || roots.length === 0;
  if (mayBeWholePath) roots.push(url.origin);

  const pathBelowRoot = path.replace(/^\/+/, '');
  const matches = roots.map((root) => templateMatcher(client, `${root}/${pathBelowRoot}`)(url));
  return matches.find((params) => params !== undefined);
}
