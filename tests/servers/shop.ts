// The rows that every real server is started with.

export interface ShopBook {
  id: number;
  title: string;
  genre: string;
  year: number;
  available: boolean;
  /** In ISO 8601. */
  published: string;
  series: string | null;
  rating: number | null;
  author_id: number;
}

export interface Shop {
  books: ShopBook[];
  authors: { id: number; name: string }[];
}

export const GENRES = ['crime', 'true crime', 'poésie', 'travel'];

/** Books with the given titles, and 30 authors. Each field repeats at a length of its own, so that they mix. */
export function shopOf(titles: readonly string[]): Shop {
  const authors = Array.from({ length: 30 }, (_, index) => ({ id: index + 1, name: `Author ${index + 1}` }));
  const books = titles.map((title, index) => ({
    id: index + 1,
    title,
    genre: GENRES[index % 4] as string,
    year: 1990 + (index % 31),
    available: index % 3 > 0,
    published: new Date(Date.UTC(2020, 0, 1 + (index % 11), 12)).toISOString(),
    series: [null, 'north', 'null', 'south', 'north by west'][index % 5] as string | null,
    rating: [null, -1, 0, 2, 3, 4, 10][index % 7] as number | null,
    author_id: 1 + (index % 29),
  }));
  return { books, authors };
}

/** 120 books, from "Book 001" to "Book 120", in another order than their ids. */
export const shop = shopOf(
  Array.from({ length: 120 }, (_, index) => `Book ${String(1 + ((index * 7) % 120)).padStart(3, '0')}`),
);

/** For a server whose ids are texts. */
export function withTextIds({ books, authors }: Shop) {
  return {
    books: books.map((book) => ({ ...book, id: String(book.id), author_id: String(book.author_id) })),
    authors: authors.map((author) => ({ ...author, id: String(author.id) })),
  };
}
