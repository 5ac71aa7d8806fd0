import { describe, expect, test } from 'vitest';
import { noContent, sequence, shop, status } from '../support/server.ts';

describe('two quick saves with an edit between them', () => {
  async function saveTwice() {
    const { Book, site } = await shop(({ body }) => ({ ...body, id: 1, title: body.title.toUpperCase() }));
    const book = new Book({ title: 'a' });
    const first = book.save();
    book.title = 'b';
    return { book, site, first, second: book.save() };
  }

  test('create one row, and then update it', async () => {
    const { book, site, first, second } = await saveTwice();
    await Promise.all([first, second]);
    expect(site.lines()).toEqual(['POST /books', 'PUT /books/1']);
    expect(book.title).toBe('B');
    expect(book.$dirty).toBe(false);
  });

  test('do not lose the edit to the first answer', async () => {
    const { book, first, second } = await saveTwice();
    await first;
    expect(book.title).toBe('b');
    await second;
  });
});

describe('partialUpdate', () => {
  test('leaves other edits unsaved', async () => {
    const { Book, site } = await shop(() => ({ id: 1, a: 1, b: 2 }));
    const book = Book.from({ id: 1, a: 1, b: 1 });
    book.a = 9;
    await book.partialUpdate({ b: 2 });
    expect(site.calls[0].body).toEqual({ b: 2 });
    expect(book.$changes).toEqual({ a: [1, 9] });
  });

  test('passes over a field that is given as undefined', async () => {
    const { Book, site } = await shop(() => ({ id: 1, b: 2, c: 1 }));
    const book = Book.from({ id: 1, b: 1, c: 1 });
    await book.partialUpdate({ b: 2, c: undefined });
    expect(site.calls[0].body).toEqual({ b: 2 });
    expect(book.c).toBe(1);
    expect(book.$changes).toEqual({});
  });
});

describe('a record that was never read whole is patched, not put:', () => {
  const withDefault = { attributes: { status: { default: 'draft' } } };
  const sentTo = (site) => site.calls.map(({ method, body }) => ({ method, body }));

  test('one that an update by id gave', async () => {
    const { Book, site } = await shop(noContent, withDefault);
    const book = await Book.update(1, { status: 'draft' });
    await book.update({ title: 'T' });
    expect(sentTo(site)).toEqual([
      { method: 'PATCH', body: { status: 'draft' } },
      { method: 'PATCH', body: { title: 'T' } },
    ]);
  });

  test('one that is only a link', async () => {
    const { Book, site } = await shop(noContent, withDefault);
    await Book.from({ id: 1, sequel: { href: '/books/2' } }).sequel.update({ title: 'U' });
    expect(sentTo(site)).toEqual([{ method: 'PATCH', body: { title: 'U' } }]);
  });
});

test('an update without a read sends exactly what it was given', async () => {
  const { Book, site } = await shop(noContent, {
    callbacks: { afterInitialize: (book) => book.$assign({ tags: [] }) },
  });
  class Draft extends Book {
    published = false;
  }
  await Draft.update(1, { published: false });
  expect(site.calls[0].body).toEqual({ published: false });
});

test('a file is uploaded once, and not again by the next save', async () => {
  const { Book, site } = await shop(() => ({ id: 1 }));
  await (await Book.create({ cover: new Blob(['x']), tags: ['a'] })).update({ title: 'T' });
  expect(site.calls.map(({ headers }) => headers['content-type'].split(';')[0])).toEqual([
    'multipart/form-data',
    'application/json',
  ]);
});

test('reload drops edits, errors and attributes that are gone', async () => {
  const { Book } = await shop(sequence(status(422), { id: 1, a: 3 }));
  const book = Book.from({ id: 1, a: 1, gone: true });
  await book.update({ a: 2, added: true });
  await book.reload();
  expect({ ...book }).toEqual({ id: 1, a: 3 });
  expect(book.$dirty).toBe(false);
  expect(book.errors.size).toBe(0);
});
