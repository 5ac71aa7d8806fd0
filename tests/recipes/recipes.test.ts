import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { createClient, NetworkError, presets, SchemaError } from '@restchain/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parsePage } from '../packaging/docs/page.ts';
import { startJsonServer, urlOf } from '../servers/real-servers.ts';
import { redisServer, startRedis } from '../support/redis.ts';
import { requireTool } from '../support/tools.ts';

const openssl = requireTool('openssl');
const books = Array.from({ length: 250 }, (_, index) => ({
  id: index + 1,
  title: `Book ${index + 1}`,
  page_count: 100,
}));

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'restchain-recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Imports the block of a guide that begins with `// name`. */
function recipe(guide, name) {
  const { blocks } = parsePage(guide, readFileSync(join(import.meta.dirname, '../../docs', guide), 'utf8'));
  const folder = scratch();
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, name), blocks.find(({ code }) => code.startsWith(`// ${name}`))?.code as string);
  return import(join(folder, name));
}

describe('syncing a remote list into SQLite', () => {
  /** A database into which `books` has been synced once. */
  async function syncedDatabase() {
    const { syncBooks } = await recipe('mapping.md', 'sync.ts');
    const db = new DatabaseSync(':memory:');
    const sync = async (rows) => syncBooks(await startJsonServer({ books: rows }), db);
    const table = () => db.prepare('SELECT count(*) AS rows, min(title) AS first FROM books').get();
    return { firstReport: await sync(books), sync, table };
  }
  const changed = [{ ...books[0], title: 'A new title', cover_colour: 'red' }, ...books.slice(1, 120)];

  test('copies every row', async () => {
    const { firstReport, table } = await syncedDatabase();
    expect(firstReport).toEqual({ newFields: [] });
    expect(table()).toEqual({ rows: 250, first: 'Book 1' });
  });

  test('follows changes and deletions, and reports new fields', async () => {
    const { sync, table } = await syncedDatabase();
    expect(await sync(changed)).toEqual({ newFields: ['coverColour'] });
    expect(table()).toEqual({ rows: 120, first: 'A new title' });
  });

  test('changes nothing if a row breaks the schema', async () => {
    const { sync, table } = await syncedDatabase();
    await sync(changed);
    await expect(sync([...books, { id: 999 }])).rejects.toBeInstanceOf(SchemaError);
    expect(table()).toEqual({ rows: 120, first: 'A new title' });
  });
});

test("each incoming request's token goes out with its own requests", async () => {
  const { asCaller } = await recipe('production.md', 'per-request.ts');
  const backend = createServer(({ headers }, response) =>
    response.end(JSON.stringify({ id: headers.authorization ?? 'nobody' })),
  );
  const User = createClient({
    baseUrl: await urlOf(backend.listen(0, '127.0.0.1')),
    auth: { bearer: 'service' },
  }).model({ endpoints: ['me'] });
  const front = createServer(
    asCaller((request, response) => request.resume().on('end', async () => response.end((await User.find({})).id))),
  );
  const url = await urlOf(front.listen(0, '127.0.0.1'));
  const ask = async (headers) => (await fetch(url, { headers, method: 'POST', body: 'text' })).text();
  expect(await Promise.all([{ authorization: 'Bearer a' }, {}, { authorization: 'Bearer b' }].map(ask))).toEqual([
    'Bearer a',
    'nobody',
    'Bearer b',
  ]);
});

test.skipIf(!redisServer)('a Redis cache answers the second read', async () => {
  const { cachedClient } = await recipe('production.md', 'redis-cache.ts');
  const { api, store } = cachedClient(await startJsonServer({ books }), (await startRedis()).url);
  onTestFinished(() => store.disconnect());
  await store.get('connect');
  const cached: boolean[] = [];
  api.on('response', ({ fromCache }) => cached.push(fromCache));
  for (const _ of [1, 2]) await api.model({ path: 'books' }).find(1);
  expect(cached).toEqual([false, true]);
});

test.skipIf(!openssl)('a private CA is trusted by the one client', async () => {
  const { clientTrusting } = await recipe('production.md', 'private-ca.ts');
  const cwd = scratch();
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync(openssl as string, request.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  const server = createTlsServer({ key, cert }, (_, response) => response.end('{"ok":true}'));
  const baseUrl = (await urlOf(server.listen(0, '127.0.0.1'))).replace('http', 'https');
  expect((await clientTrusting(baseUrl, cert).request('GET', 'status')).data).toEqual({ ok: true });
  await expect(createClient({ baseUrl, retry: 0 }).request('GET', 'status')).rejects.toBeInstanceOf(NetworkError);
});

test('requests and their errors are logged', async () => {
  const { logRequests } = await recipe('production.md', 'logging.ts');
  const api = createClient({ baseUrl: await startJsonServer({ books }), ...presets.jsonServer });
  const lines: string[] = [];
  logRequests(api, (line) => lines.push(line));
  await api.model({ path: 'books' }).findBy({ id: 999 });
  expect(lines).toEqual([
    expect.stringMatching(/^GET .*\/books\/999 404 \d+ ms$/),
    expect.stringMatching(/^NotFound: GET/),
  ]);
});

test('a walk shows its progress, and a single read shows none', async () => {
  const { showProgress } = await recipe('production.md', 'progress.ts');
  const api = createClient({ baseUrl: await startJsonServer({ books }), ...presets.jsonServer });
  const frames: string[] = [];
  showProgress(api, (frame) => frames.push(frame));
  const Book = api.model({ path: 'books' });
  await Book.findBy({ id: 999 });
  await Book.all();
  expect(frames).toEqual([
    '\r[########            ] 100 of 250',
    '\r[################    ] 200 of 250',
    '\r[####################] 250 of 250',
  ]);
});
