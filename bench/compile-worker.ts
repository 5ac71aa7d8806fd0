import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

/**
 * The worker as JavaScript, without the contenders and with Restchain left to Node's loader.
 * To run TypeScript, Node keeps megabytes on the heap, which would flatter a ratio of heaps.
 */
export function compileWorker(): URL {
  const outfile = join(import.meta.dirname, 'dist/worker.js');
  buildSync({
    entryPoints: [join(import.meta.dirname, 'worker/main.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return pathToFileURL(outfile);
}
