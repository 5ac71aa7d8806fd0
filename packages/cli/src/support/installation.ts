import { existsSync, readFileSync } from 'node:fs';

interface Manifest {
  readonly name: string;
  readonly version: string;
}

/** The package that this file came in: `@restchain/cli`, or `restchain` after an installation from git. */
function nearestManifest(folder: URL): Manifest {
  const file = new URL('package.json', folder);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : nearestManifest(new URL('..', folder));
}

const manifest = nearestManifest(new URL('.', import.meta.url));

export const VERSION: string = manifest.version;

/** The name under which the user's project imports core. */
export const CORE_PACKAGE: string = manifest.name === 'restchain' ? 'restchain' : '@restchain/core';
