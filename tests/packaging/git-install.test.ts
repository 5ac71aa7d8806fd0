import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createConsumer, expectCommandToWork, expectProgramToWork, INSTALL_TIMEOUT } from './consumer.ts';
import { findBrokenMaps } from './maps.ts';
import { type Outcome, temporaryFolder, tsc } from './shell.ts';
import { commitWorkingTree } from './working-tree.ts';

const folder = temporaryFolder();
const app = join(folder, 'app');
const installed = join(app, 'node_modules/restchain');
let compiled: Outcome;

beforeAll(async () => {
  const repository = join(folder, 'repository');
  await commitWorkingTree(repository);
  compiled = await createConsumer(app, ['--allow-git=root', `git+${pathToFileURL(repository)}`], (source) =>
    source.replace(/@restchain(\/core)?/g, 'restchain'),
  );
}, INSTALL_TIMEOUT);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('a program compiles against the package from git', () => {
  expect(compiled).toMatchObject({ ok: true, stdout: '' });
});

test('it walks pages, renders page links and uses a stub', () => expectProgramToWork(app));

test('npx restchain writes models that run', () => expectCommandToWork(app, 'restchain'));

test('the JavaScript has one copy of core', () => {
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' });
  const definesErrors = (file: string) =>
    /name = ['"]RestchainError['"]/.test(readFileSync(join(installed, file), 'utf8'));
  expect(files.filter((file) => file.endsWith('.js') && definesErrors(file))).toEqual([
    'dist/core/src/chunks/errors.js',
  ]);
  expect(existsSync(join(app, 'node_modules/@restchain'))).toBe(false);
});

test('the declarations have one copy of core', async () => {
  const { stdout } = await tsc(app, '--listFilesOnly');
  expect(stdout.split('\n').filter((file) => file.endsWith('support/status-errors.d.ts'))).toEqual([
    join(installed, 'dist/core/src/support/status-errors.d.ts'),
  ]);
});

test('only the build and its sources are installed', () => {
  expect(readdirSync(installed).filter((file) => !/^(README|LICENSE)/.test(file))).toEqual([
    'dist',
    'package.json',
    'packages',
  ]);
});

test('its maps lead to its sources', () => expect(findBrokenMaps(installed)).toEqual([]));
