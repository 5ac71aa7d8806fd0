import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run, temporaryFolder } from './packaging/shell.ts';
import { startJsonServer1 } from './servers/real-servers.ts';

const tutorial = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');
const blocks = Array.from(tutorial.matchAll(/^```(\w+)\n(.*?)^```$/gms), ([, language, code]) => ({ language, code }));

function newProject() {
  const folder = temporaryFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(folder, 'node_modules/@restchain'), { recursive: true });
  for (const name of ['core', 'testing']) {
    symlinkSync(join(ROOT, 'packages', name), join(folder, 'node_modules/@restchain', name), 'junction');
  }
  return folder;
}

/** The tutorial's server, on a free port in place of 3000. */
async function startServer() {
  const url = await startJsonServer1(JSON.parse(blocks.find(({ language }) => language === 'json')?.code as string));
  return (text: string) => text.replaceAll('http://localhost:3000', url);
}

test('inspect recognises the server, as the tutorial says', { timeout: 60_000 }, async () => {
  const atFreePort = await startServer();
  const [, command] = /^npx restchain (inspect .*)$/m.exec(tutorial) as string[];
  const { bin } = JSON.parse(readFileSync(join(ROOT, 'packages/cli/package.json'), 'utf8'));
  const main = join(ROOT, 'packages/cli', bin.restchain);
  expect(await run(newProject(), process.execPath, main, ...atFreePort(command).split(' '))).toContain(
    'presets.jsonServer1',
  );
});

test('each file of the tutorial runs as it is written, and prints what the tutorial shows', {
  timeout: 120_000,
}, async () => {
  const atFreePort = await startServer();
  const folder = newProject();
  const printed: Record<string, string> = {};
  const shown: Record<string, string> = {};
  for (const [at, { language, code }] of blocks.entries()) {
    if (language !== 'ts') continue;
    const [, name] = /^\/\/ (\S+)/.exec(code) as string[];
    writeFileSync(join(folder, name), atFreePort(code));
    const output = await run(folder, process.execPath, name);
    if (blocks[at + 1]?.language !== 'text') continue;
    printed[name] = output;
    shown[name] = blocks[at + 1].code;
  }
  expect(Object.keys(shown)).toEqual(['read.ts', 'filter.ts', 'page.ts', 'relate.ts', 'save.ts', 'errors.ts']);
  expect(printed).toEqual(shown);
});
