import { belongsTo, hasMany, hasOne } from '@restchain/core';
import { shop } from './server.ts';

/**
 * A server, and models for it: a book has an author, reviews at a nested path, and a cover.
 * `options` holds the options of those relations by name, and `settings` those of the client.
 */
export async function library(handler, options: any = {}, settings = {}) {
  const relations = {
    author: belongsTo(() => Author, options.author),
    reviews: hasMany(() => Review, options.reviews),
    cover: hasOne(() => Cover, options.cover),
  };
  const made = await shop(handler, { name: 'book', relations }, settings);
  const Author = made.api.model({
    path: 'authors',
    relations: { books: hasMany(() => made.Book, { foreignKey: 'author_id' }) },
  });
  const Review = made.api.model({ path: 'books/:book_id/reviews', relations: { book: belongsTo(() => made.Book) } });
  const Cover = made.api.model({ path: 'covers' });
  return { ...made, Author, Review };
}

/** A server, and a book that has both a list of `tags` and one `tag`. */
export async function taggedBooks(handler, tagsOptions = {}, tagDefinition = {}) {
  const relations = { tags: hasMany(() => Tag, tagsOptions), tag: belongsTo(() => Tag) };
  const made = await shop(handler, { relations });
  const Tag = made.api.model({ path: 'tags', ...tagDefinition });
  return made;
}

/** Answers a write with its own body, and with the id 50 if that has none. */
export const echo = ({ body }) => ({ id: 50, ...body });
