import { createClient, hasMany, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { idsOf, json, listen, noContent, numbered, sequence, shop } from '../support/server.ts';

/** A server that has this one row, whatever the URL, and lists it at the model's `path`. */
function oneRow(preset, path, row, definition = {}) {
  const answer = (call) => {
    if (call.method === 'DELETE') return noContent();
    return call.method === 'GET' && call.path === `/${path}` ? [row] : { ...row, ...(call.body || {}) };
  };
  return shop(answer, { path, ...definition }, preset);
}
const lastPath = (site) => site.calls.at(-1).path;

describe.each([
  { service: 'GitHub', preset: presets.github, key: 'number', path: 'repos/o/r/issues' },
  { service: 'GitLab', preset: presets.gitlab, key: 'iid', path: 'projects/7/issues' },
])('an issue of $service', ({ preset, key, path }) => {
  const issues = (definition = {}) => oneRow(preset, path, { id: 900, [key]: 1 }, definition);

  describe.each([
    { origin: 'found', get: (Issue) => Issue.find(1) },
    { origin: 'listed', get: (Issue) => Issue.first() },
    { origin: 'created', get: (Issue) => Issue.createOrThrow({ title: 'Typo' }) },
  ])('that was $origin', ({ get }) => {
    test.each(['update', 'reload', 'destroy'])(`has its ${key} in the URL of %s`, async (action) => {
      const { Book: Issue, site } = await issues();
      await (await get(Issue))[action](...(action === 'update' ? [{ title: 'Fixed' }] : []));
      expect(lastPath(site)).toBe(`/${path}/1`);
    });
  });

  test('keeps its URL after an answer with its id', async () => {
    const { Book: Issue, site } = await issues();
    const issue = await Issue.find(1);
    await issue.update({ title: 'Fixed' });
    await issue.reload();
    await issue.destroy();
    expect({ id: issue.id, path: lastPath(site) }).toEqual({ id: 900, path: `/${path}/1` });
  });

  describe('has its number in the URLs of its notes', () => {
    async function withNotes() {
      const made = await issues({ name: 'issue', relations: { notes: hasMany(() => Note) } });
      const Note = made.api.model({ path: `${path}/:issue_id/notes` });
      const issue = await made.Book.first();
      made.site.handler = (call) => (call.method === 'GET' ? [{ id: 55 }] : { id: 55 });
      return { site: made.site, issue };
    }

    test('when they are listed', async () => {
      const { site, issue } = await withNotes();
      await issue.notes;
      expect(lastPath(site)).toBe(`/${path}/1/notes`);
    });

    test('when one is created', async () => {
      const { site, issue } = await withNotes();
      await issue.notes.create({ body: 'Thanks' });
      expect(lastPath(site)).toBe(`/${path}/1/notes`);
    });

    test.each([
      { origin: 'listed', get: async (issue) => (await issue.notes)[0] },
      { origin: 'found', get: (issue) => issue.notes.find(55) },
      { origin: 'created', get: (issue) => issue.notes.create({}) },
    ])('when one that was $origin is deleted', async ({ get }) => {
      const { site, issue } = await withNotes();
      await (await get(issue)).destroy();
      expect(site.calls.slice(1).map((call) => call.path.replace(/\/55$/, ''))).toEqual(
        Array(2).fill(`/${path}/1/notes`),
      );
    });
  });
});

test('without a preset too, a record is written where it was found', async () => {
  const { Book: Issue, site } = await oneRow({}, 'issues', { id: 900, iid: 1 });
  await (await Issue.find(1)).destroy();
  expect(lastPath(site)).toBe('/issues/1');
});

describe('a listed row is addressed', () => {
  const row = { id: 900, number: 1, iid: 1, epic_issue_id: 44, name: 'name', slug: 'slug', login: 'login' };

  test.each([
    { service: 'github', path: 'repos/o/r/pulls', by: 'number' },
    { service: 'github', path: 'repos/o/r/milestones', by: 'number' },
    { service: 'github', path: 'repos/o/r/dependabot/alerts', by: 'number' },
    { service: 'github', path: 'orgs/o/projectsV2', by: 'number' },
    { service: 'github', path: 'repos/o/r/labels', by: 'name' },
    { service: 'github', path: 'repos/o/r/environments', by: 'name' },
    { service: 'github', path: 'orgs/o/teams', by: 'slug' },
    { service: 'github', path: 'users', by: 'login' },
    { service: 'github', path: 'teams', by: 'id' },
    { service: 'github', path: 'repos/o/r/issues/comments', by: 'id' },
    { service: 'github', path: 'repos/o/r/releases', by: 'id' },
    { service: 'gitlab', path: 'projects/7/merge_requests', by: 'iid' },
    { service: 'gitlab', path: 'groups/7/epics', by: 'iid' },
    { service: 'gitlab', path: 'projects/7/milestones', by: 'id' },
    { service: 'gitlab', path: 'projects/7/pipelines', by: 'id' },
    { service: 'gitlab', path: 'projects/7/boards/2/lists', by: 'id' },
    { service: 'gitlab', path: 'groups/7/epics/1/issues', by: 'epic_issue_id' },
  ])('at $service, in $path, by its $by', async ({ service, path, by }) => {
    const { Book, site } = await oneRow(presets[service], path, row);
    await (await Book.first()).reload();
    expect(lastPath(site)).toBe(`/${path}/${row[by]}`);
  });
});

test.each([
  { root: 'api/v4', key: 900 },
  { root: 'api/v4/projects/7', key: 1 },
])('a GitLab issue below the baseUrl $root is addressed as $key', async ({ root, key }) => {
  const site = await listen(sequence([{ id: 900, iid: 1 }], { id: 900, iid: 1 }));
  const Issue = createClient({ baseUrl: `${site.url}/${root}`, ...presets.gitlab }).model({ path: 'issues' });
  await (await Issue.first())?.reload();
  expect(lastPath(site)).toBe(`/${root}/issues/${key}`);
});

test('a GitHub label that was renamed is addressed by its new name', async () => {
  const { Book: Label, site } = await oneRow(presets.github, 'repos/o/r/labels', { id: 900, name: 'bug' });
  const label = await Label.find('bug');
  site.handler = () => ({ id: 900, name: 'fault' });
  await label.update({ new_name: 'fault' });
  await label.destroy();
  expect(site.lines().slice(1)).toEqual(['PATCH /repos/o/r/labels/bug', 'DELETE /repos/o/r/labels/fault']);
});

describe("GitHub's wrapped lists", () => {
  test.each([
    { name: 'workflow_runs', beside: {} },
    { name: 'repositories', beside: { repository_selection: 'all' } },
    { name: 'items', beside: { incomplete_results: false, search_type: 'lexical' } },
  ])('are walked under $name', async ({ name, beside }) => {
    const page = (rows, headers = {}) => json({ total_count: 3, ...beside, [name]: rows }, 200, headers);
    const answer = ({ query }) =>
      query.page ? page([{ id: 3 }]) : page(numbered(2), { link: '</books?page=2>; rel="next"' });
    const { Book, warnings } = await shop(answer, {}, presets.github);
    expect({ ids: idsOf(await Book.all()), warnings }).toEqual({ ids: [1, 2, 3], warnings: [] });
  });

  test('may be empty', async () => {
    const { Book } = await shop(() => ({ total_count: 0, artifacts: [] }), {}, presets.github);
    expect(idsOf(await Book.all())).toEqual([]);
  });

  test('are counted by their total_count', async () => {
    const { Book } = await shop(() => ({ total_count: 70, jobs: numbered(1) }), {}, presets.github);
    expect(await Book.count()).toBe(70);
  });

  test('do not include a combined status, which is a record with a total_count', async () => {
    const combined = { state: 'success', sha: 'abc', total_count: 1, statuses: numbered(1) };
    const { Book: Status } = await shop(
      () => combined,
      { endpoints: ['commits/:sha/status'], primaryKey: 'sha' },
      presets.github,
    );
    expect((await Status.find('abc')).state).toBe('success');
  });

  test.each(['fetch', 'all', 'first', 'count'])('warn of incomplete results in %s()', async (finder) => {
    const body = { total_count: 1, incomplete_results: true, items: numbered(1) };
    const { Book, warnings } = await shop(() => body, {}, presets.github);
    await Book[finder]();
    expect(warnings).toEqual(['incomplete-results']);
  });
});
