// The client of the module. Every header and every secret parameter comes from the environment.

import type { ClientDescription, Setting, Variable } from '../../description/model.ts';
import { unique } from '../../support/data.ts';
import { Names, variableFor } from '../../writer/names.ts';
import type { RemoteList } from '../asking/remote-list.ts';
import { isSecretParameter } from '../asking/secrets.ts';

export interface Credentials {
  readonly settings: Pick<ClientDescription, 'bearer' | 'basic' | 'headers' | 'params'>;
  /** Each variable, with what it must hold. */
  readonly variables: readonly string[];
}

/** The parameters of a URL that must not be printed: by their name, or since they repeat another secret. */
export function secretParameters(list: RemoteList, url: URL): string[] {
  const { secrets } = list.server.call;
  const hidden = [...url.searchParams].filter(([name, value]) => isSecretParameter(name) || secrets.appearIn(value));
  return unique(hidden.map(([name]) => name));
}

export function describeCredentials(list: RemoteList, listUrl: URL): Credentials {
  const { call, mediaType } = list.server;
  const names = new Names();
  const variables: string[] = [];
  const variable = (wish: string, meaning: string): Variable => {
    const name = names.claim(wish);
    variables.push(`${name} (${meaning})`);
    return { variable: name };
  };

  const given = Object.entries(call.headers);
  const bearerHeader = given.find(([name, value]) => /^authorization$/i.test(name) && /^Bearer \S/.test(value));
  const bearer = bearerHeader && variable('API_TOKEN', 'the bearer token');
  const basic = call.login
    ? { username: variable('API_USERNAME', "the URL's user name"), password: variable('API_PASSWORD', 'its password') }
    : undefined;
  const headers = given
    .filter((header) => header !== bearerHeader)
    .map(([name]): [string, Setting] => [name, variable(variableFor(name), `the header ${name}`)]);
  const needsAccept = mediaType !== 'application/json' && !list.layout.isJsonApi;
  if (needsAccept) headers.unshift(['Accept', mediaType]);
  const params = secretParameters(list, listUrl).map((name) => [
    name,
    variable(variableFor(name), `the parameter ${name}`),
  ]);
  return {
    settings: { bearer, basic, headers: Object.fromEntries(headers), params: Object.fromEntries(params) },
    variables,
  };
}
