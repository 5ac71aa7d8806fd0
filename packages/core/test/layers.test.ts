import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');

/** From the top down, as in docs/architecture.md. A folder may import only those after it. */
const LAYERS = [
  'index.ts',
  'entries',
  'node',
  'enrich',
  'presets',
  'dialects',
  'client',
  'model',
  'chain',
  'relations',
  'persistence',
  'loading',
  'record',
  'api',
  'request',
  'pagination',
  'formats',
  'mapping',
  'conditions',
  'endpoints',
  'http',
  'support',
];

const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
const layerOf = (file: string) => LAYERS.indexOf(file.split(sep)[0]);

function importsOf(file: string) {
  const text = readFileSync(join(SOURCE, file), 'utf8');
  return Array.from(text.matchAll(/(?:from|import\(|module) ?'([^']+)'/g), ([, specifier]) => specifier);
}

test('every folder has its place among the layers', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('a file imports nothing from a layer above it, not even a type', () => {
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((specifier) => specifier.startsWith('.') && layerOf(join(dirname(file), specifier)) < layerOf(file))
      .map((specifier) => `${file} imports ${specifier}`),
  );
  expect(upward).toEqual([]);
});

test('only the context and nodeFetch import from Node', () => {
  const fromNode = files.filter((file) => importsOf(file).some((specifier) => specifier.startsWith('node:')));
  expect(fromNode.sort()).toEqual([join('client', 'context.ts'), join('node', 'node-fetch.ts')]);
});
