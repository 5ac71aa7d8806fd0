// What a test double needs to know about a client and its models, and no more.
import { singularize } from 'inflection';
import type { AnyModel } from '../api/any.ts';
import type { RemoteValidation } from '../endpoints/best-match.ts';
import { Template, urlsOf } from '../endpoints/template.ts';
import type { Format } from '../formats/format.ts';
import type { RequestOptions } from '../http/options.ts';
import type { Fetch } from '../http/wire.ts';
import type { Paging } from '../pagination/settings.ts';
import {
  CLIENT_CONTEXT,
  type ClientContext,
  COMPILED,
  type CompiledModel,
  MODEL_CLASS,
  type ModelClass,
  type Relation,
} from '../record/compiled-model.ts';
import { foreignKeyFor } from '../relations/declare.ts';
import { ownerKeyOf } from '../relations/relation-query.ts';
import { routeOf } from '../request/registry.ts';
import type { Translation } from '../request/translate.ts';
import { check } from '../support/check.ts';
import type { Row } from '../support/objects.ts';
import type { Client } from './client.ts';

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
  /** The name of its dialect, if that is a built-in one. */
  readonly dialectName: string | undefined;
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
  check('What is described', Model, MODEL_CLASS);
  const model = (Model as unknown as ModelClass)[COMPILED];
  const { idKey, resourceName, paging, format, endpoints, mapping } = model;
  return {
    primaryKey: idKey,
    noun: resourceName,
    paging,
    format,
    dialectName: model.dialect.name,
    isOf: (client) => contextOf(client) === model.client,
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
    relations: () => [...model.relations.values()].flatMap((relation) => describeRelation(model, relation) ?? []),
    keyOf: (attribute) => mapping.names.toWire(attribute),
    toRow: (attributes) => mapping.toRow(attributes),
  };
}

function describeRelation(owner: CompiledModel, relation: Relation): RelationDescription | undefined {
  if (relation.kind === 'lookup') return undefined;
  const { kind, key, path } = relation;
  const target = relation.target();
  const { names } = (kind === 'belongsTo' ? owner : target[COMPILED]).mapping;
  const back =
    kind === 'belongsTo' || relation.foreignKey ? undefined : target[COMPILED].relations.get(relation.inverse ?? '');
  const name =
    back?.foreignKey ??
    ownerKeyOf(owner, relation) ??
    relation.foreignKey ??
    foreignKeyFor(singularize(owner.resourceName), names);
  return { kind, key, path, foreignKey: names.toWire(name), target: target as unknown as AnyModel };
}

/** The URLs that the client's `baseUrl` and placeholders stand for at the moment. */
export function rootUrls(client: Client): URL[] {
  return [...urlsOf(contextOf(client).roots)];
}

/** Compiles a template with the client's placeholders and `baseUrl`. The result gives the parameters of a URL that fits. */
export function templateMatcher(
  client: Client,
  template: string,
): (url: URL) => Readonly<Record<string, string>> | undefined {
  const compiled = new Template(template, contextOf(client).roots);
  return (url) => compiled.match(url) as Record<string, string> | undefined;
}

/** Replaces the client's `fetch`, and gives the one that it had. Of the `RestchainError`s that it throws, only a `NetworkError` is retried. */
export function replaceFetch(client: Client, fetch: Fetch | undefined): Fetch | undefined {
  const { transport } = contextOf(client);
  const earlier = transport.fetch;
  transport.fetch = fetch;
  return earlier;
}

/** Tells `listener` of each filter that a dialect of the client translates. It returns the function that stops that. */
export function watchTranslations(client: Client, listener: (translation: Translation) => void): () => void {
  const { translationListeners } = contextOf(client);
  translationListeners.add(listener);
  return () => void translationListeners.delete(listener);
}

function contextOf(client: Client): ClientContext {
  const context = (client as { [CLIENT_CONTEXT]?: ClientContext } | undefined)?.[CLIENT_CONTEXT];
  check('The client', context, ['what createClient gives', Boolean]);
  return context as ClientContext;
}
