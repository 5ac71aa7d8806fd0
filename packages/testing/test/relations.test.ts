import { belongsTo, hasMany, NotFound, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { ids, stubbed } from './setup.ts';
import { fakeShop } from './shop.ts';

describe.each(['book_id', 'bookId'])('a hasMany whose rows have %s', (reviewKey) => {
  async function findFirstBook() {
    const shop = fakeShop({ reviewKey });
    return { ...shop, book: await shop.Book.find(1) };
  }

  test('is listed below its owner', async () => {
    const { book, stub } = await findFirstBook();
    expect(await ids(book.reviews.where({}).order('-stars').all())).toEqual([3, 1]);
    expect(stub.requests[1]?.path).toBe('/api/books/1/reviews');
  });

  test("gives a created row its owner's key", async () => {
    const { book, reviews } = await findFirstBook();
    await book.reviews.create({ stars: 5 });
    expect(reviews.rows[3]).toEqual({ id: 4, stars: 5, [reviewKey]: 1 });
  });

  test('finds a row of its owner', async () => {
    const { book } = await findFirstBook();
    expect((await book.reviews.where({}).find(3)).stars).toBe(2);
  });

  test('does not find a row of another owner', async () => {
    const { book } = await findFirstBook();
    await expect(book.reviews.where({}).find(2)).rejects.toThrow(NotFound);
  });

  test('is a 404 below an owner that does not exist', async () => {
    const { Book } = fakeShop({ reviewKey });
    await expect(Book.from({ id: 9 }).reviews.where({})).rejects.toThrow(NotFound);
  });
});

test('a hasOne is read below its owner', async () => {
  const book = await fakeShop().Book.find(1);
  expect((await book.cover).id).toBe(5);
});

test('a hasOne is created below its owner', async () => {
  const { Book } = fakeShop();
  await (await Book.find(2)).$create('cover', { color: 'red' });
  const foundAgain = await Book.find(2);
  expect({ ...(await foundAgain.cover) }).toEqual({ id: 6, book_id: 2, color: 'red' });
});

describe.each([
  { server: 'the defaults', settings: {}, batch: true },
  { server: 'json-server', settings: presets.jsonServer, batch: true },
  { server: 'GitHub', settings: presets.github, batch: true },
  { server: 'Feathers', settings: presets.feathers, batch: { param: 'id[$in]' } },
])('batched includes for $server', ({ settings, batch }) => {
  const shopOptions = { settings, authorOptions: { batch }, reviewsOptions: { batch: true, foreignKey: 'book_id' } };

  test('give each book its author and reviews', async () => {
    const { Book } = fakeShop(shopOptions);
    const books = await Book.includes('author', 'reviews');
    expect(books.map((book: any) => ({ author: book.author?.name, reviewCount: book.reviews.length }))).toEqual([
      { author: 'Ann', reviewCount: 2 },
      { author: 'Bo', reviewCount: 1 },
      { author: undefined, reviewCount: 0 },
    ]);
  });

  test('take one request for all the authors', async () => {
    const { Book, stub } = fakeShop(shopOptions);
    await Book.includes('author', 'reviews');
    expect(stub.requests.filter(({ path }) => path === '/api/authors')).toHaveLength(1);
  });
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

describe('a child with two keys to the same model', () => {
  function fakeMessages() {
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
    return { User, Message };
  }

  test('names its owner by the key of the inverse', async () => {
    const user = await fakeMessages().User.find(1);
    expect(await ids(user.inbox)).toEqual([2]);
  });

  test('loads its owners in a batch that goes as filter[id]', async () => {
    const messages = await fakeMessages().Message.includes('sender');
    expect(messages.map((message: any) => message.sender.id)).toEqual([1, 2]);
  });
});
