import { expect } from 'vitest';
import { Project } from './project.ts';
import { type Asked, NOT_FOUND, type Reply, serve } from './server.ts';

export const text = { type: 'string' };
export const integer = { type: 'integer' };
export const flag = { type: 'boolean' };
export const object = (properties: object, more = {}) => ({ type: 'object', properties, ...more });
export const array = (items: object) => ({ type: 'array', items });
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema: object) => ({ content: { 'application/json': { schema } } });
export const inQuery = (name: string, schema: object, description?: string) => ({
  name,
  in: 'query',
  schema,
  description,
});
export const inPath = (name: string, schema: object = integer, description?: string) => ({
  name,
  in: 'path',
  required: true,
  schema,
  description,
});
export const gives = (schema: object, parameters: object[] = [], more = {}) => ({
  parameters,
  responses: { 200: json(schema) },
  ...more,
});
export const takes = (body: object, answer = body) => ({ requestBody: json(body), responses: { 200: json(answer) } });

export const BOOK = object({ id: integer, title: text }, { required: ['id', 'title'] });
export const BOOKS = array(ref('Book'));

export function openapi(paths: object, schemas: object = {}, more = {}) {
  return {
    openapi: '3.0.3',
    info: { title: 'Shop', version: '1' },
    paths,
    components: { schemas: { Book: BOOK, ...schemas } },
    ...more,
  };
}

/** Generates the models of a document for a server that gives `answer`. */
export async function generate(
  document: unknown,
  answer: (asked: Asked) => Reply = () => NOT_FOUND,
  ...args: string[]
) {
  const project = new Project();
  const server = await serve(answer);
  project.write(
    'api/client.ts',
    `import { createClient } from '@restchain/core';\nexport const api = createClient({ baseUrl: '${server.origin}' });\n`,
  );
  const run = await project.restchain('generate', project.write('openapi.json', document), '--out', 'api', ...args);
  expect(run.status, run.stderr).toBe(0);
  const warnings: string[] = [];
  project.load('api/client.ts').api.on('warning', ({ code }) => warnings.push(code));
  const source = project.read('api/models.ts');
  return { project, server, warnings, source, summary: run.stderr, models: project.load('api/models.ts') };
}
