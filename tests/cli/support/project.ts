import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { ROOT, temporaryFolder } from '../../packaging/shell.ts';

const COMMAND = join(ROOT, 'packages/cli/dist/main.js');
const COMPILERS = { 7: 'node_modules/typescript/bin/tsc', 5: 'tests/node_modules/typescript-5/bin/tsc' };

export interface Run {
  status: number;
  stdout: string;
  stderr: string;
}

/** A user's project with core installed. It lives as long as the test. */
export class Project {
  readonly folder = temporaryFolder();

  constructor() {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write('package.json', { type: 'module' });
    mkdirSync(this.path('node_modules/@restchain'), { recursive: true });
    symlinkSync(join(ROOT, 'packages/core'), this.path('node_modules/@restchain/core'), 'junction');
    symlinkSync(join(ROOT, 'node_modules/@types'), this.path('node_modules/@types'), 'junction');
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Writes a text or bytes as they are, and anything else as JSON. */
  write(name: string, content: unknown): string {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(this.path(name), isRaw ? content : JSON.stringify(content));
    return name;
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** The texts of a folder's files, by their names. */
  files(folder: string): Record<string, string> {
    const names = existsSync(this.path(folder)) ? readdirSync(this.path(folder)) : [];
    return Object.fromEntries(names.map((name) => [name, this.read(join(folder, name))]));
  }

  restchain(...args: string[]): Promise<Run> {
    return this.#node(COMMAND, ...args);
  }

  /** Has Node itself load a module, and not the test runner. */
  load(name: string): any {
    return createRequire(this.path('package.json'))(this.path(name));
  }

  async expectToCompile(files: string[], version: keyof typeof COMPILERS = 7): Promise<void> {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      noUnusedLocals: true,
      erasableSyntaxOnly: true,
      verbatimModuleSyntax: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      target: 'es2023',
      module: 'nodenext',
      types: ['node'],
    };
    this.write('tsconfig.json', { compilerOptions, files });
    expect(await this.#node(join(ROOT, COMPILERS[version]))).toMatchObject({ status: 0, stdout: '' });
  }

  #node(...args: string[]): Promise<Run> {
    return new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: this.folder }, (error, stdout, stderr) =>
        resolve({ status: error ? Number(error.code) : 0, stdout, stderr }),
      );
    });
  }
}

/** The command gave up with one line, and printed nothing else. */
export function expectOneLine({ status, stdout, stderr }: Run, expected: number, message: RegExp): void {
  expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    status: expected,
    stdout: '',
    lines: [expect.stringMatching(message)],
  });
}
