import { lookup, lookupStore } from '@restchain/core/enrich';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { computed, createSSRApp, isReactive, nextTick, reactive, readonly, ref, watchEffect } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { echo, library } from '../../packages/core/test/support/library.ts';
import { idsOf, json, listen, noContent, shop } from '../../packages/core/test/support/server.ts';
import { recipesFor } from './integrations.ts';

const DUNE = { id: 1, title: 'Dune', author_id: 7, tags: ['sand'] };
const ROUTES = {
  'GET /books': { items: [DUNE, { id: 2, title: 'Emma', author_id: 8 }], total: 2 },
  'GET /books/1': DUNE,
  'PUT /books/1': ({ body }) => (body.title ? body : json({ errors: { title: ['is blank'] } }, 422)),
  'POST /books': echo,
  'DELETE /books/1': noContent,
  'GET /authors/7': { id: 7, name: 'Frank' },
  'GET /authors/8': { id: 8, name: 'Jane' },
  'PUT /authors/7': echo,
  'GET /books/1/reviews': { items: [{ id: 3 }], total: 1 },
  'POST /books/1/reviews': echo,
};

/** Runs `read` as a template would. Gives a function for what the template shows once Vue has updated it. */
function shown<T>(read: () => T): () => Promise<T> {
  let latest: T;
  onTestFinished(
    watchEffect(() => {
      latest = read();
    }),
  );
  return () => nextTick(() => latest);
}

test("the guide's form follows an edit, a refusal and a save", async () => {
  const recipe = recipesFor({ baseUrl: (await listen(ROUTES)).url });
  const { Book } = await recipe('models.ts');
  const { book, canSave, titleErrors, save } = (await recipe('use-book-form.ts')).useBookForm(await Book.find(1));
  const form = shown(() => ({ canSave: canSave.value, errors: titleErrors.value }));
  expect(await form()).toEqual({ canSave: false, errors: [] });
  book.value.title = '';
  expect(await form()).toEqual({ canSave: true, errors: [] });
  await save();
  expect(await form()).toEqual({ canSave: true, errors: ['is blank'] });
  book.value.title = 'Emma';
  await save();
  expect(await form()).toEqual({ canSave: false, errors: [] });
});

describe.each([
  ['ref', (value) => ref(value).value],
  ['reactive', (value) => reactive({ value }).value],
])('in %s', (_, wrap: (value: any) => any) => {
  test('attributes follow $assign, $edit, the answer to a save, and reload', async () => {
    const { Book } = await library({ ...ROUTES, 'PUT /books/1': { ...DUNE, title: 'DUNE', rank: 1 } });
    const book = wrap(await Book.find(1));
    const [title, tags, rank] = [shown(() => book.title), shown(() => book.tags.join()), shown(() => book.rank)];
    book.$assign({ title: 'Emma' });
    expect(await title()).toBe('Emma');
    book.$edit((draft) => draft.tags.push('spice'));
    expect(await tags()).toBe('sand,spice');
    await book.save();
    expect({ title: await title(), rank: await rank() }).toEqual({ title: 'DUNE', rank: 1 });
    await book.reload();
    expect({ title: await title(), rank: await rank() }).toEqual({ title: 'Dune', rank: undefined });
  });

  test('$dirty and $changes follow a nested edit and a save', async () => {
    const { Book } = await library(ROUTES);
    const book = wrap(await Book.find(1));
    const [dirty, changed] = [shown(() => book.$dirty), shown(() => Object.keys(book.$changes))];
    book.tags.push('spice');
    expect({ dirty: await dirty(), changed: await changed() }).toEqual({ dirty: true, changed: ['tags'] });
    await book.save();
    expect({ dirty: await dirty(), changed: await changed() }).toEqual({ dirty: false, changed: [] });
  });

  test('$persisted and the id follow a create', async () => {
    const { Book } = await library(ROUTES);
    const book = wrap(new Book({ title: 'Emma' }));
    const [persisted, id] = [shown(() => book.$persisted), shown(() => book.id)];
    expect(await persisted()).toBe(false);
    await book.save();
    expect({ persisted: await persisted(), id: await id() }).toEqual({ persisted: true, id: 50 });
  });

  test('errors follow add and clear', async () => {
    const { Book } = await library(ROUTES);
    const book = wrap(await Book.find(1));
    const messages = shown(() => book.errors.messages);
    book.errors.add('title', 'is taken');
    expect(await messages()).toEqual({ title: ['is taken'] });
    book.errors.clear();
    expect(await messages()).toEqual({});
  });

  test('a relation follows $load, an assignment and a change of its key', async () => {
    const { Book, Author } = await library(ROUTES);
    const book = wrap(await Book.find(1));
    const name = shown(() => book.author?.name);
    await book.$load('author');
    expect(await name()).toBe('Frank');
    book.author = wrap(await Author.find(8));
    expect(await name()).toBe('Jane');
    book.author_id = null;
    expect(await name()).toBeUndefined();
  });

  test('a relation shows once it was awaited', async () => {
    const { Book } = await library(ROUTES);
    const book = wrap(await Book.find(1));
    const [name, reviews] = [shown(() => book.author.name), shown(() => Array.isArray(book.reviews))];
    await book.author;
    expect(await name()).toBe('Frank');
    await book.reviews;
    expect(await reviews()).toBe(true);
  });

  test('an included record is reactive itself', async () => {
    const { Book } = await library(ROUTES);
    const book = wrap(await Book.includes('author').find(1));
    const [name, asJson] = [shown(() => book.author.name), shown(() => book.toJSON().author.name)];
    await book.author.update({ name: 'Frank H.' });
    expect({ name: await name(), asJson: await asJson() }).toEqual({ name: 'Frank H.', asJson: 'Frank H.' });
  });

  test('a to-many relation follows a create through it', async () => {
    const { Book } = await library(ROUTES);
    const book = wrap(await Book.includes('reviews').find(1));
    // As a child component would, which gets only the list.
    const { reviews } = book;
    const [ids, count] = [shown(() => idsOf(reviews)), shown(() => book.reviews.count)];
    await book.reviews.create({ stars: 5 });
    expect({ ids: await ids(), count: await count() }).toEqual({ ids: [3, 50], count: 2 });
  });

  test('a collection keeps its figures, and its records react', async () => {
    const { Book } = await library(ROUTES);
    const books = wrap(await Book.page(1));
    const kept = shown(() => idsOf(books.filter((book) => book.$persisted)));
    await books[0].destroy();
    expect(await kept()).toEqual([2]);
    expect(books.toPage()).toMatchObject({ count: 2, currentPage: 1, items: [DUNE, { id: 2 }] });
  });

  test('a chain still builds and loads', async () => {
    const { Book } = await library(ROUTES);
    const chain = wrap(Book.where({ genre: 'crime' }));
    expect(idsOf(await chain.page(1))).toEqual([1, 2]);
  });

  test('reactive data serves as conditions and attributes, and is not shared with the record', async () => {
    const { Book, site } = await library(ROUTES);
    await Book.where(wrap({ id: [1, 2] }));
    const form = wrap({ title: 'Emma', tags: ['new'] });
    const book = await Book.createOrThrow(form);
    expect(site.calls[0].search.toString()).toBe(new URL(Book.where({ id: [1, 2] }).toUrl()).searchParams.toString());
    expect(site.calls[1].body).toEqual({ title: 'Emma', tags: ['new'] });
    expect(isReactive(book.tags)).toBe(false);
  });
});

