import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The built files of an installed package whose map is missing, or names a source that the package lacks. */
export function findBrokenMaps(installed: string): string[] {
  return globSync(join(installed, 'dist/**/*.{js,d.ts}')).filter((file) => {
    const name = /^\/\/# sourceMappingURL=(.+)$/m.exec(readFileSync(file, 'utf8'))?.[1];
    if (!name) return hasCode(file);
    const map = join(dirname(file), name);
    if (!existsSync(map)) return true;
    const sources: string[] = JSON.parse(readFileSync(map, 'utf8')).sources;
    return sources
      .map((source) => join(dirname(map), source))
      .some((path) => !path.startsWith(installed) || !existsSync(path));
  });
}

/** An entry point that only passes names on needs no map. */
function hasCode(file: string): boolean {
  return /^(?!import |export \{).+/m.test(readFileSync(file, 'utf8'));
}
