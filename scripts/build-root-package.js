// Builds dist/, which is what an install from git gets: all the packages in one, with one copy of core.
// It is JavaScript because it runs on the Node of whoever installs.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleCore } from './bundle-core.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = join(ROOT, 'dist');
/** A package's name where it is imported. Lines of comments are passed over, for the examples in them. */
const SPECIFIER =
  /(?<!^\s*(?:\/?\*|\/\/).*)(\b(?:from |import |import\(|declare module )(['"]))(@restchain\/[\w/-]+)\2/gm;

/** @type {Record<string, { default: string }>} */
const entries = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).exports;

// In the workspace nothing uses dist/. Where pnpm installs from git, it runs `prepack` as well.
const { npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;
if (event !== 'prepare' || !agent?.startsWith('pnpm/')) await build();

/** @returns {Promise<void>} */
async function build() {
  rmSync(DIST, { recursive: true, force: true });
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', join(ROOT, 'scripts/tsconfig.root-package.json')], { stdio: 'inherit' });
  for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const file = join(DIST, name);
    const linked = readFileSync(file, 'utf8').replace(
      SPECIFIER,
      (_, start, quote, specifier) => `${start}${relativeImport(file, specifier)}${quote}`,
    );
    writeFileSync(file, linked);
  }
  await bundleCore(join(DIST, 'core/src'));
}

/**
 * The path from `file` to what the root package exports in place of `specifier`.
 * @param {string} file
 * @param {string} specifier
 * @returns {string}
 */
function relativeImport(file, specifier) {
  const subpath = specifier.replace(/^@restchain(\/core)?/, '.');
  const entry = entries[subpath];
  if (!entry) throw new Error(`${file} imports ${specifier}. Add "${subpath}" to the exports in package.json.`);
  const path = relative(dirname(file), join(ROOT, entry.default)).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}
