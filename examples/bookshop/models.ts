import { belongsTo, createClient, hasMany, op, presets, shape } from '@restchain/core';

export const GENRES: readonly string[] = ['adventure', 'crime', 'gothic', 'romance', 'science fiction'];

export const api = createClient({
  ...presets.jsonServer,
  // A function is read at each request, so the models can be defined before the backend has a port.
  placeholders: { service: (): string => process.env.BOOKSHOP_API_URL ?? '' },
  timeout: 3000,
  retry: 1,
});

export class Author extends api.model({
  schema: shape<{ id: number; name: string; born: number; died: number }>(),
  path: ':service/authors',
  relations: { books: hasMany(() => Book, { foreignKey: 'author_id' }) },
}) {}

export class Review extends api.model({
  schema: shape<{ id: number; book_id: number; stars: number; text: string }>(),
  path: ':service/reviews',
}) {}

export class Book extends api.model({
  schema: shape<{ id: number; title: string; genre: string; year: number | null; author_id: number | null }>(),
  path: ':service/books',
  relations: {
    author: belongsTo(() => Author, { batch: true }),
    reviews: hasMany(() => Review, { foreignKey: 'book_id' }),
  },
  scopes: {
    titled(text: string) {
      return text ? this.where({ title: op.contains(text) }) : this;
    },
  },
}) {}
