import { belongsTo, EndpointError, NotFound } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { failure, json, noContent, sequence, shop, status } from '../support/server.ts';

const repeatBody = ({ body }) => body || noContent();
const UUID_A = '0b7e1c1e-8a55-4a0e-9d53-1f0c6d1a7a01';
const UUID_B = '0b7e1c1e-8a55-4a0e-9d53-1f0c6d1a7a02';

describe.each([
  { link: 'an href', hostile: { href: '/users/9' } },
  { link: '_links', hostile: { _links: { self: { href: '/users/9' } } } },
])('assigning $link', ({ hostile }) => {
  test.each([
    { row: 'an id', known: { id: 1 } },
    { row: 'an id and an href', known: { id: 1, href: '/books/1' } },
    { row: 'only an href', known: { href: '/books/1' } },
  ])('moves no request of a row with $row, although the server repeats it', async ({ known }) => {
    const { Book, site } = await shop(({ body }) => body || { ...known, ...hostile });
    const book = Book.from(known);
    await book.update({ title: 'T', ...hostile });
    await book.reload();
    await book.update({ title: 'U' });
    await book.destroy();
    expect(site.lines()).toEqual(['PUT /books/1', 'GET /books/1', 'PUT /books/1', 'DELETE /books/1']);
  });

  test.each([
    { row: 'an id', known: { id: 1 } },
    { row: 'only an href', known: { href: '/books/1' } },
  ])('moves no write of a row with $row after a save that seemed to fail', async ({ known }) => {
    const { Book, site } = await shop(sequence(status(500), { ...known, ...hostile }), {}, { retry: 0 });
    const book = Book.from(known);
    await book.update(hostile);
    await book.reload();
    await book.update({ title: 'T' });
    await book.destroy();
    expect(site.lines().at(-1)).toBe('DELETE /books/1');
  });

  test('moves no write of a new record', async () => {
    const { Book, site } = await shop(({ body }) => ({ ...body, id: 5 }));
    const book = await Book.create({ title: 'T', ...hostile });
    await book.update({ title: 'U' });
    await book.destroy();
    expect(site.lines()).toEqual(['POST /books', 'PUT /books/5', 'DELETE /books/5']);
  });

  test('moves no write of a record that was never read', async () => {
    const { Book, site } = await shop(repeatBody);
    await (await Book.update(1, hostile)).destroy();
    expect(site.lines()).toEqual(['PATCH /books/1', 'DELETE /books/1']);
  });
});

test('a link that another client has stored moves no record that is loaded already', async () => {
  const { Book, site } = await shop(() => ({ id: 1, title: 'T', href: '/users/9' }));
  const book = Book.from({ id: 1 });
  await book.update({ title: 'T' });
  await book.destroy();
  expect(site.lines()).toEqual(['PUT /books/1', 'DELETE /books/1']);
});

test('an assigned path value moves no write', async () => {
  const { Book, site } = await shop(noContent, { path: 'shops/:shop_id/books' });
  const book = Book.from({ id: 1, shop_id: 3 });
  await book.update({ shop_id: 4 });
  await book.destroy();
  expect(site.lines()).toEqual(['PUT /shops/3/books/1', 'DELETE /shops/3/books/1']);
});

test.each([
  { call: 'reload', act: (book) => book.reload() },
  { call: 'a write', act: (book) => book.update({ title: 'T' }) },
])('$call keeps the base of relative links', async ({ act }) => {
  const row = { id: 1, author: { href: 'people/7' } };
  const relations = { author: belongsTo(() => Author) };
  const { Book, api, site } = await shop(({ path }) => (path === '/books' ? [row] : row), { relations });
  const Author = api.model({ path: 'people' });
  const [book] = await Book.page(1);
  await act(book);
  await book.author;
  expect(site.lines().at(-1)).toBe('GET /people/7');
});

