import { belongsTo, hasMany } from '@restchain/core';
import { jsonApi } from '@restchain/core/json-api';
import { shop } from '../support/server.ts';

/** A server, and JSON:API models for it: a book has an author and tags, and a person has books. */
export async function blog(handler) {
  const relations = { author: belongsTo(() => Person), tags: hasMany(() => Tag) };
  const made = await shop(handler, { format: jsonApi({ type: 'books' }), relations });
  const Person = made.api.model({ path: 'people', format: jsonApi(), relations: { books: hasMany(() => made.Book) } });
  const Tag = made.api.model({ path: 'tags', format: jsonApi() });
  return { ...made, Person };
}

/** The resource object of book 1. */
export const bookWith = (relationships) => ({ type: 'books', id: '1', attributes: { title: 'T' }, relationships });
