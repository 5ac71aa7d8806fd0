import { gzipSync } from 'node:zlib';
import { LimitError, ParseError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, shop } from '../support/server.ts';

const bytes = (body, type = 'application/json', headers = {}) =>
  new Response(body, { headers: { 'content-type': type, ...headers } });
const gzipped = (body) => bytes(gzipSync(body), 'application/json', { 'content-encoding': 'gzip' });

describe('the same record is read through a middleware, and again from the cache, from', () => {
  const title = 'Zoë – 5 €';
  const text = JSON.stringify({ id: 1, title });
  const marked = `\ufeff${text}`;
  const windows1252 = Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1');

  test.each([
    { encoding: 'UTF-8 with a byte-order mark', answer: bytes(marked) },
    { encoding: 'a mark that contradicts the charset', answer: bytes(marked, 'application/json; charset=latin1') },
    { encoding: 'UTF-16 with a mark', answer: bytes(Buffer.from(marked, 'utf16le')) },
    { encoding: 'UTF-16BE without a mark', answer: bytes(Buffer.from(text, 'utf16le').swap16()) },
    { encoding: 'UTF-32', answer: bytes(Uint32Array.from(marked, (letter) => letter.charCodeAt(0))) },
    { encoding: 'windows-1252', answer: bytes(windows1252, 'application/json;charset="Windows-1252"') },
    { encoding: 'a charset that names no encoding', answer: bytes(text, 'text/plain; charset=utf8mb4') },
    { encoding: 'gzip', answer: gzipped(text) },
  ])('$encoding', async ({ answer }) => {
    const settings = { cache: true, middleware: [(request, next) => next(request)] };
    const { Book, site } = await shop(() => answer, {}, settings);
    const fresh = await Book.find(1);
    const cached = await Book.find(1);
    expect(fresh.title).toBe(title);
    expect(cached.title).toBe(title);
    expect(site.calls).toHaveLength(1);
  });
});

test('bytes of an undeclared charset are refused, not guessed', async () => {
  const { Book } = await shop(() => bytes(Buffer.from('{"a":"ë"}', 'latin1')));
  const error = await failure(Book.find(1));
  expect(error).toBeInstanceOf(ParseError);
  expect(error.message).toMatch(/charset/);
});

describe('the error names its setting for a body that is', () => {
  test.each([
    {
      excess: 'too large once decompressed',
      answer: () => gzipped(Buffer.alloc(20_000_000, ' ')),
      setting: 'limits.responseBytes',
    },
    { excess: 'nested too deeply', answer: () => bytes('['.repeat(90_000)), setting: 'limits.depth' },
  ])('$excess', async ({ answer, setting }) => {
    const { Book } = await shop(answer, {}, { limits: { responseBytes: 100_000 } });
    const error = await failure(Book.find(1));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.message).toContain(setting);
  });
});

test('JSON.stringify writes a record with a large integer', async () => {
  const { Book } = await shop(() => bytes('{"id":-9007199254740993}'));
  expect(JSON.stringify(await Book.find(1))).toMatch(/^{"id":"?-9007199254740993"?}$/);
});
