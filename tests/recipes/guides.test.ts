import { createClient } from '@restchain/core';
import { expect, test } from 'vitest';
import { startJsonServer } from '../servers/real-servers.ts';
import { recipe } from './recipe.ts';

test('a sync reads what has changed since its last run, and looks a minute back', async () => {
  const { syncChanges } = await recipe('pagination.md', 'changes.ts');
  const since = new Date('2020-06-01T12:00:00Z');
  const stamps = ['2020-06-01T11:58:00.000Z', '2020-06-01T11:59:30.000Z', '2020-06-02T00:00:00.000Z'];
  const books = Array.from({ length: 450 }, (_, index) => ({
    id: index + 1,
    title: 'Old',
    updated_at: stamps[index % 3],
  }));
  const baseUrl = await startJsonServer({ books });
  const sync = async (from) => {
    const ids: number[] = [];
    return { next: await syncChanges(baseUrl, from, ({ id }) => ids.push(id)), ids };
  };

  const first = await sync(since);
  expect(first.ids).toEqual(books.filter(({ updated_at }) => updated_at !== stamps[0]).map(({ id }) => id));
  expect((await sync(first.next)).ids).toEqual([]);

  const Book = createClient({ baseUrl }).model({ path: 'books' });
  await Book.update(7, { title: 'New', updated_at: new Date() });
  expect((await sync(first.next)).ids).toEqual([7]);
});

test('a polymorphic relation gives a record of the model that its row names', async () => {
  const { defineModels } = await recipe('relations.md', 'polymorphic.ts');
  const { Book, Film, Comment } = defineModels(
    await startJsonServer({
      books: [{ id: 1, title: 'The book' }],
      films: [{ id: 1, title: 'The film' }],
      comments: [
        { id: 1, subject_type: 'Film', subject_id: 1 },
        { id: 2, subject_type: 'Book', subject_id: 1 },
      ],
    }),
  );
  const [onFilm, onBook] = await Comment.includes('subject');
  expect(onFilm.subject).toBeInstanceOf(Film);
  expect(onBook.subject).toBeInstanceOf(Book);
  expect([onFilm.subject.title, onBook.subject.title]).toEqual(['The film', 'The book']);
  expect((await (await Comment.find(2)).subject).title).toBe('The book');
});
