import { builtinModules } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import core from '../../packages/core/package.json' with { type: 'json' };
import { PEERS, PEERS_FOLDER, peerLabel } from '../peers/install.ts';
import type { Line, Row } from './row.ts';

const WORK = 'The main entry with its dependencies, for a browser, minified and gzipped';
const LIMIT = 40_000;

export const size: Row = async ({ peers }) => {
  const whole = await bundleSize([core.name], import.meta.dirname);
  const own = await bundleSize([core.name], import.meta.dirname, Object.keys(core.dependencies));
  const lines: Line[] = [
    { ...line('Restchain', whole), limit: { text: `${LIMIT / 1000} kB`, holds: whole <= LIMIT } },
    line(`of which its dependencies (${Math.round((1 - own / whole) * 100)}%)`, whole - own),
  ];
  for (const [peer, packages] of peers ? Object.entries(PEERS) : []) {
    // ketting imports modules of Node, whose stand-ins for a browser are not counted.
    lines.push(line(peerLabel(peer), await bundleSize(packages, PEERS_FOLDER, [...builtinModules])));
  }
  return lines;
};

function line(subject: string, bytes: number): Line {
  return { work: WORK, subject, figure: `${(bytes / 1000).toFixed(1)} kB` };
}

/** The bytes of a bundle with every export of `packages`, as they resolve from `folder`. */
async function bundleSize(packages: readonly string[], folder: string, external: string[] = []): Promise<number> {
  const contents = packages.map((name, index) => `export * as p${index} from '${name}';`).join('\n');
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
