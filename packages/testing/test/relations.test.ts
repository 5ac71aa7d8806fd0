import { BadRequest, belongsTo, hasMany, hasOne, NotFound, presets } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { expect, test } from 'vitest';
import { ids, stubbed } from './setup.ts';

function shop(settings: object = {}, options: { author?: object; reviews?: object } = {}, key = 'book_id') {
  const { api, stub } = stubbed();
  const model = (definition: object): any => api.model({ ...settings, ...definition });
  const Author = model({ path: ':service/authors' });
  const Cover = model({ path: ':service/covers' });
  const Review = model({ path: ':service/reviews', relations: { author: belongsTo(() => Author) } });
  const Book = model({
    path: ':service/books',
    relations: {
      author: belongsTo(() => Author, options.author),
      reviews: hasMany(() => Review, options.reviews),
      cover: hasOne(() => Cover),
    },
  });
  const books = stub.model(Book, [
    { id: 1, author_id: 1 },
    { id: 2, author_id: 2 },
    { id: 3, author_id: null },
  ]);
  stub.model(Author, [
    { id: 1, name: 'Ann' },
    { id: 2, name: 'Bo' },
  ]);
  stub.model(Cover, [{ id: 5, book_id: 1 }]);
  const rows = [1, 2, 1].map((book, at) => ({ id: at + 1, [key]: book, stars: at, author_id: 2 }));
  return { stub, Book, Author, books, reviews: stub.model(Review, rows, { maxPerPage: 1 }) };
}

test.each(['book_id', 'bookId'])('a hasMany is served below its owner, by %s', async (key) => {
  const { Book, stub, reviews } = shop({}, {}, key);
  const book = await Book.find(1);
  expect(await ids(book.reviews.where({}).order('-stars').all())).toEqual([3, 1]);
  expect(stub.requests[1]?.path).toBe('/api/books/1/reviews');
  await book.reviews.create({ stars: 5 });
  expect(reviews.rows[3]).toEqual({ id: 4, stars: 5, [key]: 1 });
  expect((await book.reviews.where({}).find(3)).stars).toBe(2);
  await expect(book.reviews.where({}).find(2)).rejects.toThrow(NotFound);
  await expect(Book.from({ id: 9 }).reviews.where({})).rejects.toThrow(NotFound);
});

test('a hasOne is read and created below its owner', async () => {
  const { Book } = shop();
  expect((await (await Book.find(1)).cover).id).toBe(5);
  await (await Book.find(2)).$create('cover', { color: 'red' });
  expect({ ...(await (await Book.find(2)).cover) }).toEqual({ id: 6, book_id: 2, color: 'red' });
});

test.each([
  [{}, true],
  [presets.jsonServer, true],
  [presets.github, true],
  [presets.feathers, { param: 'id[$in]' }],
])('batches are answered', async (settings, batch) => {
  const { Book, stub } = shop(settings, { author: { batch }, reviews: { batch: true, foreignKey: 'book_id' } });
  const all = await Book.includes('author', 'reviews');
  expect(all.map((book: any) => [book.author?.name, book.reviews.length])).toEqual([
    ['Ann', 2],
    ['Bo', 1],
    [undefined, 0],
  ]);
  expect(stub.requests.filter(({ path }) => path === '/api/authors')).toHaveLength(1);
});

test('a subclass is found as the target of a relation', async () => {
  const { api, stub } = stubbed();
  const Review = api.model({ path: ':service/reviews' });
  const Book = api.model({ path: ':service/books', relations: { reviews: hasMany(() => Review) } });
  stub.model(class extends Review {}, [
    { id: 1, book_id: 1 },
    { id: 2, book_id: 2 },
  ]);
  stub.model(Book, [{ id: 2 }]);
  expect(await ids((await Book.find(2)).reviews)).toEqual([2]);
});

test('JSON:API includes across fakes in one request', async () => {
  const { Book, stub } = shop({ format: jsonApi() });
  const [first, second, third] = await Book.includes('author', 'cover', { reviews: 'author' });
  expect(stub.requests).toHaveLength(1);
  expect([first.$type, first.author.name, third.author]).toEqual(['books', 'Ann', null]);
  expect([first.cover.id, second.cover]).toEqual(['5', null]);
  expect(await ids(first.reviews)).toEqual(['1', '3']);
  expect(first.reviews[0].author).toBe(second.author);
});

test('JSON:API loads what was not included, and filters by a relationship', async () => {
  const { Book } = shop({ format: jsonApi() });
  const book = await Book.findBy({ author: 2 });
  expect([(await book.author).name, await ids(book.reviews)]).toEqual(['Bo', ['2']]);
  expect({ ...(await Book.where({ fields: { books: 'title' } }).first()) }).toEqual({ id: '1' });
  await expect(Book.where({ include: 'nothing' })).rejects.toThrow(BadRequest);
});

test('JSON:API relationships are written', async () => {
  const { Book, Author, books } = shop({ format: jsonApi() });
  const [ann, bo] = await Author.all();
  const { id } = await Book.createOrThrow({ title: 'Dune', author: ann });
  await (await Book.find(1)).updateOrThrow({ author: bo, reviews: [{ id: 2 }] });
  await (await Book.find(2)).updateOrThrow({ author: null });
  expect((await Book.includes('author').find(id)).author.name).toBe('Ann');
  expect(await ids((await Book.includes('reviews').find(1)).reviews)).toEqual(['2']);
  expect(books.rows.map((row) => row.author_id)).toEqual([2, null, null, 1]);
});

test('JSON:API takes rows that embed their relations, or are resources', async () => {
  const { Book, stub } = shop({ format: jsonApi() });
  stub.model(Book, [
    { id: 1, author: { id: 7, name: 'Cy' } },
    { type: 'books', id: '2', attributes: { title: 'Emma' }, relationships: { author: { data: { id: '2' } } } },
  ]);
  expect((await Book.includes('author')).map((book: any) => book.author.name)).toEqual(['Cy', 'Bo']);
});

test("an inverse tells which of a child's keys names its owner, and a batch may go as filter[id]", async () => {
  const { api, stub } = stubbed();
  const User: any = api.model({
    path: ':service/users',
    relations: { inbox: hasMany(() => Message, { inverse: 'recipient' }) },
  });
  const sender = belongsTo(() => User, { batch: { param: 'filter[id]' } });
  const Message: any = api.model({
    path: ':service/messages',
    relations: { sender, recipient: belongsTo(() => User) },
  });
  stub.model(User, [{ id: 1 }, { id: 2 }]);
  stub.model(Message, [
    { id: 1, sender_id: 1, recipient_id: 2 },
    { id: 2, sender_id: 2, recipient_id: 1 },
  ]);
  expect(await ids((await User.find(1)).inbox)).toEqual([2]);
  expect((await Message.includes('sender')).map((message) => message.sender.id)).toEqual([1, 2]);
});

test('a stub matches an id with @ or :, however it is spelled', async () => {
  const { api, stub } = stubbed();
  stub.on('GET', ':service/users/urn:a@b.c').reply(200, { id: 1 });
  expect((await api.model({ path: ':service/users' }).find('urn:a@b.c')).id).toBe(1);
});
