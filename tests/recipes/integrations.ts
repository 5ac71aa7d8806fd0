import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parsePage } from '../packaging/docs/page.ts';

/** Writes the named blocks of the guide to integrations, with these settings for the client. Gives a way to import them. */
export function recipesFor(settings: object = {}): (name: string) => Promise<any> {
  const { blocks } = parsePage('', readFileSync(join(import.meta.dirname, '../../docs/integrations.md'), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'restchain-recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
  for (const { code } of blocks) {
    const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1];
    if (name)
      writeFileSync(join(folder, name), code.replace("{ baseUrl: 'https://shop.example' }", JSON.stringify(settings)));
  }
  return (name) => import(join(folder, name));
}