describe('after an update that changed the key', () => {
  test("later writes use the answer's key", async () => {
    const { Book, site } = await shop(() => ({ id: 'emma-2' }));
    const book = Book.from({ id: 'dune' });
    await book.update({ id: 'emma' });
    await book.destroy();
    expect(book.id).toBe('emma-2');
    expect(site.lines()).toEqual(['PUT /books/dune', 'DELETE /books/emma-2']);
  });

  test('an answer with the old key takes the change back', async () => {
    const { Book, site } = await shop(sequence({ id: 1 }, status(404)));
    const book = Book.from({ id: 1 });
    await book.update({ id: 2 });
    await book.update({ title: 'T' });
    expect(book.id).toBe(1);
    expect(site.lines()).toEqual(['PUT /books/1', 'PUT /books/1']);
  });

  test('a key under 202 is not followed', async () => {
    const { Book, site } = await shop(() => json({ id: 77 }, 202));
    const book = Book.from({ id: 1 });
    await book.update({ id: 2 });
    await book.destroy();
    expect(site.lines().at(-1)).toBe('DELETE /books/1');
  });

  test.each([
    { method: 'PUT', act: (book) => book.update({ title: 'T' }) },
    { method: 'GET', act: (book) => book.reload() },
    { method: 'DELETE', act: (book) => book.destroy() },
  ])('without a key in the answer, a $method moves once the old URL answers 404', async ({ method, act }) => {
    const { Book, site } = await shop(sequence(noContent, status(404), { id: 2 }));
    const book = Book.from({ id: 1 });
    await book.update({ id: 2 });
    await act(book);
    expect(site.lines()).toEqual(['PUT /books/1', `${method} /books/1`, `${method} /books/2`]);
  });

  test.each([
    { call: 'a save', answer: noContent, act: (book) => book.update({ title: 'T' }) },
    { call: 'a reload', answer: { id: 1 }, act: (book) => book.reload() },
    { call: 'a destroy', answer: noContent, act: (book) => book.destroy() },
    { call: 'a destroy that seemed to fail', answer: status(504), act: (book) => failure(book.destroy({ retry: 0 })) },
  ])('once $call has found the record at its old URL, a 404 moves it no more', async ({ answer, act }) => {
    const { Book, site } = await shop(sequence(noContent, answer, status(404)));
    const book = Book.from({ id: 1 });
    await book.update({ id: 2 });
    await act(book);
    expect(await failure(book.destroy())).toBeInstanceOf(NotFound);
    expect(site.calls.map(({ path }) => path)).toEqual(['/books/1', '/books/1', '/books/1']);
  });
});

test('a record that only has an href follows the new one that the server gives it', async () => {
  const { Book, site } = await shop(() => ({ href: '/books/emma', title: 'Emma' }));
  const book = Book.from({ href: '/books/dune', title: 'Dune' });
  await book.update({ title: 'Emma' });
  await book.destroy();
  expect(site.lines()).toEqual(['PUT /books/dune', 'DELETE /books/emma']);
});

describe('a record that was found by a key', () => {
  test.each([
    { type: 'integer', foundBy: 12, id: 90210 },
    { type: 'UUID', foundBy: UUID_A, id: UUID_B },
  ])('is written there if its primary key is another $type', async ({ foundBy, id }) => {
    const { Book, site } = await shop(() => ({ id, title: 'T' }));
    const book = await Book.find(foundBy);
    await book.update({ title: 'T2' });
    await book.reload();
    await book.destroy();
    expect(new Set(site.calls.map(({ path }) => path))).toEqual(new Set([`/books/${foundBy}`]));
  });

  test('is written at its primary key if it was found by an alias', async () => {
    const { Book, site } = await shop(() => ({ id: 7 }));
    await (await Book.find('latest')).destroy();
    expect(site.lines()).toEqual(['GET /books/latest', 'DELETE /books/7']);
  });
});

describe("a row's own href", () => {
  async function destroyRow(row) {
    const { Book, api, site } = await shop(noContent);
    api.model({ path: 'users' });
    const error = await Book.from(row)
      .destroy()
      .then(
        () => undefined,
        (thrown) => thrown,
      );
    return { error, requests: site.lines() };
  }

  test.each([
    { names: 'a record of another model', row: { id: 1, href: '/users/1' } },
    { names: 'another integer key', row: { id: 1, href: '/books/2' } },
    { names: 'another integer key, given as text', row: { id: '1', href: '/books/2?x=1' } },
    { names: 'another key by way of dot segments', row: { id: 1, href: '/books/1/../2' } },
    { names: 'another key, percent-encoded', row: { id: 1, href: '/books/%32' } },
    { names: 'another key before a final slash', row: { id: 1, href: '/books/2/' } },
    { names: 'another UUID', row: { id: UUID_A, href: `/books/${UUID_B}` } },
  ])('is refused for a write if it names $names', async ({ row }) => {
    expect(await destroyRow(row)).toEqual({ error: expect.any(EndpointError), requests: [] });
  });

  test.each([
    { names: 'a slug', row: { id: 1, href: '/books/dune' } },
    { names: 'the same UUID in capitals', row: { id: UUID_A, href: `/books/${UUID_A.toUpperCase()}` } },
    { names: 'a place that no model has', row: { id: 1, href: '/shelf/2' } },
  ])('is followed if it names $names', async ({ row }) => {
    expect(await destroyRow(row)).toEqual({ error: undefined, requests: [`DELETE ${row.href}`] });
  });
});

test('update on a record that was never saved says so, and names save', async () => {
  const { Book, site } = await shop(noContent);
  const error = await failure(Book.build({ title: 'T' }).update({ id: 9 }));
  expect(error).toBeInstanceOf(EndpointError);
  expect(error.message).toMatch(/never saved.*save\(\)/);
  expect(site.calls).toEqual([]);
});
