// What a test double needs to know about a client and its models, and no more.
import type { Client } from './client.ts';
import type { Row } from './data/plain.ts';
import { Template } from './endpoints/template.ts';
import { check } from './errors/check.ts';
import type { Format } from './formats/format.ts';
import type { Fetch } from './http/attempts.ts';
import type { RequestOptions } from './http/options.ts';
import type { Paging } from './pagination/settings.ts';
import { routeOf } from './query/registry.ts';
import { MODEL, type ModelClass, SERVICE, type Service, SPEC } from './query/spec.ts';
import type { AnyModel } from './types/any.ts';

export { parseJson, stringifyJson } from './http/json.ts';
export type { Paging };

/** An endpoint that a URL fits. */
export interface EndpointMatch {
  /** Whether it stands for one record. */
  readonly member: boolean;
  /** The values of its placeholders, under the server's names. */
  readonly params: Readonly<Record<string, string>>;
  /** The request options of the client, the model and the endpoint, merged. */
  readonly options: RequestOptions;
}

/** A model as its server sees it. The rest is in `Model.definition`. */
export interface ModelDescription {
  /** Under the server's name. */
  readonly primaryKey: string;
  /** The last word of its URLs, such as `books`. */
  readonly noun: string;
  /** With every default filled in; `undefined` for `pagination: false`. */
  readonly paging: Paging | undefined;
  readonly format: Format;
  /** The endpoint that `url` fits. */
  match(url: URL): EndpointMatch | undefined;
  /** The server's name for an attribute. */
  keyOf(attribute: string): string;
  /** Attributes as the row that the server would have for them. */
  toRow(attributes: Row): Row;
}

/** Describes a model as its server sees it. */
export function describeModel(Model: AnyModel): ModelDescription {
  check('What is described', Model, MODEL);
  const { idKey, noun, paging, format, endpoints, mapping } = (Model as unknown as ModelClass)[SPEC];
  return {
    primaryKey: idKey,
    noun,
    paging,
    format,
    match(url: URL): EndpointMatch | undefined {
      const route = routeOf(endpoints, url);
      return (
        route && {
          member: route.endpoint.member,
          params: route.pathParams as Record<string, string>,
          options: route.endpoint.options,
        }
      );
    },
    keyOf: (attribute) => mapping.names.toWire(attribute),
    toRow(attributes: Row): Row {
      const row: Row = {};
      mapping.write(row, attributes, {}, {});
      return row;
    },
  };
}

/** Compiles a template with the client's placeholders and `baseUrl`. The result gives the parameters of a URL that fits. */
export function templateMatcher(
  client: Client,
  template: string,
): (url: URL) => Readonly<Record<string, string>> | undefined {
  const compiled = new Template(template, serviceOf(client).roots);
  return (url) => compiled.match(url) as Record<string, string> | undefined;
}

/** Replaces the client's `fetch`, and gives the one that it had. A `RestchainError` that it throws is not retried. */
export function replaceFetch(client: Client, fetch: Fetch | undefined): Fetch | undefined {
  const { transport } = serviceOf(client);
  const earlier = transport.fetch;
  transport.fetch = fetch;
  return earlier;
}

function serviceOf(client: Client): Service {
  const service = (client as { [SERVICE]?: Service } | undefined)?.[SERVICE];
  check('The client', service, ['what createClient gives', Boolean]);
  return service as Service;
}
