import { builtinModules } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import core from '../../packages/core/package.json' with { type: 'json' };
import { PEERS, PEERS_FOLDER, peerLabel } from '../peers/install.ts';
import type { Line, Row } from './row.ts';

const WORK = 'A bundle for a browser, with dependencies, minified and gzipped';
const LIMIT = 90_000;
const MAIN_PARTS = `export { belongsTo, createClient, hasMany, hasOne } from '${core.name}';`;

export const size: Row = async ({ peers }) => {
  const whole = await bundleSize(MAIN_PARTS, import.meta.dirname);
  const own = await bundleSize(MAIN_PARTS, import.meta.dirname, Object.keys(core.dependencies));
  const lines: Line[] = [
    { ...line('`createClient` and relations', whole), limit: { text: `${LIMIT / 1000} kB`, holds: whole <= LIMIT } },
    line(`of which its dependencies (${Math.round((1 - own / whole) * 100)}%)`, whole - own),
    line('every export of the main entry', await bundleSize(everyExportOf([core.name]), import.meta.dirname)),
  ];
  for (const [peer, packages] of peers ? Object.entries(PEERS) : []) {
    // ketting imports modules of Node, whose stand-ins for a browser are not counted.
    lines.push(line(peerLabel(peer), await bundleSize(everyExportOf(packages), PEERS_FOLDER, [...builtinModules])));
  }
  return lines;
};

function line(subject: string, bytes: number): Line {
  return { work: WORK, subject, figure: `${(bytes / 1000).toFixed(1)} kB` };
}

function everyExportOf(packages: readonly string[]): string {
  return packages.map((name, index) => `export * as p${index} from '${name}';`).join('\n');
}

/** The bytes of a bundle of the module `contents`, whose imports resolve from `folder`. */
async function bundleSize(contents: string, folder: string, external: string[] = []): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    external,
    write: false,
    logLevel: 'error',
  });
  return gzipSync(Buffer.concat(outputFiles.map((file) => file.contents)), { level: 9 }).length;
}
