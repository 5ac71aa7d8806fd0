import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  books,
  byOffset,
  expectWholeWalk,
  inspectShop,
  inspectUrl,
  numberIn,
  refuse,
  type Shop,
} from './support/inspect.ts';
import { expectOneLine } from './support/project.ts';
import { type Reply, serve } from './support/server.ts';

const SECRET = 's3cr3t/+value';

afterEach(() => void vi.unstubAllEnvs());

function expectUnprinted({ stdout, stderr }) {
  for (const form of [SECRET, encodeURIComponent(SECRET), btoa(SECRET), 's3cr3t'])
    expect(stdout + stderr).not.toContain(form);
}

describe('credentials', () => {
  test.each<[string, Partial<Shop>, (asked: any) => unknown, string]>([
    [
      'a bearer token',
      { args: ['-H', `Authorization: Bearer ${SECRET}`] },
      ({ headers }) => headers.authorization?.slice(7),
      'API_TOKEN',
    ],
    ['a header', { args: ['-H', `X-Api-Key: ${SECRET}`] }, ({ headers }) => headers['x-api-key'], 'API_KEY'],
    [
      'a parameter',
      { search: `?access_token=${encodeURIComponent(SECRET)}` },
      ({ query }) => query.access_token,
      'API_ACCESS_TOKEN',
    ],
  ])('%s comes from the environment', async (_, shop, sent, variable) => {
    const guard = (asked) => (sent(asked) === SECRET ? undefined : refuse('Who are you?', 401));
    const inspected = await inspectShop({ ...shop, list: byOffset, guard });
    expectUnprinted(inspected);
    expect(inspected.stderr).toContain(`Set in the environment: ${variable}`);
    vi.stubEnv(variable, SECRET);
    await expectWholeWalk(inspected);
  });

  test("a URL's login comes from the environment", async () => {
    const expected = `Basic ${btoa(`ann:${SECRET}`)}`;
    const { origin } = await serve(({ headers }) =>
      headers.authorization === expected ? { body: books(3) } : refuse('No', 401),
    );
    const inspected = await inspectUrl(`${origin.replace('//', `//ann:${encodeURIComponent(SECRET)}@`)}/books`);
    expectUnprinted(inspected);
    vi.stubEnv('API_USERNAME', 'ann');
    vi.stubEnv('API_PASSWORD', SECRET);
    expect(await inspected.load().Book.all()).toHaveLength(3);
  });

  test('a next link gets the secret parameter that it lacks', async () => {
    const list: Shop['list'] = ({ shelf, api_key }, rows) => {
      const from = numberIn(shelf, 0);
      const next = from + 20 < rows.length ? `/books?shelf=${from + 20}` : null;
      return api_key === SECRET ? { body: { books: rows.slice(from, from + 20), next } } : refuse('No key', 401);
    };
    const inspected = await inspectShop({ search: `?api_key=${encodeURIComponent(SECRET)}`, list });
    expect(inspected.stderr).toContain('Proved');
  });

  test.each<[string, Partial<Shop>]>([
    ['in a refusal', { guard: () => refuse(`The token ${SECRET} (${btoa(SECRET)}) has expired`, 401) }],
    [
      'in a redirect',
      { guard: () => ({ status: 302, headers: { location: `http://127.0.0.1:1/${encodeURIComponent(SECRET)}` } }) },
    ],
    [
      'in the names and values of rows',
      { rows: books(30, (id) => ({ id, [SECRET]: SECRET, seen: { [`by ${SECRET}`]: 1 } })) },
    ],
    [
      "in the rows' links",
      { rows: books(30, (id) => ({ id, url: `/${encodeURIComponent(SECRET)}/${id}` })), recordPath: ({ url }) => url },
    ],
  ])('are not printed where the server repeats them %s', async (_, shop) => {
    const inspected = await inspectShop({ args: ['-H', `Authorization: Token ${SECRET}`], list: byOffset, ...shop });
    expect(inspected.stderr).not.toBe('');
    expectUnprinted(inspected);
  });

  test.each([SECRET, `X-Key: ${SECRET}\nHost: other`, `X-Key: ${SECRET}€`])(
    'a header that is not valid is not quoted: %j',
    async (header) => {
      const { origin, requests } = await serve(() => ({ body: [] }));
      const run = await inspectUrl(origin, '-H', header);
      expectOneLine(run, 2, /Header 1 is not valid/);
      expectUnprinted(run);
      expect(requests).toEqual([]);
    },
  );
});

describe('another origin', () => {
  test('is not reached by a redirect', async () => {
    const other = await serve(() => ({ body: books() }));
    const run = await inspectShop({ list: () => ({ status: 302, headers: { location: `${other.origin}/books` } }) });
    expectOneLine(run, 1, /redirects to another origin/);
    expect(other.requests).toEqual([]);
  });

  test('is not reached by the links of pages and rows, whose paths are tried on its own', async () => {
    const other = await serve(() => ({ body: [] }));
    const list: Shop['list'] = ({ shelf }, rows) => {
      const from = numberIn(shelf?.slice(1), 0);
      const next = from + 20 < rows.length ? `${other.origin}/books?shelf=s${from + 20}` : null;
      return { body: { books: rows.slice(from, from + 20), next } };
    };
    await expectWholeWalk(
      await inspectShop({ rows: books(137, (id) => ({ id, url: `${other.origin}/books/${id}` })), list }),
    );
    expect(other.requests).toEqual([]);
  });
});

test('a redirect within the origin is followed once, and the module goes straight there', async () => {
  const { origin, requests } = await serve(({ path, query, url }) =>
    path === '/books' ? { status: 301, headers: { location: `/books/${url.search}` } } : byOffset(query, books()),
  );
  const { load } = await inspectUrl(`${origin}/books`);
  expect(requests.filter(({ path }) => path === '/books')).toHaveLength(1);
  expect(load().Book.where({}).toUrl()).toBe(`${origin}/books/`);
});

test('redirects count among the 40 requests', async () => {
  const guard: Shop['guard'] = ({ query, url }) =>
    query.hop ? undefined : { status: 307, headers: { location: `${url.pathname}${url.search || '?'}&hop=1` } };
  const list: Shop['list'] = ({ hop, ...others }, rows) =>
    Object.keys(others).length > 0 ? refuse('Unknown') : { body: rows };
  const { server, status } = await inspectShop({ list, guard });
  expect({ status, requests: server.requests.length }).toEqual({ status: 0, requests: 40 });
});

test('names from the server stay text', async () => {
  const run = 'globalThis.serverRan = true';
  const names = [`'; ${run}; '`, `*/ ${run}; /*`, `\n${run}\n//`, `\u2028${run}`, '\u001b[2J', 'end\\', '__proto__'];
  const odd = Object.fromEntries(names.map((name) => [name, name]));
  const inspected = await inspectShop({
    rows: books(30, (id) => ({ id, odd })),
    list: (_, rows) => ({ body: { [names.join('')]: rows, total: 31 } }),
  });
  expect(await inspected.load().Book.all()).toHaveLength(30);
  expect(globalThis).not.toHaveProperty('serverRan');
  expect(inspected.stdout + inspected.stderr).not.toContain('\u001b');
  await inspected.project.expectToCompile(['book.ts']);
});

describe('what is no list gives one line with the remedy', () => {
  test.each<[string, Reply, RegExp]>([
    ['a 401', refuse('Sign in first', 401), /answered 401 \("Sign in first"\)\. Give your credentials/],
    ['a 404', refuse('Nope', 404), /answered 404.*Check the path/],
    ['a 500', { status: 500, body: 'Oops' }, /answered 500\. Check the server/],
    ['HTML', { body: '<!doctype html>\n<h1>Books</h1>' }, /gave HTML/],
    ['cut JSON', { body: '[{"id": 1}, {' }, /no valid JSON/],
    ['an empty body', { status: 204 }, /empty body/],
    ['a list of texts', { body: ['a', 'b'] }, /no list of objects/],
    ['one record', { body: { id: 7, reviews: [{ id: 1 }] } }, /not that of one record/],
    ['an error under 200', { body: { ok: false, error: 'invalid_auth' } }, /"invalid_auth"/],
    [
      'an OpenAPI document',
      { body: { openapi: '3.0.3', servers: [{ url: '/' }], paths: {} } },
      /Use restchain generate/,
    ],
  ])('%s', async (_, reply, message) => {
    expectOneLine(await inspectShop({ list: () => reply }), 1, message);
  });

  test('a server that hangs up', async () => {
    const server = createServer((socket) => socket.once('data', () => socket.destroy())).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const run = await inspectUrl(`http://127.0.0.1:${(server.address() as any).port}/books`);
    server.close();
    expectOneLine(run, 1, /Could not reach .*that the server is running/);
  });
});
