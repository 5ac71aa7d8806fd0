import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { takeSnapshots } from '../../scripts/api/snapshots.ts';
import { ROOT, temporaryFolder } from './shell.ts';

const snapshots = takeSnapshots(ROOT);

describe.each(snapshots)('$path', ({ path, text, undocumented }) => {
  test('is up to date', () => {
    const kept = readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');
    expect(text, 'The public API changed. If that is meant, run npm run api.').toBe(kept);
  });

  test('has a doc comment on every export', () => {
    expect(undocumented).toEqual([]);
  });
});

test('api/ has one file for each package', () => {
  const files = readdirSync(join(ROOT, 'api')).map((file) => `api/${file}`);
  expect(new Set(files)).toEqual(new Set(snapshots.map(({ path }) => path)));
});

test('a snapshot has what the exports lead to, and nothing else', () => {
  const root = temporaryFolder();
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    'package.json': JSON.stringify({ name: 'shop', type: 'module', exports: { '.': { types: './dist/index.d.ts' } } }),
    'dist/index.d.ts': [
      "export { open, type Till } from './shop.js';",
      'export declare const bare: import("./shop.js").Sign;',
      'declare global { interface Window { shop: string } }',
    ].join('\n'),
    'dist/shop.d.ts': [
      '/** Opens. */\nexport declare function open(hours: Hours): void;',
      'export declare function open(always: true): void;',
      '/** Counts. */\nexport declare class Till {\n  /** In cents. */\n  total: number;\n}',
      'interface Hours { from: Hour }',
      'type Hour = number;',
      'export type Sign = string;',
      'export declare const internal: 1;',
    ].join('\n'),
  };
  for (const [name, text] of Object.entries(files)) {
    const path = join(root, 'packages/shop', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  const [snapshot] = takeSnapshots(root);
  expect(snapshot?.undocumented).toEqual(['shop: bare']);
  for (const part of [
    'type Till\nbare\nopen',
    'always: true',
    'total: number',
    'type Hour =',
    'type Sign =',
    'shop: string',
  ]) {
    expect(snapshot?.text).toContain(part);
  }
  expect(snapshot?.text).not.toMatch(/internal|cents|shop\.js/);
});
