import { EndpointError } from '@restchain/core';
import { expect, test } from 'vitest';
import { failure, noContent, shop } from '../support/server.ts';

test('beforeDestroy may write to its record first', async () => {
  const beforeDestroy = async (book) => {
    await Promise.resolve();
    await book.partialUpdate({ archived: true });
  };
  const { Book, site } = await shop(noContent, { callbacks: { beforeDestroy } });
  await Book.from({ id: 1 }).destroy();
  expect(site.lines()).toEqual(['PATCH /books/1', 'DELETE /books/1']);
});

test('beforeDestroy does not run for a record without a URL', async () => {
  const seen: unknown[] = [];
  const { Book } = await shop(noContent, { callbacks: { beforeDestroy: (book) => seen.push(book) } });
  expect(await failure(new Book().destroy())).toBeInstanceOf(EndpointError);
  expect(seen).toEqual([]);
});

test('afterCreate may save its record again', async () => {
  const { Book, site } = await shop(({ body }) => ({ id: 1, ...body }), {
    callbacks: { afterCreate: (book) => book.update({ slug: `b${book.id}` }) },
  });
  const book = await Book.create({});
  expect(book.slug).toBe('b1');
  expect(site.calls).toHaveLength(2);
});