test('a readonly view follows the record', async () => {
  const { Book } = await library(ROUTES);
  const book = reactive(await Book.find(1));
  const view = readonly(book);
  const errors = computed(() => view.errors.size);
  expect(errors.value).toBe(0);
  await book.update({ title: '' });
  expect(errors.value).toBe(1);
});

test('a relation loads through a readonly view without a warning', async () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const { Book } = await library(ROUTES);
  const view = readonly(reactive(await Book.find(1)));
  expect((await view.author).name).toBe('Frank');
  await view.$load('reviews');
  expect(warn).not.toHaveBeenCalled();
});

test('with autoInclude, a relation shows once it was awaited', async () => {
  const { Book } = await library(ROUTES, {}, { autoInclude: true });
  const books = reactive(await Book.page(1));
  const second = shown(() => books[1].author.name);
  await books[0].author;
  await books[1].author;
  expect(await second()).toBe('Jane');
});

test('a lookup shows once it was awaited', async () => {
  const store = lookupStore({ getMany: async (keys) => keys.map(() => 'Frank') });
  const { Book } = await shop(ROUTES, { relations: { name: lookup(store, { using: 'author_id' }) } });
  const book = reactive(await Book.find(1));
  const name = shown(() => book.name);
  await book.name;
  expect(await name()).toBe('Frank');
});

test('an effect that awaits a relation comes to rest', async () => {
  const { Book, site } = await library(ROUTES);
  const book = reactive(await Book.find(1));
  const name = shown(async () => (await book.author).name);
  expect(await name()).toBe('Frank');
  expect(await name()).toBe('Frank');
  expect(site.lines()).toEqual(['GET /books/1', 'GET /authors/7']);
});

test('an effect that calls $load comes to rest', async () => {
  const { Book } = await library(ROUTES);
  const book = reactive(await Book.find(1));
  let runs = 0;
  const loaded = shown(() => ++runs < 10 && book.$load('author'));
  for (let round = 0; round < 10; round++) await loaded();
  expect(runs).toBe(1);
});

test('a template renders records, relations and errors', async () => {
  const { Book } = await library(ROUTES);
  const books = ref(await Book.includes('author'));
  await books.value[0].update({ title: '' });
  const template = '<ul><li v-for="book in books">{{ book.author.name }}: {{ book.errors.message }}</li></ul>';
  const html = await renderToString(createSSRApp({ setup: () => ({ books }), template }));
  expect(html).toContain('<li>Frank: title is blank</li><li>Jane: </li>');
});
