import { belongsTo, hasMany, hasOne } from '@restchain/core';
import { stubbed } from './setup.ts';

interface ShopOptions {
  /** For every model. */
  settings?: object;
  /** For a book's `author` relation. */
  authorOptions?: object;
  /** For a book's `reviews` relation. */
  reviewsOptions?: object;
  /** The key by which a review names its book. */
  reviewKey?: string;
}

/** Fakes of three books with their authors, reviews and covers. */
export function fakeShop({ settings, authorOptions, reviewsOptions, reviewKey = 'book_id' }: ShopOptions = {}) {
  const { api, stub } = stubbed();
  const model = (definition: object): any => api.model({ ...settings, ...definition });
  const Author = model({ path: ':service/authors' });
  const Cover = model({ path: ':service/covers' });
  const Review = model({ path: ':service/reviews', relations: { author: belongsTo(() => Author) } });
  const Book = model({
    path: ':service/books',
    relations: {
      author: belongsTo(() => Author, authorOptions),
      reviews: hasMany(() => Review, reviewsOptions),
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
  const reviewRows = [
    { id: 1, [reviewKey]: 1, stars: 0, author_id: 2 },
    { id: 2, [reviewKey]: 2, stars: 1, author_id: 2 },
    { id: 3, [reviewKey]: 1, stars: 2, author_id: 2 },
  ];
  const reviews = stub.model(Review, reviewRows, { maxPerPage: 1 });
  return { stub, Book, Author, books, reviews };
}
