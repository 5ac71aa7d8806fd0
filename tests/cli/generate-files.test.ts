import { mkdirSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { array, BOOKS, generate, gives, inQuery, integer, object, openapi, ref, text } from './support/generate.ts';
import { expectOneLine, Project } from './support/project.ts';
import { NOT_FOUND, serve } from './support/server.ts';

const shop = openapi({ '/books': { get: gives(BOOKS) } });
const largerShop = openapi({
  ...shop.paths,
  '/books/{id}/reviews': { get: gives(BOOKS) },
  '/bookshops': { get: gives(BOOKS) },
});

async function generated(document: unknown = shop, name = 'openapi.json') {
  const project = new Project();
  const run = await project.restchain('generate', project.write(name, document), '--out', 'api');
  expect(run.status, run.stderr).toBe(0);
  return { project, ...run };
}

describe('client.ts', () => {
  const variables = { region: { default: 'eu' } };

  test.each<[string, object, string]>([
    [
      "the server's path",
      { servers: [{ url: 'https://{region}.shop.example/v2/', variables }] },
      "baseUrl: 'https://eu.shop.example/v2'",
    ],
    [
      'a bearer token',
      { components: { securitySchemes: { a: { type: 'http', scheme: 'bearer' } } } },
      'process.env.API_TOKEN',
    ],
    [
      'a key',
      { components: { securitySchemes: { a: { type: 'apiKey', in: 'header', name: 'X-Api-Key' } } } },
      "'X-Api-Key': process.env.API_KEY",
    ],
    ['a note where there is no host', {}, 'The document names no host'],
  ])('has %s', async (_, more, expected) => {
    const { project } = await generated({ ...shop, ...more });
    expect(project.read('api/client.ts')).toContain(expected);
  });

  test('is left alone once it is there, as other files are', async () => {
    const { project } = await generated();
    project.write('api/client.ts', '// Mine.');
    project.write('api/notes.md', 'Mine too.');
    await project.restchain('generate', project.write('openapi.json', largerShop), '--out', 'api');
    expect(project.files('api')).toMatchObject({
      'client.ts': '// Mine.',
      'notes.md': 'Mine too.',
      'models.ts': expect.stringContaining('class Bookshop '),
    });
  });
});

test('the same document gives the same files in another project', async () => {
  const [one, other] = [await generated(largerShop), await generated(largerShop, 'docs/shop.json')];
  expect(other.project.files('api')).toEqual(one.project.files('api'));
});

describe('--check', () => {
  const check = (project: Project) => project.restchain('generate', 'openapi.json', '--out', 'api', '--check');

  test('passes where git has changed the line endings', async () => {
    const { project } = await generated();
    project.write('api/models.ts', project.read('api/models.ts').replaceAll('\n', '\r\n'));
    expect((await check(project)).status).toBe(0);
  });

  test('fails once the document has changed, and writes nothing', async () => {
    const { project } = await generated();
    const before = project.files('api');
    project.write('openapi.json', largerShop);
    expectOneLine(await check(project), 1, /out of date/);
    expect(project.files('api')).toEqual(before);
  });
});

test('--only keeps the lists below a path, and not those that only begin alike', async () => {
  const { models } = await generate(largerShop, undefined, '--only', '/books');
  expect(Object.keys(models)).toEqual(['Book', 'BookReview']);
});

test('the summary names a paged path that gets no model', async () => {
  const { summary } = await generate(
    openapi({ ...shop.paths, '/labels': { get: gives(array(text), [inQuery('page', integer)]) } }),
  );
  expect(summary).toMatch(/No model for 1 paged path.*\n {2}\/labels/);
});

describe('a document', () => {
  const yaml = `
swagger: "2.0"
host: shop.example
basePath: /v1
x-row: &row
  properties:
    título: { type: string }
paths:
  /books:
    get:
      responses:
        200:
          schema: { type: array, items: { <<: *row, type: object } }
`;

  test.each<[string, string | Uint8Array]>([
    ['as Swagger 2 in YAML', yaml],
    ['with a byte order mark and CRLF', `\ufeff${yaml.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${yaml}`, 'utf16le')],
    ['in Latin-1', Buffer.from(yaml, 'latin1')],
  ])('is read %s', async (_, content) => {
    const { project } = await generated(content, 'swagger.yml');
    expect(project.read('api/models.types.ts')).toContain("'título'?: string");
    expect(project.read('api/client.ts')).toContain("'https://shop.example/v1'");
  });

  test.each<[string, unknown, RegExp]>([
    ['other JSON', { name: 'shop' }, /no OpenAPI document/],
    ['cut JSON', '{"openapi": "3.0.3", "paths": {', /not valid JSON/],
    ['wrong YAML', 'openapi: 3.0.3\npaths:\n  a: [\n b: 1', /not valid YAML.*line/],
    ['HTML', '<!doctype html>', /is HTML/],
    ['nothing', '', /is empty/],
    ['an archive', gzipSync('{}'), /Unpack it/],
    ['another version', { swagger: '1.2' }, /Convert it/],
    ['no list', openapi({ '/health': { get: gives(object({ up: text })) } }), /no GET operation that gives a list/],
  ])('with %s gives one line, and writes nothing', async (_, content, message) => {
    const project = new Project();
    expectOneLine(await project.restchain('generate', project.write('document', content), '--out', 'api'), 1, message);
    expect(project.files('api')).toEqual({});
  });

  test('that is missing gives one line', async () => {
    expectOneLine(await new Project().restchain('generate', 'lost.json', '--out', 'api'), 1, /no file lost.json/);
  });
});

