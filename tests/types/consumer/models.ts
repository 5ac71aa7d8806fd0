// Everything here is exported, so that `declaration: true` must be able to name its type.
import { belongsTo, createClient, hasMany, hasOne, NotFound, presets, shape } from '@restchain/core';
import { lookup, lookupStore } from '@restchain/core/enrich';
import { jsonApi } from '@restchain/core/json-api';
import * as v from 'valibot';
import { z } from 'zod';

export const api = createClient({ baseUrl: 'https://shop.example', ...presets.feathers });
export const names = lookupStore({ getMany: async (keys) => keys });

export class Author extends api.model({
  schema: z.object({ id: z.number(), name: z.string(), born: z.coerce.date() }),
  path: 'authors',
  relations: { books: hasMany(() => Book), mentor: belongsTo(() => Author) },
}) {
  #visits = 0;
  get initials() {
    return this.name[this.#visits];
  }
}

export class Book extends api.model({
  schema: shape<{ id: number; title: string; genre: string; tags: string[]; shop?: { href: string; city?: string } }>(),
  endpoints: ['books', { url: 'books/:id', timeout: 100 }],
  relations: {
    author: belongsTo(() => Author),
    reviews: hasMany(() => Review, { inverse: 'book' }),
    cover: hasOne(() => Open),
    buyer: lookup<string>(names, { using: 'employee_id' }),
  },
  scopes: {
    genre(genre: string) {
      return this.where({ genre });
    },
    crime() {
      return this.genre('crime').order('title');
    },
    lenient() {
      return this.ignore(NotFound);
    },
    withAuthor() {
      return this.includes({ author: 'books' });
    },
    forShow() {
      return this.withAuthor().includesAll('reviews').lenient().crime();
    },
    sometimes(wanted: boolean) {
      return wanted ? this.includes('author').lenient() : this;
    },
  },
  classFor: (attributes): unknown => (attributes.genre === 'comic' ? Comic : Book),
  callbacks: { beforeSave: (book) => book.title.trim() },
  validation: (book) => book.errors.add('title', book.title),
}) {
  get slug() {
    return this.title.toLowerCase();
  }
  set heading(text: string) {
    this.title = text;
  }
  static shelf = 'A';
  rename(title: string) {
    return this.$assign({ title }).update({ title });
  }
  shout() {
    return this.title.toUpperCase();
  }
}

export class Comic extends Book {}

export const Review = api.model({
  schema: v.object({ id: v.number(), stars: v.pipe(v.string(), v.transform(Number)) }),
  path: 'reviews',
  relations: { book: belongsTo(() => Book) },
});

export const Open = api.model({ path: 'things', relations: { book: belongsTo(() => Book) } });

export const Car = api.model({
  schema: shape<{ id: number; wheel_count: number; ts: number; history: string[] }>(),
  path: 'cars',
  attributes: {
    wheels: { from: ['wheel_count', 'nrOfWheels'] },
    createdAt: { from: 'ts', read: (seconds) => new Date(seconds * 1000), write: (date) => date.getTime() / 1000 },
    status: { default: 'draft' },
    history: false,
  },
});

export const Used = Book.extend({
  path: 'used',
  scopes: {
    cheap() {
      return this.crime().where({ price: 1 }).includes('reviews');
    },
  },
});

export const Article = api.model({ path: 'articles', format: jsonApi({ type: 'articles' }), ...presets.rails });
export const query = Book.crime().includes({ author: 'books' }, 'reviews').ignore(NotFound);
export const load = () => Book.includes('reviews').find(1);
