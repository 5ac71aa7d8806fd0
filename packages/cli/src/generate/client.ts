// The first `client.ts`: the document's server, and its way to authenticate.

import type { ClientDescription } from '../description/model.ts';
import { asList, asRow, asText, parseUrl, type Row } from '../support/data.ts';
import { variableFor } from '../writer/names.ts';
import type { Document } from './document/document.ts';
import type { Route } from './document/operations.ts';

const STAND_IN = 'http://localhost';

export interface DescribedClient extends ClientDescription {
  /** False if the document names no host, so that the user must. */
  readonly hasHost: boolean;
}

export function describeClient(document: Document, routes: readonly Route[], documentUrl: URL): DescribedClient {
  const { root } = document;
  const isRemote = documentUrl.protocol !== 'file:';
  const given = root.swagger ? swaggerUrl(root, isRemote ? documentUrl.protocol : 'https:') : serverUrl(root, routes);
  // A URL without a host is relative to where the document was found.
  const url = parseUrl(given, isRemote ? documentUrl : STAND_IN);
  const isHttp = url !== undefined && /^https?:$/.test(url.protocol);
  const hasHost = isHttp && (isRemote || URL.canParse(given));
  return {
    baseUrl: isHttp ? (url.origin + url.pathname).replace(/\/+$/, '') : STAND_IN,
    hasHost,
    notes: [
      'This file is yours: restchain generate writes it only where there is none.',
      ...(hasHost ? [] : ["The document names no host. Put your server's in baseUrl."]),
    ],
    ...credentialsOf(document),
  };
}

function swaggerUrl({ host, basePath, schemes }: Row, usualProtocol: string): string {
  const path = `/${(asText(basePath) ?? '').replace(/^\/+/, '')}`;
  if (!asText(host)) return path;
  const listed = asList(schemes).map((scheme) => `${scheme}:`);
  const protocol = ['https:', 'http:'].find((each) => listed.includes(each)) ?? usualProtocol;
  return `${protocol}//${host}${path}`;
}

function serverUrl(root: Row, routes: readonly Route[]): string {
  const holders = [root, ...routes.flatMap((route) => [route.node, route.get?.node ?? {}])];
  const server = asRow(holders.flatMap((holder) => asList(holder.servers))[0]);
  const url = (asText(server.url) ?? '/').replace(/\{([^{}]+)\}/g, (_, name: string) =>
    String(asRow(asRow(server.variables)[name]).default ?? name),
  );
  // Some documents leave out the scheme.
  if (url.startsWith('//')) return `https:${url}`;
  return /^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(url) ? `https://${url}` : url;
}

function credentialsOf(document: Document): Partial<ClientDescription> {
  const { root } = document;
  const declared = asRow(root.securityDefinitions ?? asRow(root.components).securitySchemes);
  const required = asList(root.security).flatMap((requirement) => Object.keys(asRow(requirement)));
  const names = required.length > 0 ? required : Object.keys(declared);
  const schemes = names.map((name) => document.resolve(declared[name]));
  const isHttp = (scheme: Row, kind: string): boolean => String(scheme.scheme ?? scheme.type).toLowerCase() === kind;
  const keyIn = (place: string): string | undefined =>
    schemes.flatMap((scheme) =>
      scheme.type === 'apiKey' && scheme.in === place ? (asText(scheme.name) ?? []) : [],
    )[0];

  const bearer = { bearer: { variable: 'API_TOKEN' } };
  const header = keyIn('header');
  const parameter = keyIn('query');
  if (schemes.some((scheme) => isHttp(scheme, 'bearer'))) return bearer;
  if (header && /^[\w-]+$/.test(header)) return { headers: { [header]: { variable: variableFor(header) } } };
  if (schemes.some(({ type }) => type === 'oauth2' || type === 'openIdConnect')) return bearer;
  if (schemes.some((scheme) => isHttp(scheme, 'basic'))) {
    return { basic: { username: { variable: 'API_USERNAME' }, password: { variable: 'API_PASSWORD' } } };
  }
  return parameter ? { params: { [parameter]: { variable: variableFor(parameter) } } } : {};
}
