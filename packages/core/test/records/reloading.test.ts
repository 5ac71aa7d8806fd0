import { describe, expect, test } from 'vitest';
import { gate } from '../support/gate.ts';
import { library } from '../support/library.ts';
import { noContent, sequence, shop, status } from '../support/server.ts';

test('a save does not overtake a slow reload, whose old value would be sent next', async () => {
  const slow = gate({ id: 1, title: 'Old', year: 1 });
  const { Book, site } = await shop(sequence(slow.handler, noContent));
  const book = Book.from({ id: 1, title: 'Old', year: 1 });
  const both = Promise.all([book.reload(), book.update({ title: 'New' })]);
  await slow.reached;
  slow.open();
  await both;
  await book.update({ year: 2 });
  expect(site.peak).toBe(1);
  expect(site.calls.at(-1).body).toEqual({ id: 1, title: 'New', year: 2 });
});

test('a reload waits for the save before it', async () => {
  const { Book, site } = await shop(sequence(noContent, { id: 1, title: 'New' }));
  const book = Book.from({ id: 1, title: 'Old' });
  await Promise.all([book.update({ title: 'New' }), book.reload()]);
  expect(site.lines()).toEqual(['PUT /books/1', 'GET /books/1']);
  expect(site.peak).toBe(1);
});

test('a reload that fails keeps the edits, and holds up no later save', async () => {
  const { Book, site } = await shop(sequence(status(403), noContent));
  const book = Book.from({ id: 1, title: 'Old' });
  book.title = 'New';
  const [reloaded, saved] = await Promise.allSettled([book.reload(), book.save()]);
  expect([reloaded.status, saved.status]).toEqual(['rejected', 'fulfilled']);
  expect(site.calls[1].body).toEqual({ id: 1, title: 'New' });
});

describe('a reload', () => {
  const fresh = { id: 1, title: 'Fresh', year: 2, tags: ['a'] };

  async function reloadWhile(edit) {
    const slow = gate(fresh);
    const { Book } = await shop(slow.handler);
    const book = Book.from({ id: 1, title: 'Old', year: 1, tags: ['a'] });
    book.year = 1999;
    const reloading = book.reload();
    await slow.reached;
    edit(book);
    slow.open();
    await reloading;
    return book;
  }

  test('drops the edits from before the call', async () => {
    const book = await reloadWhile(() => {});
    expect({ ...book }).toEqual(fresh);
    expect(book.$dirty).toBe(false);
  });

  test.each([
    { edit: 'an assignment', make: (book) => (book.title = 'Mine'), left: { title: 'Mine' } },
    { edit: 'a second assignment', make: (book) => (book.year = 2000), left: { year: 2000 } },
    { edit: 'a change in place', make: (book) => book.tags.push('b'), left: { tags: ['a', 'b'] } },
    { edit: 'a removal', make: (book) => delete book.title, left: { title: undefined } },
    { edit: 'a return to the old value', make: (book) => (book.year = 1), left: { year: 1 } },
  ])('keeps $edit from after the call, as a change', async ({ make, left }) => {
    const book = await reloadWhile(make);
    expect({ ...book }).toEqual({ ...fresh, ...left });
    expect(book.$dirty).toBe(true);
  });

  test('loads again the relations that were included', async () => {
    const { Book } = await library({
      'GET /books/1': sequence({ id: 1, author_id: 7 }, { id: 1, author_id: 8 }),
      'GET /authors/7': { id: 7, name: 'Before' },
      'GET /authors/8': { id: 8, name: 'After' },
    });
    const book = await Book.includes('author').find(1);
    await book.reload();
    expect(book.author.name).toBe('After');
  });

  test('does not load a relation that was only awaited', async () => {
    const { Book, site } = await library({ 'GET /books/1': { id: 1, author_id: 7 }, 'GET /authors/7': { id: 7 } });
    const book = await Book.find(1);
    await book.author;
    await book.reload();
    expect(site.lines()).toEqual(['GET /books/1', 'GET /authors/7', 'GET /books/1']);
  });
});
