import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const folderOf = (name: string, from = import.meta.filename): string =>
  realpathSync(dirname(createRequire(from).resolve(`${name}/package.json`)));

const JEST = {
  '@jest/globals': folderOf('@jest/globals'),
  expect: folderOf('expect', join(folderOf('@jest/expect', join(folderOf('@jest/globals'), 'x')), 'x')),
};
const VITEST = { vitest: folderOf('vitest') };

const STUBS = `
import { createClient } from '@restchain/core';
import { stubApi } from '@restchain/testing';
import { matchers } from '@restchain/testing/matchers';

const api = createClient({ baseUrl: 'https://shop.test' });
class Book extends api.model({ name: 'book' }) {}
const stub = stubApi(api);
const title: string = stub.model(Book, [{ id: 1 }], { maxPerPage: 10 }).rows[0].title;
stub.on('GET', '/books/:id').once().reply(({ params }) => [200, { id: params.id }]).delay(5);
stub.on('PUT', '/books/:id').reply(async ({ body }) => ({ status: 200, body })).fail();
stub.on('POST', '/books').reply(201, ({ body }) => body);
// @ts-expect-error
stub.model(Book, [], { perPage: 1 });
`;

const ASSERTIONS = `
expect.extend(matchers);
expect(Book.where({ id: 1 })).toHaveWhereValues({ id: expect.any(Number) });
expect(stub).not.toHaveRequested('GET', '/books', { query: expect.objectContaining({}), times: 1 });
const settled: Promise<void> = expect(Promise.resolve(stub)).resolves.toHaveRequested('GET', '/books');
// @ts-expect-error
expect(stub).toHaveRequested('GET', '/books', { times: 'once' });
// @ts-expect-error
expect(Book).toHaveWhereValues();
`;

const IN_VITEST = `import { expect } from 'vitest';${STUBS}${ASSERTIONS}`;
const IN_JEST = `import { expect } from '@jest/globals';${STUBS}${ASSERTIONS}`;

/** The compiler's errors for a project that has only these packages, apart from those about the runners. */
function findTypeErrors(packages: Record<string, string>, sources: string[]): string[] {
  const project = mkdtempSync(join(tmpdir(), 'restchain-types-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  // A copy, since from its own folder the package would see the runners of this repository.
  for (const part of ['package.json', 'dist']) {
    cpSync(join(ROOT, 'packages/testing', part), join(project, 'node_modules/@restchain/testing', part), {
      recursive: true,
    });
  }
  for (const [name, folder] of Object.entries({ ...packages, '@restchain/core': join(ROOT, 'packages/core') })) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(folder, join(project, 'node_modules', name));
  }
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', noEmit: true, types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const [index, source] of sources.entries()) writeFileSync(join(project, `use${index}.mts`), source);
  const { stdout, error } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['--listFiles'], {
    cwd: project,
    encoding: 'utf8',
  });
  if (error) throw error;
  expect(stdout).toContain('@restchain/testing/dist/matchers.d.ts');
  const errors = stdout.split('\n').filter((line) => line.includes('error TS'));
  return errors.filter((line) => !line.includes('/.pnpm/') || line.includes('Matchers'));
}

test.each([
  { runners: 'neither runner', packages: {}, sources: [STUBS] },
  { runners: 'Vitest', packages: VITEST, sources: [IN_VITEST] },
  { runners: 'Jest', packages: JEST, sources: [IN_JEST] },
  { runners: 'both', packages: { ...VITEST, ...JEST }, sources: [IN_VITEST, IN_JEST] },
  { runners: 'runners that it does not import', packages: { ...VITEST, ...JEST }, sources: [STUBS] },
])('the types hold in a project with $runners', ({ packages, sources }) => {
  expect(findTypeErrors(packages, sources)).toEqual([]);
});
