import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program. Without it, its tests are skipped aloud; in CI they fail. */
export function requireTool(name: string): string | undefined {
  const setting = process.env[`${name.toUpperCase().replaceAll('-', '_')}_PATH`];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = [setting, ...folders.map((folder) => join(folder, name))].find(
    (candidate) => candidate && existsSync(candidate),
  );
  return orSkip(name, path);
}

export function orSkip(name: string, found: string | undefined): string | undefined {
  if (found) return found;
  if (process.env.CI) throw new Error(`CI needs ${name}, which was not found.`);
  process.stderr.write(`SKIPPED: the tests that need ${name}, which was not found.\n`);
  return undefined;
}
