import { LimitError, NotFound } from '@restchain/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, json, shop } from '../support/server.ts';

const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
const file = () => new Response(bytes, { headers: { 'content-type': 'application/json' } });
const readAll = async (stream) => new Uint8Array(await new Response(stream).arrayBuffer());

test("'bytes' gives the body unparsed, as a Uint8Array", async () => {
  const { api } = await shop(file);
  expect((await api.request('GET', 'file', { responseType: 'bytes' })).data).toEqual(bytes);
});

test("'bytes' is held to limits.responseBytes", async () => {
  const { api } = await shop(file, {}, { limits: { responseBytes: 100 } });
  expect(await failure(api.request('GET', 'file', { responseType: 'bytes' }))).toBeInstanceOf(LimitError);
});

test("'stream' gives a ReadableStream, which limits.responseBytes does not cut", async () => {
  const { api } = await shop(file, {}, { limits: { responseBytes: 100 } });
  const { data } = await api.request('GET', 'file', { responseType: 'stream' });
  expect(data).toBeInstanceOf(ReadableStream);
  expect(await readAll(data)).toEqual(bytes);
});

test("'stream' outlasts the timeout once the headers are in", async () => {
  let finish;
  const { api } = await shop((_call, res) => {
    res.writeHead(200).write(bytes.subarray(0, 10));
    finish = () => res.end(bytes.subarray(10));
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const { data } = await api.request('GET', 'file', { responseType: 'stream', timeout: 30_000 });
  await vi.advanceTimersByTimeAsync(31_000);
  finish();
  expect(await readAll(data)).toEqual(bytes);
});

test.each(['bytes', 'stream'])("under '%s', an error status throws with its parsed body", async (responseType) => {
  const { api } = await shop(() => json({ message: 'No such file' }, 404));
  const error = await failure(api.request('GET', 'file', { responseType }));
  expect(error).toBeInstanceOf(NotFound);
  expect(error.body).toEqual({ message: 'No such file' });
});
