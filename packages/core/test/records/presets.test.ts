import { presets } from '@restchain/core';
import { expect, test } from 'vitest';
import { noContent, shop } from '../support/server.ts';

test('Rails gets nested attributes once, and never an empty root', async () => {
  const { Book, site } = await shop(() => ({ id: 1 }), { ...presets.rails, rootKey: 'book' });
  const book = await Book.createOrThrow({ reviews_attributes: [{ stars: 4 }] });
  await book.update({ year: 2 });
  await book.save();
  expect(site.calls.slice(1).map(({ body }) => body)).toEqual([{ book: { year: 2 } }, { book: { id: 1 } }]);
});

test('Stripe gets every change by POST, and an emptied field as a blank', async () => {
  const { Book, site } = await shop(noContent, presets.stripe);
  await Book.from({ id: 1, tags: ['a'], metadata: { b: 2 } }).partialUpdate({ tags: [], metadata: {} });
  expect(site.calls[0]).toMatchObject({ method: 'POST', text: 'tags=&metadata=' });
});

test("Laravel's records are read with or without their wrapper", async () => {
  const { Book } = await shop(
    { 'GET /books/1': { data: { id: 1 }, message: 'ok' }, 'GET /books/2': { id: 2, data: { id: 9 } } },
    presets.laravel,
  );
  expect((await Book.find(1, 2)).map((book) => book.toJSON())).toEqual([{ id: 1 }, { id: 2, data: { id: 9 } }]);
});