test('a run that cannot write one file writes none', async () => {
  const project = new Project();
  mkdirSync(project.path('api/models.ts'), { recursive: true });
  expectOneLine(
    await project.restchain('generate', project.write('openapi.json', shop), '--out', 'api'),
    1,
    /Could not write/,
  );
  expect(() => project.read('api/models.types.ts')).toThrow('ENOENT');
});

describe('a $ref', () => {
  const withLid = ($ref: string) =>
    openapi({ '/crates': { get: gives(array(object({ id: integer, lid: { $ref }, book: ref('Book') }))) } });
  const LID = object({ hinges: integer });

  async function typesFor(project: Project, location: string) {
    const { status, stderr } = await project.restchain('generate', location, '--out', 'api');
    expect(status, stderr).toBe(0);
    return project.read('api/models.types.ts');
  }

  test("is followed within the document's folder", async () => {
    const project = new Project();
    project.write('docs/parts/lid.json', { Lid: LID });
    expect(await typesFor(project, project.write('docs/openapi.json', withLid('parts/lid.json#/Lid')))).toContain(
      'hinges',
    );
  });

  test.each(['../lid.json', 'linked.json', 'lost.json', '#/components/schemas/Lost'])(
    'to %s costs only its own type',
    async (target) => {
      const project = new Project();
      project.write('lid.json', LID);
      project.write('docs/openapi.json', withLid(target));
      symlinkSync(project.path('lid.json'), project.path('docs/linked.json'));
      expect(await typesFor(project, 'docs/openapi.json')).toContain('  lid?: unknown;\n  book?: Book;');
    },
  );

  test('of a document from a URL is followed on its server', async () => {
    const files = { '/docs/openapi.json': withLid('lid.json'), '/docs/lid.json': LID };
    const { origin } = await serve(({ path }) => (files[path] ? { body: files[path] } : NOT_FOUND));
    const project = new Project();
    expect(await typesFor(project, `${origin}/docs/openapi.json`)).toContain('hinges');
    expect(project.read('api/client.ts')).toContain(`baseUrl: '${origin}'`);
  });

  test('of a document from a URL reads no file and no other origin', async () => {
    const project = new Project();
    const other = await serve(() => ({ body: LID }));
    for (const target of [`file://${project.path(project.write('lid.json', LID))}`, `${other.origin}/lid.json`]) {
      const { origin } = await serve(() => ({ body: withLid(target) }));
      expect(await typesFor(project, `${origin}/openapi.json`)).not.toContain('hinges');
    }
    expect(other.requests).toEqual([]);
  });
});
