import { withRequestCache } from '@restchain/core/context';
import { describe, expect, test } from 'vitest';
import { jsonStore } from '../support/json-store.ts';
import { failure, sequence, shop, status } from '../support/server.ts';

describe('a write', () => {
  test('drops what a chain has cached, although the write itself fails and has no cache option', async () => {
    const { Book } = await shop(sequence({ id: 1, v: 1 }, status(500), { id: 1, v: 2 }));
    const cached = Book.options({ cache: { store: jsonStore() } });
    await (await cached.find(1)).partialUpdate({ v: 2 });
    expect((await cached.find(1)).v).toBe(2);
  });

  test('keeps the answer to a read that it has overtaken from being served later', async () => {
    const held = Promise.withResolvers();
    const { Book, site } = await shop(
      sequence(() => held.promise, status(204), { id: 1, v: 2 }),
      {},
      { cache: true },
    );
    const slow = Book.find(1);
    await expect.poll(() => site.calls.length).toBe(1);
    await Book.update(1, { v: 2 });
    held.resolve({ id: 1, v: 1 });
    await slow;
    expect((await Book.find(1)).v).toBe(2);
  });

  test.each([
    { reader: 'parent', writer: 'child' },
    { reader: 'child', writer: 'parent' },
  ])('through the $writer of an extend() drops the entries of the $reader', async ({ reader, writer }) => {
    let version = 0;
    const { Book } = await shop(() => ({ id: 1, version: ++version }), {}, { cache: true });
    const models = { parent: Book, child: Book.extend({ path: 'comics' }) };
    await models[reader].find(1);
    await models[writer].update(1, {});
    expect((await models[reader].find(1)).version).toBe(version);
  });
});

describe('reload', () => {
  test("asks the server, and renews both the request cache and the client's cache", async () => {
    let version = 0;
    const { Book } = await shop(() => ({ id: 1, version: ++version }), {}, { cache: true });
    await withRequestCache(async () => {
      expect((await Book.find(1)).version).toBe(1);
      const cached = await Book.find(1);
      expect((await cached.reload()).version).toBe(2);
      expect((await Book.find(1)).version).toBe(2);
    });
    const outsideRequestCache = await Book.find(1);
    expect(outsideRequestCache.version).toBe(2);
  });

  test('drops the entry of a record that is gone', async () => {
    const { Book } = await shop(sequence({ id: 1 }, status(404)), {}, { cache: true });
    await failure((await Book.find(1)).reload());
    expect((await failure(Book.find(1))).status).toBe(404);
  });
});
