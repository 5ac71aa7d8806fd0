import type { Definition } from '../api/definition.ts';
import type { SharedSettings } from '../api/settings.ts';
import { BODY_KEY, RESPONSE_KEY } from '../formats/keys.ts';
import { acceptOptions, OPTION_RULES } from '../http/accept-options.ts';
import { mergeOptions } from '../http/options.ts';
import { SCHEMA } from '../mapping/schema.ts';
import { checkPagination } from '../pagination/settings.ts';
import {
  ANYTHING,
  COUNT,
  checkKeys,
  either,
  FLAG,
  FUNCTION,
  listOf,
  mapOf,
  OBJECT,
  oneOf,
  type Rules,
  rejectCircularData,
  TEXT,
  withMethods,
} from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { EMPTY, filterKeys, isObject, isPlain, mapValues, type Row, withoutUndefined } from '../support/objects.ts';
import { deepCopy, frozenCopy } from '../support/values.ts';

export const SHARED_RULES: Rules<SharedSettings> = {
  pagination: either(OBJECT, oneOf(false)),
  itemsKey: BODY_KEY,
  itemKey: BODY_KEY,
  itemCreatedKey: BODY_KEY,
  primaryKey: TEXT,
  orderKey: either(TEXT, FUNCTION),
  dialect: either(OBJECT, FUNCTION),
  format: withMethods('readList', 'readRecord', 'write'),
  keys: oneOf('snake_case', 'kebab-case', 'PascalCase', 'camelCase'),
  updateMethod: OPTION_RULES.method,
  partialUpdateMethod: OPTION_RULES.method,
  ifMatch: either(FLAG, TEXT),
  errorKey: RESPONSE_KEY,
  rowKey: either(TEXT, listOf(either(TEXT, COUNT))),
  autoInclude: FLAG,
  sendChangesOnly: FLAG,
  arrayFormat: OPTION_RULES.arrayFormat,
  encoding: OPTION_RULES.encoding,
};

const RULES: Rules<Definition> = {
  name: TEXT,
  schema: SCHEMA,
  filters: SCHEMA,
  input: SCHEMA,
  endpoints: listOf(either(TEXT, ['{ url }', (endpoint) => isObject(endpoint) && TEXT[1](endpoint.url)])),
  path: TEXT,
  options: OBJECT,
  scopes: mapOf(FUNCTION),
  relations: OBJECT,
  attributes: mapOf(either(OBJECT, oneOf(false))),
  unknownAttributes: oneOf('keep', 'strip', 'reject'),
  classFor: FUNCTION,
  readOnly: FLAG,
  rootKey: TEXT,
  validation: either(SCHEMA, FUNCTION),
  parseErrors: FUNCTION,
  callbacks: OBJECT,
  ...SHARED_RULES,
};

const ATTRIBUTE_RULES = {
  from: either(TEXT, listOf(TEXT)),
  read: FUNCTION,
  write: FUNCTION,
  default: ANYTHING,
  readOnly: FLAG,
};

const CALLBACKS = [
  'afterInitialize',
  'afterFind',
  ...['Save', 'Create', 'Update', 'Destroy'].flatMap((step) => [`before${step}`, `after${step}`]),
];

export function isModelSetting(key: string): boolean {
  return Object.hasOwn(RULES, key);
}

export function checkDefinition(definition: Definition): void {
  checkKeys("a model's definition", definition, RULES);
  const { path, endpoints, attributes = EMPTY, callbacks = EMPTY } = definition;
  if (path && endpoints) {
    throw new ConfigurationError('A model takes either path or endpoints. List the path among the endpoints.');
  }
  checkKeys('callbacks', callbacks, Object.fromEntries(CALLBACKS.map((name) => [name, FUNCTION])));
  for (const [name, rule] of Object.entries(attributes)) {
    if (rule) checkKeys(`the attribute "${name}"`, rule, ATTRIBUTE_RULES);
  }
}

/** `definition` over `parent`, frozen. A format's settings lie between the two. */
export function mergeDefinitions(parent: Definition, definition: Definition): Definition {
  const { format } = definition;
  // Naming the format again, as for another type, must not undo what was said beside it the first time.
  const again = format?.settings === parent.format?.settings;
  const merged = [(!again && format?.settings) || EMPTY, definition].reduce<Definition>(mergeOne, parent);
  return rejectCircularData("A model's definition", () => freezeSettings(merged) as Definition);
}

/** The user's own objects, which are neither copied nor frozen. */
const KEPT_AS_GIVEN = ['schema', 'validation', 'filters', 'input', 'format', 'strategy', 'store'];

function freezeSettings(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map(freezeSettings));
  if (!isPlain(value)) return deepCopy(value);
  const freezeMember = (member: unknown, key: string): unknown => {
    if (key === 'attributes' || key === 'params') return frozenCopy(member);
    return KEPT_AS_GIVEN.includes(key) ? member : freezeSettings(member);
  };
  return Object.freeze(mapValues(value, freezeMember));
}

function mergeOne(parent: Definition, given: Definition): Definition {
  const definition = withoutUndefined(given);
  const { pagination, options, endpoints, path, arrayFormat, encoding } = definition;
  if (pagination) checkPagination(pagination);
  const merged = {
    ...(endpoints || path ? filterKeys(parent, (key) => key !== 'endpoints' && key !== 'path') : parent),
    ...definition,
  } as Row;
  for (const key of ['scopes', 'relations', 'attributes', 'callbacks', 'pagination'] as const) {
    if (definition[key]) merged[key] = { ...parent[key], ...withoutUndefined(definition[key]) };
  }
  if (options || arrayFormat || encoding) {
    merged.options = mergeOptions(
      parent.options ?? EMPTY,
      acceptOptions({ arrayFormat, encoding, ...options }, "a model's options"),
    );
  }
  return merged;
}
