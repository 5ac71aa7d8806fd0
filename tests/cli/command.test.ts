import { expect, test } from 'vitest';
import manifest from '../../packages/cli/package.json' with { type: 'json' };
import { expectOneLine, Project } from './support/project.ts';

test.each([[[]], [['inspect']], [['generate']]])('--help after %j has examples', async (args) => {
  const run = await new Project().restchain(...args, '--help');
  expect(run).toEqual({ status: 0, stdout: expect.stringMatching(/Examples\n {2}restchain /), stderr: '' });
});

test("--version gives the package's", async () => {
  expect(await new Project().restchain('--version')).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
});

test.each<[string[], RegExp]>([
  [[], /The command is missing/],
  [['inspct'], /no command "inspct"/],
  [['inspect'], /The URL is missing/],
  [['inspect', 'books'], /with its scheme/],
  [['inspect', 'file:///books.json'], /with its scheme/],
  [['inspect', 'one', 'two'], /takes one URL/],
  [['inspect', 'books', '--name', 'gift card'], /Try --name GiftCard/],
  [['inspect', 'books', '--name', 'Promise'], /Try --name PromiseItem/],
  [['generate', '--out', 'api'], /The document is missing/],
  [['generate', 'openapi.json'], /--out is missing/],
  [['generate', 'openapi.json', '--out', 'api', '--chekc'], /--chekc.*restchain generate --help/],
])('the call %j is wrong', async (args, message) => {
  expectOneLine(await new Project().restchain(...args), 2, message);
});

test('a message has no colour in a pipe', async () => {
  expect((await new Project().restchain()).stderr).toMatch(/^The command is missing/);
});
