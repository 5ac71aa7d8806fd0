import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './shell.ts';

/** Makes `folder` a repository whose one commit has the files of the checkout, committed there or not. */
export async function commitWorkingTree(folder: string) {
  mkdirSync(folder);
  const git = (...args: string[]) => run(folder, 'git', ...args);
  await git('init', '--quiet');
  // To the new repository every file is untracked, so this needs no .git in the checkout.
  const files = await git('--work-tree', ROOT, 'ls-files', '-z', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  await git('add', '--all');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  await git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message', 'Copy the checkout');
}
