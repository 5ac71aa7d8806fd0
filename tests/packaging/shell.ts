import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/**
 * The environment of a user's shell: without what `npm test` and git hooks add, and without the workspace's programs.
 * So `node` and `npm` run on the machine's own Node.
 */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|user_agent)$|NODE_(PATH|ENV)$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export interface Outcome {
  ok: boolean;
  stdout: string;
  stderr: string;
}

export function attempt(cwd: string, command: string, ...args: string[]): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ ok: !error, stdout, stderr: stderr || (error?.message ?? '') }),
    );
  });
}

/** Gives what the command printed, and throws if it fails. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { ok, stdout, stderr } = await attempt(cwd, command, ...args);
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}\n${stderr}`);
  return stdout;
}

/** The workspace's compiler on the project in `cwd`. */
export function tsc(cwd: string, ...args: string[]): Promise<Outcome> {
  return attempt(cwd, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), ...args, '--pretty', 'false');
}

export function temporaryFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), 'restchain-')));
}
