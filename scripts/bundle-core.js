// Node spends most of an import on finding and linking files, so core's modules ship as a few chunks.
// It is JavaScript because an install from git runs it on the Node of whoever installs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const CORE = fileURLToPath(new URL('../packages/core', import.meta.url));

/**
 * A user's bundler drops an unused file whole, but keeps much of a file that it needs in part. So what a program may
 * do without has a chunk of its own. A module goes to the first chunk whose modules import it, directly or not.
 */
const CHUNKS = [
  { name: 'errors', test: /src[\\/]support[\\/]status-errors\.ts$/ },
  { name: 'client', test: /src[\\/](client[\\/]client|relations[\\/]declare)\.ts$/ },
  { name: 'presets', test: /src[\\/]presets[\\/]presets\.ts$/ },
];

/**
 * The other dependencies stay imports. This one is CommonJS, which costs Node a tenth of the whole import.
 * It goes in with its licence, and as a virtual module, so that no source map names a file outside the package.
 * @type {import('rolldown').Plugin}
 */
const INLINE_INFLECTION = {
  name: 'inline-inflection',
  resolveId: (id) => (id === 'inflection' ? '\0inflection' : null),
  load(id) {
    if (id !== '\0inflection') return null;
    const { resolve } = createRequire(join(CORE, 'package.json'));
    const licence = readFileSync(resolve('inflection/LICENSE'), 'utf8');
    return `/*! inflection\n\n${licence}*/\n${readFileSync(resolve('inflection'), 'utf8')}`;
  },
};

/**
 * Replaces the JavaScript that tsc wrote to `folder`. The entry points keep their paths, and each module is in
 * exactly one file, so that all entry points share its classes and its state.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function bundleCore(folder) {
  const { output } = await build({
    cwd: CORE,
    input: entryPoints(),
    external: (id) => id !== 'inflection' && !id.startsWith('.') && !isAbsolute(id) && !id.startsWith('\0'),
    plugins: [INLINE_INFLECTION],
    platform: 'neutral',
    preserveEntrySignatures: 'allow-extension',
    write: false,
    output: {
      dir: folder,
      chunkFileNames: 'chunks/[name].js',
      codeSplitting: { groups: CHUNKS },
      minifyInternalExports: false,
      // The declarations have the doc comments, and the packages hold the sources.
      comments: { jsdoc: false },
      // One character beyond ASCII makes Node decode and keep the whole file as UTF-16.
      charset: 'ascii',
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (/\.js(\.map)?$/.test(name)) rmSync(join(folder, name));
  }
  for (const file of output) {
    const path = join(folder, file.fileName);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, file.type === 'chunk' ? file.code : file.source);
  }
}

/**
 * The source of each file in core's `exports`, by the name of that file.
 * @returns {Record<string, string>}
 */
function entryPoints() {
  /** @type {Record<string, { default: string }>} */
  const entries = JSON.parse(readFileSync(join(CORE, 'package.json'), 'utf8')).exports;
  const names = Object.values(entries).map((entry) => entry.default.replace(/^\.\/dist\/(.+)\.js$/, '$1'));
  return Object.fromEntries(names.map((name) => [name, `./src/${name}.ts`]));
}
