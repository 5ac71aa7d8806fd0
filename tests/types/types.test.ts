import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

import { COMPILERS } from './compilers.ts';

test.each(COMPILERS)(
  'under TypeScript %s right use compiles, and every wrong use is refused',
  { timeout: 120_000 },
  (_, tsc) => {
    const out = mkdtempSync(join(tmpdir(), 'restchain-types-'));
    onTestFinished(() => rmSync(out, { recursive: true }));

    const flags = ['-p', import.meta.dirname, '--noEmit', 'false', '--emitDeclarationOnly', '--outDir', out];
    const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags], { encoding: 'utf8' });
    expect(stdout).toBe('');
    expect(status).toBe(0);
    const declarations = readFileSync(join(out, 'consumer/models.d.ts'), 'utf8');
    expect(declarations).toContain('export declare class Book');
    expect(declarations).not.toContain('/dist/');
  },
);
