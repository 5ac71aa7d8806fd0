import { pluralize } from 'inflection';
import type { Definition, EndpointDefinition } from '../api/definition.ts';
import { compileDialect } from '../conditions/dialect.ts';
import type { Endpoint } from '../endpoints/best-match.ts';
import { Template } from '../endpoints/template.ts';
import { urlBelow } from '../endpoints/url.ts';
import { plainJson } from '../formats/plain-json.ts';
import { acceptOptions } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import { Mapping } from '../mapping/mapping.ts';
import { type Names, toSnakeCase } from '../mapping/names.ts';
import { resolvePaging } from '../pagination/settings.ts';
import type { ClientContext, CompiledModel, Settings } from '../record/compiled-model.ts';
import { compileRelation } from '../relations/declare.ts';
import { includePaths } from '../relations/include-paths.ts';
import { check, checkKeys, either, FLAG, OBJECT, TEXT } from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, isObject } from '../support/objects.ts';
import { redact } from '../support/redact.ts';

/** The endpoints of a definition, or those that its path or name stands for. */
export function endpointsOf({
  endpoints,
  path,
  name,
  primaryKey = 'id',
  format,
}: Definition): readonly (string | EndpointDefinition)[] {
  if (endpoints) return endpoints;
  const given = path ?? (name && pluralize(toSnakeCase(name.replace(/^./, (first) => first.toLowerCase()))));
  if (!given) return [];
  const key = /^\w+$/.test(primaryKey) ? primaryKey : 'id';
  // Her's users write the path of a record.
  const list = given.replace(new RegExp(`/(:(id|${key})|\\{(id|${key})\\})(?=(\\.json|/)?$)`), '');
  return [list, format?.recordEndpoint?.(list, key) ?? urlBelow(list, `:${key}`, list)];
}

export function compile(
  client: ClientContext,
  definition: Definition,
  serial: number,
  parent?: CompiledModel,
): CompiledModel {
  const { name, primaryKey = 'id', pagination, format = plainJson } = definition;
  const declared = endpointsOf(definition);
  const [first] = declared;
  const label = `the model ${name ?? (first ? `at "${redact(typeof first === 'string' ? first : first.url)}"` : 'without endpoints')}`;
  const mapping = new Mapping(label, definition);
  const { names } = mapping;
  const idName = names.toCode(primaryKey);
  const idKey = names.toWire(idName);
  const options = mergeOptions(client.options, definition.options ?? EMPTY);
  const endpoints = compileEndpoints(client, declared, options, names, idKey);

  const relations = new Map(
    Object.entries(definition.relations ?? EMPTY).map(([key, given]) => [key, compileRelation(key, given, names)]),
  );
  const relationNames = new Set(
    [...relations.values()].flatMap((relation) => [relation.name, names.toCode(relation.key)]),
  );
  const foreignKeys = [...relations.values()].flatMap((relation) =>
    relation.kind === 'belongsTo' || relation.kind === 'lookup' ? [relation.foreignKey] : [],
  );
  for (const known of [idName, ...relationNames, ...foreignKeys]) mapping.alwaysKnown.add(known);

  const resourceName = (endpoints.find(({ member }) => member) ?? endpoints[0])?.template.resourceName ?? '';
  const invalidatedTags = new Set([resourceName]);
  // A parent without endpoints only holds settings.
  for (let ancestor = parent; ancestor?.resourceName; ancestor = ancestor.parent) {
    ancestor.invalidatedTags.add(resourceName);
    invalidatedTags.add(ancestor.resourceName);
  }
  const model: CompiledModel = {
    client,
    serial,
    label,
    resourceName,
    invalidatedTags,
    parent,
    settings: definition as Settings,
    options,
    endpoints,
    placeholders: new Set(endpoints.flatMap(({ template }) => template.names)),
    idName,
    idKey,
    mapping,
    paging: pagination === false ? undefined : resolvePaging(pagination),
    format,
    dialect: compileDialect(definition.dialect),
    relations,
    relationNames,
    includePaths: (includes) => includePaths(model, includes),
  };
  return model;
}

function compileEndpoints(
  client: ClientContext,
  declared: readonly (string | EndpointDefinition)[],
  options: RequestOptions,
  names: Names,
  idKey: string,
): Endpoint[] {
  const given = declared.map((endpoint) => (typeof endpoint === 'string' ? { url: endpoint } : endpoint));
  const toWire = (name: string): string => names.toWire(names.toCode(name));
  const namesKey = given.some(({ url }) => new Template(url, client.roots, toWire).names.includes(idKey));
  const taken = new Map<string, string>();
  return given.map(({ url, validates, ...own }) => {
    // Where no template names the primary key, such as `_id`, a final `:id` stands for it.
    const byId = !namesKey && /(:id|\{id\})(\.\w+)?\/?$/.test(url);
    const template = new Template(url, client.roots, (name) => (byId && name === 'id' ? idKey : toWire(name)));
    const signature = [...new Set(template.names)].sort().join();
    const twin = taken.get(signature);
    if (twin !== undefined) {
      throw new ConfigurationError(
        `The endpoints "${redact(twin)}" and "${redact(url)}" take the same parameters, so the second could never be chosen. Reach it with at(), or give it a model of its own.`,
      );
    }
    taken.set(signature, url);
    check('validates', validates ?? false, either(FLAG, OBJECT));
    if (isObject(validates)) checkKeys('validates', validates, { params: OBJECT, path: TEXT });
    const merged =
      Object.keys(own).length > 0
        ? mergeOptions(options, acceptOptions(own, `the endpoint "${redact(url)}"`))
        : options;
    client.transport.cache.watch(merged);
    return {
      template,
      member: template.names.includes(idKey),
      options: merged,
      validates: validates === true ? { params: { persist: false } } : validates || undefined,
    };
  });
}
