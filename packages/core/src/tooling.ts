// What a test double needs to know about a client and its models, and no more.
import { singularize } from 'inflection';
import type { Client } from './client.ts';
import type { Row } from './data/plain.ts';
import type { RemoteValidation } from './endpoints/best-match.ts';
import { Template, urlsOf } from './endpoints/template.ts';
import { check } from './errors/check.ts';
import type { Format } from './formats/format.ts';
import type { Fetch } from './http/attempts.ts';
import type { RequestOptions } from './http/options.ts';
import type { Paging } from './pagination/settings.ts';
import { routeOf } from './query/registry.ts';
import { MODEL, type ModelClass, type Relation, SERVICE, type Service, SPEC, type Spec } from './query/spec.ts';
import { foreignKeyFor } from './relations/declare.ts';
import { ownerKeyOf } from './relations/scope.ts';
import type { AnyModel } from './types/any.ts';

export { parseJson, stringifyJson } from './http/json.ts';
export { redact as redactUrl } from './http/redact.ts';
export type { Paging };

/** An endpoint that a URL fits. */
export interface EndpointMatch {
  /** Whether it stands for one record. */
  readonly member: boolean;
  /** The values of its placeholders, under the server's names. */
  readonly params: Readonly<Record<string, string>>;
  /** The request options of the client, the model and the endpoint, merged. */
  readonly options: RequestOptions;
  /** The parameters that its template holds as fixed text. */
  readonly search: URLSearchParams;
}

/** A relation as the server sees it. */
export interface RelationDescription {
  readonly kind: 'belongsTo' | 'hasOne' | 'hasMany';
  /** The server's key for it. */
  readonly key: string;
  /** Where it lies below its owner's URL. */
  readonly path: string;
  /** The server's name for the key that joins the two. Where none is declared, the inverse, or the owner's name or noun, gives it. */
  readonly foreignKey: string;
  readonly target: AnyModel;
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
  /** Whether its requests go through this client. */
  isOf(client: Client): boolean;
  /** The endpoint that `url` fits. */
  match(url: URL): EndpointMatch | undefined;
  /** How the endpoints that validate do so. */
  readonly validations: readonly RemoteValidation[];
  /** Calls the relations' functions, so their models must be defined by then. Lookups are left out. */
  relations(): RelationDescription[];
  /** The server's name for an attribute. */
  keyOf(attribute: string): string;
  /** Attributes as the row that the server would have for them. */
  toRow(attributes: Row): Row;
}

/** Describes a model as its server sees it. */
export function describeModel(Model: AnyModel): ModelDescription {
  check('What is described', Model, MODEL);
  const spec = (Model as unknown as ModelClass)[SPEC];
  const { idKey, noun, paging, format, endpoints, mapping } = spec;
  return {
    primaryKey: idKey,
    noun,
    paging,
    format,
    isOf: (client) => serviceOf(client) === spec.service,
    match(url: URL): EndpointMatch | undefined {
      const route = routeOf(endpoints, url);
      return (
        route && {
          member: route.endpoint.member,
          params: route.pathParams as Record<string, string>,
          options: route.endpoint.options,
          search: new URLSearchParams(route.endpoint.template.url?.search),
        }
      );
    },
    validations: endpoints.flatMap(({ validates }) => validates ?? []),
    relations: () => [...spec.relations.values()].flatMap((relation) => describeRelation(spec, relation) ?? []),
    keyOf: (attribute) => mapping.names.toWire(attribute),
    toRow: (attributes) => mapping.toRow(attributes),
  };
}

function describeRelation(owner: Spec, relation: Relation): RelationDescription | undefined {
  const { kind, key, path } = relation;
  if (kind === 'lookup') return undefined;
  const target = relation.target();
  const { names } = (kind === 'belongsTo' ? owner : target[SPEC]).mapping;
  const back =
    kind === 'belongsTo' || relation.foreignKey ? undefined : target[SPEC].relations.get(relation.inverse ?? '');
  const name =
    back?.foreignKey ??
    ownerKeyOf(owner, relation) ??
    relation.foreignKey ??
    foreignKeyFor(singularize(owner.noun), names);
  return { kind, key, path, foreignKey: names.toWire(name), target: target as unknown as AnyModel };
}

/** The URLs that the client's `baseUrl` and placeholders stand for at the moment. */
export function rootUrls(client: Client): URL[] {
  return [...urlsOf(serviceOf(client).roots)];
}

/** Compiles a template with the client's placeholders and `baseUrl`. The result gives the parameters of a URL that fits. */
export function templateMatcher(
  client: Client,
  template: string,
): (url: URL) => Readonly<Record<string, string>> | undefined {
  const compiled = new Template(template, serviceOf(client).roots);
  return (url) => compiled.match(url) as Record<string, string> | undefined;
}

/** Replaces the client's `fetch`, and gives the one that it had. Of the `RestchainError`s that it throws, only a `NetworkError` is retried. */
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
