import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parsePage } from '../packaging/docs/page.ts';

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'restchain-recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Writes the block of a guide that begins with `// name` to a file, and gives its path. */
export function recipeFile(guide, name) {
  const { blocks } = parsePage(guide, readFileSync(join(import.meta.dirname, '../../docs', guide), 'utf8'));
  const folder = scratch();
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, name), blocks.find(({ code }) => code.startsWith(`// ${name}`))?.code as string);
  return join(folder, name);
}

/** Imports such a block. */
export const recipe = (guide, name) => import(recipeFile(guide, name));
