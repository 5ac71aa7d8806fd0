import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const rootDir = join(import.meta.dirname, 'runners');

function node(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, args, { cwd: rootDir, encoding: 'utf8', timeout: 50_000 });
}

test('the stubs work under node:test', () => {
  const { status, stdout } = node('--test-reporter=tap', 'node.mjs');
  expect(stdout).toContain('# pass 5\n# fail 0');
  expect(status).toBe(0);
});

test('the stubs and matchers work under Jest', () => {
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const config = JSON.stringify({ rootDir, testMatch: ['**/jest.mjs'], transform: {} });
  const { status, stdout, stderr } = node('--experimental-vm-modules', jest, '--config', config, '--json', '-i');
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 12, numTotalTests: 12 });
});
