import { EndpointError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, noContent, shop, status } from '../support/server.ts';

describe('a write that could reach the whole collection is refused:', () => {
  test.each([
    { write: 'saving a row without an id', attempt: (Book) => Book.from({}).save() },
    { write: 'saving a row with an empty href', attempt: (Book) => Book.from({ href: '' }).save() },
    { write: 'saving a row whose href is the list', attempt: (Book) => Book.from({ href: '/books' }).save() },
    { write: 'destroyAll with an empty condition', attempt: (Book) => Book.where({ a: {} }).destroyAll() },
    { write: 'destroyAll of one page', attempt: (Book) => Book.where({ a: 1 }).page(1).destroyAll() },
    { write: 'destroy under an undefined condition', attempt: (Book) => Book.where({ owner: undefined }).destroy(1) },
  ])('$write', async ({ attempt }) => {
    const { Book, site } = await shop(noContent);
    expect(await failure(attempt(Book))).toBeInstanceOf(EndpointError);
    expect(site.calls).toEqual([]);
  });
});

test('a record whose id is changed is saved at its old URL', async () => {
  const { Book, site } = await shop(noContent);
  await Book.from({ id: 1 }).update({ id: 2 });
  expect(site.lines()).toEqual(['PUT /books/1']);
});

test('a created record whose Location cannot be read is still updated there', async () => {
  const { Book, site, warnings } = await shop({
    'POST /books': new Response('Created', { status: 201, headers: { location: '/shelf/9' } }),
    'PUT /shelf/9': noContent,
  });
  const book = await Book.create({ title: 'T' });
  expect(await book.update({ title: 'U' })).toBe(true);
  expect(site.lines().at(-1)).toBe('PUT /shelf/9');
  expect(warnings).toEqual(['location-unread']);
});

test('a created record whose Location is the list gets neither an id nor a URL from it', async () => {
  const { Book, warnings } = await shop({
    'POST /books': status(201, { location: '/books' }),
    'GET /books': [{ id: 1 }],
  });
  const book = await Book.create({ title: 'T' });
  expect(book.id).toBeUndefined();
  expect(warnings).toEqual(['location-unread']);
  expect(await failure(book.destroy())).toBeInstanceOf(EndpointError);
});

test.each([
  { treatment: 'hidden', attributes: { href: false } },
  { treatment: 'renamed', attributes: { link: { from: 'href' } } },
])('an href that is $treatment is not the URL of its record', async ({ attributes }) => {
  const { Book, site } = await shop(noContent, { attributes });
  await Book.from({ id: 1, href: '/pages/7' }).destroy();
  expect(site.lines()).toEqual(['DELETE /books/1']);
});
