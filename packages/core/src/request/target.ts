import type { Filter } from '../conditions/filter.ts';
import type { Endpoint, Match } from '../endpoints/best-match.ts';
import { parseUrl, resolveLink } from '../endpoints/url.ts';
import type { Format } from '../formats/format.ts';
import { mergeOptions, type RequestOptions, withoutCredentials } from '../http/options.ts';
import type { Source } from '../pagination/page.ts';
import { EndpointError, UntrustedOriginError } from '../support/errors.ts';
import { EMPTY, type Row } from '../support/objects.ts';
import { redact } from '../support/redact.ts';
import { type Named, routeOf } from './registry.ts';
import type { ServerModel } from './server-model.ts';
import type { PartedConditions } from './translate.ts';

/** Where a request goes, and what it may carry there. */
export interface RequestTarget {
  /** Absolute, with the query string that it was given with. */
  readonly url: string;
  readonly origin: string;
  /** Parameters to add. */
  readonly params: Readonly<Row>;
  readonly pathParams: Readonly<Row>;
  readonly endpoint?: Endpoint;
  /** Whether the URL is known to stand for one record. */
  readonly member: boolean;
  /** Those options of the client, the model and the endpoint that belong on this origin. */
  readonly options: RequestOptions;
  /** Whether the credentials of `withOptions` belong here. */
  readonly ambient: boolean;
  readonly home?: URL;
  /** For a read: the conditions that `params` stand for. */
  readonly conditions?: PartedConditions;
  /** Conditions that the URL of a record cannot take. */
  readonly unsentFilter?: Filter;
  /** The dialect has found that the conditions exclude each other. */
  readonly matchesNothing?: boolean;
  readonly packParams?: Format['packParams'];
  /** Whether the client's `auth` was kept back. */
  readonly withheld?: boolean;
}

export function endpointTarget({ endpoint, url, used, rest }: Match, parentPathParams: Readonly<Row>): RequestTarget {
  const home = toUrl(url);
  const pathParams = parentPathParams === EMPTY ? used : { ...parentPathParams, ...used };
  return {
    url,
    origin: home.origin,
    params: rest,
    pathParams,
    endpoint,
    member: endpoint.member,
    options: endpoint.options,
    ambient: true,
    home,
  };
}

/** A URL that the program wrote. It may lead anywhere, but credentials go only to origins that the client names. */
export function programTarget(model: ServerModel, url: string, home?: URL): RequestTarget {
  return urlTarget(model, toUrl(url), home, true);
}

/** A URL that a server wrote, in `source`. It may lead only to origins that the client names. */
export function linkTarget(model: ServerModel, href: string, source: Source | undefined): RequestTarget {
  return urlTarget(model, linkUrl(model, href, source) ?? toUrl(href), source?.home, false);
}

export function linkUrl({ client }: ServerModel, href: string, source: Source | undefined): URL | undefined {
  return resolveLink(href, source?.response?.url ?? client.registry.base);
}

function urlTarget(model: ServerModel, url: URL, from: URL | undefined, isByProgram: boolean): RequestTarget {
  const { registry } = model.client;
  const route = routeOf(model.endpoints, url);
  // Behind a proxy, servers write http into their links. The endpoint knows the scheme.
  const scheme = route?.endpoint.template.url?.protocol;
  if (scheme && !isByProgram) url.protocol = scheme;
  const home = from?.origin === url.origin ? from : undefined;
  const named = home ? { url: home, own: true } : registry.named(url.origin);
  admitUrl(url, named, isByProgram);
  // A client that names no origin at all can only have meant its credentials for the URLs that it is given.
  const trusted = named !== undefined || registry.base === undefined;
  const endpoint = scheme === url.protocol ? route?.endpoint : undefined;
  return {
    url: url.href,
    origin: url.origin,
    params: EMPTY,
    pathParams: route?.pathParams ?? EMPTY,
    endpoint,
    member: route?.endpoint.member ?? false,
    options: optionsAtOrigin(model, endpoint?.options ?? model.options, url, trusted),
    ambient: named?.own || (isByProgram && trusted),
    home,
    withheld: !trusted && Boolean(model.options.auth),
  };
}

/** Refuses a link to an origin that the client does not name, and gives any other URL the login of its origin. */
function admitUrl(url: URL, named: Named | undefined, isByProgram: boolean): void {
  if (!url.protocol.startsWith('http') || !(named || isByProgram)) {
    throw new UntrustedOriginError(
      `A link leads to ${url.origin === 'null' ? url.protocol : url.origin}, which the client's settings do not name. If it may have the client's credentials, add it to trustedOrigins. For next links with a wrong host or scheme, set rebase: true.`,
    );
  }
  const hasOwnLogin = isByProgram && url.username !== '';
  if (named && !hasOwnLogin) Object.assign(url, { username: named.url.username, password: named.url.password });
}

/** The client's credentials go to every origin that it trusts, and a model's only to those of its own endpoints. */
function optionsAtOrigin(
  { endpoints, client }: ServerModel,
  options: RequestOptions,
  url: URL,
  trusted: boolean,
): RequestOptions {
  if (!trusted) return withoutCredentials(options);
  const isOwnOrigin = endpoints.length === 0 || endpoints.some(({ template }) => template.isAt(url));
  return isOwnOrigin ? options : mergeOptions(client.options, withoutCredentials(options));
}

function toUrl(text: string): URL {
  const url = parseUrl(text);
  if (url) return url;
  throw new EndpointError(`"${redact(text)}" is no valid URL. Check the endpoint or link, and the values in it.`);
}
