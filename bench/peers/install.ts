import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from './package.json' with { type: 'json' };

export const PEERS_FOLDER: string = import.meta.dirname;

/** Each peer, with the packages that a browser needs for it. */
export const PEERS: Readonly<Record<string, readonly string[]>> = {
  kitsu: ['kitsu'],
  'js-data': ['js-data', 'js-data-http'],
  ketting: ['ketting'],
  spraypaint: ['spraypaint'],
};

/** A peer's name with its version. */
export function peerLabel(name: string): string {
  return `${name} ${(manifest.dependencies as Record<string, string>)[name]}`;
}

/** Installs the peers, unless they are there in the pinned versions. */
export function installPeers(): void {
  if (Object.entries(manifest.dependencies).every(([name, version]) => installedVersion(name) === version)) return;
  console.error('Installing the peers in bench/peers');
  execSync('npm install --ignore-scripts --no-package-lock --no-audit --no-fund --loglevel=error', {
    cwd: PEERS_FOLDER,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

function installedVersion(name: string): string | undefined {
  const path = join(PEERS_FOLDER, 'node_modules', name, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).version : undefined;
}
