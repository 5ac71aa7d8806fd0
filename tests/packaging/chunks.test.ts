import { cpSync, globSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, run, temporaryFolder, tsc } from './shell.ts';

// A copy of the workspace with only core, since building the real one would disturb the other tests.
const folder = temporaryFolder();
const core = join(folder, 'packages/core');

const node = (program: string, ...flags: string[]) =>
  run(core, process.execPath, ...flags, '--input-type=module', '--eval', program);

beforeAll(async () => {
  mkdirSync(core, { recursive: true });
  const parts = ['package.json', 'tsconfig.json', 'src'].map((part) => `packages/core/${part}`);
  for (const part of ['package.json', 'tsconfig.base.json', 'scripts', ...parts]) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  }
  for (const part of ['node_modules', 'packages/core/node_modules']) {
    symlinkSync(join(ROOT, part), join(folder, part), 'junction');
  }
  expect(await tsc(core, '-b')).toMatchObject({ ok: true, stdout: '' });
  writeFileSync(join(core, 'dist/removed.d.ts'), 'export {};');
  await run(folder, process.execPath, 'scripts/build-workspace.js');
});

afterAll(() => rmSync(folder, { recursive: true }));

test('each module is in one file, and there are few files', () => {
  const sources = globSync(join(core, 'dist/**/*.js.map')).flatMap(
    (map) => JSON.parse(readFileSync(map, 'utf8')).sources,
  );
  expect(sources).toContain('../../src/record/state.ts');
  expect(sources).toEqual([...new Set(sources)]);
  expect(globSync('dist/chunks/*.js', { cwd: core }).length).toBeLessThanOrEqual(4);
});

test('what was built from a source that is gone is removed', () => {
  expect(globSync('dist/*.d.ts', { cwd: core })).toEqual([join('dist', 'index.d.ts')]);
});

test('exported classes and functions keep their names', async () => {
  const program = `
    const exported = Object.entries(await import('@restchain/core')).filter(([, value]) => typeof value === 'function');
    console.log(JSON.stringify(exported.map(([name, value]) => [name, value.name])));`;
  const names: string[][] = JSON.parse(await node(program));
  expect(names).toContainEqual(['NotFound', 'NotFound']);
  expect(names.filter(([exported, own]) => exported !== own)).toEqual([]);
});

test('a stack names the functions, and with source maps their sources', async () => {
  const program = `
    import { createClient } from '@restchain/core';
    try { createClient({ timeout: 'long' }); } catch (error) { console.log(error.stack); }`;
  expect(await node(program)).toMatch(/at createClient \(.*chunks\/client\.js:\d+/);
  expect(await node(program, '--enable-source-maps')).toMatch(/at createClient \(.*src\/client\/client\.ts:\d+/);
});

describe("a user's bundle for a browser", () => {
  /** The files of core and the packages that add to it. */
  async function partsOfBundle(names: string): Promise<string[]> {
    const { metafile } = await build({
      stdin: { contents: `export { ${names} } from '@restchain/core';`, resolveDir: core },
      bundle: true,
      format: 'esm',
      metafile: true,
      write: false,
    });
    const parts = Object.values(metafile.outputs)
      .flatMap(({ inputs }) => Object.entries(inputs))
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => /.*(?:node_modules|core\/dist\/chunks)\/([^/]+)/.exec(path)?.[1] ?? path);
    return [...new Set(parts)];
  }

  test('has no preset or dialect unless it imports the presets', async () => {
    expect(await partsOfBundle('createClient, belongsTo, hasMany, hasOne, op')).not.toContain('presets.js');
    expect(await partsOfBundle('createClient, presets')).toContain('presets.js');
    expect(readFileSync(join(core, 'dist/chunks/client.js.map'), 'utf8')).not.toMatch(/src\/(presets|dialects)\//);
  });

  test('has no client if it imports only errors', async () => {
    expect(await partsOfBundle('NotFound, TimeoutError')).toEqual(['errors.js']);
  });
});

// Last, because it undoes the chunks.
test('after an edit, tsc -b alone leaves no stale code in use', async () => {
  const file = join(core, 'src/support/errors.ts');
  writeFileSync(file, `${readFileSync(file, 'utf8')}\nconsole.log('edited');\n`);
  expect(await tsc(core, '-b')).toMatchObject({ ok: true, stdout: '' });
  expect(await node("await import('@restchain/core'); await import('@restchain/core/context');")).toBe('edited\n');
});
