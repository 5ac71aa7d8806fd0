import { NetworkError } from '@restchain/core';
import { expect, test } from 'vitest';
import { dropConnection, failure, sequence, shop } from '../support/server.ts';

test('a middleware sees a broken connection as a NetworkError, and the request is still retried', async () => {
  const seen: unknown[] = [];
  const watch = (request, next) =>
    next(request).catch((error) => {
      seen.push(error);
      throw error;
    });
  const { Book } = await shop(sequence(dropConnection, { id: 1 }), {}, { middleware: [watch] });
  expect((await Book.find(1)).id).toBe(1);
  expect(seen).toEqual([expect.any(NetworkError)]);
});

test('a middleware that has read the body of its request is told to clone it', async () => {
  const readBody = async (request, next) => {
    await request.text();
    return next(request);
  };
  const { Book } = await shop(() => ({ id: 1 }), {}, { middleware: [readBody] });
  expect((await failure(Book.create({}))).message).toContain('request.clone()');
});
