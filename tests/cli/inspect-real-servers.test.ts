import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { startFeathers, startFortune, startJsonServer, startScim } from '../servers/real-servers.ts';
import { python, startDjango } from '../support/django.ts';
import { books, inspectUrl, titlesOf } from './support/inspect.ts';

const rows = books(260, (id) => ({ id }));
const withTextIds = rows.map((row) => ({ ...row, id: String(row.id) }));

/** What was printed, unedited, walks the whole list without a warning and finds a record. */
async function expectToWork(url: string, expected: { length: number; id: unknown; title: string }, ...args: string[]) {
  const inspected = await inspectUrl(url, '--name', 'Book', ...args);
  const { Book } = inspected.load();
  expect(new Set(titlesOf(await Book.all())).size, inspected.stdout).toBe(expected.length);
  expect((await Book.find(expected.id)).title).toBe(expected.title);
  expect(inspected.warnings).toEqual([]);
  expect(inspected.stderr).toContain('Proved');
  await inspected.project.expectToCompile(['book.ts']);
  return inspected;
}

const seventh = { length: 260, id: 7, title: 'Book 7' };

test('json-server 0.17, with its order and its conditions', async () => {
  const { stderr } = await expectToWork(`${await startJsonServer({ books: rows })}/books`, seventh);
  expect(stderr).toContain('Preset: jsonServer fits the paging and the envelope, and works for order() and op.gte.');
});

test('Feathers, which without a schema compares a number with a text', async () => {
  const { stdout } = await expectToWork(`${await startFeathers(rows)}/books`, seventh);
  expect(stdout).toContain('// Unproved on this server, of the preset feathers: its dialect of conditions.');
});

test('SCIMMY', async () => {
  vi.stubEnv('API_TOKEN', 'any-token');
  const url = await startScim(withTextIds.map((row) => ({ ...row, userName: `user${row.id}` })));
  const { stdout } = await expectToWork(`${url}/Users`, seventh, '-H', 'Authorization: Bearer any-token');
  expect(stdout).toContain('...presets.scim2');
});

test('Fortune', async () => {
  const url = await startFortune({
    book: rows.map(({ id, title, year }) => ({ id: `b${id}`, title, pageCount: year })),
  });
  const { stdout } = await expectToWork(`${url}/books`, { ...seventh, id: 'b7' });
  expect(stdout).toContain("format: jsonApi({ type: 'books' })");
});

describe.skipIf(!python)('Django REST framework', () => {
  let django: Awaited<ReturnType<typeof startDjango>>;
  beforeAll(async () => {
    django = await startDjango();
  });
  afterAll(() => django.stop());

  test.each([
    ['books', '...presets.django,'],
    ['paged', '...presets.djangoPages,'],
    ['fixed', 'perPage: 25'],
    ['cursor', "strategy: 'link'"],
    ['linked', "href: { from: 'url' }"],
  ])('%s', async (path, setting) => {
    const { stdout } = await expectToWork(`${django.url}/${path}/`, { length: 253, id: 7, title: 'Book 007' });
    expect(stdout).toContain(setting);
  });
});
