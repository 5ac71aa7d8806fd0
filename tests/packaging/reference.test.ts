import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@restchain/core';
import { expect, test } from 'vitest';
import { ROOT } from './shell.ts';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const reference = read('docs/reference.md');
const troubleshooting = read('docs/troubleshooting.md');
const api = core.createClient();

/** The text below a heading, up to the next. */
function section(page: string, heading: string) {
  return page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? '';
}

/** The names in the first column of the tables below a heading. */
function namesBelow(heading: string, page = reference) {
  const cells = section(page, heading).match(/^\| `[^|]*/gm) ?? [];
  return cells.flatMap((cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, name]) => name)).sort();
}

/** The keys that a place takes, as its error for an unknown one lists them. */
async function keysTakenBy(give: (settings: any) => unknown) {
  const error = await (async () => give({ unknown: 1 }))().catch((thrown) => thrown);
  return (/Use one of: (.*)\./.exec(error.message) as string[])[1].split(', ').sort();
}

const SHARED = [...namesBelow('Shared settings'), 'arrayFormat', 'encoding'];

test.each([
  { heading: 'Client settings', give: core.createClient, elsewhere: [...SHARED, ...namesBelow('Request options')] },
  { heading: 'Model definition', give: api.model, elsewhere: SHARED },
  { heading: 'Request options', give: (options) => api.model({ options }) },
  { heading: 'Limits', give: (limits) => core.createClient({ limits }) },
  { heading: 'Pagination', give: (pagination) => api.model({ pagination }) },
  { heading: 'Attribute rules', give: (title) => api.model({ attributes: { title } }) },
  { heading: 'Relation options', give: (options) => core.hasMany(() => api.model({}), options) },
  { heading: 'Options of findEach and findInBatches', give: (options) => api.model({}).findEach(options).next() },
])('the reference lists each key of "$heading" once, and no other', async ({ heading, give, elsewhere = [] }) => {
  expect([...namesBelow(heading), ...new Set(elsewhere)].sort()).toEqual(await keysTakenBy(give));
});

test('the reference names each class of error', () => {
  const classes = Object.entries(core).filter(([, value]) => (value as any).prototype instanceof Error);
  expect(classes).not.toEqual([]);
  expect(classes.map(([name]) => name).filter((name) => !section(reference, 'Errors').includes(`\`${name}\``))).toEqual(
    [],
  );
});

test.each([
  { name: 'the reference', page: reference },
  { name: 'troubleshooting', page: troubleshooting },
])('$name lists each warning once, and no other', ({ page }) => {
  const [union] = /type WarningCode =[^;]*/.exec(read('packages/core/src/support/events.ts')) as string[];
  expect(namesBelow('Warnings', page)).toEqual(Array.from(union.matchAll(/'([^']+)'/g), ([, code]) => code).sort());
});

test('each message in troubleshooting is one that core has', () => {
  const source = globSync('packages/core/src/**/*.ts', { cwd: ROOT }).map(read).join('\n');
  const messages = troubleshooting.slice(troubleshooting.indexOf('| The message says'));
  const cells = Array.from(messages.matchAll(/^\| (?!The message says|Code|`)([^|]+) \|/gm), ([, words]) => words);
  const phrases = cells.flatMap((words) => words.replace(/(?<=status) \d+$/, '').split(' … '));
  expect(phrases).not.toEqual([]);
  expect(phrases.filter((phrase) => !source.includes(phrase))).toEqual([]);
});
