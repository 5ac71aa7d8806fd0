import {
  type Member,
  NULL,
  named,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
  unionOf,
} from '../../description/types.ts';
import { asList, asText, isRow } from '../../support/data.ts';
import { Names, typeName } from '../../writer/names.ts';
import { descriptionOf, originalOf, type Schema, type Schemas } from '../document/schemas.ts';
import { plainText } from './prose.ts';

const SCALARS: ReadonlyMap<string, Type> = new Map([
  ['string', named('string')],
  ['integer', named('number')],
  ['number', named('number')],
  ['boolean', named('boolean')],
  ['file', named('Blob')],
]);
/** Schemas without a name can nest without end where they extend the one that they lie in. */
const DEEPEST_INLINE = 12;

/** Turns schemas into types, and keeps a declaration for each named one that is needed. */
export class TypeBuilder {
  readonly #schemas: Schemas;
  readonly #names = new Names();
  readonly #declared = new Map<Schema, string>();
  readonly #declarations: TypeDeclaration[] = [];
  /** The schemas without a name that are being converted. */
  readonly #open = new Set<Schema>();

  constructor(schemas: Schemas) {
    this.#schemas = schemas;
  }

  /** All declarations, sorted by name. */
  finish(): TypeDeclaration[] {
    // Converting one schema adds those that it refers to, and the loop goes on to them.
    for (const [schema, name] of this.#declared) {
      const doc = plainText(descriptionOf(schema) ?? asText(schema.keywords.title));
      this.#declarations.push({ name, doc: doc === name ? undefined : doc, type: this.#structure(schema) });
    }
    return this.#declarations.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The name of an object's type. One that the document does not name is called `fallback`. */
  nameOfObject(schema: Schema, fallback: string): string {
    const original = originalOf(schema);
    if (!original.options && original.types.length === 1) return this.#nameOf(original, fallback);
    return this.declare(fallback, this.membersOf(schema), descriptionOf(schema));
  }

  /** Declares an object type, and gives its name. */
  declare(wish: string, members: readonly Member[], doc?: string): string {
    const name = this.#names.claim(typeName(wish));
    this.#declarations.push({ name, doc: plainText(doc), type: { kind: 'object', members } });
    return name;
  }

  membersOf(schema: Schema): Member[] {
    return [...schema.properties.keys()].map((name) => {
      const property = this.#schemas.property(schema, name);
      const { writeOnly, deprecated } = property.keywords;
      const type = this.typeOf(property);
      const original = originalOf(property);
      // A declared type has its description already.
      const isInherited = this.#declared.has(original) && descriptionOf(property) === descriptionOf(original);
      const doc = isInherited ? undefined : plainText(descriptionOf(property));
      return {
        name,
        type,
        doc,
        optional: !schema.required.has(name) || writeOnly === true,
        deprecated: deprecated === true,
      };
    });
  }

  typeOf(schema: Schema): Type {
    const original = originalOf(schema);
    const type =
      original.name !== undefined && deservesName(original)
        ? named(this.#nameOf(original, ''))
        : this.#inline(original);
    if (type === UNKNOWN) return schema.nullable && schema.keywords.type === 'null' ? NULL : UNKNOWN;
    return schema.nullable ? unionOf([type, NULL]) : type;
  }

  #nameOf(schema: Schema, fallback: string): string {
    let name = this.#declared.get(schema);
    if (name === undefined) {
      const [wish = typeName(fallback), ...others] = namesFor(schema.name);
      name = this.#names.claim(wish, ...others);
      this.#declared.set(schema, name);
    }
    return name;
  }

  #inline(schema: Schema): Type {
    if (this.#open.has(schema) || this.#open.size > DEEPEST_INLINE) return UNKNOWN;
    this.#open.add(schema);
    const type = this.#structure(schema);
    this.#open.delete(schema);
    return type;
  }

  #structure(schema: Schema): Type {
    if (schema.options) return unionOf(schema.options.map((option) => this.typeOf(option)));
    const { keywords } = schema;
    const values = 'const' in keywords ? [keywords.const] : asList(keywords.enum);
    if (
      values.length > 0 &&
      values.every((value) => typeof value !== 'object' || value === null) &&
      !schema.types.includes('array')
    ) {
      return unionOf(values.map((value) => literal(value, schema)));
    }
    return unionOf(schema.types.map((type) => this.#ofKind(type, schema)));
  }

  #ofKind(kind: string, schema: Schema): Type {
    const { additionalProperties, format } = schema.keywords;
    if (kind === 'array') return { kind: 'array', item: this.typeOf(this.#schemas.items(schema)) };
    if (kind !== 'object')
      return (kind === 'string' && format === 'binary' ? SCALARS.get('file') : SCALARS.get(kind)) ?? UNKNOWN;
    if (schema.properties.size > 0) return { kind: 'object', members: this.membersOf(schema) };
    return {
      kind: 'map',
      value: isRow(additionalProperties) ? this.typeOf(this.#schemas.of(additionalProperties)) : UNKNOWN,
    };
  }
}

function literal(value: unknown, { types }: Schema): Type {
  if (value === null) return NULL;
  // In YAML, a text such as 1.0 or true is often left without its quotes.
  if (types.length === 1 && types[0] === 'string') return { kind: 'literal', value: String(value) };
  if (typeof value === 'number' && !Number.isFinite(value)) return named('number');
  return { kind: 'literal', value: value as string | number | boolean };
}

/** A plain string or number is clearer as it is. */
function deservesName({ types, options, keywords }: Schema): boolean {
  return (
    options !== undefined || types.includes('object') || types.includes('array') || asList(keywords.enum).length > 1
  );
}

/** For a name with a package, such as `io.shop.v1.Book`: `Book`, `V1Book`, `ShopV1Book` and so on. */
function namesFor(name: string | undefined): string[] {
  if (name === undefined) return [];
  const steps = name.split('.');
  if (steps.length <= 2) return [typeName(name)];
  return steps.map((_, index) => typeName(steps.slice(-1 - index).join('.')));
}
