import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { SchemaError } from '@restchain/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startJsonServer } from '../servers/real-servers.ts';
import { recipeFile, scratch } from './recipe.ts';

const edition = (title, count = 250) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, title, page_count: 100 }));

/** A database on disk into which `books` has been synced once. */
async function syncedDatabase(books) {
  const recipe = recipeFile('mapping.md', 'sync.ts');
  const { syncBooks } = await import(recipe);
  const file = join(scratch(), 'books.db');
  const db = new DatabaseSync(file);
  onTestFinished(() => db.close());
  const sync = async (rows) => syncBooks(await startJsonServer({ books: rows }), db);

  async function syncUntilKilled(rows, moment) {
    const script = join(import.meta.dirname, 'killed-sync.ts');
    const parameters = ['--no-warnings', script, recipe, await startJsonServer({ books: rows }), file, moment];
    const [, signal] = await once(spawn(process.execPath, parameters, { stdio: 'inherit' }), 'exit');
    expect(signal).toBe('SIGKILL');
  }

  return {
    firstReport: await sync(books),
    sync,
    syncUntilKilled,
    /** The number of rows with each title. */
    titles: () => {
      const groups = db.prepare('SELECT title, count(*) AS rows FROM books GROUP BY title').all();
      return Object.fromEntries(groups.map(({ title, rows }) => [title, rows]));
    },
    lastPass: () => db.prepare('SELECT token, finished FROM passes ORDER BY id DESC').get(),
  };
}

test('copies every row, and notes that it has finished', async () => {
  const { firstReport, titles, lastPass } = await syncedDatabase(edition('first'));
  expect(firstReport).toEqual({ newFields: [] });
  expect(titles()).toEqual({ first: 250 });
  expect(lastPass()).toEqual({ token: null, finished: 1 });
});

test('follows changes and deletions in a new pass, and reports new fields', async () => {
  const { sync, titles } = await syncedDatabase(edition('first'));
  const changed = edition('second', 120).map((book) => ({ ...book, cover_colour: 'red' }));
  expect(await sync(changed)).toEqual({ newFields: ['coverColour'] });
  expect(titles()).toEqual({ second: 120 });
});

test('stops at a row that breaks the schema, and deletes nothing', async () => {
  const { sync, titles } = await syncedDatabase(edition('first'));
  await expect(sync([...edition('second', 120), { id: 121 }])).rejects.toBeInstanceOf(SchemaError);
  expect(titles()).toEqual({ second: 100, first: 150 });
});

describe('after its process was killed', () => {
  const inSecondBatch = 'AFTER INSERT ON books WHEN new.id = 150';

  test.each([
    { when: 'among the rows of a batch', moment: inSecondBatch, kept: 100 },
    {
      when: 'between the rows of a batch and its token',
      moment: 'BEFORE UPDATE ON passes WHEN old.token NOT NULL',
      kept: 100,
    },
    { when: 'as it finished', moment: 'AFTER UPDATE ON passes WHEN new.finished', kept: 200 },
  ])('$when, a second run reads only the rest, and ends with the whole table', async ({ moment, kept }) => {
    const { sync, syncUntilKilled, titles, lastPass } = await syncedDatabase([]);
    await syncUntilKilled(edition('before'), moment);
    expect(titles()).toEqual({ before: kept });
    expect(lastPass()).toEqual({ token: expect.any(String), finished: 0 });

    await sync(edition('after'));
    expect(titles()).toEqual({ before: kept, after: 250 - kept });
    expect(lastPass()).toEqual({ token: null, finished: 1 });
  });

  test('in its first batch, the pass counts as not begun', async () => {
    const { sync, syncUntilKilled, titles, lastPass } = await syncedDatabase([]);
    await syncUntilKilled(edition('before'), 'AFTER INSERT ON books WHEN new.id = 50');
    expect(lastPass()).toEqual({ token: null, finished: 0 });
    await sync(edition('after'));
    expect(titles()).toEqual({ after: 250 });
  });

  test('a second run misses no row although earlier ones were deleted meanwhile', async () => {
    const { sync, syncUntilKilled, titles } = await syncedDatabase([]);
    await syncUntilKilled(edition('before'), inSecondBatch);
    await sync(edition('after').slice(30));
    expect(titles()).toEqual({ before: 100, after: 150 });
  });

  test('a second run finishes the pass although no row remains to be read', async () => {
    const { sync, syncUntilKilled, titles, lastPass } = await syncedDatabase(edition('first'));
    await syncUntilKilled(edition('before'), inSecondBatch);
    await sync(edition('after', 100));
    expect(titles()).toEqual({ before: 100 });
    expect(lastPass()).toEqual({ token: null, finished: 1 });
  });
});
