import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('the demo prints its requests and results, and exits', () => {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, '../examples/demo/main.ts')], {
    encoding: 'utf8',
  });
  expect(output).toMatch(/GET http:\/\/127\.0\.0\.1:\d+\/books\?genre=crime/);
  for (const result of [
    'year_lte=1870',
    'The Woman in White (1860)',
    '7 books',
    'The Moonstone, by Wilkie Collins',
    'must be given',
    'saved: true',
  ]) {
    expect(output).toContain(result);
  }
});
