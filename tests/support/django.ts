import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { orSkip } from './tools.ts';

let python: string | undefined;

export function hasDjango(): boolean {
  // Debian's packages are seen only by its own Python, which need not be the first on the PATH.
  python ??= ['python3', '/usr/bin/python3'].find(
    (path) => spawnSync(path, ['-c', 'import rest_framework, django_filters']).status === 0,
  );
  return Boolean(orSkip('Django REST framework and django-filter', python));
}

/** The rows of `{ authors, books }`, in a database of their own. */
export async function startDjango(rows: object) {
  if (!hasDjango()) throw new Error('Django REST framework and django-filter are not installed.');
  const folder = mkdtempSync(join(tmpdir(), 'restchain-django-'));
  const child = spawn(python as string, [join(import.meta.dirname, '../servers/django_shop.py'), join(folder, 'db')]);
  child.stdin.end(JSON.stringify(rows));
  const exited = once(child, 'exit');
  const failed = text(child.stderr).then((log) =>
    Promise.reject(new Error(`Django ended before it was ready.\n${log}`)),
  );
  const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  };
  return { url: String(line).trim(), stop };
}
