import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { ROOT, temporaryFolder } from '../packaging/shell.ts';
import { orSkip } from '../support/tools.ts';

const MODULES = join(import.meta.dirname, 'node_modules');
const LIBRARIES = ['core', 'kaminari-compat', 'testing'];

/** A file among this folder's own packages. Without it, its tests are skipped aloud; in CI they fail. */
export function requireInstalled(name: string, file: string): string | undefined {
  const path = join(MODULES, file);
  return orSkip(`${name} (npm --prefix tests/environments run setup)`, existsSync(path) ? path : undefined);
}

/**
 * A project with copies of the built packages and of their dependencies, laid out as npm would.
 * It also finds this folder's own packages, and is removed after the tests of the file.
 */
export function createProject(): string {
  const parent = temporaryFolder();
  const project = join(parent, 'project');
  afterAll(() => rmSync(parent, { recursive: true }));
  symlinkSync(MODULES, join(parent, 'node_modules'), 'junction');
  for (const name of LIBRARIES) {
    const folder = join(ROOT, 'packages', name);
    for (const part of ['package.json', 'dist', 'src']) {
      cpSync(join(folder, part), join(project, 'node_modules/@restchain', name, part), { recursive: true });
    }
    copyDependencies(folder, join(folder, 'node_modules'), project);
  }
  return project;
}

function copyDependencies(folder: string, modules: string, project: string): void {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const source = realpathSync(join(modules, name));
    cpSync(source, join(project, 'node_modules', name), { recursive: true, dereference: true });
    // pnpm keeps the dependencies of a package beside it.
    copyDependencies(source, source.slice(0, -name.length), project);
  }
}

/** Writes files into a project: text as it is, anything else as JSON. */
export function writeFiles(project: string, files: Record<string, unknown>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}
