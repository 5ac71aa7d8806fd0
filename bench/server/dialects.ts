import type { Book } from '../books.ts';

/** A way to write books as JSON. Each client reads the one that it was made for. */
export interface Dialect {
  readonly mediaType: string;
  one(book: Book): unknown;
  list(books: readonly Book[]): unknown;
}

const resource = ({ id, ...attributes }: Book): unknown => ({ type: 'books', id: String(id), attributes });
const linked = (book: Book): unknown => ({ _links: { self: { href: `/hal/books/${book.id}` } }, ...book });

/** By the first segment of the path. */
export const DIALECTS: Readonly<Record<string, Dialect>> = {
  plain: { mediaType: 'application/json', one: (book) => book, list: (books) => books },
  'json-api': {
    mediaType: 'application/vnd.api+json',
    one: (book) => ({ data: resource(book) }),
    list: (books) => ({ data: books.map(resource) }),
  },
  hal: {
    mediaType: 'application/hal+json',
    one: linked,
    list: (books) => ({ _links: { self: { href: '/hal/books' } }, _embedded: { item: books.map(linked) } }),
  },
};
