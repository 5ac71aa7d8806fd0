import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { LimitError, NetworkError, TimeoutError } from '@restchain/core';
import { nodeFetch } from '@restchain/core/node';
import { describe, expect, test } from 'vitest';
import { echo } from '../support/library.ts';
import { dropConnection, failure, listen, neverAnswer, sequence, shop, status } from '../support/server.ts';

const nodeShop = (handler, settings = {}) => shop(handler, {}, { fetch: nodeFetch, ...settings });
const ROW = { id: 1, title: 'Émile '.repeat(20_000) };
const TEXT = JSON.stringify(ROW);
const packed = (encoding: string, bytes: Uint8Array) => (_call, res) =>
  void res.writeHead(200, { 'content-type': 'application/json', 'content-encoding': encoding }).end(bytes);

describe('sending', () => {
  test('JSON goes with its length in bytes', async () => {
    const { Book, site } = await nodeShop(echo);
    await Book.createOrThrow({ title: 'Émile' });
    expect(site.calls[0]).toMatchObject({ text: '{"title":"Émile"}', headers: { 'content-length': '18' } });
  });

  test('a file goes as multipart', async () => {
    const { Book, site } = await nodeShop(() => ({ id: 1 }));
    await Book.createOrThrow({ cover: new File(['a picture'], 'cover.txt') });
    const { text, headers } = site.calls[0];
    const form = await new Response(text, { headers: { 'content-type': headers['content-type'] } }).formData();
    expect(await (form.get('cover') as File).text()).toBe('a picture');
  });

  test.each(['POST', 'DELETE'])('a stream goes in chunks with a %s', async (method) => {
    const { api, site } = await nodeShop(() => status(204));
    await api.request(method, 'imports', { body: new Blob(['one', 'two']).stream() });
    expect(site.calls[0]).toMatchObject({ text: 'onetwo', headers: { 'transfer-encoding': 'chunked' } });
  });

  test('a stream that fails ends the request', async () => {
    const { api, site } = await nodeShop(neverAnswer, { retry: 0 });
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const outcome = failure(api.request('POST', 'imports', { body: readable }));
    await writer.write(new Uint8Array(1));
    await expect.poll(() => site.open).toBe(1);
    await writer.abort(new Error('the disk failed'));
    expect((await outcome).message).toContain('the disk failed');
    await expect.poll(() => site.open).toBe(0);
  });
});

describe('receiving', () => {
  test.each([
    ['gzip', 'gzip', gzipSync(TEXT)],
    ['Brotli', 'br', brotliCompressSync(TEXT)],
    ['deflate', 'deflate', deflateSync(TEXT)],
    ['two encodings', 'gzip, BR', brotliCompressSync(gzipSync(TEXT))],
    ['identity', 'identity', Buffer.from(TEXT)],
  ])('%s is unpacked', async (_, encoding, bytes) => {
    const { Book } = await nodeShop(packed(encoding, bytes), { retry: 0 });
    expect((await Book.find(1)).toJSON()).toEqual(ROW);
  });

  test('it asks only for the encodings on which servers agree', async () => {
    const { Book, site } = await nodeShop(() => ROW);
    await Book.find(1);
    expect(site.calls[0].headers['accept-encoding']).toBe('gzip, br');
  });

  test.each(['gzip', 'br', 'deflate'])('an empty body in chunks may claim to be %s', async (encoding) => {
    const { api } = await nodeShop(packed(encoding, new Uint8Array()), { retry: 0 });
    expect((await api.request('POST', 'ping')).status).toBe(200);
  });

  test.each([
    ['is damaged', packed('gzip', Buffer.from('not gzip'))],
    ['lacks its end', packed('gzip', gzipSync(TEXT).subarray(0, 100))],
    ['is cut off', (_call, res) => void res.writeHead(200, { 'content-length': 99 }).write('{', () => res.destroy())],
  ])('a body that %s is a NetworkError', async (_, answer) => {
    const { Book } = await nodeShop(answer, { retry: 0 });
    expect(await failure(Book.find(1))).toBeInstanceOf(NetworkError);
  });

  test('the limit on a response counts unpacked bytes', async () => {
    const { Book } = await nodeShop(packed('gzip', gzipSync(TEXT)), { limits: { responseBytes: 10_000 } });
    expect(await failure(Book.find(1))).toBeInstanceOf(LimitError);
  });

  test('a stream gives its first part before the rest is sent', async () => {
    let finish = () => {};
    const { api } = await nodeShop((_call, res) => {
      res.write('first');
      finish = () => res.end('last');
    });
    const { data } = await api.request('GET', 'export', { responseType: 'stream' });
    const reader = data.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toBe('first');
    finish();
    expect((await reader.read()).value).toBe('last');
    expect((await reader.read()).done).toBe(true);
  });

  test('cancelling a stream closes its connection', async () => {
    const { api, site } = await nodeShop((_call, res) => void res.write(TEXT));
    await (await api.request('GET', 'export', { responseType: 'stream' })).data.cancel();
    await expect.poll(() => site.open).toBe(0);
  });

  test('called as fetch, it gives a Response with every header', async () => {
    const { url } = await listen((_call, res) => void res.writeHead(201, { 'set-cookie': ['a=1', 'b=2'] }).end('made'));
    const response = await nodeFetch(new Request(`${url}/books`));
    expect(response).toMatchObject({ status: 201, url: `${url}/books` });
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
    expect(await response.text()).toBe('made');
  });
});

