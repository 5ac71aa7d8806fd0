import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

export interface EntryPoint {
  /** As it is imported, such as `@restchain/core/enrich`. */
  readonly specifier: string;
  /** Its built declarations. */
  readonly file: string;
}

export interface Package {
  /** Such as `core`. */
  readonly folder: string;
  readonly name: string;
  readonly entryPoints: readonly EntryPoint[];
}

interface Manifest {
  readonly name: string;
  readonly exports: Readonly<Record<string, { readonly types: string }>>;
}

/** The packages in the folder `parent` that can be imported. A command has no entry point. */
export function readPackages(parent: string): Package[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: folder }): Package => {
      const { name, exports }: Manifest = JSON.parse(readFileSync(join(parent, folder, 'package.json'), 'utf8'));
      const entryPoints = Object.entries(exports).map(([subpath, { types }]) => ({
        specifier: posix.join(name, subpath),
        file: join(parent, folder, types),
      }));
      return { folder, name, entryPoints };
    })
    .filter(({ entryPoints }) => entryPoints.length > 0);
}
