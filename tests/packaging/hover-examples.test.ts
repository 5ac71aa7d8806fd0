import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileErrors } from './docs/compile.ts';
import { ROOT } from './shell.ts';

/** What every example may use without saying so. */
const SHOP = `// shop.ts
import { belongsTo, createClient, hasMany, shape } from '@restchain/core';
export * from '@restchain/core';
export * from '@restchain/core/node';
export const api = createClient({ baseUrl: 'https://shop.example' });
export class Author extends api.model({ path: 'authors', schema: shape<{ id: number; name: string }>() }) {}
export class Book extends api.model({
  path: 'books',
  schema: shape<{ id: number; title: string; genre: string; year: number; tags: string[] }>(),
  relations: { author: belongsTo(() => Author), reviews: hasMany(() => api.model({ path: 'reviews' })) },
}) {}
export const book = await Book.find(1);
`;
const NAMES =
  'api, Author, belongsTo, Book, book, type ChainOf, createClient, nodeFetch, NotFound, op, type RecordOf, ServerError, shape';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

test('every @example in a doc comment compiles', async () => {
  const pages = globSync('packages/core/src/**/*.ts', { cwd: ROOT }).flatMap((path) => {
    const text = read(path);
    const blocks = Array.from(text.matchAll(/@example\n(.*?)\*\//gs), ({ index, 1: code }) => ({
      line: text.slice(0, index).split('\n').length,
      code: `import { ${NAMES} } from './shop.ts';\n${code.replace(/^ *\* ?/gm, '')}`,
    }));
    return blocks.length > 0 ? [{ path: `${path}.md`, prose: [], blocks: [{ line: 1, code: SHOP }, ...blocks] }] : [];
  });
  expect(pages).not.toEqual([]);
  expect(await compileErrors(pages)).toEqual([]);
});

/** The methods of an interface that have no example in any of their overloads. */
function methodsWithoutExample(file: string, name: string) {
  const [body] = read(`packages/core/src/api/${file}`).match(
    new RegExp(`^export interface ${name}<.*?^}`, 'ms'),
  ) as string[];
  const methods = Array.from(body.matchAll(/(\/\*\*(?:(?!\*\/).)*\*\/\n)?^ {2}([\w$]+)[(<]/gms));
  const withExample = methods.filter(([, comment]) => comment?.includes('@example')).map(([, , method]) => method);
  return methods.map(([, , method]) => method).filter((method) => !withExample.includes(method));
}

test.each([
  { file: 'steps.ts', name: 'Steps', exempt: [] },
  { file: 'chain.ts', name: 'Actions', exempt: [] },
  { file: 'chain.ts', name: 'Query', exempt: ['toJSON', 'toString'] },
  { file: 'model.ts', name: 'ModelStatics', exempt: [] },
  { file: 'resource.ts', name: 'Resource', exempt: ['toJSON', '$becomes'] },
])('every step, finder and write of $name has an example', ({ file, name, exempt }) => {
  expect(methodsWithoutExample(file, name)).toEqual(exempt);
});
