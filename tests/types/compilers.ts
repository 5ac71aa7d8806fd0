import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMPILERS = Object.entries({
  7: join(import.meta.dirname, '../../node_modules/typescript/bin/tsc'),
  5.9: join(import.meta.dirname, '../node_modules/typescript-5/bin/tsc'),
});

/** Compiles one module in a project of its own, with declarations. Gives what the compiler printed, and the folder. */
export function compileModule(tsc: string, code: string) {
  const folder = mkdtempSync(join(tmpdir(), 'restchain-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules/@restchain'), { recursive: true });
  symlinkSync(
    join(import.meta.dirname, '../../packages/core'),
    join(folder, 'node_modules/@restchain/core'),
    'junction',
  );
  const compilerOptions = {
    strict: true,
    target: 'es2023',
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['models.mts'] }));
  writeFileSync(join(folder, 'models.mts'), code);
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' });
  return { output: stdout + stderr, folder };
}
