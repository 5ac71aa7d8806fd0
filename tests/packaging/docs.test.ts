import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileErrors } from './docs/compile.ts';
import { brokenLinks } from './docs/links.ts';
import { parsePage } from './docs/page.ts';
import { ROOT } from './shell.ts';

const pages = globSync(['README.md', 'docs/*.md', 'packages/*/README.md', 'examples/*/README.md'], { cwd: ROOT }).map(
  (path) => parsePage(path, readFileSync(join(ROOT, path), 'utf8')),
);

test('every block of TypeScript compiles', async () => {
  expect(pages.flatMap(({ blocks }) => blocks)).not.toEqual([]);
  // The blocks for NestJS are compiled in a project of its kind, by tests/environments/nestjs.test.ts.
  const withoutNest = pages.map((page) => ({
    ...page,
    blocks: page.blocks.filter(({ code }) => !code.includes("from '@nestjs/")),
  }));
  expect(await compileErrors(withoutNest)).toEqual([]);
});

test('every relative link resolves', () => {
  expect(pages.flatMap(brokenLinks)).toEqual([]);
});

describe('the checks themselves', () => {
  const sample = (path: string, ...lines: string[]) => parsePage(path, lines.join('\n'));

  test('an error is reported at its line, and a block sees only what it imports', async () => {
    const first = sample(
      'docs/first.md',
      '```ts',
      '// models.ts',
      "import { createClient } from '@restchain/core';",
      "import { z } from 'zod';",
      "export const Book = createClient().model({ path: 'books', schema: z.object({ id: z.number() }) });",
      '```',
      '```sh',
      'not TypeScript',
      '```',
      '- In a list:',
      '  ```ts',
      "  import { NotFound } from 'restchain';",
      "  import { Book } from './models.ts';",
      '  const id: string = (await Book.ignore(NotFound).find(process.pid))!.id;',
      '  ```',
      '```ts',
      'Book.fetch();',
      '```',
    );
    const second = sample('docs/second.md', '```ts', "import { Book } from './models.ts';", '```');
    expect((await compileErrors([first, second])).map((error) => error.split(': ')[0]).sort()).toEqual([
      'docs/first.md:14:9 TS2322',
      'docs/first.md:17:1 TS2304',
      'docs/second.md:2:22 TS2307',
    ]);
  });

  test('a link to a missing file or heading is reported', () => {
    const page = sample(
      'docs/sample.md',
      '# The `all()` step',
      '[a](#the-all-step) [b](../package.json) [c](https://example.com/x) `[d](code.md)` [e](../api/core.md#declarations)',
      '[`f`](missing.md) [g](#missing) [h](../api/core.md#missing)',
      '[i]: gone.md',
    );
    expect(brokenLinks(page)).toEqual([
      'docs/sample.md:3 missing.md',
      'docs/sample.md:3 #missing',
      'docs/sample.md:3 ../api/core.md#missing',
      'docs/sample.md:4 gone.md',
    ]);
  });
});
