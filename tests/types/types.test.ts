import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('right use compiles and emits declarations, and every wrong use is refused', () => {
  const out = mkdtempSync(join(tmpdir(), 'restchain-types-'));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const tsc = join(import.meta.dirname, '../../node_modules/.bin/tsc');
  const flags = ['-p', import.meta.dirname, '--noEmit', 'false', '--emitDeclarationOnly', '--outDir', out];
  const { stdout, status } = spawnSync(tsc, flags, { encoding: 'utf8' });
  expect(stdout).toBe('');
  expect(status).toBe(0);
  const declarations = readFileSync(join(out, 'consumer/models.d.ts'), 'utf8');
  expect(declarations).toContain('export declare class Book');
  expect(declarations).not.toContain('/dist/');
});
