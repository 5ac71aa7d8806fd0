import { describe, expect, test } from 'vitest';
import {
  array,
  BOOK,
  BOOKS,
  generate,
  gives,
  inPath,
  inQuery,
  integer,
  object,
  openapi,
  ref,
  takes,
  text,
} from './support/generate.ts';
import { NOT_FOUND } from './support/server.ts';

const answering =
  (bodies: Record<string, unknown>) =>
  ({ path }) =>
    bodies[path] ? { body: bodies[path] } : NOT_FOUND;

describe("a record's key", () => {
  const row = object({ id: integer, number: integer, slug: text, filename: text, author: object({ id: integer }) });
  const withRecord = (name: string, schema: object, description?: string) =>
    openapi(
      {
        '/files': { get: gives(array(ref('File'))) },
        [`/files/{${name}}`]: { get: gives(ref('File'), [inPath(name, schema, description)]) },
      },
      { File: row },
    );

  test.each<[string, object, string | undefined, string]>([
    ['fileId', integer, undefined, '/files/1'],
    ['slug', text, undefined, '/files/one'],
    ['index', integer, undefined, '/files/7'],
    ['file', integer, undefined, '/files/1'],
    ['file', text, 'The slug of the file.', '/files/one'],
  ])('fills {%s} of the type %j, described as %s', async (name, schema, description, path) => {
    const file = { id: 1, number: 7, slug: 'one', filename: 'a.txt' };
    const { models, server } = await generate(
      withRecord(name, schema, description),
      answering({ '/files': [file], [path]: file }),
    );
    await (await models.File.fetch())[0].reload();
    expect(server.requests.at(-1)?.path).toBe(path);
  });

  test.each(['author_id', 'provider'])('is not guessed for {%s}', async (name) => {
    const { models, source } = await generate(withRecord(name, text));
    expect(models.File.definition.endpoints).toEqual(['/files']);
    expect(source).toContain('so a record has no endpoint');
  });
});

test('a record may lie elsewhere than below its list, and in an envelope', async () => {
  const paths = {
    '/shops/{shop}/books': { get: gives(BOOKS, [inPath('shop')]) },
    '/books/{id}': { get: gives(object({ book: ref('Book') }), [inPath('id')]) },
  };
  const { models } = await generate(openapi(paths), answering({ '/books/4': { book: { id: 4, title: 'Emma' } } }));
  expect((await models.ShopBook.find(4)).title).toBe('Emma');
});

test('a record that has an array is no list, also where a converter wrote a union as items', async () => {
  const paths = {
    '/books': { get: gives(BOOKS) },
    '/basket': { get: gives(object({ id: integer, books: BOOKS })) },
    '/me': { get: gives(object({ user: { items: [BOOK, object({ id: text })] } })) },
  };
  expect(Object.keys((await generate(openapi(paths))).models)).toEqual(['Book']);
});

test('classes are named after their paths, with as much of them as tells them apart', async () => {
  const paths = [
    '/api/2/books',
    '/api/2/books/search',
    '/api/2/books/archived',
    '/api/2/shops/{id}/books',
    '/api/2/errors',
    '/api/2/book',
  ];
  const { models } = await generate(openapi(Object.fromEntries(paths.map((path) => [path, { get: gives(BOOKS) }]))));
  expect(Object.keys(models)).toEqual(['Book', 'BookArchived', 'BookList', 'BookSearch', 'ErrorItem', 'ShopBook']);
});

describe('a list below a record', () => {
  const below = (name: string) => ({ [`/books/{id}/${name}`]: { get: gives(BOOKS, [inPath('id')]) } });
  const document = openapi({
    '/books': { get: gives(BOOKS) },
    '/books/{id}': { get: gives(ref('Book'), [inPath('id')]) },
    ...Object.assign({}, ...['reading-notes', 'errors', 'then', 'title'].map(below)),
  });

  test.each([
    ['reading-notes', 'readingNotes'],
    ['errors', 'errorsList'],
    ['then', 'thenList'],
    ['title', 'titleList'],
  ])('at %s is the relation %s', async (path, relation) => {
    const bodies = { '/books/4': { id: 4, title: 'Emma' }, [`/books/4/${path}`]: [{ id: 9, title: 'Below' }] };
    const { models } = await generate(document, answering(bodies));
    expect((await (await models.Book.find(4))[relation])[0].title).toBe('Below');
  });
});

