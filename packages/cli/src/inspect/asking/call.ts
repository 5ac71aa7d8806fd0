// What the user gave: a URL and headers, with the secrets among them.

import { parseUrl } from '../../support/data.ts';
import { UsageError } from '../../support/failure.ts';
import { isSecretParameter, Secrets } from './secrets.ts';

export interface Call {
  /** Without its login and its fragment. */
  readonly url: URL;
  /** By their names as the user spelled them. */
  readonly headers: Readonly<Record<string, string>>;
  /** The `Authorization` header that the URL's login stands for. */
  readonly login: string | undefined;
  readonly secrets: Secrets;
}

const HEADER = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:[ \t]*([\t\x20-\x7e\x80-\xff]*)$/;
/** `fetch` sets these itself, or refuses them. */
const OWNED_BY_FETCH = /^(host|connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/i;

export function parseCall(location: string, headerLines: readonly string[]): Call {
  const url = parseUrl(location.trim());
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError('The URL is not valid. Give it whole, with its scheme: https://shop.example/books');
  }
  const headers = parseHeaders(headerLines);
  const hasOwnAuthorization = Object.keys(headers).some((name) => name.toLowerCase() === 'authorization');
  const login = url.username || url.password ? basicLogin(url) : undefined;
  const inQuery = [...url.searchParams].filter(([name]) => isSecretParameter(name)).map(([, value]) => value);
  const secrets = new Secrets([...Object.values(headers), login ?? '', ...inQuery]);
  Object.assign(url, { username: '', password: '', hash: '' });
  return { url, headers, login: hasOwnAuthorization ? undefined : login, secrets };
}

function parseHeaders(lines: readonly string[]): Record<string, string> {
  const headers = new Map<string, string>();
  for (const [index, line] of lines.entries()) {
    // The line may be a bare token, so a message names it by its place.
    const [, given, value = ''] = HEADER.exec(line.trim()) ?? [];
    if (given === undefined) {
      throw new UsageError(`Header ${index + 1} is not valid. Write it on one line, in ASCII, as -H 'Name: value'.`);
    }
    if (OWNED_BY_FETCH.test(given)) throw new UsageError(`The header ${given} cannot be set. Leave it out.`);
    const name = [...headers.keys()].find((each) => each.toLowerCase() === given.toLowerCase()) ?? given;
    const separator = name.toLowerCase() === 'cookie' ? '; ' : ', ';
    headers.set(name, headers.has(name) ? headers.get(name) + separator + value : value);
  }
  return Object.fromEntries(headers);
}

function basicLogin({ username, password }: URL): string {
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}
