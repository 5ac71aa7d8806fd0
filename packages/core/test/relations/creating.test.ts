import { ConfigurationError } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { echo, library } from '../support/library.ts';
import { failure } from '../support/server.ts';

test("create through a relation sends the owner's key", async () => {
  const { Author, site } = await library(echo);
  await Author.from({ id: 7 }).books.create({ title: 'T' });
  expect(site.lines()).toEqual(['POST /books']);
  expect(site.calls[0].body).toEqual({ author_id: 7, title: 'T' });
});

test('a child that was built before its owner was saved gets its key', async () => {
  const { Author, site } = await library(echo);
  const author = new Author();
  const book = author.books.build({ title: 'T' });
  await author.save();
  await book.save();
  expect(site.calls[1].body).toEqual({ title: 'T', author_id: 50 });
});

test("requestNew through a relation joins the server's defaults, the given values and the owner's key", async () => {
  const { Book, site } = await library(() => ({ id: null, stars: 3, text: '' }));
  const draft = await Book.from({ id: 4 }).reviews.requestNew({ text: 'mine' });
  expect(site.lines()).toEqual(['GET /books/4/reviews/new?text=mine']);
  expect({ ...draft }).toEqual({ book_id: 4, stars: 3, text: 'mine' });
});

describe('$create at a link that no relation declares', () => {
  async function createNote() {
    const { Book, site } = await library(echo);
    const book = Book.from({ id: 4, note: { href: '/books/4/note' } });
    await book.$create('note', { text: 'n' });
    return { book, site };
  }

  test('posts to the link', async () => {
    const { site } = await createNote();
    expect(site.lines()).toEqual(['POST /books/4/note']);
  });

  test('puts the answer in its place, which is no edit', async () => {
    const { book } = await createNote();
    expect(book.note.text).toBe('n');
    expect(book.$dirty).toBe(false);
  });

  test('is refused once the link has been filled', async () => {
    const { book } = await createNote();
    expect(await failure(book.$create('note', {}))).toBeInstanceOf(ConfigurationError);
  });
});
