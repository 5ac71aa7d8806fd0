// Rewrites api/ from the built packages. tests/packaging/api.test.ts checks it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { takeSnapshots } from './snapshots.ts';

const ROOT = join(import.meta.dirname, '../..');

mkdirSync(join(ROOT, 'api'), { recursive: true });
for (const { path, text, undocumented } of takeSnapshots(ROOT)) {
  writeFileSync(join(ROOT, path), text);
  console.log(`Wrote ${path}`);
  for (const name of undocumented) console.error(`No doc comment on ${name}`);
  if (undocumented.length > 0) process.exitCode = 1;
}
