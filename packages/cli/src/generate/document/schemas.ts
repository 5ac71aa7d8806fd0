import { asList, asRow, asText, isRow, type Row, unique } from '../../support/data.ts';
import type { Document } from './document.ts';

/** A JSON Schema with its `$ref`, `allOf`, `oneOf` and `anyOf` worked in. What lies below it is still a raw node. */
export interface Schema {
  /** The name under which the document refers to it. */
  readonly name?: string;
  /** Its annotations and bounds, such as `description` and `maximum`, with those of its parts. */
  readonly keywords: Row;
  /** Without `null`. */
  readonly types: readonly string[];
  readonly nullable: boolean;
  /** For a union, those of all its options. */
  readonly properties: ReadonlyMap<string, unknown>;
  readonly required: ReadonlySet<string>;
  /** Set if it is nothing but a union. No option is a union itself. */
  readonly options?: readonly Schema[];
  /** Set if it only annotates another schema. */
  readonly original?: Schema;
  /** The schemas that it extends. */
  readonly parts: readonly Schema[];
}

const ANYTHING: Schema = {
  keywords: {},
  types: [],
  nullable: false,
  properties: new Map(),
  required: new Set(),
  parts: [],
};
const STRUCTURE = ['properties', 'items', 'enum', 'const', 'additionalProperties'];

export class Schemas {
  readonly #document: Document;
  readonly #known = new Map<Row, Schema>();

  constructor(document: Document) {
    this.#document = document;
  }

  of(node: unknown): Schema {
    if (!isRow(node)) return ANYTHING;
    let schema = this.#known.get(node);
    if (!schema) {
      const mended = withUnionMended(node);
      const own = ownSchema(mended, this.#document.nameOf(node));
      // A parent may list its children as options while they extend it. They then see just its own keywords.
      this.#known.set(node, own);
      schema = this.#compose(mended, own);
      this.#known.set(node, schema);
    }
    return schema;
  }

  property(schema: Schema, name: string): Schema {
    return this.of(schema.properties.get(name));
  }

  /** The items of an array. A tuple counts as an array of any of its members. */
  items({ keywords }: Schema): Schema {
    const items = keywords.items ?? keywords.prefixItems;
    return this.of(Array.isArray(items) ? { anyOf: items } : items);
  }

  #compose(node: Row, own: Schema): Schema {
    const referred = typeof node.$ref === 'string' ? [this.#document.targetOf(node)] : [];
    const parts = [...referred, ...asList(node.allOf)].map((part) => this.of(part));
    const options = [...asList(node.oneOf), ...asList(node.anyOf)].map((option) => this.of(option));
    const union = options.length > 0 ? unite(options) : undefined;
    if (union && parts.length === 0 && !hasStructure(node) && union.options) {
      return { ...extend(union, own), name: own.name, options: union.options };
    }
    if (union) parts.push(union);
    if (parts.length === 0) return own;

    const merged = { ...[...parts, own].reduce(extend), name: own.name, parts };
    const [only, ...others] = parts.filter((part) => part.types.length > 0 || part.options);
    const isAnnotation =
      only && others.length === 0 && !hasStructure(node) && merged.required.size === only.required.size;
    return isAnnotation ? { ...merged, original: only, options: only.options } : merged;
  }
}

/** The schema that this one only annotates, or else itself. */
export function originalOf(schema: Schema): Schema {
  return schema.original ? originalOf(schema.original) : schema;
}

export function descriptionOf({ keywords }: Schema): string | undefined {
  return asText(keywords.description);
}

export function isScalar({ types }: Schema): boolean {
  return !types.includes('object') && !types.includes('array');
}

/** Swagger 2 has no unions, so some converters write one as `items` without a type. */
function withUnionMended(node: Row): Row {
  if (node.type !== undefined) return node;
  const { items, ...others } = node;
  const options = Array.isArray(items) ? items : (asRow(items).anyOf ?? asRow(items).oneOf);
  return options ? { ...others, anyOf: options } : node;
}

function hasStructure(node: Row): boolean {
  return STRUCTURE.some((keyword) => node[keyword] !== undefined && typeof node[keyword] !== 'boolean');
}

function ownSchema(node: Row, name: string | undefined): Schema {
  const declared = [node.type].flat().flatMap((type) => (type === undefined ? [] : String(type).toLowerCase()));
  const properties = new Map(Object.entries(isRow(node.properties) ? node.properties : {}));
  const types = declared.length > 0 ? declared : impliedTypes(node);
  return {
    name,
    keywords: node,
    types: types.filter((type) => type !== 'null'),
    nullable: types.includes('null') || node.nullable === true || node['x-nullable'] === true,
    properties,
    required: new Set(asList(node.required).map(String)),
    parts: [],
  };
}

function impliedTypes(node: Row): string[] {
  if (node.properties || node.additionalProperties) return ['object'];
  if (node.items) return ['array'];
  const values = 'const' in node ? [node.const] : asList(node.enum);
  return unique(values.map((value) => (value === null ? 'null' : typeof value)));
}

/** Both schemas hold. Where they differ, the later is taken as the more exact. */
function extend(base: Schema, more: Schema): Schema {
  const properties = new Map(base.properties);
  for (const [name, node] of more.properties) {
    const earlier = properties.get(name);
    properties.set(name, earlier === undefined || earlier === node ? node : { allOf: [earlier, node] });
  }
  return {
    keywords: { ...base.keywords, ...more.keywords },
    types: more.types.length > 0 ? more.types : base.types,
    nullable: base.nullable || more.nullable,
    properties,
    required: new Set([...base.required, ...more.required]),
    parts: [],
  };
}

/** One of the schemas holds. A property is required only if every object among them requires it. */
function unite(given: readonly Schema[]): Schema {
  const nullable = given.some((option) => option.nullable);
  const isOnlyNull = (option: Schema): boolean => option.nullable && option.types.length === 0 && !option.options;
  const options = given.filter((option) => !isOnlyNull(option)).flatMap((option) => option.options ?? option);
  const [first = ANYTHING] = options;
  // Options that only list what is required say nothing about the type.
  if (options.every((option) => option.types.length === 0)) return { ...ANYTHING, nullable };
  if (options.length === 1) return { ...first, name: undefined, nullable, original: first };

  const objects = options.filter((option) => option.types.includes('object'));
  const names = unique(objects.flatMap((option) => [...option.properties.keys()]));
  const nodeFor = (name: string): unknown => {
    const nodes = unique(objects.map((option) => option.properties.get(name)).filter((node) => node !== undefined));
    return nodes.length === 1 ? nodes[0] : { anyOf: nodes };
  };
  const { items } = options.find((option) => option.types.includes('array'))?.keywords ?? {};
  return {
    keywords: { items },
    types: unique(options.flatMap((option) => option.types)),
    nullable,
    properties: new Map(names.map((name) => [name, nodeFor(name)])),
    required: new Set(names.filter((name) => objects.every((option) => option.required.has(name)))),
    options,
    parts: [],
  };
}

/** The schema that an example implies, for a response that has no better one. */
export function schemaOfExample(example: unknown, depth = 0): Row {
  if (example === null || example === undefined || depth > 8) return {};
  if (Array.isArray(example)) return { type: 'array', items: schemaOfExample(example[0], depth + 1) };
  if (!isRow(example)) return { type: typeof example, example };
  const entries = Object.entries(example).map(([name, value]) => [name, schemaOfExample(value, depth + 1)]);
  return { type: 'object', properties: Object.fromEntries(entries) };
}
