import { pluralize } from 'inflection';
import { isObject, NOTHING } from '../data/plain.ts';
import type { Endpoint } from '../endpoints/best-match.ts';
import { Template } from '../endpoints/template.ts';
import { below } from '../endpoints/url.ts';
import { check, checkKeys, either, FLAG, OBJECT, TEXT } from '../errors/check.ts';
import { ConfigurationError } from '../errors/errors.ts';
import { plainJson } from '../formats/plain-json.ts';
import { acceptOptions } from '../http/accept-options.ts';
import { mergeOptions, type RequestOptions } from '../http/options.ts';
import { redact } from '../http/redact.ts';
import { Mapping } from '../mapping/mapping.ts';
import { type Names, toSnakeCase } from '../mapping/names.ts';
import { resolvePaging } from '../pagination/settings.ts';
import type { Service, Settings, Spec } from '../query/spec.ts';
import { compileRelation } from '../relations/declare.ts';
import type { Definition, EndpointDefinition } from '../types/definition.ts';

/** The endpoints of a definition, or those that its path or name stands for. */
export function endpointsOf({
  endpoints,
  path,
  name,
  primaryKey = 'id',
}: Definition): readonly (string | EndpointDefinition)[] {
  const list = path ?? (name && pluralize(toSnakeCase(name.replace(/^./, (first) => first.toLowerCase()))));
  return endpoints ?? (list ? [list, below(list, /^\w+$/.test(primaryKey) ? `:${primaryKey}` : ':id', list)] : []);
}

export function compile(service: Service, definition: Definition, serial: number, parent?: Spec): Spec {
  const { name, primaryKey = 'id', pagination, format = plainJson } = definition;
  const declared = endpointsOf(definition);
  const [first] = declared;
  const label = `the model ${name ?? (first ? `at "${redact(typeof first === 'string' ? first : first.url)}"` : 'without endpoints')}`;
  const mapping = new Mapping(label, definition);
  const { names } = mapping;
  const idName = names.toCode(primaryKey);
  const idKey = names.toWire(idName);
  const options = mergeOptions(service.options, definition.options ?? NOTHING);
  const endpoints = compileEndpoints(service, declared, options, names, idKey);

  const relations = new Map(
    Object.entries(definition.relations ?? NOTHING).map(([key, given]) => [key, compileRelation(key, given, names)]),
  );
  const relationNames = new Set(
    [...relations.values()].flatMap((relation) => [relation.name, names.toCode(relation.key)]),
  );
  const foreignKeys = [...relations.values()].flatMap(({ kind, foreignKey }) =>
    kind === 'belongsTo' || kind === 'lookup' ? [foreignKey as string] : [],
  );
  for (const known of [idName, ...relationNames, ...foreignKeys]) mapping.structural.add(known);

  const noun = (endpoints.find(({ member }) => member) ?? endpoints[0])?.template.noun ?? '';
  const family = new Set([noun]);
  // A parent without endpoints only holds settings.
  for (let ancestor = parent; ancestor?.noun; ancestor = ancestor.parent) {
    ancestor.family.add(noun);
    family.add(ancestor.noun);
  }
  return {
    service,
    serial,
    label,
    noun,
    family,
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
    relations,
    relationNames,
  };
}

function compileEndpoints(
  service: Service,
  declared: readonly (string | EndpointDefinition)[],
  options: RequestOptions,
  names: Names,
  idKey: string,
): Endpoint[] {
  const given = declared.map((endpoint) => (typeof endpoint === 'string' ? { url: endpoint } : endpoint));
  const toWire = (name: string): string => names.toWire(names.toCode(name));
  const namesKey = given.some(({ url }) => new Template(url, service.roots, toWire).names.includes(idKey));
  const taken = new Map<string, string>();
  return given.map(({ url, validates, ...own }) => {
    // Where no template names the primary key, such as `_id`, a final `:id` stands for it.
    const byId = !namesKey && /(:id|\{id\})(\.\w+)?\/?$/.test(url);
    const template = new Template(url, service.roots, (name) => (byId && name === 'id' ? idKey : toWire(name)));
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
    service.transport.cache.watch(merged);
    return {
      template,
      member: template.names.includes(idKey),
      options: merged,
      validates: validates === true ? { params: { persist: false } } : validates || undefined,
    };
  });
}
