import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { parsePage } from '../packaging/docs/page.ts';
import { attempt, ROOT, run } from '../packaging/shell.ts';
import { createProject, requireInstalled, writeFiles } from './project.ts';
import { OUTCOME, startShop } from './shop.ts';

const jest = requireInstalled('NestJS and Jest', 'jest/bin/jest.js');
const tsc = join(import.meta.dirname, 'node_modules/typescript/bin/tsc');
const project = createProject();

const guide = readFileSync(join(ROOT, 'docs/integrations.md'), 'utf8');
const block = (name: string) => parsePage('', guide).blocks.find(({ code }) => code.startsWith(`// ${name}\n`))?.code;
const settings = JSON.parse(/```json\n(.*?)```/s.exec(guide)?.[1] as string);
const own = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');

const NEST_OPTIONS = {
  declaration: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  outDir: 'dist',
  skipLibCheck: true,
  strictNullChecks: true,
};
/** What `nest new` writes. */
const TEMPLATES = {
  10: { ...NEST_OPTIONS, module: 'commonjs', target: 'es2021' },
  11: { ...NEST_OPTIONS, module: 'nodenext', target: 'es2023', esModuleInterop: true, isolatedModules: true },
};

const MAIN = `
import { NestFactory } from '@nestjs/core';
import { Module } from '@nestjs/common';
import { stubApi } from '@restchain/testing';
import { api, Book, BooksService } from './books.service';

@Module({ providers: [BooksService] })
class AppModule {}

stubApi(api).model(Book, [{ id: 1, title: 'Dune' }]);
void NestFactory.createApplicationContext(AppModule, { logger: false })
  .then((app) => app.get(BooksService).titleOf(1))
  .then(console.log);
`;

describe.skipIf(!jest).each(Object.entries(TEMPLATES))(
  'with the tsconfig of NestJS %s',
  { timeout: 180_000 },
  (_, compilerOptions) => {
    const runJest = (...args: string[]) =>
      attempt(
        project,
        process.execPath,
        jest as string,
        '--runInBand',
        '--cacheDirectory',
        join(project, 'cache'),
        ...args,
      );

    beforeAll(() =>
      writeFiles(project, {
        'package.json': { jest: settings },
        'tsconfig.json': { compilerOptions, include: ['src'] },
        'src/main.ts': MAIN,
        'src/books.service.ts': block('books.service.ts'),
        'src/books.service.spec.ts': block('books.service.spec.ts'),
      }),
    );

    test('the application compiles to CommonJS, and runs', async () => {
      await run(project, process.execPath, tsc);
      expect(readFileSync(join(project, 'dist/books.service.js'), 'utf8')).toContain('require("@restchain/core")');
      expect(await run(project, process.execPath, 'dist/main.js')).toBe('Dune\n');
    });

    test("the guide's test passes under Jest", async () => {
      const { ok, stderr } = await runJest('books.service');
      expect(stderr).toMatch(/Tests: +1 passed, 1 total/);
      expect(ok).toBe(true);
    });

    test('without transformIgnorePatterns, Jest fails as the guide says', async () => {
      const { stderr } = await runJest(
        '--config',
        JSON.stringify({ ...settings, transformIgnorePatterns: undefined }),
        'books.service',
      );
      expect(stderr).toContain('Must use import to load ES Module');
    });

    test("inside Jest's sandbox the client works with a real server, and records can be compared", async () => {
      const shops = { fetch: await startShop(), nodeFetch: await startShop() };
      writeFiles(project, {
        'src/sandbox/scenario.ts': `// @ts-nocheck\n${own('scenario.js')}`,
        'src/sandbox/sandbox.spec.ts': `// @ts-nocheck\n${own('jest-sandbox.js')}`,
        'src/sandbox/given.json': { shops, outcome: OUTCOME },
      });
      const { ok, stderr } = await runJest('sandbox');
      expect(stderr).toMatch(/Tests: +(\d+) passed, \1 total/);
      expect(ok).toBe(true);
    });
  },
);
