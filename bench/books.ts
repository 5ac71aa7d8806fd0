/** The record of every measurement: about 250 bytes of JSON. */
export interface Book {
  readonly id: number;
  readonly title: string;
  readonly genre: string;
  readonly year: number;
  readonly available: boolean;
  readonly author_id: number;
  readonly updated_at: string;
  readonly tags: readonly string[];
  readonly publisher: { readonly name: string; readonly city: string };
}

export interface Author {
  readonly id: number;
  readonly name: string;
}

/** The rows of the list that is loaded in one request. */
export const LIST_ROWS = 10_000;
/** The list that is loaded in pages: 100 of them, each after a delay in milliseconds. */
export const SLOW_LIST = { rows: 10_000, perPage: 100, delay: 20 } as const;

/** The lists that are streamed: each request takes `delay` milliseconds, and so does the consumer's work on each page. */
export const STREAM = { rows: 4000, perPage: 100, delay: 20 } as const;

const GENRES = ['crime', 'poetry', 'history', 'science'];

/** The year of a book, by which a result is verified. */
export function yearOf(id: number): number {
  return 1900 + (id % 125);
}

/** An author has ten books. */
export function authorIdOf(bookId: number): number {
  return Math.ceil(bookId / 10);
}

export function book(id: number): Book {
  return {
    id,
    title: `The collected works, volume ${id}`,
    genre: GENRES[id % GENRES.length] as string,
    year: yearOf(id),
    available: id % 3 > 0,
    author_id: authorIdOf(id),
    updated_at: '2024-05-17T09:30:00Z',
    tags: ['paperback', 'used', 'signed'],
    publisher: { name: 'Harbour Press', city: 'Lisbon' },
  };
}

export function author(id: number): Author {
  return { id, name: `Author ${id}` };
}
