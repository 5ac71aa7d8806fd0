// Swagger 2 and OpenAPI 3 describe an operation differently. Only this file knows how.

import type { ArrayFormat } from '@restchain/core';
import { asList, asRow, asText, type Row } from '../../support/data.ts';
import type { Document } from './document.ts';
import type { Schema, Schemas } from './schemas.ts';

export interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly description: string;
  readonly schema: Schema;
  /** Whether its value travels as JSON text. */
  readonly isJson: boolean;
  /** Whether the members of an object travel as parameters of their own, and not in brackets. */
  readonly isExploded: boolean;
  readonly arrayFormat: ArrayFormat | undefined;
}

export interface Body {
  readonly schema: Schema;
  readonly encoding: 'json' | 'form' | 'multipart' | 'other';
}

export interface Answer {
  readonly schema: Schema;
  readonly mediaType: string;
  readonly example: unknown;
  readonly headers: readonly Parameter[];
}

export interface Operation {
  readonly node: Row;
  readonly parameters: readonly Parameter[];
  readonly body: Body | undefined;
  /** The successful response, if that is JSON. */
  readonly answer: Answer | undefined;
  /** The `default` response, where another one stands for success. */
  readonly failure: Answer | undefined;
}

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

/** A path of the document, with its operations. */
export interface Route extends Partial<Record<Method, Operation>> {
  readonly path: string;
  readonly node: Row;
}

const METHODS: readonly Method[] = ['get', 'post', 'put', 'patch', 'delete'];
const ENCODINGS: readonly (readonly [Body['encoding'], RegExp])[] = [
  ['json', /^application\/json\b/],
  ['json', /^(?!.*(json-patch|-seq|stream|ndjson)).*json|^\*\/\*|^application\/\*/],
  ['form', /x-www-form-urlencoded/],
  ['multipart', /^multipart\//],
];

export class Operations {
  readonly #document: Document;
  readonly #schemas: Schemas;

  constructor(document: Document, schemas: Schemas) {
    this.#document = document;
    this.#schemas = schemas;
  }

  routes(): Route[] {
    const paths = Object.entries(this.#document.resolve(this.#document.root.paths));
    return paths
      .filter(([path]) => !path.startsWith('x-'))
      .map(([path, item]) => {
        const node = this.#document.resolve(item);
        const operations = METHODS.filter((method) => node[method]).map((method) => [
          method,
          this.#operation(this.#document.resolve(node[method]), node),
        ]);
        return { path: normalizePath(path), node, ...Object.fromEntries(operations) };
      });
  }

  #operation(node: Row, pathItem: Row): Operation {
    const given = [...asList(pathItem.parameters), ...asList(node.parameters)].map((each) =>
      this.#document.resolve(each),
    );
    const distinct = [...new Map(given.map((each) => [`${each.in} ${each.name}`, each])).values()];
    const parameters = distinct.filter(({ name }) => name !== undefined).map((each) => this.#parameter(each));
    const responses = asRow(node.responses);
    const successes = Object.keys(responses).filter((status) => /^2/.test(status));
    const answers = (successes.length > 0 ? successes : ['default']).map((status) => this.#answer(responses[status]));
    return {
      node,
      parameters,
      body: node.requestBody ? this.#body(node.requestBody) : this.#swaggerBody(node, distinct),
      answer: answers.find(Boolean),
      failure: successes.length > 0 ? this.#answer(responses.default) : undefined,
    };
  }

  #parameter(node: Row): Parameter {
    const [content] = Object.values(asRow(node.content));
    // In Swagger 2, a parameter is its own schema.
    const schema = this.#schemas.of(node.schema ?? asRow(content).schema ?? node);
    return {
      name: String(node.name),
      in: String(node.in),
      required: node.required === true,
      deprecated: node.deprecated === true,
      description: asText(node.description) ?? asText(schema.keywords.description) ?? '',
      schema,
      isJson: content !== undefined,
      isExploded: content === undefined && (node.style ?? 'form') === 'form',
      arrayFormat: schema.types.includes('array') ? arrayFormatOf(node) : undefined,
    };
  }

  #body(requestBody: unknown): Body {
    const content = asRow(this.#document.resolve(requestBody).content);
    const [encoding, mediaType] = bestEncoding(Object.keys(content));
    return { encoding, schema: this.#schemas.of(asRow(content[mediaType]).schema) };
  }

  #swaggerBody(operation: Row, parameters: readonly Row[]): Body | undefined {
    const consumes = asList(operation.consumes ?? this.#document.root.consumes).map(String);
    const body = parameters.find((parameter) => parameter.in === 'body');
    if (body) {
      const isOnlyJsonPatch = consumes.length > 0 && consumes.every((type) => type.includes('json-patch'));
      return { encoding: isOnlyJsonPatch ? 'other' : 'json', schema: this.#schemas.of(body.schema) };
    }
    const fields = parameters.filter((parameter) => parameter.in === 'formData');
    if (fields.length === 0) return undefined;
    const schema = this.#schemas.of({
      properties: Object.fromEntries(fields.map((field) => [field.name, field])),
      required: fields.filter((field) => field.required).map((field) => field.name),
    });
    const isMultipart = consumes.length > 0 && consumes.every((type) => type.startsWith('multipart/'));
    return { encoding: isMultipart ? 'multipart' : 'form', schema };
  }

  #answer(response: unknown): Answer | undefined {
    const node = this.#document.resolve(response);
    const content = node.content ? asRow(node.content) : { 'application/json': swaggerContent(node) };
    const [encoding, mediaType] = bestEncoding(Object.keys(content));
    const media = asRow(content[mediaType]);
    const [namedExample] = Object.values(asRow(media.examples));
    const schema = this.#schemas.of(media.schema);
    const example = parsedExample(
      media.example ?? this.#document.resolve(namedExample).value ?? schema.keywords.example,
    );
    if (encoding !== 'json' || (media.schema === undefined && example === undefined)) return undefined;
    const headers = Object.entries(asRow(node.headers)).map(([name, header]) =>
      this.#parameter({ ...this.#document.resolve(header), name, in: 'header' }),
    );
    return { schema, mediaType, example, headers };
  }
}

function swaggerContent({ schema, examples }: Row): Row {
  return { schema, example: asRow(examples)['application/json'] };
}

/** An example is sometimes given as JSON text. */
function parsedExample(example: unknown): unknown {
  try {
    return typeof example === 'string' ? JSON.parse(example) : example;
  } catch {
    return undefined;
  }
}

function bestEncoding(mediaTypes: readonly string[]): [Body['encoding'], mediaType: string] {
  for (const [encoding, pattern] of ENCODINGS) {
    const mediaType = mediaTypes.find((type) => pattern.test(type.toLowerCase()));
    if (mediaType !== undefined) return [encoding, mediaType];
  }
  return ['other', ''];
}

function arrayFormatOf(parameter: Row): ArrayFormat | undefined {
  if (parameter.style === 'deepObject') return 'brackets';
  if (parameter.type === 'array') {
    const { collectionFormat = 'csv' } = parameter;
    if (collectionFormat === 'multi') return 'repeat';
    return collectionFormat === 'csv' ? 'comma' : undefined;
  }
  if (parameter.explode !== false) return 'repeat';
  return (parameter.style ?? 'form') === 'form' ? 'comma' : undefined;
}

/** With a first slash and no fragment, and with `{id}` where a document that was made from a router has `:id`. */
function normalizePath(path: string): string {
  return `/${path.replace(/^\/+/, '')}`.replace(/#.*/s, '').replace(/\/:([A-Za-z_]\w*)/g, '/{$1}');
}
