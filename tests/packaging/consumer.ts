import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, run, tsc } from './shell.ts';

/** Installing takes long with an empty cache. */
export const INSTALL_TIMEOUT = 600_000;

/** Makes a project in `folder` with the program of consumer/main.ts, and has npm install `packages` there. */
export async function createConsumer(folder: string, packages: string[], rewrite = (source: string) => source) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  writeFileSync(join(folder, 'main.ts'), rewrite(readFileSync(join(import.meta.dirname, 'consumer/main.ts'), 'utf8')));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return tsc(folder);
}

/** Runs the compiled program on the machine's Node and on the workspace's. */
export async function expectProgramToWork(folder: string) {
  for (const node of ['node', process.execPath]) {
    expect(JSON.parse(await run(folder, node, 'main.js'))).toEqual({
      walked: Array.from({ length: 25 }, (_, index) => index + 1),
      offsets: [0, 10, 20],
      links: expect.stringContaining('href="/books?page=3"'),
      info: 'Displaying books 11 - 20 of 25 in total',
      stubbed: 'Stubbed',
      missing: true,
      posted: 'Posted',
      enriched: { book_id: 7, book: { id: 7, title: 'Stubbed' } },
      noun: 'books',
      matchers: expect.arrayContaining(['toHaveRequested', 'toHaveWhereValues']),
    });
  }
}

/** Has the installed command write models from YAML, which must import core as `core`, and loads them. */
export async function expectCommandToWork(folder: string, core: string) {
  const document = `
    openapi: 3.0.3
    servers: [{ url: 'https://shop.example/v1' }]
    paths:
      /books:
        get:
          responses:
            200:
              content:
                application/json:
                  schema: { type: array, items: { properties: { id: { type: integer } } } }
  `;
  writeFileSync(join(folder, 'openapi.yaml'), document);
  await run(folder, 'npx', '--no', '--', 'restchain', 'generate', 'openapi.yaml', '--out', 'api');
  expect(readFileSync(join(folder, 'api/models.ts'), 'utf8')).toContain(`from '${core}';`);
  const program = "import { Book } from './api/models.ts'; console.log(Book.where({}).toUrl());";
  expect(await run(folder, process.execPath, '--input-type=module', '--eval', program)).toBe(
    'https://shop.example/v1/books\n',
  );
}
