import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { join } from 'node:path';
import { createClient, NetworkError, presets } from '@restchain/core';
import { expect, test } from 'vitest';
import { startJsonServer, urlOf } from '../servers/real-servers.ts';
import { requireTool } from '../support/tools.ts';
import { recipe, scratch } from './recipe.ts';

const openssl = requireTool('openssl');
const books = Array.from({ length: 250 }, (_, index) => ({
  id: index + 1,
  title: `Book ${index + 1}`,
  page_count: 100,
}));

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
