import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { ROOT, temporaryFolder, tsc } from '../shell.ts';
import type { Page } from './page.ts';

/** The first line of a block that other blocks of its page import, such as `// models.ts`. */
const FILE_NAME = /^\s*\/\/ ([\w.-]+\.ts)\s*\n/;

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2023',
  lib: ['es2023', 'dom', 'dom.iterable', 'dom.asynciterable', 'esnext.disposable'],
  types: ['node'],
  module: 'nodenext',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  // With these two, Node can run a block as it stands.
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  // The names that an install from git has.
  paths: Object.fromEntries(
    Object.entries(manifest.exports).map(([subpath, { types }]) => [
      manifest.name + subpath.slice(1),
      [join(ROOT, types.replace(/dist\/([^/]+)\/src/, 'packages/$1/dist'))],
    ]),
  ),
};

/** Compiles each block as a module, all in one run. Gives the errors as `page:line:column message`. */
export async function compileErrors(pages: Page[]): Promise<string[]> {
  const folder = temporaryFolder();
  const project = join(folder, 'project');
  try {
    mkdirSync(project);
    // A block finds what a test finds: the dependencies of tests/, then those of the root.
    symlinkSync(join(ROOT, 'tests/node_modules'), join(project, 'node_modules'), 'junction');
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    const files = pages.flatMap((page) => writeBlocks(page, project));
    writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

    const { ok, stdout, stderr } = await tsc(project);
    if (ok) return [];
    return (stdout || stderr)
      .trim()
      .split(/\n(?=\S)/)
      .map((error) => error.replace(/^(\S+\.md)\/[^/(]+\((\d+),(\d+)\): error/, '$1:$2:$3'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes the blocks to a folder named as the page, each at the line that it has there. */
function writeBlocks({ path, blocks }: Page, project: string): string[] {
  const files: string[] = [];
  mkdirSync(join(project, path), { recursive: true });
  for (const { line, code } of blocks) {
    const name = FILE_NAME.exec(code)?.[1] ?? `line-${line}.ts`;
    const file = join(path, name);
    if (files.includes(file)) throw new Error(`${path}:${line} is the second block of its page that is named ${name}.`);
    writeFileSync(join(project, file), '\n'.repeat(line - 1) + code);
    files.push(file);
  }
  return files;
}