describe('aborting', () => {
  const halfAnswer = (_call, res) => void res.write('{"id":');

  test.each([
    ['before the headers', neverAnswer],
    ['within the body', halfAnswer],
  ])('a signal %s gives its reason, and closes the connection', async (_, answer) => {
    const { Book, site } = await nodeShop(answer);
    const controller = new AbortController();
    const outcome = failure(Book.options({ signal: controller.signal }).find(1));
    await expect.poll(() => site.calls.length).toBe(1);
    controller.abort(new Error('enough'));
    expect(await outcome).toBe(controller.signal.reason);
    await expect.poll(() => site.open).toBe(0);
  });

  test('a timeout covers the body', async () => {
    const { Book, site } = await nodeShop(halfAnswer, { timeout: 100, retry: 0 });
    expect(await failure(Book.find(1))).toBeInstanceOf(TimeoutError);
    await expect.poll(() => site.open).toBe(0);
  });

  test('a signal that has already aborted sends nothing', async () => {
    const site = await listen(() => ROW);
    await expect(nodeFetch(new Request(site.url, { signal: AbortSignal.abort() }))).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(site.calls).toEqual([]);
  });
});

describe('a connection', () => {
  test('serves one request after another, also after an error', async () => {
    const sockets = new Set();
    const { Book } = await nodeShop(
      ({ path }, res) => sockets.add(res.socket) && (path === '/books/1' ? ROW : status(404)),
    );
    await Book.find(1);
    await failure(Book.find(2));
    await Book.find(1);
    expect(sockets.size).toBe(1);
  });

  test('that the server closes as it is used again costs a read one retry', async () => {
    const { Book, site } = await nodeShop(sequence(ROW, dropConnection, ROW));
    await Book.find(1);
    expect((await Book.find(1)).id).toBe(1);
    expect(site.calls).toHaveLength(3);
  });

  test('that the server closes as it is used again never repeats a create', async () => {
    const { Book, site } = await nodeShop(sequence(ROW, dropConnection, ROW));
    await Book.find(1);
    expect(await failure(Book.createOrThrow({ title: 'Emma' }))).toBeInstanceOf(NetworkError);
    expect(site.lines()).toEqual(['GET /books/1', 'POST /books']);
  });

  test('that the server has closed while it was idle is not used again', async () => {
    const sockets: any[] = [];
    const { Book } = await nodeShop((_call, res) => sockets.push(res.socket) && ROW, { retry: 0 });
    await Book.find(1);
    // The socket is closed once the client has answered with its own end.
    await new Promise((resolve) => sockets[0].end().once('close', resolve));
    expect((await Book.createOrThrow({ title: 'Emma' })).id).toBe(1);
    expect(sockets[1]).not.toBe(sockets[0]);
  });
});
