import type { Export, Surface } from './surface.ts';

/** A comment that has its lines to itself, as all have in built declarations. */
const COMMENT = /^ *\/\*\*[\s\S]*?\*\/\n/gm;

/** Sorted by name and without comments, so that moving or explaining a declaration changes nothing here. */
export function markdownOf(name: string, { exports, statements }: Surface): string {
  const declarations = [...statements]
    .sort(([, a], [, b]) => byCodeUnit(a, b))
    .map(([statement]) => statement.getText().replaceAll('\r\n', '\n').replace(COMMENT, ''))
    .map((text) => text.replace(/^export /, '').replace(/import\(['"]\.[^)]*\)\./g, ''));
  return `${[
    `# The public declarations of ${name}`,
    '`npm run api` writes this file, and the tests fail when it is out of date.',
    ...[...exports].map(([specifier, names]) => `## Exports of \`${specifier}\`\n\n${fenced(exportLines(names))}`),
    `## Declarations\n\nThe exports, and all that they refer to.\n\n${fenced(declarations.join('\n\n'))}`,
  ].join('\n\n')}\n`;
}

function exportLines(names: readonly Export[]): string {
  return names
    .toSorted((a, b) => byCodeUnit(a.name, b.name))
    .map(({ name, atRunTime }) => (atRunTime ? name : `type ${name}`))
    .join('\n');
}

function fenced(code: string): string {
  return `\`\`\`ts\n${code}\n\`\`\``;
}

/** Unlike `localeCompare`, the same on every machine. */
function byCodeUnit(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