describe('a write', () => {
  const row = object(
    { id: { ...integer, readOnly: true }, title: text, seen: { ...text, readOnly: true }, year: integer },
    { required: ['title'] },
  );
  const stored = { id: 4, title: 'Emma', seen: 'today', year: 1815 };
  const form = { requestBody: { content: { 'application/x-www-form-urlencoded': { schema: row } } } };

  test.each<[string, object, string, string]>([
    ['PATCH', { patch: takes(row), put: takes(row) }, 'PATCH', '{"title":"Persuasion"}'],
    ['PUT, without read-only attributes', { put: takes(row) }, 'PUT', '{"title":"Persuasion","year":1815}'],
    [
      'PUT where PATCH takes operations',
      { patch: takes(array(object({ op: text }))), put: takes(row) },
      'PUT',
      '{"title":"Persuasion","year":1815}',
    ],
    ['POST, as a form', { post: form }, 'POST', 'title=Persuasion'],
    ['PATCH, in an envelope', { patch: takes(object({ book: row }), row) }, 'PATCH', '{"book":{"title":"Persuasion"}}'],
  ])('goes by %s', async (_, operations, method, body) => {
    const paths = {
      '/books': { get: gives(BOOKS) },
      '/books/{id}': { get: gives(ref('Book'), [inPath('id')]), ...operations },
    };
    const { models, server } = await generate(openapi(paths, { Book: row }), () => ({ body: stored }));
    await (await models.Book.find(4)).updateOrThrow({ title: 'Persuasion' });
    expect(server.requests.at(-1)).toMatchObject({ method, path: '/books/4', body });
  });

  test('without a read goes by the same verb where there is no PATCH', async () => {
    const paths = { '/books': { get: gives(BOOKS) }, '/books/{id}': { post: form } };
    const { models, server } = await generate(openapi(paths), () => ({ body: stored }));
    await models.Book.update(4, { year: 1817 });
    expect(server.requests).toMatchObject([{ method: 'POST', body: 'year=1817' }]);
  });
});

test.each([7, 5] as const)('rows, filters and inputs have their types under TypeScript %i', async (version) => {
  const schemas = {
    Novel: object(
      { id: integer, kind: { const: 'novel' }, plot: { type: ['string', 'null'] }, sequel: ref('Novel') },
      { required: ['id', 'kind', 'plot'] },
    ),
    Atlas: {
      allOf: [
        object({ id: integer }, { required: ['id'] }),
        object({ kind: { const: 'atlas' }, maps: integer }, { required: ['kind'] }),
      ],
    },
    NewBook: object({ title: text, year: integer }, { required: ['title'] }),
  };
  const get = gives(array({ oneOf: [ref('Novel'), ref('Atlas')] }), [
    inPath('shop'),
    inQuery('genre', { enum: ['crime', 'poetry'] }),
  ]);
  const { project } = await generate(
    openapi({ '/shops/{shop}/books': { get, post: takes(ref('NewBook')) } }, schemas, { openapi: '3.1.0' }),
  );
  project.write(
    'use.ts',
    `import { ShopBook } from './api/models.ts';
    const book = (await ShopBook.where({ shop: 1, genre: 'crime' }))[0]!;
    export const read: [number, 'novel' | 'atlas', string | null | undefined, number | undefined] = [book.id, book.kind, book.plot, book.sequel?.id];
    // @ts-expect-error Only an atlas has maps.
    export const maps: number = book.maps;
    // @ts-expect-error There is no such genre.
    ShopBook.where({ genre: 'cookery' });
    // @ts-expect-error The server cannot filter by it.
    ShopBook.where({ maps: 3 });
    await ShopBook.create({ shop: 1, title: 'Emma' });
    // @ts-expect-error A title is required.
    await ShopBook.create({ shop: 1, year: 1815 });`,
  );
  await project.expectToCompile(['use.ts'], version);
});

test('descriptions become doc comments, and stay text', async () => {
  const run = 'globalThis.documentRan = true';
  const texts = [`*/ ${run}; /*`, `' + (${run}) + '`, `\n${run}\n// @ts-nocheck`, `\u2028${run}`, 'end\\', '__proto__'];
  const properties = Object.fromEntries(
    texts.map((each) => [each, { enum: texts, description: each, readOnly: true }]),
  );
  const row = object(properties, { description: `A <b>bound</b> work. ${texts.join(' ')}` });
  const paths = Object.fromEntries(
    texts.map((each) => [
      `/${each}`,
      { get: gives(object({ [each]: BOOKS }), [inQuery(each, text)]), post: takes(BOOK) },
    ]),
  );
  const { project, source, models } = await generate(
    openapi(paths, { Book: row }, { info: { title: texts.join(' ') } }),
  );
  expect(Object.keys(models)).toHaveLength(texts.length);
  expect(source).toContain(' * A bound work.');
  expect(globalThis).not.toHaveProperty('documentRan');
  await project.expectToCompile(['api/models.ts']);
});

test('a number that is described as the total is read, whatever its name and place', async () => {
  const window = object({ tally: { ...integer, description: 'Total number of matching items' } });
  const paths = { '/books': { get: gives(object({ books: BOOKS, window }), [inQuery('offset', integer)]) } };
  const { models } = await generate(
    openapi(paths),
    answering({ '/books': { books: [{ id: 1 }], window: { tally: 9 } } }),
  );
  expect((await models.Book.page(1)).count).toBe(9);
});

test('a comment asks for an orderKey where another parameter than sort takes the order', async () => {
  const sortedBy = (name: string) => ({ get: gives(BOOKS, [inQuery(name, text, 'Sort order, as field:up')]) });
  const { source } = await generate(openapi({ '/books': sortedBy('arrange'), '/films': sortedBy('sort') }));
  expect(source.match(/needs an orderKey.*/g)).toEqual([expect.stringContaining('"arrange"')]);
});
