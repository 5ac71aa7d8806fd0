import { setTimeout as pause } from 'node:timers/promises';
import { belongsTo } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { idsOf, numbered } from '../support/server.ts';
import { shelf } from '../support/shelf.ts';

async function loadAuthors(books) {
  for (const book of books) await book.author;
}

describe('the warning n-plus-one', () => {
  test.each([
    { loads: 9, warnings: [] },
    { loads: 10, warnings: ['n-plus-one'] },
    { loads: 25, warnings: ['n-plus-one'] },
  ])('after $loads lazy loads of one collection is $warnings', async ({ loads, warnings: expected }) => {
    const { Book, warnings } = await shelf({ books: 25 });
    await loadAuthors((await Book.fetch()).slice(0, loads));
    expect(warnings).toEqual(expected);
  });

  test('names the includes to add', async () => {
    const { api, Book } = await shelf({ books: 10 });
    const messages: string[] = [];
    api.on('warning', ({ message }) => messages.push(message));
    await loadAuthors(await Book.fetch());
    expect(messages).toEqual([expect.stringContaining("includes('author')")]);
  });

  test('is given for a relation to many', async () => {
    const { Author, warnings } = await shelf({ authors: 10 });
    for (const author of await Author.fetch()) await author.books;
    expect(warnings).toEqual(['n-plus-one']);
  });

  test('does not add up two relations', async () => {
    const { Author, warnings } = await shelf({ authors: 9 });
    for (const author of await Author.fetch()) await Promise.all([author.books, author.publisher]);
    expect(warnings).toEqual([]);
  });

  test('does not add up two collections', async () => {
    const { Book, warnings } = await shelf({ books: 9 });
    await loadAuthors([...(await Book.fetch()), ...(await Book.fetch())]);
    expect(warnings).toEqual([]);
  });

  test('does not count one record that loads again and again', async () => {
    const { Book, warnings } = await shelf({ authors: 12 });
    const [book] = await Book.fetch();
    for (const { id } of numbered(12)) await Object.assign(book, { author_id: id }).author;
    expect(warnings).toEqual([]);
  });

  test('does not count what was included', async () => {
    const { Book, warnings } = await shelf({ books: 12 });
    await loadAuthors(await Book.includes('author'));
    expect(warnings).toEqual([]);
  });
});

describe('lazy loads of one collection that begin together', () => {
  test('keep within the concurrency', async () => {
    const { Book, site, answer } = await shelf({ books: 12, authors: 12, concurrency: 2 });
    site.handler = (call) => pause(10, answer(call));
    const authors = await Promise.all((await Book.fetch()).map((book) => book.author));
    expect(idsOf(authors)).toEqual(idsOf(numbered(12)));
    expect(site.peak).toBeLessThanOrEqual(2);
  });

  test('do not wait for each other for ever when a loader awaits another relation', async () => {
    const relations = {
      author: belongsTo(() => Author),
      ghost: belongsTo(() => Author, { load: async (book) => book.author }),
    };
    const { Book, Author } = await shelf({ concurrency: 1, book: { relations } });
    expect(idsOf(await Promise.all((await Book.fetch()).map((book) => book.ghost)))).toEqual([1, 2, 3, 1, 2, 3]);
  });
});
