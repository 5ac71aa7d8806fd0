import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { attempt, ROOT } from '../packaging/shell.ts';
import { createProject, requireInstalled, writeFiles } from './project.ts';

const oldest = requireInstalled('TypeScript 5.7', 'typescript-5.7/bin/tsc');
const project = createProject();

/** It uses every entry point, and has lines that compile only if the types are really there. */
const program = readFileSync(join(ROOT, 'tests/packaging/consumer/main.ts'), 'utf8');

const WITHOUT_DOM = { strict: true, noEmit: true, skipLibCheck: false, target: 'es2022', lib: ['es2023'] };
const RESOLUTIONS = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
  node10: { module: 'esnext', moduleResolution: 'node10' },
};

async function compile(tsc: string, compilerOptions: object, source: string): Promise<string> {
  writeFiles(project, {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions, files: ['main.ts'] },
    'main.ts': source,
  });
  const { ok, stdout, stderr } = await attempt(project, process.execPath, tsc, '--pretty', 'false');
  return ok ? '' : stdout || stderr;
}

describe.skipIf(!oldest)('the declarations, checked in full', { timeout: 180_000 }, () => {
  test.each(Object.entries(RESOLUTIONS))('compile under 5.7 without the DOM, resolved as %s', async (_, options) => {
    expect(await compile(oldest as string, { ...WITHOUT_DOM, ...options, types: ['node'] }, program)).toBe('');
  });

  test('compile under the newest TypeScript without the DOM', async () => {
    const newest = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(await compile(newest, { ...WITHOUT_DOM, ...RESOLUTIONS.nodenext, types: ['node'] }, program)).toBe('');
  });

  test("compile under 5.7 for a browser, without Node's types", async () => {
    const options = { ...WITHOUT_DOM, ...RESOLUTIONS.bundler, lib: ['es2022', 'dom'], types: [] };
    const source = ['core', 'core/enrich', 'core/json-api', 'kaminari-compat', 'testing']
      .map((name, index) => `export * as entry${index} from '@restchain/${name}';`)
      .join('\n');
    expect(await compile(oldest as string, options, source)).toBe('');
  });
});
