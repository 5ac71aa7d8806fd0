import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { createClient, LimitError, NetworkError, NotFound, TimeoutError } from '@restchain/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { undiciFetch } from '../../bench/undici-fetch.ts';

async function serve(handler: (request: IncomingMessage, response: ServerResponse) => unknown) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const closed = new Promise((resolve) => server.on('connection', (socket) => socket.on('close', () => resolve(true))));
  const send = (init?: RequestInit) => undiciFetch(new Request(url, init));
  const client = (settings = {}) => createClient({ baseUrl: url, fetch: undiciFetch, retry: 0, ...settings });
  return { closed, send, client };
}

describe('requests', () => {
  const echo = () =>
    serve(async (request, response) => {
      const body = await buffer(request);
      const { method, headers } = request;
      response.end(JSON.stringify({ method, headers, body: body.toString('latin1') }));
    });

  test('the method, headers and bytes arrive, with their length', async () => {
    const { send } = await echo();
    const response = await send({ method: 'PUT', headers: { 'x-key': 'k' }, body: new Uint8Array([0, 255, 10]) });
    expect(await response.json()).toMatchObject({
      method: 'PUT',
      headers: { 'x-key': 'k', 'content-length': '3', 'accept-encoding': 'gzip, br' },
      body: '\x00\xff\n',
    });
  });

  test('a multipart body keeps its boundary', async () => {
    const form = new FormData();
    form.set('cover', new Blob(['picture']));
    const { headers, body } = await (await (await echo()).send({ method: 'POST', body: form })).json();
    const read = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
    expect(await (read.get('cover') as Blob).text()).toBe('picture');
  });

  test("the caller's headers win over the defaults", async () => {
    const response = await (await echo()).send({ headers: { 'Accept-Encoding': 'identity', 'User-Agent': 'shop' } });
    expect((await response.json()).headers).toMatchObject({ 'accept-encoding': 'identity', 'user-agent': 'shop' });
  });
});

describe('responses', () => {
  const text = JSON.stringify(Array.from({ length: 50_000 }, (_, id) => ({ id })));

  test.each([
    ['identity', Buffer.from(text)],
    ['gzip', gzipSync(text)],
    ['br', brotliCompressSync(text)],
  ])('a body in %s is read', async (encoding, bytes) => {
    const { send } = await serve((_, response) => response.writeHead(200, { 'content-encoding': encoding }).end(bytes));
    expect(await (await send()).text()).toBe(text);
  });

  test.each(['gzip', 'br'])('a body declared as %s may be empty, but not corrupt', async (encoding) => {
    const bodies = ['', 'this is not compressed at all'];
    const { send } = await serve((_, response) =>
      response.writeHead(200, { 'content-encoding': encoding }).end(bodies.shift()),
    );
    expect(await (await send()).text()).toBe('');
    await expect((await send()).text()).rejects.toThrow();
  });

  test.each([
    ['GET', 204],
    ['GET', 205],
    ['GET', 304],
    ['HEAD', 200],
  ])('%s with status %i has no body', async (method, status) => {
    const { send } = await serve((_, response) => response.writeHead(status, { 'content-encoding': 'gzip' }).end());
    const response = await send({ method });
    expect([response.status, response.body]).toEqual([status, null]);
  });

  test('repeated headers are all kept', async () => {
    const { send } = await serve((_, response) =>
      response.writeHead(200, { link: ['<a>', '<b>'], 'set-cookie': ['a=1', 'b=2'] }).end(),
    );
    const { headers } = await send();
    expect([headers.get('link'), headers.getSetCookie()]).toEqual(['<a>, <b>', ['a=1', 'b=2']]);
  });

  test('a redirect is not followed', async () => {
    const { send } = await serve((_, response) => response.writeHead(302, { location: '/moved' }).end());
    const { status, headers } = await send();
    expect([status, headers.get('location')]).toEqual([302, '/moved']);
  });
});

describe('aborts', () => {
  const reason = new Error('enough');

  test('a signal that is aborted already rejects with its reason', async () => {
    const { send } = await serve((_, response) => response.end());
    await expect(send({ signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  test('an abort before the headers closes the connection', async () => {
    const controller = new AbortController();
    const { send, closed } = await serve(() => controller.abort(reason));
    await expect(send({ signal: controller.signal })).rejects.toBe(reason);
    expect(await closed).toBe(true);
  });

  describe.each(['identity', 'gzip'])('in a body in %s', (encoding) => {
    const endless = () =>
      serve((_, response) =>
        response.writeHead(200, { 'content-encoding': encoding }).write(gzipSync('start').subarray(0, 12)),
      );

    test('an abort rejects the read', async () => {
      const controller = new AbortController();
      const { send, closed } = await endless();
      const reading = (await send({ signal: controller.signal })).text();
      controller.abort(reason);
      await expect(reading).rejects.toBe(reason);
      expect(await closed).toBe(true);
    });

    test('cancelling closes the connection', async () => {
      const { send, closed } = await endless();
      await (await send()).body?.cancel();
      expect(await closed).toBe(true);
    });
  });
});

describe("as a client's fetch", () => {
  test('records are read and written, and the client follows redirects', async () => {
    const { client } = await serve(async (request, response) => {
      if (request.method === 'POST') {
        response.writeHead(201).end(JSON.stringify({ id: 3, sent: `${await buffer(request)}` }));
      } else if (request.url === '/books/1') {
        response.writeHead(301, { location: '/books/2' }).end();
      } else {
        response.writeHead(request.url === '/books/2' ? 200 : 404).end('{"id":2}');
      }
    });
    const Book = client().model({ path: 'books' });
    expect((await Book.find(1)).id).toBe(2);
    expect((await Book.createOrThrow({ title: 'Emma' })).sent).toBe('{"title":"Emma"}');
    await expect(Book.find(9)).rejects.toThrow(NotFound);
  });

  test('a body that is cut is a NetworkError, and is retried', async () => {
    let requests = 0;
    const { client } = await serve((request, response) => {
      if (++requests < 3) response.write('{"id"', () => request.socket.destroy());
      else response.end('{"id":1}');
    });
    await expect(client().request('GET', 'books/1')).rejects.toThrow(NetworkError);
    expect((await client({ retry: 1 }).request('GET', 'books/1')).data).toEqual({ id: 1 });
  });

  test('the timeout covers the body', async () => {
    const { client } = await serve((_, response) => response.write('['));
    await expect(client({ timeout: 50 }).request('GET', 'books')).rejects.toThrow(TimeoutError);
  });

  test('the size limit counts decoded bytes', async () => {
    const { client } = await serve((_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(1e6))),
    );
    await expect(client({ limits: { responseBytes: 10_000 } }).request('GET', 'books')).rejects.toThrow(LimitError);
  });
});
