import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { createConsumer, expectCommandToWork, expectProgramToWork, INSTALL_TIMEOUT } from './consumer.ts';
import { findBrokenMaps } from './maps.ts';
import { attempt, type Outcome, ROOT, run, temporaryFolder } from './shell.ts';

const LIBRARIES = ['core', 'kaminari-compat', 'testing'];
const PACKAGES = [...LIBRARIES, 'cli'];
const folder = temporaryFolder();
const app = join(folder, 'app');
const tarball = (name: string) =>
  join(folder, readdirSync(folder).find((file) => file.startsWith(`restchain-${name}-`)) ?? name);
const tool = (name: string) => join(ROOT, 'tests/node_modules/.bin', name);
let compiled: Outcome;

beforeAll(async () => {
  const pnpm = ['--yes', '--prefer-offline', manifest.packageManager];
  await run(ROOT, 'npx', ...pnpm, '--filter', './packages/*', 'pack', '--pack-destination', folder);
  compiled = await createConsumer(app, PACKAGES.map(tarball));
}, INSTALL_TIMEOUT);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('a program compiles against the installed tarballs', () => {
  expect(compiled).toMatchObject({ ok: true, stdout: '' });
});

test('it walks pages, renders page links and uses a stub', () => expectProgramToWork(app));

test('npx restchain writes models that run', () => expectCommandToWork(app, '@restchain/core'));

test('there is one copy of core', () => {
  const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((path) => path.endsWith('@restchain/core'))).toHaveLength(1);
});

describe.concurrent.each(PACKAGES)('the tarball of %s', (name) => {
  test('holds the build, its sources and nothing else', ({ expect }) => {
    const files = readdirSync(join(app, 'node_modules/@restchain', name), { recursive: true, encoding: 'utf8' });
    expect(
      files.filter(
        (file) =>
          !/^(package\.json|README\.md|LICENSE.*|dist[\w/-]*((\.js|\.d\.ts)(\.map)?)?|src[\w/-]*(\.ts)?)$/.test(file),
      ),
    ).toEqual([]);
  });

  test('has maps that lead to its sources', ({ expect }) => {
    expect(findBrokenMaps(join(app, 'node_modules/@restchain', name))).toEqual([]);
  });

  test('is clean under publint', async ({ expect }) => {
    const { ok, stdout, stderr } = await attempt(folder, tool('publint'), 'run', tarball(name), '--strict');
    expect(ok, stdout + stderr).toBe(true);
  });
});

describe.concurrent.each(LIBRARIES)('the declarations of %s', (name) => {
  test('are clean under are-the-types-wrong', async ({ expect }) => {
    const flags = ['--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed'];
    const { ok, stdout, stderr } = await attempt(folder, tool('attw'), tarball(name), ...flags);
    expect(ok, stdout + stderr).toBe(true);
  });
});
