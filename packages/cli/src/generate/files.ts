import { lstat, mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Failure, reasonOf } from '../support/failure.ts';

/** Texts by the name of their file. */
export type Files = Readonly<Record<string, string>>;

/** Whether anything has this name, a broken link too. */
export function exists(path: string): Promise<boolean> {
  return lstat(path).then(
    () => true,
    () => false,
  );
}

/** The names of the files that are missing or differ. Git may have changed their line endings, which do not count. */
export async function outdatedFiles(folder: string, files: Files): Promise<string[]> {
  const outdated: string[] = [];
  for (const [name, text] of Object.entries(files)) {
    const present = await readFile(join(folder, name), 'utf8').catch(() => undefined);
    if (present?.replaceAll('\r\n', '\n') !== text) outdated.push(name);
  }
  return outdated;
}

/** Writes all of the files or none: each goes to a temporary name first. */
export async function writeFiles(folder: string, files: Files): Promise<void> {
  const names = await outdatedFiles(folder, files);
  const temporary = (name: string): string => join(folder, `.${name}.${process.pid}.tmp`);
  try {
    for (const name of names) {
      const present = await stat(join(folder, name)).catch(() => undefined);
      if (present?.isDirectory()) throw new Error(`${name} is a folder`);
    }
    await mkdir(folder, { recursive: true });
    for (const name of names) await writeFile(temporary(name), files[name] as string, { flag: 'wx' });
    for (const name of names) await rename(temporary(name), join(folder, name));
  } catch (error) {
    await Promise.allSettled(names.map((name) => rm(temporary(name))));
    throw new Failure(`Could not write to ${folder}: ${reasonOf(error)}. Give --out a folder that you can write to.`);
  }
}
