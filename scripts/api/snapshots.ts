import { join, sep } from 'node:path';
import { API, ModuleKind } from 'typescript/sync';
import { readPackages } from './entry-points.ts';
import { markdownOf } from './markdown.ts';
import { surfaceOf } from './surface.ts';

export interface Snapshot {
  /** Where it is kept, from the root of the repository. */
  readonly path: string;
  readonly text: string;
  /** The exports that lack a doc comment, each as `specifier: name`. */
  readonly undocumented: readonly string[];
}

/** Reads the built declarations of each package in the repository at `root`. */
export function takeSnapshots(root: string): Snapshot[] {
  const packages = readPackages(join(root, 'packages'));
  const files = packages.flatMap(({ entryPoints }) => entryPoints.map(({ file }) => file));
  const compiler = new API({ cwd: root });
  try {
    const program = compiler.createProgram(files, { module: ModuleKind.NodeNext, types: [] });
    return packages.map(({ folder, name, entryPoints }): Snapshot => {
      const surface = surfaceOf(program, entryPoints, join(root, 'packages', folder, 'dist').replaceAll(sep, '/'));
      const undocumented = [...surface.exports].flatMap(([specifier, names]) =>
        names.filter(({ documented }) => !documented).map(({ name }) => `${specifier}: ${name}`),
      );
      return { path: `api/${folder}.md`, text: markdownOf(name, surface), undocumented };
    });
  } finally {
    compiler.close();
  }
}
